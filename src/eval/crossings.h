/* The places where a sum or a comparison changes sign, anywhere in the evaluation of an expression.
 * That is where it has a peak, a kink, a jump or a pole, however the place is computed: 1000 / 3
 * for exp(-(3x - 1000)^2). */
#ifndef CALC_EVAL_CROSSINGS_H
#define CALC_EVAL_CROSSINGS_H

#include "eval/sampler.h"

enum { MOST_CROSSINGS = 32 };

typedef struct Crossings {
    Value places[MOST_CROSSINGS]; /* shares, none of them a double */
    size_t count;
} Crossings;

/* Borrows the bounds, which are in order. Sees only the operations that come to crossings_note. */
void crossings_find(Sampler *sampler, Value low, Value high, Crossings *found);

/* For the walker, in a trial that has a log. Borrows the operands. */
void crossings_note(Log *log, const Node *node, Value a, Value b);

#endif
