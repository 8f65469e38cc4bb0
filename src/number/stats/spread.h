/* The squared distances of values from their mean: exact until a double comes. A zeroed spread has
 * no values yet. */
#ifndef CALC_NUMBER_STATS_SPREAD_H
#define CALC_NUMBER_STATS_SPREAD_H

#include "number/stats/sum.h"

typedef struct Spread {
    Value first; /* the rest are measured from it, which keeps them short */
    Sum sum, squares;
    bool on_doubles; /* then these take over */
    double origin;
    long double mean, scatter;
} Spread;

/* Borrows x, which follows `count` others. */
void spread_add(Spread *spread, Formula *formula, Value x, size_t count);

/* Their sum over `divisor`, or the square root of that. */
Value spread_result(const Spread *spread, Formula *formula, size_t count, size_t divisor,
                    bool root);

void spread_free(Spread *spread, Arithmetic *arithmetic);

#endif
