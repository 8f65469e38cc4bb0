#include "table/sample.h"

#include <stdlib.h>
#include <strings.h>

#include "base/memory.h"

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

static void note_wanted(Sample *sample, const Wanted *wanted) {
    sample->required += wanted->required && !wanted->position;
    if (!wanted->position)
        return;
    /* Nobody asks for the last of one column. */
    const size_t width = wanted->position == LAST_POSITION ? 2 : wanted->position;
    sample->highest = width > sample->highest ? width : sample->highest;
    sample->wants_last |= wanted->position == LAST_POSITION;
    const size_t slot =
        wanted->position <= SAMPLE_COLUMNS ? wanted->position - 1 : sample->column_count++;
    sample->columns[slot] = (Judged){wanted->position - 1, true, wanted->demand};
}

void sample_open(Sample *sample, Input *input, TableOptions options, WantedList wanted) {
    *sample = (Sample){.input = input,
                       .options = options,
                       .wanted = wanted,
                       .columns = memory_zeroed(SAMPLE_COLUMNS + wanted.count, sizeof(Judged)),
                       .column_count = SAMPLE_COLUMNS,
                       .next_number = 1};
    /* A column of text cannot show whether its first cell is a heading, but the others can. */
    bool only_text = options.sifts;
    for (size_t i = 0; i < wanted.count; i++) {
        note_wanted(sample, &wanted.items[i]);
        only_text &= !wanted.items[i].position || !wanted.items[i].as_number;
    }
    for (size_t i = 0; i < SAMPLE_COLUMNS; i++) {
        sample->columns[i].index = i;
        if (!sample->highest || only_text)
            sample->columns[i] = (Judged){i, true, DEMAND_NONE};
    }
    read_declared_separator(sample);
    sample->syntax =
        comments_start(options.comment, sample->options.separator, input_unread(input).bytes);
}

void sample_close(Sample *sample) {
    record_free(&sample->record);
    free(sample->columns);
    free(sample->lines);
    free(sample->comments);
    free(sample->cells);
}

/* Whether each word that has a comma is a number under this mark. */
static bool commas_are_in_numbers(Sample *sample, size_t offset, char mark) {
    Record *words = &sample->record;
    if (record_scan(sample->input, offset, SEPARATOR_BLANKS, words) != SCAN_RECORD)
        return false;
    for (size_t i = 0; i < words->count; i++) {
        const Slice word = record_cell(sample->input, words, i);
        if (!memchr(word.bytes, ',', word.length))
            continue;
        const Quantity quantity = quantity_of(word);
        /* 1,512M is more likely two cells, unless the user says otherwise. */
        if (words->cells[i].quoted || quantity.notation == NOTATION_DURATION ||
            !cell_read(quantity.number, mark, NULL) ||
            (quantity.notation == NOTATION_SIZE && sample->options.mark != ','))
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
        sample->options.mark == ',' && commas_are_in_numbers(sample, offset, ',');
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

/* 4.0K, (500), #DIV/0! */
static bool resembles_number(Slice text) {
    if (text.bytes[0] == '#')
        return text.bytes[text.length - 1] == '!' || slice_equal(text, slice_of("#N/A"));
    return is_digit(text.bytes[text.length > 1 && strchr("(+-$<>~", text.bytes[0])]);
}

static bool cannot_be_heading(const Sample *sample, const Quantity *quantity) {
    if (quantity->notation == NOTATION_SIZE)
        return sample->options.kilo && quantity->power;
    return quantity->notation == NOTATION_AMOUNT &&
           (quantity->form != CELL_UNMARKED || (quantity->negated && quantity->currency.name[0]));
}

static CellFacts study_cell(const Sample *sample, size_t index) {
    const Slice text = record_cell(sample->input, &sample->record, index);
    const CellForm form = cell_form(text);
    if (form != CELL_TEXT)
        return (CellFacts){.form = form};
    const Quantity quantity = quantity_of(text);
    return (CellFacts){
        .form = form,
        .notation = quantity.notation,
        .is_sure = cannot_be_heading(sample, &quantity),
        .is_wording = quantity.notation == NOTATION_PLAIN && !resembles_number(text),
    };
}

/* Between blanks, an empty first cell shows only as an indent. */
static bool is_like_units(const Sample *sample, char separator) {
    const Record *record = &sample->record;
    return clutter_is_like_units(sample->input, record, separator) ||
           (separator == SEPARATOR_BLANKS && sample->count &&
            record->count < line_split(&sample->lines[sample->count - 1], separator)->count &&
            is_blank(record_bytes(sample->input, record).bytes[0]) &&
            !quantity_in_any(sample->input, record, separator));
}

static Split study_split(Sample *sample, size_t offset, char separator) {
    const Record *record = &sample->record;
    if (record_scan(sample->input, offset, separator, &sample->record) != SCAN_RECORD ||
        !record->count)
        return (Split){0};
    Split split = {
        .count = record->count,
        .width = record_width(sample->input, record),
        .first_cell = sample->cell_count,
        .judged = record->count <= SAMPLE_COLUMNS && !sample->wants_last ? record->count
                                                                         : sample->column_count,
        .is_rule = clutter_is_rule(sample->input, record),
        .is_like_units = is_like_units(sample, separator),
    };
    while (split.quoted < record->count && record->cells[split.quoted].quoted)
        split.quoted++;
    sample->cells = memory_reserve(sample->cells, &sample->cell_capacity,
                                   sample->cell_count + split.judged, sizeof(CellFacts));
    for (size_t i = 0; i < split.judged; i++) {
        const CellFacts cell = study_cell(sample, sample->columns[i].index);
        sample->cells[sample->cell_count++] = cell;
        split.numbers += cell_is_number(cell.form) && sample->columns[i].index != LAST_CELL;
    }
    for (size_t i = SAMPLE_COLUMNS; !split.numbers && i < record->count; i++)
        split.numbers += cell_is_number(study_cell(sample, i).form);
    return split;
}

static Line study_line(Sample *sample, size_t offset, char separator) {
    Line line = {.offset = offset, .number = sample->next_number, .separator = separator};
    const char given = sample->options.separator;
    for (const char *other = SPLIT_SEPARATORS; *other; other++)
        if (!given || *other == SEPARATOR_BLANKS || *other == SEPARATOR_NONE)
            line.splits[split_slot(*other)] = study_split(sample, offset, *other);
    if (given)
        line.splits[split_slot(given)] = study_split(sample, offset, given);
    line.commas_may_be_in_numbers =
        separator == ',' &&
        (commas_are_in_numbers(sample, offset, '.') ||
         (sample->options.mark != '.' && commas_are_in_numbers(sample, offset, ',')));
    return line;
}

static bool is_like_row(const Sample *sample, const Line *line) {
    return !sample->syntax.given && comments_is_tag(line_after_prefix(sample, line)) &&
           line_split(line, line->separator)->numbers;
}

static bool is_set_apart(const Sample *sample, const Line *line) {
    const Split *split = line_split(line, line->separator);
    if (sample->syntax.given)
        return true;
    if (sample->apart == APART_PROSE)
        return !comments_is_tag(line_after_prefix(sample, line)) &&
               (!split->numbers || line->separator == SEPARATOR_BLANKS);
    /* One that has a number, and the shape of the line above, says as much as a row does. */
    const Line *above = sample->count ? &sample->lines[sample->count - 1] : NULL;
    return !above || !split->numbers || above->separator != line->separator ||
           line_split(above, line->separator)->count != split->count;
}

/* Returns whether the line just scanned is a comment, and has been noted as one. */
static bool read_comment(Sample *sample) {
    size_t next = sample->record.next;
    if (sample->apart == APART_NONE ||
        !comments_after_prefix(&sample->syntax, record_bytes(sample->input, &sample->record).bytes))
        return false;
    /* Any number of them may come first, so those that are surely no rows are let go. */
    if (sample->comment_count == LIMIT_HEADER_COMMENTS - 1 && !sample->count &&
        (sample->syntax.given || sample->apart == APART_PROSE)) {
        input_take(sample->input, sample->next_offset);
        next -= sample->next_offset;
        sample->next_offset = sample->comment_count = sample->cell_count = 0;
    }
    const size_t offset = sample->next_offset;
    Line line = study_line(sample, offset, own_separator(sample, offset, PATIENCE_NONE));
    if (!is_set_apart(sample, &line))
        return false;
    line.below = sample->count;
    sample->like_rows += is_like_row(sample, &line);
    sample->comments = memory_reserve(sample->comments, &sample->comment_capacity,
                                      sample->comment_count + 1, sizeof(Line));
    sample->comments[sample->comment_count++] = line;
    sample->next_offset = next;
    sample->next_number++;
    return true;
}

static Scan read_line(Sample *sample, Patience patience) {
    Record *record = &sample->record;
    const size_t offset = sample->next_offset;
    /* No quote carries a line on under this separator, so it reads just the one. */
    Scan scan = record_read(sample->input, offset, SEPARATOR_BLANKS, patience, record);
    if (scan != SCAN_RECORD || read_comment(sample))
        return scan;
    const char separator = own_separator(sample, offset, patience);
    scan = record_read(sample->input, offset, separator, patience, record);
    if (scan != SCAN_RECORD)
        return scan;
    const size_t breaks = record->breaks;
    sample->next_offset = record->next;
    if (record_width(sample->input, record)) {
        sample->lines =
            memory_reserve(sample->lines, &sample->capacity, sample->count + 1, sizeof(Line));
        sample->lines[sample->count] = study_line(sample, offset, separator);
        sample->count++;
    } else if (!sample->count && !sample->comment_count) {
        input_take(sample->input, sample->next_offset); /* any number of them may come first */
        sample->next_offset = 0;
    }
    sample->next_number += 1 + breaks;
    return SCAN_RECORD;
}

/* A table may have nothing but rows such as "#1,5", so there is no waiting for another kind. */
static bool may_be_all_tagged(const Sample *sample) {
    return !sample->count && sample->comment_count &&
           is_like_row(sample, &sample->comments[sample->comment_count - 1]);
}

bool sample_take_comments_back(Sample *sample) {
    if (!sample->comment_count || sample->syntax.given)
        return false;
    const Line *first = sample->comments[0].below ? sample->lines : sample->comments;
    sample->next_offset = first->offset;
    sample->next_number = first->number;
    sample->count = sample->comment_count = sample->cell_count = sample->like_rows = 0;
    sample->fault = SCAN_RECORD;
    sample->stalled = false;
    sample->apart++;
    return true;
}

void sample_read(Sample *sample, size_t line, Patience patience) {
    Scan scan = SCAN_RECORD;
    while (sample->count <= line && !sample_is_complete(sample) && scan != SCAN_PENDING) {
        const bool hurried = may_be_all_tagged(sample);
        scan = read_line(sample, hurried ? PATIENCE_NONE : patience);
        if (hurried && scan == SCAN_PENDING)
            sample_take_comments_back(sample);
        sample->fault = scan == SCAN_PENDING ? SCAN_RECORD : scan;
    }
    sample->stalled = scan == SCAN_PENDING;
}
