#include "table/clutter.h"

#include "table/table.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

static bool is_padding(char c) {
    return is_blank(c) || c == '"';
}

/* Files that were joined may each bring a byte-order mark, and pad or quote in their own way. */
static Slice bare_line(const Table *table) {
    Slice line = record_bytes(table->input, &table->row);
    slice_drop_prefix(&line, BYTE_ORDER_MARK);
    while (line.length && line.bytes[line.length - 1] == table->separator)
        line.length--;
    return line;
}

void clutter_open(Table *table) {
    Clutter *clutter = &table->clutter;
    const Slice line = table->has_header ? bare_line(table) : slice_of("");
    for (size_t i = 0; i < line.length; i++)
        text_repeat(&clutter->header, line.bytes[i], !is_padding(line.bytes[i]));
    clutter->starts[(unsigned char)text_string(&clutter->header)[0]] = true;
    for (const char *start = "(+-\t\xEF"; *start; start++)
        clutter->starts[(unsigned char)*start] = true;
    if (clutter->header.length)
        clutter->ends[(unsigned char)clutter->header.bytes[clutter->header.length - 1]] = true;
    for (const char *end = ")-+|: \t\"\xA0\xAF"; *end; end++)
        clutter->ends[(unsigned char)*end] = true;
    clutter->ends[(unsigned char)table->separator] = true;
    clutter->under_header = table->has_header;
    clutter->watched = table->has_header;
}

void clutter_close(Clutter *clutter) {
    text_free(&clutter->header);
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

static bool repeats_header(const Table *table) {
    const Slice header = text_slice(&table->clutter.header);
    const Slice line = bare_line(table);
    size_t matched = 0;
    for (size_t i = 0; i < line.length; i++)
        if (!is_padding(line.bytes[i]) &&
            (matched == header.length || line.bytes[i] != header.bytes[matched++]))
            return false;
    return matched && matched == header.length;
}

/* As psql and sqlcmd end a result. */
static bool is_count_of_rows(Slice line) {
    line = slice_trim(line);
    if (!slice_drop_prefix(&line, "(") || !line.length || !is_digit(line.bytes[0]))
        return false;
    while (line.length && is_digit(line.bytes[0]))
        line = slice_after(line, 1);
    if (!slice_drop_prefix(&line, " row"))
        return false;
    slice_drop_prefix(&line, "s");
    slice_drop_prefix(&line, " affected");
    return slice_equal(line, slice_of(")"));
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

static bool is_short_text(const Table *table, const Record *record) {
    return record_width(table->input, record) < table_width(table) &&
           !quantity_in_any(table->input, record, table->separator);
}

static bool would_fail(const Table *table, bool fits) {
    return !fits || table_census(table, &table->row, DEMAND_NO_TEXT).texts ||
           table_census(table, &table->row, DEMAND_NUMBER).missing;
}

static bool only_short_text_follows(Table *table) {
    Clutter *clutter = &table->clutter;
    if (clutter->in_footer || table->records < clutter->next_footer)
        return clutter->in_footer;
    Ahead ahead = {.offset = table->row.next};
    while (
        table_look_ahead(table, &ahead, PATIENCE_FULL) &&
        (is_short_text(table, &ahead.record) ||
         comments_after_prefix(&table->comments, record_bytes(table->input, &ahead.record).bytes)))
        continue;
    record_free(&ahead.record);
    clutter->next_footer = table->records + ahead.rows;
    clutter->in_footer = ahead.ended;
    return clutter->in_footer;
}

static bool is_clutter(Table *table, bool fits) {
    Clutter *clutter = &table->clutter;
    const Slice line = record_bytes(table->input, &table->row);
    const bool watched = clutter->watched == table->records;
    const bool under_header = watched && clutter->under_header;
    const bool in_tail =
        watched && clutter->after_blank && table->rows && is_short_text(table, &table->row);
    const bool is_header = repeats_header(table) && would_fail(table, fits);
    clutter->watched = is_header || in_tail ? table->records + 1 : 0;
    clutter->under_header = is_header;
    clutter->after_blank = in_tail;
    if (is_header || is_count_of_rows(line))
        return true;
    if (under_header && clutter_is_like_units(table->input, &table->row, table->separator) &&
        (!fits || table_census(table, &table->row, DEMAND_NO_TEXT).texts))
        return true;
    if (line.length > strlen("---") && line.bytes[1] == '-' &&
        record_is_rule(table->input, &table->row))
        return would_fail(table, fits);
    return in_tail && (clutter->in_footer || would_fail(table, fits)) &&
           only_short_text_follows(table);
}

bool clutter_skip(Table *table, bool fits) {
    Clutter *clutter = &table->clutter;
    const bool heads =
        table->has_header &&
        (!table->rows || (clutter->watched == table->records && clutter->under_header));
    if (heads && record_is_rule(table->input, &table->row)) {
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
