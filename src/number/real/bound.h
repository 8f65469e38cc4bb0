/* Sizes and error bounds: numbers from 0 to infinity with a double's precision and almost any
 * exponent. Each operation may be off by an ulp, so a bound ends with bound_inflate. */
#ifndef CALC_NUMBER_REAL_BOUND_H
#define CALC_NUMBER_REAL_BOUND_H

#include "number/context.h"

/* scaled * 2^exponent. Ordinary sizes keep an exponent of 0, and cost little more than a double. */
typedef struct Bound {
    double scaled; /* 0, infinite, or between 2^-400 and 2^400 */
    long exponent;
} Bound;

#define BOUND_ZERO ((Bound){0, 0})
#define BOUND_INFINITE ((Bound){HUGE_VAL, 0})

static inline bool bound_is_zero(Bound x) {
    return x.scaled == 0;
}

static inline bool bound_is_infinite(Bound x) {
    return isinf(x.scaled);
}

/* NaN counts as infinite. */
static inline Bound bound_make(double scaled, long exponent) {
    enum { FURTHEST = 1 << 28 }; /* far past any value's exponent, and far short of overflow */
    if (scaled > 0x1p-400 && scaled < 0x1p400 && exponent > -FURTHEST && exponent < FURTHEST)
        return (Bound){scaled, exponent};
    if (scaled == 0)
        return BOUND_ZERO;
    if (!isfinite(scaled) || exponent >= FURTHEST)
        return BOUND_INFINITE;
    int shift;
    scaled = frexp(scaled, &shift);
    return exponent <= -FURTHEST ? (Bound){0x1p400, 1 - FURTHEST}
                                 : (Bound){scaled, exponent + shift};
}

static inline Bound bound_of(double x) {
    return bound_make(fabs(x), 0);
}

static inline Bound bound_power_of_two(long exponent) {
    return bound_make(1, exponent);
}

static inline Bound bound_of_mpfr(mpfr_srcptr x) {
    long exponent = 0;
    const double scaled = mpfr_get_d_2exp(&exponent, x, MPFR_RNDN);
    return bound_make(fabs(scaled), mpfr_regular_p(x) ? exponent : 0);
}

/* `result` has 53 bits or more. */
static inline void bound_to_mpfr(mpfr_ptr result, Bound x) {
    mpfr_set_d(result, x.scaled, MPFR_RNDU);
    mpfr_mul_2si(result, result, x.exponent, MPFR_RNDU);
}

/* Its value in units of 2^exponent: 0 or infinite where no double holds that. */
static inline double bound_in_units(Bound x, long exponent) {
    return x.exponent == exponent ? x.scaled : ldexp(x.scaled, (int)(x.exponent - exponent));
}

static inline Bound bound_add(Bound a, Bound b) {
    if (bound_is_zero(a) || bound_is_zero(b))
        return bound_is_zero(a) ? b : a;
    const long exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    return bound_make(bound_in_units(a, exponent) + bound_in_units(b, exponent), exponent);
}

static inline Bound bound_times(Bound a, Bound b) {
    return bound_make(a.scaled * b.scaled, a.exponent + b.exponent);
}

/* 0 over anything is 0. */
static inline Bound bound_over(Bound a, Bound b) {
    return bound_is_zero(a) ? a : bound_make(a.scaled / b.scaled, a.exponent - b.exponent);
}

static inline bool bound_at_most(Bound a, Bound b) {
    return bound_in_units(bound_over(a, b), 0) <= 1;
}

/* Covers the rounding of the few operations that made it. */
static inline Bound bound_inflate(Bound x) {
    return bound_make(x.scaled * (1 + 0x1p-40), x.exponent);
}

/* At least the size of its logarithm, for a finite x that is not 0. */
static inline Bound bound_logarithm(Bound x) {
    return bound_of(fabs((double)(x.exponent + ilogb(x.scaled))) + 1);
}

#endif
