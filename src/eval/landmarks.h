/* The numbers that an expression mentions, itself or through the functions that it calls. A peak, a
 * kink or a jump is most often at one of them, as in ln(x / 500)^2 or min(x, a), or at one of
 * its crossings. */
#ifndef CALC_EVAL_LANDMARKS_H
#define CALC_EVAL_LANDMARKS_H

#include "eval/crossings.h"

enum { MOST_LANDMARKS = 64 };

typedef struct Mentions {
    Value numbers[MOST_LANDMARKS]; /* shares, none of them a double */
    size_t count;
    Crossings crossings;
    bool has_method; /* a call such as `solve` was met too */
} Mentions;

/* Borrows the bounds, which are in order. */
void landmarks_find(Sampler *sampler, Value low, Value high, Mentions *found);
void landmarks_clear(Mentions *found, Arithmetic *arithmetic);

#endif
