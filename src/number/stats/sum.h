/* A sum of values of any form, with no rounding until it is read. A zeroed sum is 0. */
#ifndef CALC_NUMBER_STATS_SUM_H
#define CALC_NUMBER_STATS_SUM_H

#include "number/double/sum.h"
#include "number/exact/exact.h"
#include "number/short/short.h"

/* It is kept small, since a table may have a million. The sum is that of all the parts. */
typedef struct Sum {
    Value decimal; /* short */
    Value rest;    /* exact: what that could not hold */
    double high, low;
    DoubleSum *spilled; /* what those two could not; NULL if nothing */
    bool has_doubles;
} Sum;

/* Takes the share. */
void sum_add_slowly(Sum *sum, Formula *formula, Value x);

static ALWAYS_INLINE bool sum_add_quickly(Sum *sum, Value x) {
    Value total = sum->decimal;
    int64_t digits;
    if (!value_is_short(x) || !short_align(&total, &x) ||
        __builtin_add_overflow(total.digits, x.digits, &digits))
        return false;
    sum->decimal = value_of_short(digits, total.form);
    return true;
}

static inline void sum_add(Sum *sum, Formula *formula, Value x) {
    if (!sum_add_quickly(sum, x))
        sum_add_slowly(sum, formula, x);
}

/* The sum over a count. It is a double if any term was. */
Value sum_over(const Sum *sum, Formula *formula, size_t count);

void sum_free(Sum *sum, Arithmetic *arithmetic);

#endif
