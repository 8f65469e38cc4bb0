#include "cli/lookalike.h"

#include <strings.h>

#include "table/record.h"

bool lookalike_by_name(const char *name) {
    const char *suffix = strrchr(name, '.');
    return suffix && (strcasecmp(suffix, ".csv") == 0 || strcasecmp(suffix, ".tsv") == 0);
}

/* The cells of the next record that is no comment; 0 if it has what only a program would. */
static size_t count_cells(Input *input, char separator, const char *marks_of_code, Record *record) {
    while (record_read(input, record->next, separator, PATIENCE_FULL, record) == SCAN_RECORD) {
        const Slice line = record_bytes(input, record);
        if (line.length && line.bytes[0] != '#')
            return strcspn(line.bytes, marks_of_code) < line.length ? 0 : record->count;
    }
    return 0;
}

bool lookalike_by_content(Input *input) {
    bool found = false;
    for (const char *separator = "\t;|, "; *separator && !found; separator++) {
        Record record = {0};
        const size_t first = count_cells(input, *separator, "={", &record);
        found = first > 1 && count_cells(input, *separator, "={(*^", &record) == first;
        record_free(&record);
    }
    return found;
}
