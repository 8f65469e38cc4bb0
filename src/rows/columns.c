#include "rows/columns.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/spelling.h"
#include "eval/failure.h"
#include "number/quick.h"
#include "table/date.h"

struct Column {
    Columns *all;
    Variable *variable;
    const Node *first_use;
    size_t index;
    size_t key; /* that it is, or NO_KEY */
    bool computed, computed_outside;
    Value hidden;      /* what the variable held before the table's rows; one share */
    Value value;       /* of the cell in `converted_row`; one share */
    Currency currency; /* likewise */
    size_t converted_row;
    size_t counted_row; /* the last in which it was counted as missing */
};

static Brief label_of(const Column *column) {
    const Symbol *heading = table_heading(column->all->table, column->index);
    return symbol_brief(heading ? heading : column->variable->name);
}

static void fail_outside_row(Machine *machine, const Node *use) {
    fail(machine, use,
         "'%s' is a column, which has a value only in a row, or in a statistic such as sum()",
         symbol_brief(use->variable.name).text);
}

/* Outside a row, only a key has a value. */
static bool check_has_cell(const Column *column, const Node *use) {
    const bool has = column->all->in_row || (column->key != NO_KEY && column->all->keys.in_group);
    if (!has)
        fail_outside_row(column->all->machine, use);
    return has;
}

/* With any doubled quotes still in it, if it is a row's. */
static Slice cell_of(const Column *column) {
    const Columns *all = column->all;
    return all->in_row ? table_cell(all->table, column->index) : all->keys.cells[column->key];
}

static COLD void fail_cell(const Column *column, const Node *use, const char *problem) {
    Machine *machine = column->all->machine;
    const Table *table = column->all->table;
    if (column->all->trying) {
        fail_quietly(machine);
        return;
    }
    if (!column->all->in_row) {
        fail(machine, use, "the key '%s' %s", brief(cell_of(column)).text, problem);
        return;
    }
    fail_at(machine, table_place(table), "column '%s': '%s' %s", label_of(column).text,
            brief(table_cell(table, column->index)).text, problem);
    column->all->blamed = true;
    if (use->source)
        report(machine->reporter, SEVERITY_NOTE, ast_place(use), "it is used here");
}

static void meet_missing(Column *column, const Node *use) {
    Columns *all = column->all;
    if (all->on_missing == MISSING_FAILS) {
        fail_cell(
            column, use,
            record_find(&all->table->row, column->index)
                ? "is a missing value; test for one with missing()"
                : "is a missing value, since the row ends before it; test for one with missing()");
        return;
    }
    if (all->on_missing == MISSING_SKIPS_COUNTED && column->counted_row != all->table->rows) {
        column->counted_row = all->table->rows;
        if (all->missing_count++ == 0)
            all->first_missing = table_place(all->table);
    }
    all->skipped = true;
    fail_quietly(all->machine);
}

static void fail_reading(const Column *column, const Node *use, Reading reading) {
    const Marks *marks = &column->all->marks;
    const char *mark = marks->mark == ',' ? "comma" : "point";
    Text problem = {0};
    if (column->all->table->options.mark)
        text_format(&problem, "is not a number with a decimal %s", mark);
    else if (reading == READING_AMBIGUOUS)
        text_add_string(
            &problem, "could have decimals or thousands; give --decimal-comma or --decimal-point");
    else
        text_format(
            &problem,
            "does not fit the decimal %s read on line %zu; give --decimal-comma or --decimal-point",
            mark, marks->line);
    fail_cell(column, use, text_string(&problem));
    text_free(&problem);
}

/* Until the mark is settled, the quick way must leave a cell that has one to marks_read. */
static char settled_mark(const Columns *columns) {
    return (char)(columns->marks.settled ? columns->marks.mark : '\0');
}

static void read_literal(Column *column, Slice literal) {
    Machine *machine = column->all->machine;
    const Table *table = column->all->table;
    if (column->all->trying) {
        if (value_read(&machine->arithmetic, literal, &column->value))
            column->value = value_none();
        return;
    }
    column->value =
        failure_read(machine, table_place(table), literal, table_cell(table, column->index));
}

static bool holds_nothing(const Column *column) {
    const Slice cell = cell_of(column);
    const bool computed = column->all->in_row ? column->computed : column->computed_outside;
    return cell_is_missing(cell) || (computed && cell_is_placeholder(cell));
}

static const char *problem_of(const Table *table, const Quantity *quantity) {
    if (quantity->notation == NOTATION_SIZE)
        return "could count in 1024s or in 1000s; give --kilo 1024 (as for df -h, du -h and ls -h) "
               "or --kilo 1000";
    if (quantity->notation == NOTATION_DURATION)
        return "could be hours and minutes or minutes and seconds; a duration needs all three, as "
               "in 0:01:45";
    if (date_read(quantity->number, &(Date){0}))
        return "is not a number; a date can be compared with one in quotes, as in >= "
               "\"2026-01-31\"";
    if (table->rows == 1 && !table->has_header)
        return "is not a number; if this row is a header, give --header";
    const Slice row = record_bytes(table->input, &table->row);
    return table->rows == 1 && table->row.count > 1 &&
                   strcspn(row.bytes, "0123456789") >= row.length
               ? "is not a number; if this row holds units, give --where 'NR > 1'"
               : "is not a number";
}

static void convert(Column *column, const Node *use) {
    Columns *all = column->all;
    Table *table = all->table;
    if (cell_is_literal(table_cell(table, column->index), settled_mark(all))) {
        read_literal(column, table_cell(table, column->index));
        return;
    }
    Quantity quantity = table_quantity(table, column->index);
    const CellForm form = quantity.form;
    if (!cell_is_number(form) && holds_nothing(column)) {
        meet_missing(column, use);
        return;
    }
    const unsigned kilo = quantity_kilo(&quantity, table->options.kilo);
    if (form == CELL_TEXT || quantity.lacks_unit || !kilo) {
        fail_cell(column, use, problem_of(table, &quantity));
        return;
    }
    const size_t start = (size_t)(quantity.number.bytes - input_unread(table->input).bytes);
    const Reading reading = marks_read(&all->marks, table, form);
    if (reading != READING_FOUND) {
        fail_reading(column, use, reading);
        return;
    }
    quantity.number.bytes = input_unread(table->input).bytes + start; /* the row may have moved */
    column->currency = quantity.currency;
    quantity_write(&quantity, (char)(all->marks.mark ? all->marks.mark : '.'), kilo, &all->literal);
    read_literal(column, text_slice(&all->literal));
}

static Value key_value(const Column *column, const Node *use) {
    if (!check_has_cell(column, use))
        return value_failed();
    const Value *numbers = column->all->keys.numbers;
    if (numbers && value_exists(numbers[column->key]))
        return value_share(numbers[column->key]);
    fail_cell(column, use, "cannot be read as a number");
    return value_failed();
}

static Value cell_value(Column *column, const Node *use) {
    Columns *all = column->all;
    if (!all->in_row)
        return key_value(column, use);
    if (column->converted_row != all->table->rows) {
        value_store(&all->machine->arithmetic, &column->value, value_none());
        column->currency = (Currency){0};
        column->converted_row = all->table->rows;
    }
    if (!value_exists(column->value))
        convert(column, use);
    if (column->currency.name[0] && !all->trying) {
        currencies_add(all->currencies, &column->currency);
        all->saw_currency = true;
    }
    return value_exists(column->value) ? value_share(column->value) : value_failed();
}

/* It is read now, while the table's decimal mark is at hand. If it is no number, that is an error
 * only where END does compute with it. */
static Value try_number(Column *column) {
    Columns *all = column->all;
    all->trying = true;
    const Value value = cell_value(column, column->first_use);
    failure_clear(all->machine);
    all->trying = false;
    return value;
}

Value *columns_read_keys(Columns *columns, Arena *arena) {
    Value *numbers = NULL;
    for (Column *column = columns->items; column < columns->items + columns->count; column++) {
        if (column->key == NO_KEY || !column->computed_outside)
            continue;
        if (!numbers) {
            numbers = arena_alloc(arena, columns->keys.count * sizeof(Value));
            for (size_t i = 0; i < columns->keys.count; i++)
                numbers[i] = value_none();
        }
        value_store(&columns->machine->arithmetic, &numbers[column->key], try_number(column));
    }
    return numbers;
}

static Slice cell_text(Column *column, const Node *use) {
    Columns *all = column->all;
    if (all->in_row)
        return table_text(all->table, column->index, &all->scratch);
    return check_has_cell(column, use) ? cell_of(column) : slice_of("");
}

static bool is_cell_missing(Column *column, const Node *use) {
    return check_has_cell(column, use) && holds_nothing(column);
}

Value columns_count(Columns *columns, const Node *argument) {
    Scope *scope = &columns->machine->outermost;
    if (argument->kind != NODE_VARIABLE || !plan_is_cell(argument, scope))
        return evaluate(argument, scope);
    return holds_nothing(plan_of(argument)->variable->column) ? value_none() : value_of_whole(0);
}

/* As north is in shop == north. */
static bool follows_equality(Place place) {
    Slice before =
        place.source ? source_slice(place.source, (Span){0, place.span.start}) : slice_of("");
    before = slice_trim(before);
    return slice_drop_suffix(&before, "==") || slice_drop_suffix(&before, "!=");
}

/* A key has no mention. */
static void fail_unbound(const Columns *columns, const Wanted *wanted, const Mention *mention) {
    Machine *machine = columns->machine;
    Header *header = &columns->table->header;
    const Place place = mention && mention->first ? ast_place(mention->first) : (Place){0};
    const Brief name = mention
                           ? symbol_brief(mention->name)
                           : brief(text_slice(&columns->keys.names[wanted - columns->keys.wanted]));
    const char *unknown = mention ? "unknown column or variable" : "--by: unknown column";
    Spelling spelling = spelling_start(wanted->name);
    for (size_t i = 0; i < header->count && !wanted->position; i++)
        spelling_consider(&spelling, symbol_slice(header->headings[i].name));
    if (!wanted->position && header_find(header, wanted).count > 1)
        fail_at(machine, place, "'%s' fits more than one column; choose by position, as in $1",
                name.text);
    else if (!wanted->position && name.text[0] > '0' && name.text[0] <= '9' && !name.text[1])
        fail_at(machine, place, "%s '%s'; for a position, write '$%s'", unknown, name.text,
                name.text);
    else if (spelling.best.length)
        fail_at(machine, place, "%s '%s'; did you mean '%s'?", unknown, name.text,
                brief(spelling.best).text);
    else if (name.text[0] != '$' && follows_equality(place))
        fail_at(machine, place, "%s '%s'; for text, write \"%s\"", unknown, name.text, name.text);
    else
        fail_at(machine, place, "%s '%s'", unknown, name.text);
    report(machine->reporter, SEVERITY_NOTE, (Place){0}, "%s", machine->table_note);
    if (!wanted->position && input_looks_legacy(columns->table->input))
        report(
            machine->reporter, SEVERITY_NOTE, (Place){0},
            "the table is not UTF-8, and was read as Windows-1252; for another, give --encoding");
}

static void describe_table(Columns *columns) {
    const Table *table = columns->table;
    columns->note.length = 0;
    if (table->has_header) {
        text_format(&columns->note, "the columns of %s are ", table->input->name);
        header_list(&table->header, &columns->note);
    } else {
        text_format(&columns->note, "%s has no header, so its columns are $1, $2, ...",
                    table->input->name);
    }
    columns->machine->table_note = text_string(&columns->note);
}

/* In quartile(x, 3) the function is to blame, and not the column. */
static void fail_mention_outside(Machine *machine, const Mention *mention) {
    const Node *call = mention->bad_call;
    if (call)
        failure_check_call(&machine->outermost, call,
                           registry_get(&machine->functions, call->call.name),
                           ast_count(call->call.arguments));
    fail_outside_row(machine, mention->outside);
}

static void bind(Columns *columns, const Wanted *wanted, const Mention *mention) {
    Machine *machine = columns->machine;
    Table *table = columns->table;
    if (wanted->index == NO_COLUMN) {
        /* An empty table has no header to check a name against, and no row that would read it. */
        if (!table->empty && (wanted->required || header_find(&table->header, wanted).count > 1))
            fail_unbound(columns, wanted, mention);
        else if (!table->empty && mention->early)
            fail(machine, mention->early,
                 "--where runs before the row's statements, so '%s' is not set yet",
                 symbol_brief(mention->name).text);
    } else if (strcmp(mention->name->name, "NR") == 0) {
        report(machine->reporter, SEVERITY_WARNING, table_place(table),
               "NR is the count of rows; for the column of that name, write ${NR}");
    } else if (mention->outside && keys_find(&columns->keys, wanted->index) == NO_KEY) {
        fail_mention_outside(machine, mention);
    } else {
        columns->eager[columns->count] =
            wanted->per_row && !wanted->as_text ? wanted->index : NO_COLUMN;
        Column *column = &columns->items[columns->count++];
        *column = (Column){
            .all = columns,
            .variable = variables_get(&machine->variables, mention->name),
            .first_use = mention->first,
            .index = wanted->index,
            .key = keys_find(&columns->keys, wanted->index),
            .computed = wanted->demand != DEMAND_NONE,
            .computed_outside = mention->computed_outside,
            .hidden = value_none(),
            .value = value_none(),
        };
        column->variable->column = column;
    }
}

/* Where a table lacks the column, e would silently be 2.718. */
static void check_same_meaning(Columns *columns, size_t name) {
    const Mention *mention = &columns->usage->mentions[name];
    const Variable *variable = variables_get(&columns->machine->variables, mention->name);
    columns->bindings[name] += variable->column != NULL;
    if (variable->constant && !value_exists(variable->value) && columns->bindings[name] &&
        columns->bindings[name] < columns->tables)
        fail_at(columns->machine, (Place){.file = columns->table->input->name},
                "'%s' is a column in only some of the tables, and a constant in the rest",
                symbol_brief(mention->name).text);
}

static void unbind(Columns *columns) {
    Arithmetic *arithmetic = &columns->machine->arithmetic;
    for (Column *column = columns->items; column < columns->items + columns->count; column++) {
        value_release(arithmetic, column->value);
        if (value_exists(column->hidden))
            value_store(arithmetic, &column->variable->value, column->hidden);
        column->variable->column = NULL;
    }
    columns->count = 0;
}

void columns_open(Columns *columns, Machine *machine, Table *table, const Usage *usage) {
    static const CellReader reader = {cell_value, cell_text, is_cell_missing, fail_cell};
    *columns = (Columns){.machine = machine,
                         .usage = usage,
                         .table = table,
                         .bindings = memory_zeroed(usage->names, sizeof(size_t)),
                         .items = memory_zeroed(usage->names, sizeof(Column)),
                         .eager = memory_zeroed(usage->names, sizeof(size_t)),
                         .numbers = memory_zeroed(usage->names, sizeof(Value))};
    machine->cells = &reader;
    keys_open(&columns->keys, usage->wanted.items + usage->names,
              usage->wanted.count - usage->names);
}

bool columns_bind(Columns *columns) {
    Machine *machine = columns->machine;
    const Usage *usage = columns->usage;
    const Table *table = columns->table;
    Keys *keys = &columns->keys;
    if (table->empty && columns->tables)
        return true;
    unbind(columns);
    describe_table(columns);
    if (!columns->tables)
        keys_name(keys, table);
    columns->tables += !table->empty;
    for (size_t i = 0; i < keys->count && !table->empty && !machine->failed; i++)
        if (keys->wanted[i].index == NO_COLUMN)
            fail_unbound(columns, &keys->wanted[i], NULL);
    for (size_t i = 0; i < usage->names && !machine->failed; i++) {
        bind(columns, &usage->wanted.items[i], &usage->mentions[i]);
        check_same_meaning(columns, i);
    }
    return failure_clear(machine);
}

void columns_enter_table(Columns *columns, bool seeks_totals) {
    columns->marks = marks_start(columns->table);
    columns->plain_mark = '\0';
    for (Column *column = columns->items; column < columns->items + columns->count; column++)
        if (!value_exists(column->hidden))
            column->hidden = value_share(column->variable->value);
    table_send_scout(columns->table, (Errand){.columns = columns->eager,
                                              .column_count = columns->count,
                                              .mark = &columns->plain_mark,
                                              .seeks_totals = seeks_totals});
}

static void check_existed(const Columns *columns, size_t index) {
    const Table *table = columns->table;
    if (!table->has_header && table->rows && index >= table->widest && index != LAST_CELL)
        fail_at(
            columns->machine, (Place){.file = table->input->name},
            "there is no column $%zu: the widest row has %zu; if the separator is wrong, give -F",
            index + 1, table->widest);
}

bool columns_leave_table(Columns *columns, bool ended) {
    table_stop_scout(columns->table);
    columns_reset(columns, false);
    marks_free(&columns->marks);
    if (!ended)
        return false;
    for (const Column *column = columns->items; column < columns->items + columns->count; column++)
        if (column->counted_row)
            check_existed(columns, column->index);
    for (size_t i = 0; i < columns->keys.count; i++)
        check_existed(columns, columns->keys.wanted[i].index);
    return failure_clear(columns->machine);
}

void columns_reset(Columns *columns, bool in_row) {
    Arithmetic *arithmetic = &columns->machine->arithmetic;
    const Table *table = columns->table;
    const size_t count = columns->count;
    const Value *number = in_row ? table->found.numbers : NULL;
    columns->in_row = in_row;
    columns->blamed = false;
    if (!number) {
        number = columns->numbers;
        scout_read_numbers(table->input, in_row ? &table->row : &(Record){0}, columns->eager, count,
                           settled_mark(columns), columns->numbers);
    }
    columns->plain_mark = settled_mark(columns);
    for (const Column *column = columns->items, *end = column + count; column < end; column++) {
        column->variable->unset = false;
        value_store(arithmetic, &column->variable->value,
                    quick_of_plain(arithmetic, value_at(number++)));
    }
}

void columns_free(Columns *columns) {
    unbind(columns);
    columns->machine->table_note = NULL;
    free(columns->bindings);
    free(columns->items);
    free(columns->eager);
    free(columns->numbers);
    text_free(&columns->literal);
    text_free(&columns->note);
    text_free(&columns->scratch);
    keys_close(&columns->keys);
}
