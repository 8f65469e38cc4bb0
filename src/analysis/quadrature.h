/* An integral at one precision: the pieces with the largest errors are cut in two, until the sum of
 * the errors is small enough or cannot be made smaller. */
#ifndef CALC_ANALYSIS_QUADRATURE_H
#define CALC_ANALYSIS_QUADRATURE_H

#include "analysis/stretch.h"

typedef enum Trouble {
    TROUBLE_NONE,
    TROUBLE_UNDEFINED, /* the curve has no value there */
    TROUBLE_END,       /* a singularity or a tail, which diverges or converges too slowly */
    TROUBLE_OVERFLOW,  /* the curve does, while it still matters */
    TROUBLE_NOISE,     /* the curve's values are not accurate enough */
    TROUBLE_POINTS,    /* the limit on them is reached */
    TROUBLE_VANISHED,  /* every value is 0, and some have underflowed */
} Trouble;

typedef struct Integrand {
    Curve *curve;
    Value low, high; /* borrowed; in order, and perhaps infinite */
    Landmarks landmarks;
    long least_pieces; /* of a finite range, so that a narrow feature is seen */
} Integrand;

/* Bits of the result: those worth a little work, and those worth all of it. */
typedef struct Aim {
    mpfr_prec_t wanted, needed;
} Aim;

typedef struct Quadrature {
    Approx sum;
    Bound mass;      /* the integral of the curve's size */
    Trouble trouble; /* what kept the error from being smaller, even if that is small enough */
    Value place;     /* a share of the x where it is, or none */
} Quadrature;

/* Ends early if the curve turns out to be on doubles and the aim is for more than they have. */
void quadrature_run(Quadrature *result, const Integrand *integrand, Aim aim);
void quadrature_clear(Quadrature *result, Arithmetic *arithmetic);

#endif
