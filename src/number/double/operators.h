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

#endif
