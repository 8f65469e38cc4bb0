/* The values of a `for` loop. */
#ifndef CALC_NUMBER_RANGE_H
#define CALC_NUMBER_RANGE_H

#include "number/arithmetic.h"

typedef struct Range {
    const Value *bounds; /* borrowed: from, to and step */
    int64_t turn;
    bool ended;
} Range;

/* FAULT_DOMAIN unless the start and the step are finite, and the step is not 0. */
Fault range_start(Range *range, Arithmetic *arithmetic, const Value *bounds);

/* Leaves `value` alone after the last. */
Fault range_next(Range *range, Arithmetic *arithmetic, Value *value);

#endif
