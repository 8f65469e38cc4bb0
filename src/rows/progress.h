/* How far a long run over a regular file has come, for someone watching with nothing else to see.
 */
#ifndef CALC_ROWS_PROGRESS_H
#define CALC_ROWS_PROGRESS_H

#include "base/report.h"
#include "input/input.h"

typedef struct Meter {
    Reporter *reporter; /* borrowed, as is the input */
    const Input *input;
    off_t size; /* 0 if there is to be no showing */
    double due;
} Meter;

Meter meter_start(Reporter *reporter, const Input *input);
void meter_update(Meter *meter);

#endif
