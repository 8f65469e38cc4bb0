/* Closing in on a change of sign: Dekker's secant steps with Brent's safeguard, which falls back on
 * halving the bracket. */
#ifndef CALC_ANALYSIS_BRACKET_H
#define CALC_ANALYSIS_BRACKET_H

#include "analysis/curve.h"

typedef struct Point {
    mpfr_t x;
    Approx y;
} Point;

typedef struct Bracket {
    Curve *curve;
    mpfr_prec_t precision;
    Point best, other; /* the ends, of opposite signs; `best` is the one nearer to a root */
    Point previous, trial;
    bool tried_zero;
} Bracket;

typedef enum Closing {
    CLOSING_NARROW, /* the ends agree to the bits asked for */
    CLOSING_HIT,    /* `trial` is a point whose value is 0, or too rough to have a sign */
    CLOSING_LOST,   /* the sign changes where the curve has no value, or beside 0 */
} Closing;

/* The caller then sets both ends. */
void bracket_init(Bracket *bracket, Curve *curve, mpfr_prec_t precision);
void bracket_clear(Bracket *bracket);

/* The bits are relative to the root, however small that is. It may be called again for more. */
Closing bracket_close(Bracket *bracket, mpfr_prec_t bits);

#endif
