/* --by and --csv: END runs once for each group, and its answers make one line. */
#ifndef CALC_ROWS_SUMMARY_H
#define CALC_ROWS_SUMMARY_H

#include "rows/keys.h"
#include "rows/usage.h"

/* Must not move. */
struct Summary {
    Machine *machine; /* borrowed, as are the keys */
    const Keys *keys;
    bool active;    /* otherwise END prints as any statements do */
    char separator; /* a tab, unless it is for a spreadsheet */

    Nodes questions; /* END's bare expressions; the plan's slot of each is its place here */
    Nodes targets;   /* the variables that END assigns */
    Variable *saved; /* each of those, and last `ans`, as the rows left it */

    Text *cells; /* for a spreadsheet, one for each question; otherwise all are in the first */
    bool answered;
};

/* Returns false if END does not suit. Close the summary in either case. */
bool summary_open(Summary *summary, Machine *machine, const Keys *keys, const Statements *end,
                  bool csv);
void summary_close(Summary *summary);

/* Call after the last row. */
void summary_start(Summary *summary);

/* Call after END has run for a group. It writes the line, unless an error stops the run, and undoes
 * what END assigned. */
void summary_end_group(Summary *summary, bool succeeded);

#endif
