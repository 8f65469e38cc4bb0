/* The statistics of END, each taking a value from every row, and keeping a tally for each group.
 * Without --by, all rows are in one. */
#ifndef CALC_ROWS_STATISTICS_H
#define CALC_ROWS_STATISTICS_H

#include "rows/columns.h"
#include "rows/groups.h"

typedef struct Gatherer {
    const Node *call;
    Statistic statistic;
    Value value;   /* of this row, or none where a cell is missing */
    Value partner; /* the second of a pair */
    Currencies of_row;
    Currencies met; /* the first two in one group; or else, any that it has seen */
    Place place;    /* of the second */
} Gatherer;

typedef struct Statistics {
    Columns *columns; /* borrowed */
    /* One for each call. One more has the currencies that a row's statements read, which reach a
     * statistic through the variables that they set. */
    Gatherer *gatherers;
    size_t count;
    Groups groups;
} Statistics;

/* Borrows the calls. */
void statistics_open(Statistics *statistics, Columns *columns, Nodes calls);
void statistics_close(Statistics *statistics);

/* Call before a row's statements: what was read until now reaches no statistic. */
void statistics_forget_currencies(const Statistics *statistics);

static inline void statistics_start_row(const Statistics *statistics) {
    if (UNLIKELY(statistics->columns->saw_currency))
        statistics_forget_currencies(statistics);
}

/* A row counts in all of them or in none, so this comes first. Returns false after an error. */
bool statistics_evaluate(Statistics *statistics);

/* Adds the row to its group. Returns whether any statistic took a value. */
bool statistics_count_row(Statistics *statistics);

/* After the last row: warns of missing cells, and of mixed currencies. */
void statistics_warn(const Statistics *statistics);

/* Makes the calls, and the keys, give this group's values. */
void statistics_enter_group(const Statistics *statistics, Group *group);

#endif
