#include "rows/statistics.h"

#include <stdlib.h>

#include "base/memory.h"

void statistics_open(Statistics *statistics, Columns *columns, Nodes calls) {
    Machine *machine = columns->machine;
    *statistics = (Statistics){
        .columns = columns,
        .calls = calls,
        .tallies = memory_zeroed(calls.count, sizeof(Tally)),
        .values = memory_zeroed(calls.count, sizeof(Value)),
        .currencies = memory_zeroed(calls.count, sizeof(Currencies)),
    };
    columns->currencies = &statistics->of_statements;
    for (size_t i = 0; i < calls.count; i++) {
        Node *call = calls.items[i];
        plan_of(call)->tally = &statistics->tallies[i];
        tally_init(plan_of(call)->tally,
                   registry_find(&machine->functions, call->call.name)->operation.statistic);
        statistics->values[i] = value_none();
    }
}

void statistics_close(Statistics *statistics) {
    Arithmetic *arithmetic = &statistics->columns->machine->arithmetic;
    for (size_t i = 0; i < statistics->calls.count; i++) {
        tally_free(&statistics->tallies[i], arithmetic);
        value_release(arithmetic, statistics->values[i]);
    }
    free(statistics->tallies);
    free(statistics->values);
    free(statistics->currencies);
}

bool statistics_evaluate(Statistics *statistics) {
    Columns *columns = statistics->columns;
    Machine *machine = columns->machine;
    bool succeeded = true;
    for (size_t i = 0; succeeded && i < statistics->calls.count; i++) {
        columns->on_missing = statistics->tallies[i].statistic == STATISTIC_COUNT
                                  ? MISSING_SKIPS
                                  : MISSING_SKIPS_COUNTED;
        columns->skipped = false;
        columns->currencies = &statistics->currencies[i];
        const Node *argument = statistics->calls.items[i]->call.arguments;
        Value value = value_of_whole(0);
        succeeded = !argument || machine_evaluate(machine, argument, &value) || columns->skipped;
        value_store(&machine->arithmetic, &statistics->values[i], value);
    }
    columns->on_missing = MISSING_FAILS;
    columns->currencies = &statistics->of_statements;
    return succeeded;
}

bool statistics_count_row(Statistics *statistics) {
    Arithmetic *arithmetic = &statistics->columns->machine->arithmetic;
    bool counted = false;
    for (size_t i = 0; i < statistics->calls.count; i++) {
        if (value_exists(statistics->values[i])) {
            tally_add(&statistics->tallies[i], arithmetic, statistics->values[i]);
            counted = true;
        }
    }
    return counted;
}

static bool reads_other_than_columns(const Node *node) {
    if (node->kind == NODE_VARIABLE)
        return !plan_of(node)->variable->column;
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        if (reads_other_than_columns(child))
            return true;
    return false;
}

static void warn_of_currencies(const Statistics *statistics) {
    const Table *table = statistics->columns->table;
    for (size_t i = 0; i < statistics->calls.count; i++) {
        const Node *call = statistics->calls.items[i];
        const Currencies *met = &statistics->currencies[i];
        if (statistics->tallies[i].statistic == STATISTIC_COUNT)
            continue;
        if (!met->first.name[0] && reads_other_than_columns(call->call.arguments))
            met = &statistics->of_statements;
        if (met->line) {
            report(table->reporter, SEVERITY_WARNING,
                   (Place){.file = table->input->name, .line = met->line},
                   "'%s' takes amounts in %s and in %s as if they were in one currency",
                   call->call.name->name, met->first.name, met->second.name);
            return;
        }
    }
}

void statistics_warn(const Statistics *statistics) {
    const Columns *columns = statistics->columns;
    const Table *table = columns->table;
    if (columns->missing_count)
        report(table->reporter, SEVERITY_WARNING,
               (Place){.file = table->input->name, .line = columns->first_missing_line},
               columns->missing_count == 1
                   ? "skipped %zu missing cell"
                   : "skipped %zu missing cells, of which the first is here",
               columns->missing_count);
    warn_of_currencies(statistics);
}
