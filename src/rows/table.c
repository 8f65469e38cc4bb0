#include "rows/table.h"

#include "base/limits.h"
#include "rows/aligned.h"
#include "rows/detect.h"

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
               "a NUL byte; save the table as CSV, in UTF-8 or in UTF-16 with a byte-order mark");
    else if (scan == SCAN_TOO_LONG)
        report(reporter, SEVERITY_ERROR, table_place(table), "a row is past the limit of %d MiB",
               LIMIT_TEXT_MIB);
}

static void find_columns(Table *table) {
    for (Wanted *wanted = table->wanted.items; wanted < table->wanted.items + table->wanted.count;
         wanted++) {
        if (wanted->position) {
            const bool exists = !table->has_header || wanted->position <= table->header.count;
            wanted->index = exists ? wanted->position - 1 : NO_COLUMN;
        } else {
            const Matches matches = header_find(&table->header, wanted);
            wanted->index = matches.count == 1 ? matches.index : NO_COLUMN;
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
    table->empty = found.empty;
    table->header = found.header;
    table->line = found.line;
    input_take(input, found.offset);
    if (found.ambiguous) {
        record_scan(input, 0, SEPARATOR_NONE, &table->row);
        report(reporter, SEVERITY_ERROR, table_place(table),
               "'%s' could be one number or two columns; give -F , for columns, "
               "or --decimal-comma (for thousands, -F ';')",
               brief(table_cell(table, 0)).text);
        return false;
    }
    report_scan(table, found.fault);
    if (table->has_header)
        record_scan(input, 0, table->separator, &table->row);
    find_columns(table);
    return found.fault == SCAN_RECORD && !input->error;
}

void table_close(Table *table) {
    header_free(&table->header);
    record_free(&table->row);
}

/* The line under the header in what psql prints, or in Markdown. */
static bool is_rule(const Table *table) {
    if (table->rows || !table->has_header)
        return false;
    const Slice bytes = record_bytes(table->input, &table->row);
    const char *dash = memchr(bytes.bytes, '-', bytes.length);
    return dash && strspn(dash, "-") >= 3 && strspn(bytes.bytes, "-+|: ") >= bytes.length;
}

static COLD TableStep fit_row(Table *table, size_t width) {
    const Header *header = &table->header;
    if (table->separator == SEPARATOR_BLANKS && aligned_fit_row(header, table->input, &table->row))
        return TABLE_ROW;
    const char *cause = width < header->count
                            ? "they do not line up, so it is unclear which is empty"
                        : table->separator == ',' ? "a cell with a comma in it needs quotes"
                                                  : "if the separator is wrong, set it with -F";
    report(table->reporter, SEVERITY_ERROR, table_place(table),
           "this row has %zu cells and the header %zu; %s", width, header->count, cause);
    return TABLE_BAD_ROW;
}

TableStep table_next(Table *table) {
    size_t width;
    do {
        take_row(table);
        const Scan scan =
            record_read(table->input, 0, table->separator, PATIENCE_FULL, &table->row);
        if (UNLIKELY(scan != SCAN_RECORD)) {
            report_scan(table, scan);
            return scan == SCAN_END && !table->input->error ? TABLE_END : TABLE_BROKEN;
        }
        width = record_width(table->input, &table->row);
    } while (width == 0 || is_rule(table));
    table->rows++;
    const bool counted = table->separator == SEPARATOR_BLANKS;
    if (UNLIKELY(table->has_header &&
                 (counted ? table->row.count != table->header.count : width > table->header.count)))
        return fit_row(table, width);
    return TABLE_ROW;
}
