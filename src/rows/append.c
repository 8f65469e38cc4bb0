#include "rows/append.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/failure.h"
#include "eval/prepare.h"
#include "eval/result.h"
#include "rows/quoting.h"

static Text *pending(const Appender *appender) {
    return &appender->columns->machine->reporter->results->pending;
}

/* Up to the end of its first `width` cells, if the rest are only trailing separators. */
static Slice existing_cells(const Table *table, size_t width) {
    Slice bytes = record_bytes(table->input, &table->row);
    if (table->has_header && table->separator != SEPARATOR_BLANKS && table->row.count > width &&
        record_width(table->input, &table->row) <= width) {
        bytes.length = table->row.cells[width - 1].end - table->row.start;
        while (bytes.bytes[bytes.length] != table->separator)
            bytes.length++;
    }
    return bytes;
}

static void add_text(const Appender *appender, Slice cell) {
    const bool vanishes = cell.length == 0 && appender->separator == SEPARATOR_BLANKS;
    if (vanishes || memchr(cell.bytes, appender->separator, cell.length))
        quoting_add_quoted(pending(appender), cell);
    else
        text_add(pending(appender), cell.bytes, cell.length);
}

static void add_cell(const Appender *appender, Slice cell) {
    text_add_char(pending(appender), appender->separator);
    add_text(appender, cell);
}

/* A table of one column had no separator, so its cell may now need quotes. */
static void add_existing(const Appender *appender, Slice bytes) {
    const Slice trimmed = slice_trim(bytes);
    const bool quoted =
        trimmed.length > 1 && trimmed.bytes[0] == '"' && trimmed.bytes[trimmed.length - 1] == '"';
    if (appender->columns->table->separator == SEPARATOR_NONE && !quoted)
        add_text(appender, bytes);
    else
        text_add(pending(appender), bytes.bytes, bytes.length);
}

/* For a header that was not split as its rows are. */
static void add_names(Text *text, const Table *table) {
    for (size_t i = 0; i < table->header.count; i++) {
        text_repeat(text, table->separator, i > 0);
        quoting_add_quoted(text, symbol_slice(table->header.headings[i].name));
    }
}

void appender_open(Appender *appender, Columns *columns, const Symbol *const *names, size_t count,
                   bool copies) {
    *appender = (Appender){
        .columns = columns,
        .active = count || copies,
        .variables = memory_zeroed(count, sizeof(Node *)),
        .values = memory_zeroed(count, sizeof(Value)),
        .count = count,
    };
    for (size_t i = 0; i < count; i++) {
        appender->variables[i] = ast_variable(&appender->tree, names[i], (Span){0, 0});
        appender->values[i] = value_none();
        prepare_statement(columns->machine, appender->variables[i], NULL);
    }
}

static void take_pattern(Appender *appender) {
    Table *table = appender->columns->table;
    Pattern *first = &appender->first;
    const Marks marks = marks_start(table);
    *first = (Pattern){.name = table->input->name,
                       .count = table->header.count,
                       .separator = table->separator,
                       .mark = marks_for_writing(&marks, table)};
    for (size_t i = 0; i < first->count; i++) {
        const Symbol *name = table->header.headings[i].name;
        text_add(&first->headings, name->name, name->length + 1);
    }
    appender->width = first->count;
    if (table->has_header && table->header_separator != table->separator) {
        add_names(&appender->header, table);
    } else if (table->has_header) {
        const Slice header = existing_cells(table, appender->width);
        text_add(&appender->header, header.bytes, header.length);
    }
}

/* Fills in the order, and returns how many columns are out of place; or NO_COLUMN. */
static size_t match_columns(const Appender *appender, Header *header) {
    if (header->count != appender->first.count)
        return NO_COLUMN;
    size_t moved = 0;
    const char *next = appender->first.headings.bytes;
    bool *taken = memory_zeroed(header->count, sizeof *taken);
    for (size_t i = 0; i < header->count && moved != NO_COLUMN; i++) {
        const Wanted wanted = {.name = slice_of(next), .required = true};
        next += wanted.name.length + 1;
        const Matches matches = slice_equal(wanted.name, symbol_slice(header->headings[i].name))
                                    ? (Matches){1, i}
                                    : header_find(header, &wanted);
        if (matches.count == 1 && !taken[matches.index]) {
            taken[appender->order[i] = matches.index] = true;
            moved += matches.index != i;
        } else {
            moved = NO_COLUMN;
        }
    }
    free(taken);
    return moved;
}

/* Returns why the rows cannot follow the first table's, or NULL. */
static const char *follow_pattern(Appender *appender) {
    Table *table = appender->columns->table;
    const Marks marks = marks_start(table);
    free(appender->order);
    appender->order = memory_zeroed(table->header.count, sizeof(size_t));
    const size_t moved = match_columns(appender, &table->header);
    if (!moved && table->separator == appender->first.separator) {
        free(appender->order);
        appender->order = NULL;
        return NULL;
    }
    if (moved == NO_COLUMN)
        return "its columns are not those";
    if (!table->has_header || table->header_cells != table->header.count ||
        appender->width != table->header.count)
        return "its columns have no names, and do not stand as those";
    return table->separator != appender->first.separator &&
                   marks_for_writing(&marks, table) != appender->first.mark
               ? "its decimal mark is not that"
               : NULL;
}

bool appender_enter_table(Appender *appender) {
    const Table *table = appender->columns->table;
    if (!appender->active || table->empty)
        return true;
    if (!appender->first.name) {
        take_pattern(appender);
        return true;
    }
    const char *problem = follow_pattern(appender);
    if (problem)
        report(table->reporter, SEVERITY_ERROR, (Place){.file = table->input->name},
               "%s of %s, so the two cannot be written as one table", problem,
               appender->first.name);
    return !problem;
}

/* Empty cells at the end of the header are cut, unless a row has something under them. */
static void keep_unnamed_columns(Appender *appender) {
    Table *table = appender->columns->table;
    Ahead ahead = {0};
    while (appender->width < table->header_cells &&
           table_look_ahead(table, &ahead, PATIENCE_NONE)) {
        const size_t width = record_width(table->input, &ahead.record);
        for (; ahead.record.count == table->header_cells && appender->width < width;
             appender->width++)
            text_add_char(&appender->header, table->separator);
    }
    record_free(&ahead.record);
}

static void add_name(const Appender *appender, Slice name) {
    text_add_char(pending(appender), appender->separator);
    if (appender->columns->table->row_names)
        quoting_add_quoted(pending(appender), name);
    else
        add_text(appender, name);
}

void appender_start(Appender *appender) {
    Table *table = appender->columns->table;
    if (appender->separator || !appender->first.name)
        return;
    appender->separator = table->separator;
    if (table->separator == SEPARATOR_NONE && appender->count)
        appender->separator =
            marks_for_writing(&appender->columns->marks, table) == ',' ? ';' : ',';
    if (!table->has_header) {
        appender->width = table->row.count;
        return;
    }
    keep_unnamed_columns(appender);
    add_existing(appender, text_slice(&appender->header));
    for (size_t i = 0; i < appender->count; i++)
        add_name(appender, symbol_slice(appender->variables[i]->variable.name));
    text_add_char(pending(appender), '\n');
    output_commit(appender->columns->machine->reporter->results);
}

bool appender_evaluate(Appender *appender) {
    Machine *machine = appender->columns->machine;
    const Table *table = appender->columns->table;
    if (appender->count && appender->width < table->header_cells &&
        record_width(table->input, &table->row) > appender->width) {
        fail_at(machine, table_place(table),
                "this row fills a column that has no name, where the new cells go; name it in the "
                "header");
        appender->columns->blamed = true;
        return failure_clear(machine);
    }
    for (size_t i = 0; i < appender->count; i++) {
        Value value;
        if (!machine_evaluate(machine, appender->variables[i], &value))
            return false;
        value_store(&machine->arithmetic, &appender->values[i], value);
    }
    return true;
}

/* The mark is chosen when a cell first needs one, and then holds for the whole column. */
static void set_mark(Appender *appender) {
    for (char *c = strpbrk(text_string(&appender->cell), ".,"); c; c = strpbrk(c + 1, ".,")) {
        if (!appender->mark)
            appender->mark = marks_for_writing(&appender->columns->marks, appender->columns->table);
        if (appender->mark == ',')
            *c = *c == '.' ? ',' : '.';
    }
}

static void add_values(Appender *appender) {
    Machine *machine = appender->columns->machine;
    for (size_t i = 0; i < appender->count && !machine->failed; i++) {
        appender->cell.length = 0;
        result_add(machine, appender->variables[i], &appender->cell, appender->values[i], '.');
        set_mark(appender);
        add_cell(appender, text_slice(&appender->cell));
    }
}

static void add_reordered(Appender *appender) {
    for (size_t i = 0; i < appender->width; i++) {
        const Slice cell =
            table_text(appender->columns->table, appender->order[i], &appender->cell);
        text_repeat(pending(appender), appender->separator, i > 0);
        if (cell.length)
            quoting_add(pending(appender), cell, appender->separator);
        else
            add_text(appender, cell);
    }
}

static void add_copied(const Appender *appender) {
    const Table *table = appender->columns->table;
    add_existing(appender, existing_cells(table, appender->width));
    for (size_t i = table->row.count; i < appender->width; i++)
        add_cell(appender, slice_of(""));
}

bool appender_write(Appender *appender, bool failed) {
    Machine *machine = appender->columns->machine;
    if (appender->order)
        add_reordered(appender);
    else
        add_copied(appender);
    for (size_t i = 0; failed && i < appender->count; i++)
        add_cell(appender, slice_of(""));
    if (!failed)
        add_values(appender);
    text_add_char(pending(appender), '\n');
    if (machine->failed)
        output_discard(machine->reporter->results);
    output_commit(machine->reporter->results);
    return failure_clear(machine);
}

void appender_close(Appender *appender, Arithmetic *arithmetic) {
    for (size_t i = 0; i < appender->count; i++)
        value_release(arithmetic, appender->values[i]);
    text_free(&appender->first.headings);
    free(appender->order);
    tree_free(&appender->tree);
    free(appender->variables);
    free(appender->values);
    text_free(&appender->header);
    text_free(&appender->cell);
}
