/* How code that repeats reads a value: as a short decimal if it is one, or else as its nearest
 * double. */
#ifndef CALC_NUMBER_HASTY_H
#define CALC_NUMBER_HASTY_H

#include "base/limits.h"
#include "number/context.h"
#include "number/double/operators.h"

static inline bool arithmetic_is_hasty(const Arithmetic *arithmetic) {
    return arithmetic->mode == MODE_DEFAULT &&
           (arithmetic->repeats || arithmetic->exact_steps > LIMIT_EXACT_STEPS);
}

/* Each borrows x, and raises a notice for an underflow or the lost digits of a long number. */
Fault hasty_read(Arithmetic *arithmetic, Value x, Value *result);
Fault hasty_read_double(Arithmetic *arithmetic, Value x, double *result);

/* The same with no notice and little effort. It is infinite if it is too large, and none or NaN if
 * it would take refining. */
Value hasty_glance(Arithmetic *arithmetic, Value x);
double hasty_glance_double(Arithmetic *arithmetic, Value x);

/* A double that is a whole number below 2^53 becomes short. */
static inline Value hasty_settle(double x) {
    return double_is_small_whole(x) ? value_of_whole((int64_t)x) : value_of_double(x);
}

#endif
