/* Whether a table's decimal mark is a point or a comma. A table has one. */
#ifndef CALC_TABLE_MARKS_H
#define CALC_TABLE_MARKS_H

#include "table/table.h"

typedef struct Marks {
    char mark;    /* as cells have been read so far; 0 if none had one */
    bool settled; /* by an option, or by a cell that can be read only one way */
    size_t line;  /* where it was first used */

    /* How far calc has looked ahead, counted as the table counts, and what it saw there. */
    size_t seen_records, seen_bytes;
    bool other_point, other_comma; /* in columns that are not used */
    Record ahead;
} Marks;

Marks marks_start(const Table *table);
void marks_free(Marks *marks);

typedef enum Reading { READING_FOUND, READING_AMBIGUOUS, READING_CONTRADICTS } Reading;

/* Makes `marks->mark` right for a number of this form in the current row. It may read ahead, which
 * moves the row's bytes. */
Reading marks_read(Marks *marks, Table *table, CellForm form);

/* The mark for a new cell: the table's, as far as can be told without waiting. */
char marks_for_writing(const Marks *marks, Table *table);

#endif
