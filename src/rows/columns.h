/* The link between a program's variables and a table's cells. A cell that is not a plain number
 * is converted only when the program reads it, so it can be an error only then. */
#ifndef CALC_ROWS_COLUMNS_H
#define CALC_ROWS_COLUMNS_H

#include "rows/keys.h"
#include "rows/usage.h"
#include "table/marks.h"

/* What a missing cell does to the expression that reads it. */
typedef enum OnMissing {
    MISSING_FAILS,
    MISSING_SKIPS, /* fails with no message, and sets `skipped` */
    MISSING_SKIPS_COUNTED,
} OnMissing;

/* Must not move. */
typedef struct Columns {
    Machine *machine; /* borrowed, as are the next two */
    const Usage *usage;
    Table *table;     /* each in turn */
    size_t tables;    /* so far, but for the empty ones */
    size_t *bindings; /* for each name, how many of those have had it as a column */
    Column *items;
    size_t count;
    Marks marks;
    /* For each item, the cell whose plain number goes straight into the variable, where nothing can
     * tell; or NO_COLUMN. */
    size_t *eager;
    Value *numbers; /* room for those of one row */
    char plain_mark;
    Keys keys;
    Text literal, note, scratch;

    bool in_row;
    bool blamed; /* an error has named this row */
    OnMissing on_missing;
    bool skipped;
    bool trying;            /* a cell that is no number fails with no message */
    Currencies *currencies; /* borrowed: notes those of the cells that are read */
    bool saw_currency;
    size_t missing_count;
    Place first_missing;
} Columns;

void columns_open(Columns *columns, Machine *machine, Table *table, const Usage *usage);
void columns_free(Columns *columns);

/* Binds the wanted names to the columns of a table just opened, in place of the last one's. Returns
 * false after an error. */
bool columns_bind(Columns *columns);

/* Call these before its first row and after its last. Leaving returns false unless the table has
 * `ended`, and fails if a key, or a $n that statistics skipped, was in no row. The names stay
 * bound, for END. */
void columns_enter_table(Columns *columns, bool seeks_totals);
bool columns_leave_table(Columns *columns, bool ended);

/* Makes each bound variable stand for its cell of the current row, or for none. */
void columns_reset(Columns *columns, bool in_row);

/* Evaluates the argument of `count`. A bare column may hold any text, and gives none if it is
 * missing. */
Value columns_count(Columns *columns, const Node *argument);

/* A share of each key of this row that END computes with, or none. NULL if it has no such use. */
Value *columns_read_keys(Columns *columns, Arena *arena);

#endif
