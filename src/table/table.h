/* A table read row by row, in constant memory. It knows nothing of programs but the names they use.
 */
#ifndef CALC_TABLE_TABLE_H
#define CALC_TABLE_TABLE_H

#include "table/clutter.h"
#include "table/comments.h"
#include "table/header.h"
#include "table/quantity.h"
#include "table/scout.h"

typedef enum HeaderChoice { HEADER_DETECT, HEADER_PRESENT, HEADER_ABSENT } HeaderChoice;

/* A zero in any of them leaves it to be detected. */
typedef struct TableOptions {
    char separator;
    char mark;
    HeaderChoice header;
    unsigned kilo;       /* 1000 or 1024 */
    const char *comment; /* borrowed; what starts one */
    bool sifts; /* the program counts or picks rows, so clutter would pass without an error */
} TableOptions;

struct Table {
    Input *input; /* borrowed, as are the next two */
    Reporter *reporter;
    WantedList wanted;
    TableOptions options;

    char separator;
    bool has_header, empty;
    bool row_names; /* the first column has no cell in the header */
    bool by_name;   /* no $n is wanted */
    size_t widest;  /* the most cells in a row so far */
    Header header;
    size_t header_cells;   /* with the empty ones at its end, whose columns have no name */
    char header_separator; /* a comment may have its own */
    Comments comments;
    Clutter clutter;

    Record row;     /* the header until the first table_next, then the current row */
    size_t line;    /* where it starts */
    size_t rows;    /* data rows so far */
    size_t records; /* and all records, */
    size_t taken;   /* and their bytes, before `row` */

    Scout *scout;   /* or NULL */
    Findings found; /* by it, in this row */
};

/* Finds the separator, the header and the wanted columns. Returns false after an error, which it
 * has reported unless it is the input's own. Close the table in either case. */
bool table_open(Table *table, Input *input, Reporter *reporter, TableOptions options,
                WantedList wanted);
void table_close(Table *table);

/* Sends a scout ahead, if that suits the table. The errand's separator is set here. */
void table_send_scout(Table *table, Errand errand);
void table_stop_scout(Table *table);

typedef enum TableStep {
    TABLE_ROW,
    TABLE_BAD_ROW, /* reported; the rows after it can be read */
    TABLE_END,
    TABLE_BROKEN, /* as for table_open */
} TableStep;

TableStep table_next(Table *table);

/* A row below the current one. Start it at `row.next`, and free its record. */
typedef struct Ahead {
    Record record;
    size_t offset, rows;
    bool ended; /* the table has no more */
} Ahead;

/* Moves to the next row that is not empty. Returns false if none can be had, or it is too far. */
bool table_look_ahead(Table *table, Ahead *ahead, Patience patience);

/* What a record has in the columns of which the program demands at least so much. */
typedef struct Census {
    size_t numbers, missing, texts;
} Census;

Census table_census(const Table *table, const Record *record, Demand least);

static inline size_t table_width(const Table *table) {
    return table->has_header ? table->header.count : table->widest;
}

static inline Place table_place(const Table *table) {
    return (Place){.file = table->input->name, .line = table->line};
}

static inline Slice table_cell(const Table *table, size_t index) {
    return record_cell(table->input, &table->row, index);
}

/* The cell as UTF-8, unquoted, and part of a Text: the input's if it can be, or else `scratch`. */
static inline Slice table_text(const Table *table, size_t index, Text *scratch) {
    const Slice cell = table_cell(table, index);
    if (cell_is_its_text(cell))
        return cell;
    scratch->length = 0;
    record_add_text(table->input, &table->row, index, scratch);
    return text_slice(scratch);
}

/* NULL if the column has no name. */
static inline const Symbol *table_heading(const Table *table, size_t index) {
    const Symbol *name = index < table->header.count ? table->header.headings[index].name : NULL;
    return name && name->length ? name : NULL;
}

/* Valid until calc reads ahead. */
static inline Quantity table_quantity(const Table *table, size_t index) {
    return quantity_in(table->input, &table->row, index, table->separator);
}

#endif
