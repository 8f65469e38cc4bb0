/* Tables whose columns are lined up with blanks, as df and ps print them. Counting blanks is not
 * enough there: a heading or the last cell may hold a space, and an empty cell leaves no trace. */
#ifndef CALC_TABLE_ALIGNED_H
#define CALC_TABLE_ALIGNED_H

#include "table/header.h"

/* Fills an empty header from a line of words. Words such as "Unit Price" become one heading where
 * the rows at `offsets` show that they head one column. */
void aligned_read_header(Header *header, const Input *input, const Record *words,
                         const size_t *offsets, size_t count);

/* Makes the row's words into cells: by their count where that can be trusted, else by where they
 * stand. `by_name` says that no $n is used. Returns false if the row cannot be made to fit. */
bool aligned_fit_row(const Header *header, const Input *input, Record *row, bool by_name);

#endif
