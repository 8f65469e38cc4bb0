#include "rows/statistics.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/failure.h"

static NEVER_INLINE void start_group(Statistics *statistics, Group *group) {
    for (size_t i = 0; i < statistics->count; i++)
        tally_init(&group->tallies[i], statistics->gatherers[i].statistic);
    group->numbers = columns_read_keys(statistics->columns, &statistics->groups.arena);
}

void statistics_open(Statistics *statistics, Columns *columns, Nodes calls) {
    *statistics = (Statistics){.columns = columns,
                               .gatherers = memory_zeroed(calls.count + 1, sizeof(Gatherer)),
                               .count = calls.count};
    columns->currencies = &statistics->gatherers[calls.count].of_row;
    for (size_t i = 0; i < calls.count; i++) {
        const Node *call = calls.items[i];
        const Builtin *builtin = registry_find(&columns->machine->functions, call->call.name);
        statistics->gatherers[i] = (Gatherer){
            .call = call, .statistic = builtin->operation.statistic, .value = value_none()};
    }
    groups_open(&statistics->groups, calls.count);
    if (!columns->keys.count)
        start_group(statistics, groups_find(&statistics->groups, text_slice(&(Text){0})));
}

void statistics_close(Statistics *statistics) {
    Arithmetic *arithmetic = &statistics->columns->machine->arithmetic;
    for (Group *group = statistics->groups.first; group; group = group->next) {
        for (size_t i = 0; i < statistics->count; i++)
            tally_free(&group->tallies[i], arithmetic);
        for (size_t i = 0; group->numbers && i < statistics->columns->keys.count; i++)
            value_release(arithmetic, group->numbers[i]);
    }
    for (size_t i = 0; i < statistics->count; i++) {
        value_release(arithmetic, statistics->gatherers[i].value);
        value_release(arithmetic, statistics->gatherers[i].partner);
    }
    groups_close(&statistics->groups);
    free(statistics->gatherers);
}

void statistics_forget_currencies(const Statistics *statistics) {
    statistics->columns->saw_currency = false;
    for (size_t i = 0; i <= statistics->count; i++)
        statistics->gatherers[i].of_row = (Currencies){0};
}

/* Both are evaluated, so that a missing cell does not hide a bad one. Gives the first. */
static NEVER_INLINE Value evaluate_pair(Columns *columns, Gatherer *gatherer) {
    Machine *machine = columns->machine;
    const Node *first = gatherer->call->call.arguments;
    const Value x = evaluate(first, &machine->outermost);
    if (machine->failed && !columns->skipped)
        return x;
    failure_clear(machine);
    columns->skipped = false;
    value_store(&machine->arithmetic, &gatherer->partner,
                evaluate(first->next, &machine->outermost));
    if (value_exists(gatherer->partner))
        return x;
    value_release(&machine->arithmetic, x);
    return value_failed();
}

static inline Value evaluate_row(Columns *columns, Gatherer *gatherer) {
    const Node *argument = gatherer->call->call.arguments;
    if (gatherer->statistic == STATISTIC_COUNT)
        return argument ? columns_count(columns, argument) : value_of_whole(0);
    return UNLIKELY(gatherer->statistic == STATISTIC_CORRELATION)
               ? evaluate_pair(columns, gatherer)
               : evaluate(argument, &columns->machine->outermost);
}

bool statistics_evaluate(Statistics *statistics) {
    Columns *columns = statistics->columns;
    Machine *machine = columns->machine;
    Gatherer *end = statistics->gatherers + statistics->count;
    bool succeeded = true;
    for (Gatherer *gatherer = statistics->gatherers; succeeded && gatherer < end; gatherer++) {
        columns->on_missing =
            gatherer->statistic == STATISTIC_COUNT ? MISSING_SKIPS : MISSING_SKIPS_COUNTED;
        columns->skipped = false;
        columns->currencies = &gatherer->of_row;
        const Value value = evaluate_row(columns, gatherer);
        succeeded = failure_clear(machine) || columns->skipped;
        value_store(&machine->arithmetic, &gatherer->value, value);
    }
    columns->on_missing = MISSING_FAILS;
    columns->currencies = &end->of_row;
    return succeeded;
}

/* Currencies mix only within a group. */
static NEVER_INLINE void note_currencies(Statistics *statistics, Group *group) {
    const size_t size = (statistics->count + 1) * sizeof(Currency);
    if (!group->currencies)
        group->currencies = memset(arena_alloc(&statistics->groups.arena, size), 0, size);
    for (size_t i = 0; i <= statistics->count; i++) {
        Gatherer *gatherer = &statistics->gatherers[i];
        if (!gatherer->of_row.first.name[0] || currencies_are_mixed(&gatherer->met))
            continue;
        gatherer->met = (Currencies){.first = group->currencies[i]};
        currencies_add(&gatherer->met, &gatherer->of_row.first);
        if (currencies_are_mixed(&gatherer->of_row))
            currencies_add(&gatherer->met, &gatherer->of_row.second);
        gatherer->place = table_place(statistics->columns->table);
        group->currencies[i] = gatherer->met.first;
    }
}

static inline Group *group_of_row(Statistics *statistics) {
    Groups *groups = &statistics->groups;
    Columns *columns = statistics->columns;
    if (!columns->keys.count)
        return groups->first;
    const size_t known = groups->count;
    Group *group = groups_find(groups, keys_of_row(&columns->keys, columns->table));
    if (UNLIKELY(groups->count > known))
        start_group(statistics, group);
    return group;
}

bool statistics_count_row(Statistics *statistics) {
    Arithmetic *arithmetic = &statistics->columns->machine->arithmetic;
    Group *group = group_of_row(statistics);
    if (UNLIKELY(statistics->columns->saw_currency))
        note_currencies(statistics, group);
    bool counted = false;
    for (size_t i = 0; i < statistics->count; i++) {
        const Gatherer *gatherer = &statistics->gatherers[i];
        const Value value = value_at(&gatherer->value);
        if (!value_exists(value))
            continue;
        if (UNLIKELY(gatherer->statistic == STATISTIC_CORRELATION))
            tally_add_pair(&group->tallies[i], arithmetic, value, gatherer->partner);
        else
            tally_add(&group->tallies[i], arithmetic, value);
        counted = true;
    }
    return counted;
}

void statistics_enter_group(const Statistics *statistics, Group *group) {
    for (size_t i = 0; i < statistics->count; i++)
        plan_of(statistics->gatherers[i].call)->tally = &group->tallies[i];
    keys_enter_group(&statistics->columns->keys, group_key(&statistics->groups, group),
                     group->numbers);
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
    for (size_t i = 0; i < statistics->count; i++) {
        const Gatherer *reader = &statistics->gatherers[i];
        const Node *call = reader->call;
        if (reader->statistic == STATISTIC_COUNT)
            continue;
        if (!reader->met.first.name[0] && reads_other_than_columns(call->call.arguments))
            reader = &statistics->gatherers[statistics->count];
        if (currencies_are_mixed(&reader->met)) {
            report(statistics->columns->machine->reporter, SEVERITY_WARNING, reader->place,
                   "'%s' takes amounts in %s and in %s as if they were in one currency",
                   call->call.name->name, reader->met.first.name, reader->met.second.name);
            return;
        }
    }
}

void statistics_warn(const Statistics *statistics) {
    const Columns *columns = statistics->columns;
    if (columns->missing_count)
        report(columns->machine->reporter, SEVERITY_WARNING, columns->first_missing,
               columns->missing_count == 1
                   ? "skipped %zu missing cell"
                   : "skipped %zu missing cells, of which the first is here",
               columns->missing_count);
    warn_of_currencies(statistics);
}
