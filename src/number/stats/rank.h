/* Finding values by their place in order, without sorting them all. */
#ifndef CALC_NUMBER_STATS_RANK_H
#define CALC_NUMBER_STATS_RANK_H

#include "number/arithmetic.h"

/* Moves the values so that the one at `rank`, from 0, is where sorting would put it, with none
 * greater before it and none less after it. Returns that one, borrowed. */
Value rank_select(Arithmetic *arithmetic, Value *values, size_t count, size_t rank);

/* The least of those that occur most often, borrowed. It moves the values too. */
Value rank_commonest(Arithmetic *arithmetic, Value *values, size_t count);

#endif
