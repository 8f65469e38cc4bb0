/* --append, and --where alone: each row as it came, and then any new cells. */
#ifndef CALC_ROWS_APPEND_H
#define CALC_ROWS_APPEND_H

#include "rows/columns.h"

typedef struct Pattern {
    const char *name; /* of the table; NULL until there is one */
    Text headings;    /* each followed by a NUL */
    size_t count;     /* of those */
    char separator, mark;
} Pattern;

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

    /* Every table is written as the first is laid out. */
    Pattern first;
    size_t *order; /* this table's column for each of that one's; NULL if its rows can be copied */
} Appender;

/* With no names, it writes rows only if it `copies`. */
void appender_open(Appender *appender, Columns *columns, const Symbol *const *names, size_t count,
                   bool copies);

/* Call while a table is at its header. Returns false if its rows cannot follow those written. */
bool appender_enter_table(Appender *appender);

/* Call at each row, and after a table's last. The first time, it writes the header. */
void appender_start(Appender *appender);

/* Evaluates the variables. Returns false after an error. */
bool appender_evaluate(Appender *appender);

/* Writes the row: with the values, or if it `failed` with empty cells. Returns false after an
 * error. */
bool appender_write(Appender *appender, bool failed);

/* It may be zeroed, and never opened. */
void appender_close(Appender *appender, Arithmetic *arithmetic);

#endif
