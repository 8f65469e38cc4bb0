/* The Clenshaw-Curtis rule on the interval from 0 to 1. Its nodes include both ends, so no jump can
 * hide between two pieces, and they are unevenly spaced, so no wave can pass for a constant. */
#ifndef CALC_ANALYSIS_RULE_H
#define CALC_ANALYSIS_RULE_H

#include "number/approx.h"

typedef struct Rule {
    long order; /* even; there is one more node and weight */
    mpfr_t *nodes, *weights;
    mpfr_t *cosines; /* of pi * i / order */
} Rule;

/* Of an order that suits a result of so many bits. */
void rule_init(Rule *rule, mpfr_prec_t bits, mpfr_prec_t precision);
void rule_clear(Rule *rule);

/* Sets `sum` from a sample for each node. Returns an estimate of its error: the size of the last
 * terms of the Chebyshev series through the samples. */
Bound rule_apply(const Rule *rule, const Approx *samples, mpfr_ptr sum);

#endif
