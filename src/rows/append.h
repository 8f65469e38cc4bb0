/* --append, and --where alone: each row as it came, and then any new cells. */
#ifndef CALC_ROWS_APPEND_H
#define CALC_ROWS_APPEND_H

#include "rows/columns.h"

typedef struct Appender {
    Columns *columns; /* borrowed */
    bool active;      /* rows are to be written */
    Tree tree;
    Node **variables; /* in the tree: a read of each, with no place in any source */
    Value *values;
    size_t count;
    Text header; /* as it came; held back, since a lone column's separator depends on its rows */
    char separator, mark; /* 0 until chosen */
    size_t width;         /* the cells that come before the new ones */
    Text cell;
} Appender;

/* Call while the table is at its header. With no names, it writes rows only if it `copies`. */
void appender_open(Appender *appender, Columns *columns, const Symbol *const *names, size_t count,
                   bool copies);

/* Call at each row. At the first, it writes the header. */
void appender_start(Appender *appender);

/* Evaluates the variables. Returns false after an error. */
bool appender_evaluate(Appender *appender);

/* Writes the row: with the values, or if it `failed` with empty cells. Returns false after an
 * error. */
bool appender_write(Appender *appender, bool failed);

/* Writes the header if no row has. */
void appender_close(Appender *appender);

#endif
