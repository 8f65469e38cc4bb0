/* Program text in whole lines of valid UTF-8, each ending in LF. A scanner that is given only whole
 * lines never waits for the next one before it answers. */
#ifndef CALC_INPUT_LINES_H
#define CALC_INPUT_LINES_H

#include "input/input.h"

typedef enum LinesResult {
    LINES_READ,
    LINES_ENDED,  /* at the end, or because the input has an error */
    LINES_NUL,    /* the next line holds a NUL; what comes before it was appended */
    LINES_BINARY, /* the input is not text from its start */
    LINES_TOO_LONG,
} LinesResult;

typedef struct Lines {
    Input *input; /* borrowed */
    bool started;
} Lines;

/* Appends all the whole lines that have arrived, waiting only if there is none. */
LinesResult lines_read(Lines *lines, Text *text);

#endif
