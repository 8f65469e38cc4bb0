#include "table/marks.h"

#include "base/limits.h"

Marks marks_start(const Table *table) {
    return (Marks){.mark = table->options.mark, .settled = table->options.mark != 0};
}

void marks_free(Marks *marks) {
    record_free(&marks->ahead);
}

static char mark_shown_by(CellForm form) {
    return (char)(form == CELL_POINT ? '.' : form == CELL_COMMA ? ',' : 0);
}

/* A column that is not used may hold dates, versions or lists. It counts only where it has both
 * marks in one cell, or agrees with what the separator suggests. */
static void study_other_cells(Marks *marks, const Table *table) {
    for (size_t i = 0; i < marks->ahead.count; i++) {
        const Slice cell = record_cell(table->input, &marks->ahead, i);
        const char mark = mark_shown_by(cell_form(cell));
        const bool both =
            memchr(cell.bytes, '.', cell.length) && memchr(cell.bytes, ',', cell.length);
        marks->other_point |= mark == '.' && (both || table->separator == ',');
        marks->other_comma |= mark == ',' && (both || table->separator == ';');
    }
}

static char mark_in_used_cells(const Marks *marks, const Table *table) {
    char mark = 0;
    for (size_t i = 0; !mark && i < table->wanted.count; i++)
        if (table->wanted.items[i].as_number)
            mark = mark_shown_by(quantity_in(table->input, &marks->ahead,
                                             table->wanted.items[i].index, table->separator)
                                     .form);
    return mark;
}

static char mark_in_other_cells(const Marks *marks) {
    return (char)(marks->other_point == marks->other_comma ? 0 : marks->other_point ? '.' : ',');
}

static bool is_comment(const Marks *marks, const Table *table) {
    return table->comments.hashed != HASHED_ARE_ROWS &&
           comments_after_prefix(&table->comments, record_bytes(table->input, &marks->ahead).bytes);
}

/* Goes on from where it last stopped, so that many undecided cells under -k stay linear. */
static char look_ahead(Marks *marks, Table *table, size_t rows, Patience patience) {
    if (marks->seen_bytes <= table->taken) {
        marks->seen_bytes = table->taken;
        marks->seen_records = table->records;
    }
    for (; marks->seen_records <= table->records + rows; marks->seen_records++) {
        if (record_read(table->input, marks->seen_bytes - table->taken, table->separator,
                        mark_in_other_cells(marks) ? PATIENCE_NONE : patience,
                        &marks->ahead) != SCAN_RECORD)
            break;
        if (!is_comment(marks, table)) {
            const char mark = mark_in_used_cells(marks, table);
            if (mark)
                return mark;
            study_other_cells(marks, table);
        }
        marks->seen_bytes = table->taken + marks->ahead.next;
    }
    return mark_in_other_cells(marks);
}

Reading marks_read(Marks *marks, Table *table, CellForm form) {
    char mark = mark_shown_by(form);
    if (!mark && (form == CELL_UNMARKED || marks->settled))
        return READING_FOUND;
    /* A lone point is a decimal point unless its own row shows a decimal comma. Even then, 1.234 is
     * no proof that a later 1,234 is thousands. */
    const bool lone_point = form == CELL_EITHER_POINT && table->separator != ';';
    if (!mark && !(lone_point && marks->mark))
        mark = look_ahead(marks, table, lone_point ? 0 : LIMIT_LOOKAHEAD_ROWS, PATIENCE_FULL);
    const bool assumed = lone_point && !mark;
    if (assumed)
        mark = '.';
    if (!mark)
        return READING_AMBIGUOUS;
    if (marks->mark && marks->mark != mark)
        return READING_CONTRADICTS;
    if (!marks->mark)
        marks->line = table->line;
    marks->mark = mark;
    marks->settled |= !assumed;
    return READING_FOUND;
}

char marks_for_writing(const Marks *marks, Table *table) {
    if (marks->mark)
        return marks->mark;
    Marks trial = {0};
    const char mark = look_ahead(&trial, table, LIMIT_LOOKAHEAD_ROWS, PATIENCE_NONE);
    marks_free(&trial);
    return (char)(mark ? mark : '.');
}
