/* The range of an integral, as stretches that each start at a point where the curve may be
 * singular. A place in one is a distance from that point, so it can come as near as need be. */
#ifndef CALC_ANALYSIS_STRETCH_H
#define CALC_ANALYSIS_STRETCH_H

#include "analysis/wave.h"

typedef struct Stretch {
    Value anchor; /* a share */
    Bound anchor_size;
    int side;
    /* At a distance d, x is anchor + side * d. */
    bool is_tail; /* it starts at infinity instead, and x is anchor + side / d */
    Approx length;
    Wave wave;
} Stretch;

typedef struct Stretches {
    Stretch *items;
    size_t count;
} Stretches;

/* Where the curve may well have a peak, a kink or a jump. */
typedef struct Landmarks {
    const Value *guesses; /* their negatives count too */
    size_t guess_count;
    const Value *roots; /* which may be inexact */
    size_t root_count;
} Landmarks;

/* Borrows the values; `low` is the lower. There are none if the bounds cannot be told apart. */
void stretches_init(Stretches *stretches, Curve *curve, Value low, Value high, Landmarks landmarks,
                    mpfr_prec_t bits, mpfr_prec_t precision);
void stretches_clear(Stretches *stretches, Arithmetic *arithmetic);

/* Gives a share of the x at this distance, which is not 0. */
Value stretch_point(const Stretch *stretch, Arithmetic *arithmetic, mpfr_srcptr distance);

#endif
