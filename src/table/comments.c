#include "table/comments.h"

#include "base/limits.h"
#include "table/table.h"

/* Other prefixes may start a heading or a cell, so one counts only as the table's first word. */
static const char *prefix_shown_by(const char *first_line) {
    static const char *const others[] = {"%", "//", "!"};
    const Slice word = {first_line, strcspn(first_line, " \t\r\n")};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (slice_equal(word, slice_of(others[i])))
            return others[i];
    return "#";
}

Comments comments_start(const char *given, char separator, const char *first_line) {
    const char *shown = prefix_shown_by(first_line);
    return (Comments){.prefix = given ? given : separator == *shown ? "" : shown, .given = given};
}

/* #N/A, #DIV/0!, #NAME? */
static bool is_spreadsheet_error(const char *after_hash) {
    const size_t length = strspn(after_hash, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return length > 2 && (after_hash[length] == '!' || after_hash[length] == '?' ||
                          !strncmp(after_hash, "N/A", length));
}

const char *comments_after_prefix(const Comments *comments, const char *line) {
    const size_t length = strlen(comments->prefix);
    line += strspn(line, " ");
    return length && strncmp(line, comments->prefix, length) == 0 &&
                   (comments->given || !is_spreadsheet_error(line + 1))
               ? line + length
               : NULL;
}

typedef enum LineKind {
    LINE_PLAIN,
    LINE_COMMENT,
    LINE_LIKE_ROW,
    LINE_LIKE_BAD_ROW, /* it has a row's shape, and text where a number is needed */
} LineKind;

static LineKind kind_of(const Table *table, const Record *record) {
    const char *rest =
        comments_after_prefix(&table->comments, record_bytes(table->input, record).bytes);
    if (!rest)
        return LINE_PLAIN;
    const size_t width = table_width(table);
    if (table->has_header && table->separator != SEPARATOR_BLANKS &&
        record_width(table->input, record) > width)
        return LINE_COMMENT;
    const Census census = table_census(table, record, DEMAND_MAYBE);
    const bool full = record->count >= width;
    if (census.texts)
        return full && comments_is_tag(rest) ? LINE_LIKE_BAD_ROW : LINE_COMMENT;
    const bool like_row =
        census.numbers ||
        (comments_is_tag(rest) && (full || table_census(table, record, DEMAND_NONE).numbers)) ||
        (full && !census.missing && quantity_in_any(table->input, record, table->separator));
    return like_row ? LINE_LIKE_ROW : LINE_COMMENT;
}

/* The kinds of line in the table, as far as they are known. */
typedef struct Survey {
    bool has[LINE_LIKE_BAD_ROW + 1];
} Survey;

static Survey survey(Table *table) {
    Survey found = {0};
    found.has[LINE_PLAIN] = table->rows > 0;
    found.has[LINE_COMMENT] = table->comments.seen;
    /* A table of rows such as "#1,5" must still be answered as it comes. */
    const Patience patience = table->comments.seen ? PATIENCE_FULL : PATIENCE_NONE;
    Ahead ahead = {.offset = table->row.next};
    while (!(found.has[LINE_PLAIN] && found.has[LINE_COMMENT]) &&
           table_look_ahead(table, &ahead, patience))
        found.has[kind_of(table, &ahead.record)] = true;
    record_free(&ahead.record);
    return found;
}

static bool is_row(Table *table, LineKind kind) {
    Comments *comments = &table->comments;
    if (kind == LINE_COMMENT || comments->hashed)
        return kind != LINE_COMMENT && comments->hashed == HASHED_ARE_ROWS;
    const Survey found = survey(table);
    if (kind == LINE_LIKE_BAD_ROW && (found.has[LINE_PLAIN] || !found.has[LINE_LIKE_ROW]))
        return false;
    comments->hashed =
        found.has[LINE_PLAIN] && found.has[LINE_COMMENT] ? HASHED_ARE_COMMENTS : HASHED_ARE_ROWS;
    return comments->hashed == HASHED_ARE_ROWS;
}

bool comments_skip(Table *table, Scan scan) {
    Comments *comments = &table->comments;
    if (!comments_after_prefix(comments, input_unread(table->input).bytes + table->row.start))
        return false;
    const bool split = scan == SCAN_RECORD;
    if (!comments->given && (split ? is_row(table, kind_of(table, &table->row))
                                   : comments->hashed == HASHED_ARE_ROWS)) {
        if (comments->rows++ == 0)
            comments->first_row_line = table->line;
        return false;
    }
    comments->seen = true;
    /* A quote in a comment does not carry it on to the next line. */
    return record_read(table->input, 0, SEPARATOR_BLANKS, PATIENCE_FULL, &table->row) ==
           SCAN_RECORD;
}

void comments_warn(const Table *table) {
    const Comments *comments = &table->comments;
    if (comments->rows && comments->rows < table->rows)
        report(
            table->reporter, SEVERITY_WARNING,
            (Place){.file = table->input->name, .line = comments->first_row_line},
            "this line starts with '%s' but reads as a row, so it is counted; give --comment '%s' "
            "to skip such lines, or --comment '' to keep them",
            comments->prefix, comments->prefix);
}
