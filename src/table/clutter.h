/* Rows that are no part of the data: units, the header again, a footer. One is skipped only where
 * it would stop the program, so a program that steps over it by itself sees every row.
 * TableOptions.sifts is the exception. */
#ifndef CALC_TABLE_CLUTTER_H
#define CALC_TABLE_CLUTTER_H

#include <limits.h>

#include "table/record.h"

typedef struct Table Table;

/* Records are counted as the table counts them. */
typedef struct Clutter {
    Text header, title;         /* without their blanks and quotes */
    bool starts[UCHAR_MAX + 1]; /* the bytes that clutter may start with, wherever it stands */
    bool ends[UCHAR_MAX + 1];
    size_t watched; /* the record that is under a header, or after a blank line */
    bool under_header, after_blank;
    size_t next_footer; /* no footer starts before this record */
    bool in_footer;
    size_t skipped, first_line;
} Clutter;

/* Call while the table is at its header, if it has one. `above` is the text before that. */
void clutter_open(Table *table, Slice above);
void clutter_close(Clutter *clutter);

/* Call at an empty row, and at a comment. */
void clutter_pass(Table *table, bool is_empty);

/* A test that is quick, and that no clutter fails. The line is not empty. */
static inline bool clutter_is_possible(const Clutter *clutter, Slice line, size_t record) {
    if (!clutter->ends[(unsigned char)line.bytes[line.length - 1]])
        return record == clutter->watched;
    while (*line.bytes == ' ' || *line.bytes == '"')
        line.bytes++;
    return clutter->starts[(unsigned char)*line.bytes] || record == clutter->watched;
}

/* Whether the current row is to be skipped. `fits` says that it suits the header. It may read
 * ahead.
 */
bool clutter_skip(Table *table, bool fits);

/* After the last row. */
void clutter_warn(const Table *table);

/* Whether it is a line of dashes or the like, as psql and Markdown put under a header. */
bool clutter_is_rule(const Input *input, const Record *record);

/* Whether it has no number, and its first cell is empty or in brackets. */
bool clutter_is_like_units(const Input *input, const Record *record, char separator);

#endif
