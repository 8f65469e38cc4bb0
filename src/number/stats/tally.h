/* Statistics, taking their values one at a time: the arguments of a call, or the rows of a table.
 * All but the median, percentiles and the mode take constant memory. */
#ifndef CALC_NUMBER_STATS_TALLY_H
#define CALC_NUMBER_STATS_TALLY_H

#include "number/arithmetic.h"
#include "number/stats/spread.h"

typedef enum Statistic {
    STATISTIC_NONE,
    STATISTIC_COUNT,
    STATISTIC_MIN,
    STATISTIC_MAX,
    STATISTIC_MEDIAN, /* this and the next two keep every value */
    STATISTIC_PERCENTILE,
    STATISTIC_MODE,
    STATISTIC_CORRELATION,
    STATISTIC_SUM,
    STATISTIC_MEAN,
    STATISTIC_VARP, /* this and those after it measure spread */
    STATISTIC_STDDEVP,
    STATISTIC_VAR,
    STATISTIC_STDDEV,
} Statistic;

typedef struct Tally {
    Statistic statistic;
    Fault fault; /* the first, held back until the result is asked for */
    size_t count;
    union {
        Sum sum; /* first, as the largest, so that it is the one an initialiser zeroes */
        Value extreme;
        Spread *spread;
        Pairing *pairing;
        struct {
            Value *values;
            size_t capacity;
        } all;
    };
} Tally;

void tally_init(Tally *tally, Statistic statistic);
Fault tally_result(Tally *tally, Arithmetic *arithmetic, Value *result);
void tally_free(Tally *tally, Arithmetic *arithmetic);

/* In place of tally_result, for a percentile. It borrows p, which is from 0 to 100. */
Fault tally_percentile(Tally *tally, Arithmetic *arithmetic, Value p, Value *result);

/* Each borrows its values. A correlation takes pairs, and nothing else does. */
void tally_add_pair(Tally *tally, Arithmetic *arithmetic, Value x, Value y);
void tally_add_slowly(Tally *tally, Arithmetic *arithmetic, Value value);

static ALWAYS_INLINE void tally_add(Tally *tally, Arithmetic *arithmetic, Value value) {
    const bool sums = tally->statistic == STATISTIC_SUM || tally->statistic == STATISTIC_MEAN;
    if (sums && sum_add_quickly(&tally->sum, value))
        tally->count++;
    else
        tally_add_slowly(tally, arithmetic, value);
}

Fault tally_all(Arithmetic *arithmetic, Statistic statistic, const Value *values, size_t count,
                Value *result);

#endif
