/* Statistics, taking their values one at a time: the arguments of a call, or the rows of a table.
 * All but the median take constant memory. */
#ifndef CALC_NUMBER_TALLY_H
#define CALC_NUMBER_TALLY_H

#include "number/arithmetic.h"
#include "number/double/sum.h"

typedef enum Statistic {
    STATISTIC_NONE,
    STATISTIC_COUNT,
    STATISTIC_MIN,
    STATISTIC_MAX,
    STATISTIC_MEDIAN,
    STATISTIC_SUM,
    STATISTIC_MEAN,
    STATISTIC_VARP, /* this and those after it measure spread */
    STATISTIC_STDDEVP,
    STATISTIC_VAR,
    STATISTIC_STDDEV,
} Statistic;

typedef struct Tally {
    Statistic statistic;
    size_t count;
    Fault fault;   /* the first, held back until the result is asked for */
    Value kept;    /* the least or the greatest; for a spread the first, which the rest are measured
                      from */
    Value *values; /* for the median */
    size_t capacity;
    union {
        DoubleSum sum;
        struct {
            long double mean, squares;
        } spread;
        struct {
            Exact *sum, *squares;
        } exact;
    };
} Tally;

void tally_init(Tally *tally, Arithmetic *arithmetic, Statistic statistic);
void tally_add(Tally *tally, Arithmetic *arithmetic, Value value); /* borrows the value */
Fault tally_result(Tally *tally, Arithmetic *arithmetic, Value *result);
void tally_free(Tally *tally, Arithmetic *arithmetic);

#endif
