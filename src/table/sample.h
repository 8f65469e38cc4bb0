/* The first lines of a table, each with the separator that it suggests by itself. They are read on
 * demand, so detection waits on a slow pipe only where it must. */
#ifndef CALC_TABLE_SAMPLE_H
#define CALC_TABLE_SAMPLE_H

#include "base/limits.h"
#include "table/table.h"

#define SAMPLE_SEPARATORS "\t;|," /* in order of preference; runs of blanks come last */

/* Room for the rows below a header on the last line that may hold one. */
enum { SAMPLE_LINES = LIMIT_HEADER_LINES + 20 };

/* Empty rows are left out. */
typedef struct Sample {
    Input *input; /* borrowed */
    TableOptions options;
    size_t count;
    size_t offsets[SAMPLE_LINES], numbers[SAMPLE_LINES];
    char separators[SAMPLE_LINES];

    size_t next_offset, next_number;
    Scan fault;    /* what stopped the reading, or SCAN_RECORD */
    Record record; /* the last that sample_split gave */
} Sample;

/* Reads a `sep=` line, if there is one. */
void sample_open(Sample *sample, Input *input, TableOptions options);
void sample_close(Sample *sample);

bool sample_has(Sample *sample, size_t line, Patience patience);

/* Splits a line that it has. The record has no cells if the separator does not suit its quotes. */
const Record *sample_split(Sample *sample, size_t line, char separator);

/* Whether each word of the line that has a comma is a number, under this decimal mark. It leaves
 * the words in `record`. */
bool sample_commas_are_in_numbers(Sample *sample, size_t offset, char mark);

#endif
