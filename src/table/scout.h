/* A second thread that goes ahead through a large file, splitting rows, reading plain numbers
 * and looking for the labels of totals.
 *
 * It reads the file for itself, and all that it gives is hints: "a record that starts at this byte
 * has these cells". That holds whatever came before, so it may start anywhere. Where there is no
 * hint the table splits the row itself, and never waits. All else happens on the first thread, so
 * results, messages and their order do not depend on the scout. */
#ifndef CALC_TABLE_SCOUT_H
#define CALC_TABLE_SCOUT_H

#include "number/value.h"
#include "table/record.h"

typedef struct Scout Scout;

/* What it is to find. */
typedef struct Errand {
    char separator;
    const size_t *columns; /* borrowed: those to read as numbers */
    size_t column_count;
    const char *mark; /* borrowed: as for numeral_plain; it may change */
    bool seeks_totals;
} Errand;

/* What it knows of one row. All zeros is nothing. */
typedef struct Findings {
    const Value *numbers; /* one for each of the columns: short, or none */
    bool is_no_total;
} Findings;

/* Returns NULL unless the input is a large regular file, and there is a processor to spare. */
Scout *scout_start(const Input *input, Errand errand);
void scout_stop(Scout *scout); /* accepts NULL */

/* If it finds numbers, it sets the record as record_scan would at the first unread byte. They last
 * until the next call. */
Findings scout_take(Scout *scout, const Input *input, Record *record);

/* What the scout does for those values, for a record that it did not see. */
void scout_read_numbers(const Input *input, const Record *record, const size_t *columns,
                        size_t count, char mark, Value *numbers);

#endif
