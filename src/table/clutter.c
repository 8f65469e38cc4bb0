#include "table/clutter.h"

#include "table/table.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static bool is_padding(char c) {
    return is_blank(c) || c == '"';
}

/* Files that were joined may each bring a byte-order mark, and pad or quote in their own way. */
static Slice bare_line(const Table *table, Slice line) {
    slice_drop_prefix(&line, BYTE_ORDER_MARK);
    while (line.length && line.bytes[line.length - 1] == table->separator)
        line.length--;
    return line;
}

static void expect_again(Table *table, Slice line, Text *copy) {
    line = bare_line(table, line);
    for (size_t i = 0; i < line.length; i++)
        text_repeat(copy, line.bytes[i], !is_padding(line.bytes[i]));
    if (copy->length) {
        table->clutter.starts[(unsigned char)copy->bytes[0]] = true;
        table->clutter.ends[(unsigned char)copy->bytes[copy->length - 1]] = true;
    }
}

static bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

static Slice last_line_of(Slice text) {
    while (text.length && is_line_end(text.bytes[text.length - 1]))
        text.length--;
    size_t start = text.length;
    while (start && !is_line_end(text.bytes[start - 1]))
        start--;
    return slice_after(text, start);
}

void clutter_open(Table *table, Slice above) {
    Clutter *clutter = &table->clutter;
    if (table->has_header) {
        expect_again(table, record_bytes(table->input, &table->row), &clutter->header);
        expect_again(table, last_line_of(above), &clutter->title);
    }
    for (const char *start = "(+-=`\t\xEF"; *start; start++)
        clutter->starts[(unsigned char)*start] = true;
    for (const char *end = ")-+=`|: \t\"\xA0\xAF"; *end; end++)
        clutter->ends[(unsigned char)*end] = true;
    clutter->ends[(unsigned char)table->separator] = true;
    clutter->under_header = table->has_header;
    clutter->watched = table->has_header;
}

void clutter_close(Clutter *clutter) {
    text_free(&clutter->header);
    text_free(&clutter->title);
}

/* What held for this record holds for the next. */
static void watch_next(Table *table) {
    Clutter *clutter = &table->clutter;
    if (clutter->watched != table->records)
        clutter->under_header = clutter->after_blank = false;
    clutter->watched = table->records + 1;
}

void clutter_pass(Table *table, bool is_empty) {
    watch_next(table);
    table->clutter.after_blank |= is_empty;
}

static bool repeats(const Table *table, const Text *copy) {
    const Slice line = bare_line(table, record_bytes(table->input, &table->row));
    size_t matched = 0;
    for (size_t i = 0; i < line.length; i++)
        if (!is_padding(line.bytes[i]) &&
            (matched == copy->length || line.bytes[i] != copy->bytes[matched++]))
            return false;
    return matched && matched == copy->length;
}

/* As psql, sqlcmd, mysql and sqlplus end a result. */
static bool is_count_of_rows(Slice line) {
    line = slice_trim(line);
    const bool bracketed = slice_drop_prefix(&line, "(");
    if (!line.length || !is_digit(line.bytes[0]))
        return false;
    while (line.length && is_digit(line.bytes[0]))
        line = slice_after(line, 1);
    if (!slice_drop_prefix(&line, " row"))
        return false;
    slice_drop_prefix(&line, "s");
    if (!bracketed)
        return slice_drop_prefix(&line, " in set (") || slice_equal(line, slice_of(" selected."));
    slice_drop_prefix(&line, " affected");
    return slice_equal(line, slice_of(")"));
}

static bool has_part(Slice text, const char *part) {
    for (; text.length; text = slice_after(text, 1))
        if (slice_drop_prefix(&text, part))
            return true;
    return false;
}

bool clutter_is_rule(const Input *input, const Record *record) {
    const Slice line = record_bytes(input, record);
    if (strspn(line.bytes, "-=+|: ") >= line.length)
        return has_part(line, "---") || has_part(line, "===") || has_part(line, "|:-") ||
               has_part(line, "-:|") || has_part(line, " :-") || has_part(line, "-: ");
    /* Between other separators, three dashes are more likely a missing value. */
    return strspn(line.bytes, "- ,;\t") >= line.length && has_part(line, "----");
}

/* The edge of a box, or of a block in Markdown. */
static bool is_frame(const Table *table, Slice line) {
    return slice_equal(line, slice_of("```")) ||
           (line.bytes[0] == '+' && clutter_is_rule(table->input, &table->row));
}

/* "(-5)" is a number gone wrong, but "(1/s)" and "[-]" are units. */
static bool is_unit_in_brackets(Slice cell) {
    const char first = cell.bytes[0];
    const char last = cell.bytes[cell.length - 1];
    if (first != '(')
        return (first == '[' && last == ']') || (first == '{' && last == '}');
    return last == ')' &&
           (strspn(cell.bytes, "()+-.,$0123456789") < cell.length || cell.length <= strlen("(-)"));
}

bool clutter_is_like_units(const Input *input, const Record *record, char separator) {
    /* Markdown has a bar before the first cell. */
    const bool framed = separator == '|' && !record_cell(input, record, 0).length &&
                        record_width(input, record) < record->count;
    const Slice first = record_cell(input, record, framed);
    return (!first.length || is_unit_in_brackets(first)) &&
           !quantity_in_any(input, record, separator);
}

/* Between blanks any sentence is wide, and some of its words may have been made one cell. */
static bool is_prose(const Table *table, const Record *record) {
    const size_t width = record_width(table->input, record);
    bool is_sentence = table->separator == SEPARATOR_BLANKS && width > table_width(table);
    for (size_t i = 0; table->separator == SEPARATOR_BLANKS && i < width; i++) {
        const Slice cell = record_cell(table->input, record, i);
        is_sentence |= !record->cells[i].quoted && memchr(cell.bytes, ' ', cell.length);
    }
    return (width < table_width(table) || is_sentence) &&
           !quantity_in_any(table->input, record, table->separator);
}

/* Whether the row, if it is clutter, must not reach the program. */
static bool would_harm(const Table *table, bool fits) {
    return (table->options.sifts && table->has_header) || !fits ||
           table_census(table, &table->row, DEMAND_NO_TEXT).texts ||
           table_census(table, &table->row, DEMAND_NUMBER).missing;
}

static bool has_text_above_number(Table *table) {
    Ahead ahead = {.offset = table->row.next};
    const bool has_next = table_look_ahead(table, &ahead, PATIENCE_FULL);
    bool found = false;
    for (size_t i = 0; has_next && i < table->row.count; i++) {
        const Quantity cell = table_quantity(table, i);
        found |= cell.form == CELL_TEXT && cell.notation == NOTATION_PLAIN &&
                 cell_is_number(quantity_in(table->input, &ahead.record, i, table->separator).form);
    }
    record_free(&ahead.record);
    return found;
}

static bool is_units(Table *table, bool fits) {
    return clutter_is_like_units(table->input, &table->row, table->separator) &&
           (!fits || table_census(table, &table->row, DEMAND_NO_TEXT).texts ||
            (table->options.sifts && has_text_above_number(table)));
}

static bool only_prose_follows(Table *table) {
    Clutter *clutter = &table->clutter;
    if (clutter->in_footer || table->records < clutter->next_footer)
        return clutter->in_footer;
    Ahead ahead = {.offset = table->row.next};
    while (
        table_look_ahead(table, &ahead, PATIENCE_FULL) &&
        (is_prose(table, &ahead.record) ||
         comments_after_prefix(&table->comments, record_bytes(table->input, &ahead.record).bytes)))
        continue;
    record_free(&ahead.record);
    clutter->next_footer = table->records + ahead.rows;
    clutter->in_footer = ahead.ended;
    return clutter->in_footer;
}

/* A header of years, or of one word, may well be a row too. */
static bool is_like_header_by_chance(const Table *table) {
    return table->options.sifts && !table_census(table, &table->row, DEMAND_NO_TEXT).texts &&
           (table->header.count < 2 || table_census(table, &table->row, DEMAND_NONE).numbers);
}

static bool is_clutter(Table *table, bool fits) {
    Clutter *clutter = &table->clutter;
    const Slice line = record_bytes(table->input, &table->row);
    const bool watched = clutter->watched == table->records;
    const bool under_header = watched && clutter->under_header;
    const bool in_tail =
        watched && clutter->after_blank && table->rows && is_prose(table, &table->row);
    const bool is_header = repeats(table, &clutter->header) && would_harm(table, fits) &&
                           !is_like_header_by_chance(table);
    clutter->watched = is_header || in_tail ? table->records + 1 : 0;
    clutter->under_header = is_header;
    clutter->after_blank = in_tail;
    if (is_header || is_count_of_rows(line) || is_frame(table, line))
        return true;
    if (repeats(table, &clutter->title) ||
        (line.length > strlen("---") && strchr("-=", line.bytes[1]) &&
         clutter_is_rule(table->input, &table->row)))
        return would_harm(table, fits);
    if (under_header && is_units(table, fits))
        return true;
    return in_tail && (clutter->in_footer || would_harm(table, fits)) && only_prose_follows(table);
}

bool clutter_skip(Table *table, bool fits) {
    Clutter *clutter = &table->clutter;
    const bool heads =
        table->has_header &&
        (!table->rows || (clutter->watched == table->records && clutter->under_header));
    if (heads && clutter_is_rule(table->input, &table->row)) {
        watch_next(table);
        return true;
    }
    if (!is_clutter(table, fits))
        return false;
    if (clutter->skipped++ == 0)
        clutter->first_line = table->line;
    clutter->watched = table->records + 1;
    return true;
}

void clutter_warn(const Table *table) {
    const Clutter *clutter = &table->clutter;
    if (clutter->skipped)
        report(table->reporter, SEVERITY_WARNING,
               (Place){.file = table->input->name, .line = clutter->first_line},
               clutter->skipped == 1
                   ? "skipped %zu row that is not data"
                   : "skipped %zu rows that are not data, of which the first is here",
               clutter->skipped);
}
