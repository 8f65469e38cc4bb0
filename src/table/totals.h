/* Rows that are labelled as totals. They are counted like any other, so calc can only warn. */
#ifndef CALC_TABLE_TOTALS_H
#define CALC_TABLE_TOTALS_H

#include "table/table.h"

enum { TOTALS_SLOT_BITS = 13 };

typedef struct Totals {
    bool may_start_word[1 << TOTALS_SLOT_BITS]; /* by a hash of three bytes */
    size_t rows, labelled;
    Place first;
    Brief first_label;
} Totals;

void totals_open(Totals *totals);

/* The text is part of a Text. */
bool totals_has_label(const Totals *totals, Slice text);

void totals_note_label(Totals *totals, const Table *table) COLD;

/* Call for each row that goes into a result. */
static inline void totals_note_row(Totals *totals, const Table *table) {
    totals->rows++;
    if (!table->found.is_no_total &&
        totals_has_label(totals, record_bytes(table->input, &table->row)))
        totals_note_label(totals, table);
}

/* After the last row. Where every row has such a label, none is a total of the others. */
void totals_warn(const Totals *totals, Reporter *reporter);

#endif
