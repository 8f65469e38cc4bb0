/* What a program asks of a table, found before any row is read: the names that may be columns, and
 * the statistics that run over all rows. It refuses the statistics that would mislead. */
#ifndef CALC_ROWS_USAGE_H
#define CALC_ROWS_USAGE_H

#include "eval/machine.h"
#include "rows/program.h"
#include "table/header.h"

typedef struct Nodes {
    Node **items;
    size_t count, capacity;
} Nodes;

/* Where a wanted name stands in the program. */
typedef struct Mention {
    const Symbol *name;
    const Node *first; /* NULL if only --append names it */
    const Node
        *outside;      /* where BEGIN or END reads it outside a statistic, and does not assign it */
    const Node *early; /* where --where reads it, if only a row's statements assign it */
} Mention;

/* Owns its arrays, and borrows the nodes. */
typedef struct Usage {
    WantedList wanted;
    Mention *mentions; /* one for each wanted name */
    Nodes statistics;  /* the calls, marked USE_OVER_ROWS */
} Usage;

/* Returns false after an error. Free the usage in either case. */
bool usage_study(Usage *usage, Machine *machine, const Program *program,
                 const Symbol *const *appended, size_t appended_count);
void usage_free(Usage *usage);

#endif
