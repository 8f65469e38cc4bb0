/* What a program asks of a table, found before any row is read: the names that may be columns, and
 * the statistics that run over all rows. It refuses the statistics that would mislead. */
#ifndef CALC_ROWS_USAGE_H
#define CALC_ROWS_USAGE_H

#include "rows/rows.h"

typedef struct Nodes {
    Node **items;
    size_t count, capacity;
} Nodes;

void nodes_add(Nodes *nodes, Node *node);

/* Where a wanted name stands in the program. */
typedef struct Mention {
    const Symbol *name;
    const Node *first; /* NULL if only --append names it */
    const Node
        *outside; /* where BEGIN or END reads it, outside a statistic; unless they assign it */
    const Node *bad_call; /* round that: of an unknown function, or with the wrong arguments */
    const Node *early;    /* where --where reads it, if only a row's statements assign it */
    bool computed_outside;
} Mention;

/* Owns its arrays, and borrows the nodes. */
typedef struct Usage {
    TableOptions options;
    WantedList wanted; /* the program's names, and then the keys */
    size_t names;
    Mention *mentions; /* one for each of the names */
    Nodes statistics;  /* the calls, marked USE_OVER_ROWS */
} Usage;

/* Returns false after an error. Free the usage in either case. */
bool usage_study(Usage *usage, Machine *machine, const Program *program,
                 const RowsOptions *options);
void usage_free(Usage *usage);

#endif
