#include "table/record.h"

#include <stdlib.h>

#include "base/block.h"
#include "base/limits.h"
#include "base/memory.h"
#include "base/unicode.h"

/* The bytes end in a NUL, so no loop here needs to test the length. */
typedef struct Splitter {
    const char *bytes, *end;
    char separator;
    bool ended;
    Record *record;
} Splitter;

static inline bool ends_line(char c) {
    return (unsigned char)c <= '\r' && (c == '\n' || c == '\r' || c == '\0');
}

static inline bool separates(const Splitter *splitter, char c) {
    return c == splitter->separator || (splitter->separator == SEPARATOR_BLANKS && c == '\t');
}

static inline const char *skip_padding(const Splitter *splitter, const char *p) {
    while (is_blank(*p) && !separates(splitter, *p))
        p++;
    return p;
}

static inline void add_cell(const Splitter *splitter, const char *start, const char *end,
                            bool quoted) {
    Record *record = splitter->record;
    if (UNLIKELY(record->count == record->capacity))
        record->cells =
            memory_reserve(record->cells, &record->capacity, record->count + 1, sizeof(Cell));
    record->cells[record->count++] =
        (Cell){(uint32_t)(start - splitter->bytes), (uint32_t)(end - splitter->bytes), quoted};
}

/* Returns the closing quote, or the byte that stopped the search for it. */
static const char *find_closing_quote(const Splitter *splitter, const char *p, size_t *breaks) {
    for (; *p; p++) {
        if (*p == '"' && *++p != '"')
            return p - 1;
        /* Aligned output has stray quotes, and never a cell of several lines. */
        if (ends_line(*p) && splitter->separator == SEPARATOR_BLANKS)
            break;
        *breaks += *p == '\n' || (*p == '\r' && p[1] != '\n');
    }
    return p;
}

/* Takes a quoted cell, unless its quote proves to be part of the text, as in `"5" pipe`. That
 * reading is not open to a quote whose partner is lines away: it could hide the rows between. */
static NEVER_INLINE Scan take_quoted(const Splitter *splitter, const char *quote,
                                     const char **after) {
    size_t breaks = 0;
    const char *closing = find_closing_quote(splitter, quote + 1, &breaks);
    if (*closing != '"') {
        if (splitter->separator == SEPARATOR_BLANKS)
            return SCAN_RECORD;
        return closing < splitter->end ? SCAN_NUL
               : splitter->ended       ? SCAN_OPEN_QUOTE
                                       : SCAN_PENDING;
    }
    const char *next = skip_padding(splitter, closing + 1);
    if (!separates(splitter, *next) && !ends_line(*next))
        return breaks ? SCAN_OPEN_QUOTE : SCAN_RECORD;
    add_cell(splitter, quote + 1, closing, true);
    splitter->record->breaks += breaks;
    *after = next;
    return SCAN_RECORD;
}

static Scan take_cell(const Splitter *splitter, const char **cursor) {
    const char *start = *cursor;
    if (UNLIKELY((unsigned char)*start <= '"')) {
        const char *first = skip_padding(splitter, start);
        const Scan scan = *first == '"' ? take_quoted(splitter, first, cursor) : SCAN_RECORD;
        if (scan != SCAN_RECORD || *cursor != start)
            return scan;
    }
    const char *p = start;
    while (!separates(splitter, *p) && !ends_line(*p))
        p++;
    add_cell(splitter, start, p, false);
    *cursor = p;
    return SCAN_RECORD;
}

static Scan take_cells(const Splitter *splitter, const char **cursor) {
    const bool blanks = splitter->separator == SEPARATOR_BLANKS;
    for (;; ++*cursor) {
        while (blanks && is_blank(**cursor))
            ++*cursor;
        if (blanks && ends_line(**cursor))
            return SCAN_RECORD;
        const Scan scan = take_cell(splitter, cursor);
        if (scan != SCAN_RECORD || ends_line(**cursor))
            return scan;
    }
}

/* The usual row, a block at a time: it has no quote, and all of it has arrived. Returns its line
 * end, or NULL for any other row. */
static ALWAYS_INLINE const char *take_plain_cells(const char *bytes, uint32_t start, char separator,
                                                  Record *record) {
    Cell *cell = record->cells;
    const Cell *const last = cell + record->capacity - BLOCK_BYTES;
    for (uint32_t at = start; cell < last; at += BLOCK_BYTES) {
        const char *block = bytes + at;
        /* Of the first 16 control characters, only a tab is ordinary in a cell. */
        const Mask stops =
            (block_match(block, 0xF0, 0) & ~block_find(block, '\t')) | block_find(block, '"');
        for (Mask ends = block_find(block, separator) & (stops - 1) & ~stops; ends;
             ends &= ends - 1) {
            const uint32_t end = at + mask_first(ends);
            *cell++ = (Cell){start, end, false};
            start = end + 1;
        }
        if (stops) {
            const uint32_t end = at + mask_first(stops);
            *cell++ = (Cell){start, end, false};
            record->count = (size_t)(cell - record->cells);
            return bytes[end] == '\n' || bytes[end] == '\r' ? bytes + end : NULL;
        }
    }
    return NULL;
}

static NEVER_INLINE Scan scan_with_care(const Input *input, char separator, Record *record) {
    const Slice unread = input_unread(input);
    /* A row cut short by a failed read must not pass for a whole one. */
    const Splitter splitter = {unread.bytes, unread.bytes + unread.length, separator,
                               input->ended && !input->error, record};
    const char *p = unread.bytes + record->start;
    record->count = 0;
    Scan scan = p == splitter.end && splitter.ended ? SCAN_END : take_cells(&splitter, &p);
    record->cells = memory_reserve(record->cells, &record->capacity,
                                   record->count + BLOCK_BYTES + 1, sizeof(Cell));
    if (scan == SCAN_RECORD && !*p)
        scan = p < splitter.end ? SCAN_NUL : splitter.ended ? SCAN_RECORD : SCAN_PENDING;
    record->end = (size_t)(p - unread.bytes);
    record->next = record->end + (*p != '\0');
    if (scan != SCAN_PENDING)
        return scan;
    return input->error                       ? SCAN_END
           : unread.length > LIMIT_TEXT_BYTES ? SCAN_TOO_LONG
                                              : SCAN_PENDING;
}

Scan record_scan(const Input *input, size_t offset, char separator, Record *record) {
    const char *bytes = input_unread(input).bytes;
    record->start =
        offset + (bytes[offset] == '\n' && (offset ? bytes[offset - 1] == '\r' : input->after_cr));
    record->breaks = 0;
    const char *end = separator == SEPARATOR_BLANKS || !record->cells
                          ? NULL
                          : take_plain_cells(bytes, (uint32_t)record->start, separator, record);
    if (!end)
        return scan_with_care(input, separator, record);
    record->end = (size_t)(end - bytes);
    record->next = record->end + 1;
    return SCAN_RECORD;
}

void record_free(Record *record) {
    free(record->cells);
    *record = (Record){0};
}

void record_add_text(const Input *input, const Record *record, size_t index, Text *text) {
    Slice rest = record_cell(input, record, index);
    for (const char *quote; rest.length && record_find(record, index)->quoted &&
                            (quote = memchr(rest.bytes, '"', rest.length));) {
        const size_t kept = (size_t)(quote - rest.bytes) + 1;
        unicode_add_repaired(text, (Slice){rest.bytes, kept});
        rest = slice_after(rest, kept + 1);
    }
    unicode_add_repaired(text, rest);
}
