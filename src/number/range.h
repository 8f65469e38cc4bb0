/* The values of a `for` loop. Each is computed from the start, so no rounding builds up, and one
 * that is within a billionth of a step of the end is the end. */
#ifndef CALC_NUMBER_RANGE_H
#define CALC_NUMBER_RANGE_H

#include "number/arithmetic.h"

typedef struct Range {
    Value from, to, step; /* borrowed */
    int64_t turn;
    int64_t last;  /* the last turn, as far as is known */
    bool snaps;    /* and it is the end */
    int64_t plain; /* turns before this one are short, with the places of `from` and `step` */
} Range;

/* `bounds` are from, to and step. FAULT_DOMAIN unless the start and the step are finite, and the
 * step is not 0. */
Fault range_start(Range *range, Arithmetic *arithmetic, const Value *bounds);

/* Leaves `value` alone after the last. */
Fault range_next(Range *range, Arithmetic *arithmetic, Value *value);

/* As in quick.h. */
static ALWAYS_INLINE bool range_next_quickly(Range *range, Value *value) {
    if (range->turn >= range->plain)
        return false;
    *value =
        value_of_short(range->from.digits + range->turn++ * range->step.digits, range->from.form);
    return true;
}

#endif
