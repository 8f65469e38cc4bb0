/* Runs a script through a calc that is another process, and judges what came of it. */
#ifndef CALC_TESTS_FUZZ_TRIAL_H
#define CALC_TESTS_FUZZ_TRIAL_H

#include <stdio.h>

#include "tests/fuzz/compose.h"

typedef enum Finding {
    FINDING_SOUND,
    FINDING_AGREED,  /* sound, and the same under --exact */
    FINDING_EXCUSED, /* different, but calc warned of an underflow or of unproved digits */
    FINDING_SLOW,    /* stopped, which is no fault: ten million digits are legal */
    FINDING_DIFFERENT,
    FINDING_CRASH, /* or a failure with no message */
    FINDING_COUNT,
} Finding;

typedef struct Trial {
    const char *calc;
    bool compares;
} Trial;

/* If there is a `report`, appends each command with its output and status. */
Finding trial_run(const Trial *trial, const Script *script, Text *report);

/* Appends the rest of the file, and closes it. */
void trial_read(FILE *file, Text *text);

#endif
