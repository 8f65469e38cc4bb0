#include "table/table.h"

#include "base/limits.h"
#include "table/aligned.h"
#include "table/detect.h"

static void take_row(Table *table) {
    if (table->row.next == 0)
        return;
    input_take(table->input, table->row.next);
    table->taken += table->row.next;
    table->records++;
    table->line += 1 + table->row.breaks;
    table->row.next = 0;
}

static void report_scan(const Table *table, Scan scan) {
    Reporter *reporter = table->reporter;
    if (scan == SCAN_OPEN_QUOTE)
        report(reporter, SEVERITY_ERROR, table_place(table),
               "a quoted cell that starts in this row is not closed");
    else if (scan == SCAN_NUL)
        report(reporter, SEVERITY_ERROR, table_place(table),
               "a NUL byte; save the table as CSV, or if it is UTF-16, give --encoding utf-16le");
    else if (scan == SCAN_TOO_LONG)
        report(reporter, SEVERITY_ERROR, table_place(table), "a row is past the limit of %d MiB",
               LIMIT_TEXT_MIB);
}

static void report_doubt(const Table *table, Doubt doubt) {
    const Brief line = brief(table_cell(table, 0));
    if (doubt == DOUBT_HEADER)
        report(table->reporter, SEVERITY_WARNING, table_place(table),
               "'%s' is taken for a header, but may be data; give --header or --no-header",
               line.text);
    else if (doubt == DOUBT_COMMA)
        report(table->reporter, SEVERITY_ERROR, table_place(table),
               "the comma in '%s' could be in a number or between columns; give --decimal-comma, "
               "-F , for columns, or -F ' ' --decimal-point for thousands",
               line.text);
    else
        report(table->reporter, SEVERITY_ERROR, table_place(table),
               "spaces in this table could be inside numbers or between columns; give -F ';' or -F "
               "' '");
}

static void find_columns(Table *table) {
    table->by_name = true;
    for (Wanted *wanted = table->wanted.items; wanted < table->wanted.items + table->wanted.count;
         wanted++) {
        if (wanted->position) {
            table->by_name = false;
            const bool exists = !table->has_header || wanted->position == LAST_POSITION ||
                                wanted->position <= table->header_cells;
            wanted->index = exists ? wanted->position - 1 : NO_COLUMN;
        } else {
            const Matches matches = header_find(&table->header, wanted);
            wanted->index = matches.count == 1 ? matches.index : NO_COLUMN;
        }
    }
}

/* An export that finds no rows still has a header, so this one has likely failed. */
static void warn_if_empty(const Table *table) {
    for (size_t i = 0; table->empty && i < table->wanted.count; i++) {
        const Wanted *wanted = &table->wanted.items[i];
        if (wanted->required && !wanted->position) {
            report(table->reporter, SEVERITY_WARNING, (Place){.file = table->input->name},
                   "the table is empty, with no header to name '%s'", brief(wanted->name).text);
            return;
        }
    }
}

bool table_open(Table *table, Input *input, Reporter *reporter, TableOptions options,
                WantedList wanted) {
    *table = (Table){
        .input = input, .reporter = reporter, .options = options, .wanted = wanted, .line = 1};
    Detection found = detect(input, options, wanted);
    table->separator = found.separator;
    table->has_header = found.has_header;
    table->row_names = found.row_names;
    table->empty = found.empty;
    table->header = found.header;
    table->header_separator = found.header_separator;
    table->comments = found.comments;
    table->line = found.line;
    const Slice above = {input_unread(input).bytes, found.offset};
    input_take(input, found.offset);
    report_scan(table, found.fault);
    if (found.doubt) {
        record_scan(input, 0, SEPARATOR_NONE, &table->row);
        report_doubt(table, found.doubt);
    }
    if (table->has_header)
        record_scan(input, 0, table->header_separator, &table->row);
    const bool ends_empty = table->has_header && table->separator != SEPARATOR_BLANKS &&
                            record_width(input, &table->row) == table->header.count;
    table->header_cells = ends_empty ? table->row.count : table->header.count;
    find_columns(table);
    clutter_open(table, above);
    if (found.fault != SCAN_RECORD || found.doubt > DOUBT_HEADER || input->error)
        return false;
    warn_if_empty(table);
    return true;
}

/* Aligned rows move their cells to fit the header, so a number's place is not known in advance. */
void table_send_scout(Table *table, Errand errand) {
    errand.separator = table->separator;
    if (table->separator != SEPARATOR_BLANKS || !table->has_header)
        table->scout = scout_start(table->input, errand);
}

void table_stop_scout(Table *table) {
    scout_stop(table->scout);
    table->scout = NULL;
    table->found = (Findings){0};
}

void table_close(Table *table) {
    header_free(&table->header);
    clutter_close(&table->clutter);
    record_free(&table->row);
}

static COLD TableStep refuse_row(const Table *table, size_t width) {
    const char *cause = table->separator == SEPARATOR_BLANKS
                            ? "they do not line up; if blanks are not the separator, give -F"
                        : table->separator == ',' ? "a cell with a comma in it needs quotes"
                                                  : "if the separator is wrong, give -F";
    report(table->reporter, SEVERITY_ERROR, table_place(table),
           "this row has %zu cells and the header %zu; %s", width, table->header.count, cause);
    return TABLE_BAD_ROW;
}

bool table_look_ahead(Table *table, Ahead *ahead, Patience patience) {
    do {
        if (ahead->rows++ == LIMIT_LOOKAHEAD_ROWS)
            return false;
        const Scan scan =
            record_read(table->input, ahead->offset, table->separator, patience, &ahead->record);
        ahead->ended = scan == SCAN_END;
        if (scan != SCAN_RECORD)
            return false;
        ahead->offset = ahead->record.next;
    } while (!record_width(table->input, &ahead->record));
    return true;
}

Census table_census(const Table *table, const Record *record, Demand least) {
    Census census = {0};
    for (size_t i = 0; i < table->wanted.count; i++) {
        const Wanted *wanted = &table->wanted.items[i];
        if (wanted->index == NO_COLUMN || wanted->demand < least)
            continue;
        const Quantity cell = quantity_in(table->input, record, wanted->index, table->separator);
        if (cell_is_number(cell.form))
            census.numbers++;
        else if (cell.form == CELL_MISSING || cell.notation == NOTATION_PLACEHOLDER)
            census.missing++;
        else
            census.texts++;
    }
    return census;
}

/* A test that is quick, and that no comment fails. */
static inline bool may_be_comment(const Table *table) {
    const char *line = input_unread(table->input).bytes + table->row.start;
    while (*line == ' ')
        line++;
    return *line == table->comments.prefix[0];
}

static inline bool fit_row(Table *table, size_t width) {
    if (!table->has_header)
        return true;
    if (UNLIKELY(table->row_names))
        return table->row.count == table->header.count;
    if (table->separator == SEPARATOR_BLANKS)
        return aligned_fit_row(&table->header, table->input, &table->row, table->by_name);
    return width <= table->header.count || table->row.count == table->header_cells;
}

static COLD TableStep finish(const Table *table, Scan scan) {
    report_scan(table, scan);
    comments_warn(table);
    clutter_warn(table);
    return scan == SCAN_END && !table->input->error ? TABLE_END : TABLE_BROKEN;
}

TableStep table_next(Table *table) {
    for (;;) {
        take_row(table);
        if (table->scout)
            table->found = scout_take(table->scout, table->input, &table->row);
        const Scan scan = table->found.numbers ? SCAN_RECORD
                                               : record_read(table->input, 0, table->separator,
                                                             PATIENCE_FULL, &table->row);
        if (UNLIKELY(may_be_comment(table)) && comments_skip(table, scan)) {
            clutter_pass(table, false);
            continue;
        }
        if (UNLIKELY(scan != SCAN_RECORD))
            return finish(table, scan);
        const size_t width = record_width(table->input, &table->row);
        if (UNLIKELY(width == 0)) {
            clutter_pass(table, true);
            continue;
        }
        const bool fits = fit_row(table, width);
        const Slice line = record_bytes(table->input, &table->row);
        if (UNLIKELY(clutter_is_possible(&table->clutter, line, table->records)) &&
            clutter_skip(table, fits))
            continue;
        table->rows++;
        table->widest = table->row.count > table->widest ? table->row.count : table->widest;
        return fits ? TABLE_ROW : refuse_row(table, width);
    }
}
