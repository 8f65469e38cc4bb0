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

    Text last_row; /* the last that was counted */
    size_t last_row_number, last_row_line;
} Statistics;

/* Gives each call its tally. */
void statistics_open(Statistics *statistics, Columns *columns, Nodes calls);
void statistics_close(Statistics *statistics);

/* A row counts in all of them or in none, so this comes first. Returns false after an error. */
bool statistics_evaluate(Statistics *statistics);
void statistics_count_row(Statistics *statistics);

/* After the last row: warns of missing cells, of mixed currencies, and of a total that was counted.
 */
void statistics_warn(const Statistics *statistics);

#endif
