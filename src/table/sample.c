#include "table/sample.h"

#include <strings.h>

#include "table/cell.h"

/* Excel's first line, which it may also quote or pad. */
static void read_declared_separator(Sample *sample) {
    Record *record = &sample->record;
    if (record_read(sample->input, 0, SEPARATOR_NONE, PATIENCE_FULL, record) != SCAN_RECORD)
        return;
    const Cell cell = record->cells[0];
    const char *text = input_unread(sample->input).bytes + cell.start;
    const size_t length = cell.end - cell.start;
    if (length < 5 || strncasecmp(text, "sep=", 4) != 0 || !separator_is_possible(text[4]) ||
        4 + strspn(text + 4, (char[]){text[4], '\0'}) < length)
        return;
    if (!sample->options.separator)
        sample->options.separator = text[4];
    sample->next_offset = record->next;
    sample->next_number++;
}

void sample_open(Sample *sample, Input *input, TableOptions options) {
    *sample = (Sample){.input = input, .options = options, .next_number = 1};
    read_declared_separator(sample);
}

void sample_close(Sample *sample) {
    record_free(&sample->record);
}

bool sample_commas_are_in_numbers(Sample *sample, size_t offset, char mark) {
    Record *words = &sample->record;
    if (record_scan(sample->input, offset, SEPARATOR_BLANKS, words) != SCAN_RECORD)
        return false;
    for (size_t i = 0; i < words->count; i++) {
        const Slice word = record_cell(sample->input, words, i);
        if (memchr(word.bytes, ',', word.length) &&
            (words->cells[i].quoted || !cell_read(word, mark, NULL)))
            return false;
    }
    return true;
}

/* As uniq -c and wc print it. What follows the count is any text, and says nothing of the table. */
static bool starts_with_count(const Sample *sample, size_t offset) {
    const char *line = input_unread(sample->input).bytes + offset;
    line += *line == '\n';
    const size_t indent = strspn(line, " ");
    const char *after = line + indent + strspn(line + indent, "0123456789");
    return indent > 1 && after[0] == ' ' && !strchr(SAMPLE_SEPARATORS " \r\n", after[1]) &&
           is_digit(after[-1]);
}

/* How well the last split went, from 0 for not at all. */
static int merit_of_split(const Sample *sample) {
    const Record *record = &sample->record;
    size_t filled = 0;
    for (size_t i = 0; i < record->count; i++) {
        const Slice cell = record_cell(sample->input, record, i);
        filled += cell.length > 0;
        size_t quotes = 0;
        for (size_t j = 0; j < cell.length; j++)
            quotes += cell.bytes[j] == '"';
        /* The separator fell inside what another one would make a quoted cell. */
        if (quotes % 2)
            return record->count > 1;
    }
    return filled > 1 ? 3 : record->count > 1 ? 2 : 0;
}

static char own_separator(Sample *sample, size_t offset, Patience patience) {
    if (sample->options.separator)
        return sample->options.separator;
    if (starts_with_count(sample, offset))
        return SEPARATOR_BLANKS;
    const bool comma_is_mark =
        sample->options.mark == ',' && sample_commas_are_in_numbers(sample, offset, ',');
    char best = SEPARATOR_NONE;
    int best_merit = 0;
    for (const char *separator = SAMPLE_SEPARATORS " "; *separator; separator++) {
        if ((*separator == ',' && comma_is_mark) ||
            record_read(sample->input, offset, *separator, patience, &sample->record) !=
                SCAN_RECORD)
            continue;
        const int merit = merit_of_split(sample);
        if (merit > best_merit && (*separator != SEPARATOR_BLANKS || best_merit < 2)) {
            best = *separator;
            best_merit = merit;
        }
    }
    return best;
}

static Scan read_line(Sample *sample, Patience patience) {
    Record *record = &sample->record;
    const size_t offset = sample->next_offset;
    /* No quote carries a line on under this separator, so it reads just the one. */
    Scan scan = record_read(sample->input, offset, SEPARATOR_BLANKS, patience, record);
    if (scan != SCAN_RECORD)
        return scan;
    const char separator = own_separator(sample, offset, patience);
    scan = record_read(sample->input, offset, separator, patience, record);
    if (scan != SCAN_RECORD)
        return scan;
    if (record_width(sample->input, record)) {
        sample->offsets[sample->count] = offset;
        sample->numbers[sample->count] = sample->next_number;
        sample->separators[sample->count++] = separator;
    } else if (sample->count == 0) {
        input_take(sample->input, record->next); /* any number of them may come first */
        record->next = 0;
    }
    sample->next_offset = record->next;
    sample->next_number += 1 + record->breaks;
    return SCAN_RECORD;
}

bool sample_has(Sample *sample, size_t line, Patience patience) {
    while (sample->count <= line && sample->count < SAMPLE_LINES && sample->fault == SCAN_RECORD) {
        const Scan scan = read_line(sample, patience);
        if (scan == SCAN_PENDING)
            break;
        sample->fault = scan;
    }
    return line < sample->count;
}

const Record *sample_split(Sample *sample, size_t line, char separator) {
    if (record_scan(sample->input, sample->offsets[line], separator, &sample->record) !=
        SCAN_RECORD)
        sample->record.count = 0;
    return &sample->record;
}
