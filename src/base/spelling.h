/* "Did you mean": the candidate nearest to a name that was not found. */
#ifndef CALC_BASE_SPELLING_H
#define CALC_BASE_SPELLING_H

#include "base/text.h"

typedef struct Spelling {
    Slice typed;
    Slice best; /* borrowed from the caller; empty while nothing is near enough */
    size_t distance;
} Spelling;

Spelling spelling_start(Slice typed);
void spelling_consider(Spelling *spelling, Slice candidate);

#endif
