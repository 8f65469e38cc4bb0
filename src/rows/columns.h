/* The link between a program's variables and a table's cells. A cell that is not a plain number
 * is converted only when the program reads it, so it can be an error only then. */
#ifndef CALC_ROWS_COLUMNS_H
#define CALC_ROWS_COLUMNS_H

#include "rows/usage.h"
#include "table/marks.h"

/* What a missing cell does to the expression that reads it. */
typedef enum OnMissing {
    MISSING_FAILS,
    MISSING_SKIPS, /* fails with no message, and sets `skipped` */
    MISSING_SKIPS_COUNTED,
} OnMissing;

/* The first two currencies among the cells that something has read. */
typedef struct Currencies {
    Currency first, second;
    size_t line; /* of the second */
} Currencies;

/* Must not move. */
typedef struct Columns {
    Machine *machine; /* borrowed, as is the table */
    Table *table;
    Column *items;
    size_t count;
    Marks marks;
    /* For each item, the cell whose plain number goes straight into the variable, where nothing can
     * tell; or NO_COLUMN. */
    size_t *eager;
    Value *numbers; /* room for those of one row */
    char plain_mark;
    Text literal, note;

    bool in_row;
    bool blamed; /* an error has named this row */
    OnMissing on_missing;
    bool skipped;
    Currencies *currencies; /* borrowed, or NULL: notes those of the cells that are read */
    size_t missing_count, first_missing_line;
} Columns;

/* Binds the wanted names to their columns. Returns false after an error. Free them in either case.
 */
bool columns_bind(Columns *columns, Machine *machine, Table *table, const Usage *usage);
void columns_free(Columns *columns);

/* After the last row. Fails if statistics skipped a $n that no row had. */
bool columns_all_existed(const Columns *columns);

/* Makes each bound variable stand for its cell of the current row, or for none. */
void columns_reset(Columns *columns, bool in_row);

#endif
