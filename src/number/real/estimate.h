/* A first look at a value, in the hardware's long double. It settles most questions at 15 digits
 * without GMP or MPFR. --exact does not use it, so its proofs do not rest on the C library. */
#ifndef CALC_NUMBER_REAL_ESTIMATE_H
#define CALC_NUMBER_REAL_ESTIMATE_H

#include "number/real/recipe.h"
#include "number/text/decimal.h"

/* What is allowed to the C library's functions. The tests measure them against it. */
enum { ESTIMATE_ULPS = 16 };

typedef struct Estimate {
    long double middle;
    double radius; /* infinite if there is no estimate, as for an extreme size */
} Estimate;

#define ESTIMATE_NONE ((Estimate){0, HUGE_VAL})

static inline bool estimate_is_used(const Arithmetic *arithmetic) {
    return arithmetic->mode == MODE_DEFAULT && arithmetic->has_long_double;
}

Estimate estimate_of(Arithmetic *arithmetic, Value value);
Estimate estimate_of_angle(Arithmetic *arithmetic, Value value); /* less some multiple of 2 pi */
Estimate estimate_of_ball(mpfr_srcptr middle, Bound radius);
Estimate estimate_compute(const Recipe *recipe, Estimate a, Estimate b);

/* Each returns whether the estimate settles it. */
bool estimate_to_double(Estimate x, double *result);
bool estimate_round(Estimate x, Direction direction, int64_t *result);
bool estimate_digits(Estimate x, Rounding rounding, char *buffer, Decimal *result);

#endif
