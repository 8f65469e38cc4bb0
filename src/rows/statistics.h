/* The statistics of END, each taking a value from every row. */
#ifndef CALC_ROWS_STATISTICS_H
#define CALC_ROWS_STATISTICS_H

#include "rows/columns.h"

typedef struct Statistics {
    Columns *columns; /* borrowed, as are the calls */
    Nodes calls;
    Tally *tallies;
    Value *values; /* of this row, or none where a cell is missing */
    Currencies *currencies;
    Currencies of_statements; /* which reach a statistic through the variables that they set */
} Statistics;

/* Gives each call its tally. */
void statistics_open(Statistics *statistics, Columns *columns, Nodes calls);
void statistics_close(Statistics *statistics);

/* A row counts in all of them or in none, so this comes first. Returns false after an error. */
bool statistics_evaluate(Statistics *statistics);

/* Returns whether any of them took a value. */
bool statistics_count_row(Statistics *statistics);

/* After the last row: warns of missing cells, and of mixed currencies.
 */
void statistics_warn(const Statistics *statistics);

#endif
