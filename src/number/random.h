/* Random numbers. A seed gives the same ones on every machine and in every mode. Results are as in
 * arithmetic.h. */
#ifndef CALC_NUMBER_RANDOM_H
#define CALC_NUMBER_RANDOM_H

#include "number/context.h"

/* A zeroed one takes its seed from the clock and the process, when it is first used. */
typedef struct Generator {
    bool seeded;
    uint64_t state;
} Generator;

static inline Generator generator_seeded(uint64_t seed) {
    return (Generator){true, seed};
}

uint64_t random_word(Generator *generator);

/* From 0 to below 1. It has 15 decimals, so it is just what it prints as. */
Value random_share(Generator *generator, const Arithmetic *arithmetic);

/* Each whole number from `low` through `high` is equally likely. */
Fault random_whole(Generator *generator, Arithmetic *arithmetic, Value low, Value high,
                   Value *result);

#endif
