/* The operators on IEEE doubles. */
#ifndef CALC_NUMBER_DOUBLE_OPERATORS_H
#define CALC_NUMBER_DOUBLE_OPERATORS_H

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "number/value.h"

#define DOUBLE_WHOLE_LIMIT 0x1p53 /* below this, every whole number is a double */

static inline bool double_is_small_whole(double x) {
    return fabs(x) < DOUBLE_WHOLE_LIMIT && (double)(int64_t)x == x;
}

/* NaN where there is no result, which includes an operand of 2^53 or more. */
static inline double double_remainder(double a, double b) {
    if (double_is_small_whole(a) && double_is_small_whole(b) && b != 0)
        return (double)((int64_t)a % (int64_t)b);
    return fabs(a) < DOUBLE_WHOLE_LIMIT && fabs(b) < DOUBLE_WHOLE_LIMIT ? fmod(a, b) : (double)NAN;
}

/* NaN in gives NaN out, which pow does not promise: pow(1, NaN) is 1. */
static inline double double_power(double a, double b) {
    return b == 2 ? a * a : isunordered(a, b) ? (double)NAN : pow(a, b);
}

/* A finite result needs no further check. */
static inline double double_unchecked(Operator op, double a, double b) {
    switch (op) {
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return a / b;
    case OP_REMAINDER:
        return double_remainder(a, b);
    default:
        return double_power(a, b);
    }
}

Fault double_operate(Operator op, double a, double b, double *result);

/* What is wrong with a result: it is NaN, or infinite though every argument is finite. */
Fault double_check(double result, const Value *arguments, size_t count);

double double_constant(Constant constant);

/* The value for turn number `turn`, from 0, of a loop over `range`: from, to and step. */
static inline Progress double_range_value(const Value *range, double turn, double *value) {
    const double to = range[1].floating;
    const double step = range[2].floating;
    *value = range[0].floating + turn * step;
    const double gap = step > 0 ? to - *value : *value - to;
    if (gap > fabs(step))
        return PROGRESS_BEFORE_END;
    /* Far from 0, the rounding of the bounds alone can be more than the tolerance. */
    const double rounding = fmin(2 * DBL_EPSILON * fabs(to), fabs(step) / 4);
    const double near = fmax(fabs(step) * RANGE_TOLERANCE, rounding);
    if (gap > near)
        return PROGRESS_BEFORE_END;
    *value = to;
    return gap >= -near ? PROGRESS_AT_END : PROGRESS_PAST_END;
}

#endif
