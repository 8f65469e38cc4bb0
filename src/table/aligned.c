#include "table/aligned.h"

#include <stdlib.h>

#include "base/memory.h"
#include "table/cell.h"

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

static size_t count_wide_gaps(const Extent *extents, size_t count) {
    size_t gaps = 0;
    for (size_t i = 1; i < count; i++)
        gaps += extents[i].from > extents[i - 1].to + 1;
    return gaps;
}

static bool has_run_of_blanks(const Extent *extents, size_t count) {
    return (count && extents[0].from) || count_wide_gaps(extents, count);
}

/* Marks each word that starts a column of its own: the first to stand over some cell of the row. */
static void mark_column_starts(const Record *row, const Extent *cells, const Extent *words,
                               size_t count, bool *starts) {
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
}

/* Also marks, in `widths`, each number of cells up to `count` that some row has: of words or, as
 * docker writes them, of phrases that wider gaps set apart. */
static void study_rows(const Input *input, const size_t *offsets, size_t rows, const Extent *words,
                       size_t count, bool *starts, bool *widths) {
    Record row = {0};
    for (size_t i = 0;
         i < rows && record_scan(input, offsets[i], SEPARATOR_BLANKS, &row) == SCAN_RECORD; i++) {
        Extent *cells = extents_of(input, &row);
        mark_column_starts(&row, cells, words, count, starts);
        widths[row.count < count ? row.count : count] = true;
        const size_t phrases = count_wide_gaps(cells, row.count) + 1;
        if (row.count != count && phrases < count)
            widths[phrases] = true;
        free(cells);
    }
    record_free(&row);
}

void aligned_read_header(Header *header, const Input *input, const Record *words,
                         const size_t *offsets, size_t count) {
    Extent *extents = extents_of(input, words);
    bool *starts = memory_zeroed(words->count, sizeof *starts);
    /* What stands before the first word may be the start of a comment, which indents nothing. */
    const bool indented = is_blank(record_bytes(input, words).bytes[0]);
    header->aligned = indented || count_wide_gaps(extents, words->count);
    bool *widths = memory_zeroed(words->count + 1, sizeof *widths);
    study_rows(input, offsets, count, extents, words->count, starts, widths);
    size_t columns = 0;
    for (size_t i = 0; i < words->count; i++) {
        starts[i] |= i == 0 || extents[i].from > extents[i - 1].to + 1 || words->cells[i].quoted;
        columns += starts[i];
    }
    const bool joined = header->aligned && columns > 1 && widths[columns];
    free(widths);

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

/* A row's words, and where they stand. */
typedef struct Words {
    const Header *header;
    const Input *input;
    Record *row;
    const Extent *extents;
} Words;

static bool is_text(const Words *words, size_t i) {
    return !words->row->cells[i].quoted &&
           cell_form(record_cell(words->input, words->row, i)) == CELL_TEXT;
}

static bool follows_closely(const Words *words, size_t i) {
    return i > 0 && words->extents[i].from == words->extents[i - 1].to + 1;
}

/* A wide cell pushes the rest of its row to the right, but nothing pulls a cell to the left. */
static bool is_left_of_its_heading(const Words *words, size_t i) {
    return words->extents[i].to <= words->header->headings[i].extent.from;
}

/* Whether a space in a cell has given the row the right count of words by chance. */
static bool count_misleads(const Words *words) {
    for (size_t i = 1; i + 1 < words->row->count; i++)
        if (is_left_of_its_heading(words, i) && follows_closely(words, i) &&
            is_text(words, i - 1) &&
            words->extents[i + 1].to > words->header->headings[i].extent.from)
            return has_run_of_blanks(words->extents, words->row->count);
    return false;
}

/* A number in the last column has more likely been pushed there by a space in an earlier cell. */
static bool join_last_cells(const Words *words) {
    const size_t last = words->header->count - 1;
    if (!is_text(words, last) || (words->header->aligned && is_left_of_its_heading(words, last)))
        return false;
    words->row->cells[last].end = (uint32_t)words->row->end;
    words->row->count = words->header->count;
    return true;
}

/* Puts each word, from `first` on, in the cell whose heading it stands under. */
static bool place_cells(const Words *words, size_t first) {
    const Header *header = words->header;
    Record *row = words->row;
    Cell *placed = memory_zeroed(header->count, sizeof *placed);
    size_t filled = 0;
    bool fits = true;
    for (size_t i = first; fits && i < row->count; i++) {
        size_t column = filled;
        while (column < header->count &&
               header->headings[column].extent.to <= words->extents[i].from)
            column++;
        if (column < header->count && header->headings[column].extent.from < words->extents[i].to) {
            placed[column] = row->cells[i];
            filled = column + 1;
            first = i;
        } else {
            /* "Disk 2" and "2 weeks" may be cells, but "2 500" may be two. */
            fits =
                filled && follows_closely(words, i) && (is_text(words, first) || is_text(words, i));
            if (fits)
                placed[filled - 1].end = row->cells[i].end + row->cells[i].quoted;
        }
    }
    if (fits) {
        row->cells = memory_reserve(row->cells, &row->capacity, filled, sizeof *placed);
        memcpy(row->cells, placed, filled * sizeof *placed);
        row->count = filled;
    }
    free(placed);
    return fits;
}

static size_t words_of_label(const Words *words) {
    size_t count = 0;
    while (count + 1 < words->row->count &&
           words->extents[count].to <= words->header->headings[0].extent.from &&
           (!count || follows_closely(words, count)))
        count++;
    return count;
}

static bool fit(const Words *words, bool by_name) {
    const size_t count = words->row->count;
    const size_t columns = words->header->count;
    /* With single blanks throughout, nothing is lined up, and only the count can tell. */
    const bool lined_up = words->header->aligned || has_run_of_blanks(words->extents, count);
    if (count == columns  ? !count_misleads(words)
        : count < columns ? !lined_up
                          : join_last_cells(words))
        return true;
    /* A label under no heading, as free and pandas print, would make $1 mean two things. */
    return lined_up && place_cells(words, by_name ? words_of_label(words) : 0);
}

bool aligned_fit_row(const Header *header, const Input *input, Record *row, bool by_name) {
    if (row->count == header->count && !header->aligned)
        return true;
    Extent *extents = extents_of(input, row);
    const bool fits = fit(&(Words){header, input, row, extents}, by_name);
    free(extents);
    return fits;
}
