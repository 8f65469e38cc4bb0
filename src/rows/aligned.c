#include "rows/aligned.h"

#include <stdlib.h>

#include "base/memory.h"
#include "rows/cell.h"

/* The caller frees them. */
static Extent *extents_of(const Input *input, const Record *record) {
    const char *bytes = input_unread(input).bytes;
    Extent *extents = memory_zeroed(record->count, sizeof *extents);
    size_t offset = record->start;
    size_t column = 0;
    for (size_t i = 0; i < record->count; i++) {
        const Cell cell = record->cells[i];
        const size_t start = cell.start - cell.quoted;
        const size_t end = cell.end + cell.quoted;
        extents[i].from = column + unicode_length((Slice){bytes + offset, start - offset});
        column = extents[i].to =
            extents[i].from + unicode_length((Slice){bytes + start, end - start});
        offset = end;
    }
    return extents;
}

static bool has_run_of_blanks(const Extent *extents, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (extents[i].from > (i ? extents[i - 1].to + 1 : 0))
            return true;
    return false;
}

/* Marks each word that starts a column of its own: the first to stand over some cell of the row. */
static void mark_column_starts(const Input *input, const Record *row, const Extent *words,
                               size_t count, bool *starts) {
    Extent *cells = extents_of(input, row);
    size_t word = 0;
    size_t used = 0; /* the words before this stand over earlier cells */
    for (size_t i = 0; i < row->count; i++) {
        while (word < count && words[word].to <= cells[i].from)
            word++;
        if (word == count || words[word].from >= cells[i].to)
            continue;
        /* It is a new column only if a cell to its left lies under the words just before it. */
        starts[word] |= used == word;
        while (word + 1 < count && words[word + 1].from < cells[i].to)
            word++;
        used = word + 1;
    }
    free(cells);
}

/* Returns the most cells in any of the rows. */
static size_t study_rows(const Input *input, const size_t *offsets, size_t rows,
                         const Extent *words, size_t count, bool *starts) {
    Record row = {0};
    size_t widest = 0;
    for (size_t i = 0; i < rows; i++) {
        if (record_scan(input, offsets[i], SEPARATOR_BLANKS, &row) != SCAN_RECORD)
            break;
        mark_column_starts(input, &row, words, count, starts);
        widest = row.count > widest ? row.count : widest;
    }
    record_free(&row);
    return widest;
}

void aligned_read_header(Header *header, const Input *input, const Record *words,
                         const size_t *offsets, size_t count) {
    Extent *extents = extents_of(input, words);
    bool *starts = memory_zeroed(words->count, sizeof *starts);
    header->aligned = has_run_of_blanks(extents, words->count);
    const size_t widest = study_rows(input, offsets, count, extents, words->count, starts);
    size_t columns = 0;
    for (size_t i = 0; i < words->count; i++) {
        starts[i] |= i == 0 || extents[i].from > extents[i - 1].to + 1 || words->cells[i].quoted;
        columns += starts[i];
    }
    const bool joined = header->aligned && widest > 1 && columns == widest;

    Text name = {0};
    for (size_t i = 0, first = 0; i < words->count; i++) {
        record_add_text(input, words, i, &name);
        text_add_char(&name, ' ');
        if (!joined || i + 1 == words->count || starts[i + 1]) {
            header_add(header, text_slice(&name), (Extent){extents[first].from, extents[i].to});
            name.length = 0;
            first = i + 1;
        }
    }
    text_free(&name);
    free(starts);
    free(extents);
}

/* A number there is more likely pushed along by a space in an earlier cell. */
static bool join_last_cells(const Header *header, const Input *input, Record *row) {
    const size_t last = header->count - 1;
    if (row->cells[last].quoted || cell_form(record_cell(input, row, last)) != CELL_TEXT)
        return false;
    row->cells[last].end = (uint32_t)row->end;
    row->count = header->count;
    return true;
}

/* Moves each cell to the first heading that it stands under. */
static bool place_cells(const Header *header, const Extent *extents, Record *row) {
    Cell *placed = memory_zeroed(header->count, sizeof *placed);
    size_t column = 0;
    bool fits = true;
    for (size_t i = 0; fits && i < row->count; i++) {
        while (column < header->count && header->headings[column].extent.to <= extents[i].from)
            column++;
        fits = column < header->count && header->headings[column].extent.from < extents[i].to;
        if (fits)
            placed[column++] = row->cells[i];
    }
    if (fits) {
        row->cells = memory_reserve(row->cells, &row->capacity, column, sizeof *placed);
        memcpy(row->cells, placed, column * sizeof *placed);
        row->count = column;
    }
    free(placed);
    return fits;
}

bool aligned_fit_row(const Header *header, const Input *input, Record *row) {
    if (row->count > header->count)
        return join_last_cells(header, input, row);
    Extent *extents = extents_of(input, row);
    /* With single blanks throughout, nothing is lined up, and it is the last cells that are absent.
     */
    const bool fits = !(header->aligned || has_run_of_blanks(extents, row->count)) ||
                      place_cells(header, extents, row);
    free(extents);
    return fits;
}
