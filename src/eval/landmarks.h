/* The numbers that an expression mentions, itself or through the functions that it calls. A peak, a
 * kink or a jump is most often at one of them, as in exp(-(x - 500)^2) or abs(x - a). */
#ifndef CALC_EVAL_LANDMARKS_H
#define CALC_EVAL_LANDMARKS_H

#include "eval/sampler.h"

enum { MOST_LANDMARKS = 64 };

typedef struct Mentions {
    Value numbers[MOST_LANDMARKS]; /* shares, none of them a double */
    size_t count;
    bool has_method; /* a call such as `solve` was met too */
} Mentions;

/* Prints nothing, and calls no function of the user's. */
void landmarks_find(Sampler *sampler, Mentions *found);

#endif
