/* Splitting a table's bytes into rows and cells. */
#ifndef CALC_TABLE_RECORD_H
#define CALC_TABLE_RECORD_H

#include <stdint.h>

#include "base/word.h"
#include "input/input.h"

/* A separator is a character, or one of these. */
enum { SEPARATOR_BLANKS = ' ', SEPARATOR_NONE = '\n' };

static inline bool separator_is_possible(char c) {
    return c == '\t' || (c >= ' ' && c <= '~' && c != '"');
}

/* Offsets count from the input's first unread byte, so they survive input_fill. */
typedef struct Cell {
    uint32_t start, end; /* inside the quotes, if there are any */
    bool quoted;
} Cell;

/* Owns its cells. A zeroed Record is ready. */
typedef struct Record {
    Cell *cells;
    size_t count, capacity;
    size_t start, end; /* without the line end */
    size_t next;       /* where the following record starts */
    size_t breaks;     /* line ends inside its cells */
} Record;

typedef enum Scan {
    SCAN_RECORD,
    SCAN_END,     /* of the table, or because the input has an error */
    SCAN_PENDING, /* the record has not all arrived */
    SCAN_OPEN_QUOTE,
    SCAN_NUL,
    SCAN_TOO_LONG,
} Scan;

/* Splits the record at `offset`, from the bytes that have arrived. A CR ends a
 * record at once, and the next one skips the LF that may follow. */
Scan record_scan(const Input *input, size_t offset, char separator, Record *record);

/* The same, but reads more: with PATIENCE_NONE, only what can be had without waiting. */
typedef enum Patience { PATIENCE_NONE, PATIENCE_FULL } Patience;

static inline Scan record_read(Input *input, size_t offset, char separator, Patience patience,
                               Record *record) {
    Scan scan;
    while ((scan = record_scan(input, offset, separator, record)) == SCAN_PENDING &&
           (patience == PATIENCE_FULL || input_is_ready(input)))
        input_fill(input);
    return scan;
}

void record_free(Record *record);

/* In place of an index, it means the last cell of whichever record. */
#define LAST_CELL (SIZE_MAX - 1)

/* NULL past the last. */
static inline const Cell *record_find(const Record *record, size_t index) {
    if (index < record->count)
        return &record->cells[index];
    return index == LAST_CELL && record->count ? &record->cells[record->count - 1] : NULL;
}

/* With any doubled quotes still in it. Empty past the last cell. */
static inline Slice record_untrimmed_cell(const Input *input, const Record *record, size_t index) {
    const Cell *cell = record_find(record, index);
    return cell ? (Slice){input_unread(input).bytes + cell->start, cell->end - cell->start}
                : slice_of("");
}

static inline Slice record_cell(const Input *input, const Record *record, size_t index) {
    return slice_trim(record_untrimmed_cell(input, record, index));
}

static inline Slice record_bytes(const Input *input, const Record *record) {
    return (Slice){input_unread(input).bytes + record->start, record->end - record->start};
}

/* Whether record_add_text would only copy it: it is some ASCII, with no quote. */
static inline bool cell_is_its_text(Slice cell) {
    for (size_t at = 0; at < cell.length; at += sizeof(Word)) {
        const Word word = word_load(cell.bytes + at);
        const Word odd = (word & WORD_OF(0x80)) | word_find(word, '"');
        if (odd && at + word_leading_zeros(odd) < cell.length)
            return false;
    }
    return cell.length;
}

/* Appends the cell as UTF-8, unquoted. */
void record_add_text(const Input *input, const Record *record, size_t index, Text *text);

/* The number of cells up to the last that is not empty. */
static inline size_t record_width(const Input *input, const Record *record) {
    size_t width = record->count;
    while (width && record_cell(input, record, width - 1).length == 0)
        width--;
    return width;
}

#endif
