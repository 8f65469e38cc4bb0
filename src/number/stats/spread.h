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

/* How two series of values vary together. Both turn to doubles at once. Zeroed, it has none yet. */
typedef struct Pairing {
    Spread x, y;
    Sum products;
    long double scatter;
} Pairing;

void pairing_add(Pairing *pairing, Formula *formula, Value x, Value y, size_t count);

/* Pearson's coefficient. */
Value pairing_correlation(const Pairing *pairing, Formula *formula, size_t count);

void pairing_free(Pairing *pairing, Arithmetic *arithmetic);

#endif
