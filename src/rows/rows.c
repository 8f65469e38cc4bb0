#include "rows/rows.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/failure.h"
#include "eval/prepare.h"
#include "eval/walk.h"
#include "rows/append.h"
#include "rows/progress.h"
#include "rows/statistics.h"
#include "rows/summary.h"
#include "table/totals.h"

struct Run {
    Machine *machine;
    Program *program;
    const RowsOptions *options;
    Usage usage;
    Literals literals;
    Variable *row_count;
    size_t earlier_rows; /* of the tables before this one */
    Table table;
    Columns columns;
    Statistics statistics;
    Totals totals;
    bool accumulates; /* in variables of its own, which END then uses */
    Appender appender;
    Summary summary;
    bool begun;   /* the first table has been bound, and the statistics and the summary are open */
    bool failed;  /* something has */
    bool stopped; /* and nothing more is to run */
};

/* Notes an outcome, and returns whether to go on. */
static bool goes_on(Run *run, bool succeeded) {
    succeeded &= !report_take_refusal(run->machine->reporter);
    run->failed |= !succeeded;
    return !run->machine->reporter->results->error &&
           (succeeded || run->machine->settings.keep_going);
}

static void set_row_count(const Run *run, size_t count) {
    Arithmetic *arithmetic = &run->machine->arithmetic;
    value_store(arithmetic, &run->row_count->value, value_of_count(arithmetic, count));
}

static bool prepare_phase(Run *run, Phase phase) {
    const Statements *statements = &run->program->phases[phase];
    for (size_t i = 0; i < statements->count; i++)
        prepare_statement(run->machine, statements->trees[i].root, &run->literals);
    return failure_clear(run->machine);
}

static bool run_before(Run *run) {
    const Statements *statements = &run->program->phases[PHASE_BEFORE];
    for (size_t i = 0; i < statements->count; i++)
        if (!goes_on(run, machine_run(run->machine, &statements->trees[i])))
            return false;
    return true;
}

/* Returns whether every statement succeeded. */
static ALWAYS_INLINE bool run_phase(Run *run, Phase phase) {
    const Statements *statements = &run->program->phases[phase];
    bool succeeded = true;
    for (size_t i = 0; i < statements->count && (succeeded || goes_on(run, false)); i++)
        succeeded &= machine_execute(run->machine, statements->trees[i].root);
    return succeeded;
}

/* Under -k, a row that cannot be split still gets its answers. */
static void answer_bad_row(const Run *run) {
    const Statements *statements = &run->program->phases[PHASE_ROW];
    for (size_t i = 0; i < statements->count; i++)
        if (statements->trees[i].root->kind == NODE_EXPRESSION)
            machine_print_failure(run->machine, statements->trees[i].root);
}

static COLD void blame_row(Run *run, bool kept) {
    if (run->table.input->error || run->machine->reporter->results->error)
        return;
    if (!run->columns.blamed)
        report(run->machine->reporter, SEVERITY_NOTE, table_place(&run->table), "in this row");
    if (kept)
        keys_blame_row(&run->columns.keys, &run->table);
}

/* Whether the row is kept; VERDICT_NONE after an error. */
static Verdict filter_row(Run *run) {
    Machine *machine = run->machine;
    const Statements *conditions = &run->program->phases[PHASE_FILTER];
    Verdict verdict = VERDICT_TRUE;
    for (size_t i = 0; i < conditions->count && verdict == VERDICT_TRUE; i++)
        verdict = walk_test(conditions->trees[i].root, &machine->outermost);
    return failure_clear(machine) ? verdict : VERDICT_NONE;
}

static bool run_kept_row(Run *run) {
    Statistics *statistics = &run->statistics;
    const bool gathers = statistics->count || run->columns.keys.count;
    statistics_start_row(statistics);
    const bool succeeded =
        run_phase(run, PHASE_ROW) && (!gathers || statistics_evaluate(statistics)) &&
        (!run->appender.active ||
         (appender_evaluate(&run->appender) && appender_write(&run->appender, false)));
    if (succeeded && ((gathers && statistics_count_row(statistics)) || run->accumulates))
        totals_note_row(&run->totals, &run->table);
    return succeeded;
}

/* Returns whether to go on. A row that --where could not judge is not kept. */
static bool take_row(Run *run, TableStep step) {
    const bool filters = run->program->phases[PHASE_FILTER].count;
    bool kept = !filters;
    bool succeeded = false;
    if (step == TABLE_ROW) {
        columns_reset(&run->columns, true);
        set_row_count(run, run->earlier_rows + run->table.rows);
        const Verdict verdict = filters ? filter_row(run) : VERDICT_TRUE;
        kept = verdict == VERDICT_TRUE;
        succeeded = kept ? run_kept_row(run) : verdict == VERDICT_FALSE;
        if (!succeeded)
            blame_row(run, kept);
    } else if (kept) {
        answer_bad_row(run);
    }
    if (!goes_on(run, succeeded))
        return false;
    if (!succeeded && kept && run->appender.active)
        appender_write(&run->appender, true);
    return true;
}

/* Returns whether it came to the end of the table. */
static bool run_rows(Run *run) {
    Meter meter = meter_start(run->machine->reporter, run->table.input);
    TableStep step;
    while ((step = table_next(&run->table)) <= TABLE_BAD_ROW) {
        if (run->appender.active)
            appender_start(&run->appender);
        if (!take_row(run, step))
            break;
        if (meter.size)
            meter_update(&meter);
    }
    report_progress(run->machine->reporter, -1);
    return step == TABLE_END;
}

/* Under --test, END's verdict must be true for every group. */
static void run_end(Run *run) {
    Machine *machine = run->machine;
    const Verdict of_rows = machine->verdict;
    Verdict verdict = VERDICT_NONE;
    summary_start(&run->summary);
    for (Group *group = run->statistics.groups.first; group; group = group->next) {
        statistics_enter_group(&run->statistics, group);
        machine->verdict = VERDICT_NONE;
        bool succeeded = run_phase(run, PHASE_AFTER);
        succeeded &= !report_take_refusal(machine->reporter);
        summary_end_group(&run->summary, succeeded);
        if (machine->verdict != VERDICT_NONE && verdict != VERDICT_FALSE)
            verdict = machine->verdict;
        if (!goes_on(run, succeeded))
            break;
    }
    machine->verdict = verdict != VERDICT_NONE ? verdict : of_rows;
}

static bool only_filters(const Program *program) {
    return program->phases[PHASE_FILTER].count && !program->phases[PHASE_ROW].count &&
           !program->phases[PHASE_AFTER].count;
}

static bool accumulates(const Program *program, const Usage *usage) {
    bool computes = false;
    for (size_t i = 0; i < usage->wanted.count; i++)
        computes |= usage->wanted.items[i].index != NO_COLUMN && usage->wanted.items[i].demand;
    return computes && !usage->statistics.count && program->phases[PHASE_AFTER].count;
}

/* BEGIN waits for the first header, so that it does not run where a column is unknown. */
static bool begin(Run *run) {
    run->begun = true;
    statistics_open(&run->statistics, &run->columns, run->usage.statistics);
    bool prepared = summary_open(&run->summary, run->machine, &run->columns.keys,
                                 &run->program->phases[PHASE_AFTER], run->options->csv);
    for (Phase phase = PHASE_FILTER; prepared && phase <= PHASE_AFTER; phase++)
        prepared = prepare_phase(run, phase);
    if (!prepared || !goes_on(run, true) || !run_before(run))
        return false;
    appender_open(&run->appender, &run->columns, run->options->appended,
                  run->options->appended_count, only_filters(run->program));
    return true;
}

/* Returns whether it came to the end of the table. */
static bool run_table(Run *run) {
    if (!columns_bind(&run->columns) || (!run->begun && !begin(run)) ||
        !appender_enter_table(&run->appender))
        return false;
    run->accumulates |= accumulates(run->program, &run->usage);
    columns_enter_table(&run->columns, run->statistics.count || run->accumulates);
    arithmetic_set_repeats(&run->machine->arithmetic, true);
    const bool ended = run_rows(run);
    arithmetic_set_repeats(&run->machine->arithmetic, false);
    appender_start(&run->appender);
    run->earlier_rows += run->table.rows;
    return columns_leave_table(&run->columns, ended);
}

Run *rows_start(Machine *machine, Program *program, const RowsOptions *options) {
    Run *run = memory_alloc(sizeof *run);
    *run = (Run){.machine = machine, .program = program, .options = options};
    run->row_count =
        variables_get(&machine->variables, symbol_intern(&machine->symbols, slice_of("NR")));
    set_row_count(run, 0);
    run->stopped = !usage_study(&run->usage, machine, program, options);
    columns_open(&run->columns, machine, &run->table, &run->usage);
    totals_open(&run->totals);
    return run;
}

bool rows_read(Run *run, Input *input) {
    if (run->stopped)
        return false;
    run->stopped = !table_open(&run->table, input, run->machine->reporter, run->usage.options,
                               run->usage.wanted) ||
                   !run_table(run);
    table_close(&run->table);
    return !run->stopped;
}

bool rows_finish(Run *run) {
    if (run->begun && !run->stopped) {
        set_row_count(run, run->earlier_rows);
        statistics_warn(&run->statistics);
        totals_warn(&run->totals, run->machine->reporter);
        if (goes_on(run, true))
            run_end(run);
    }
    if (run->begun) {
        summary_close(&run->summary);
        statistics_close(&run->statistics);
    }
    appender_close(&run->appender, &run->machine->arithmetic);
    literals_release(&run->literals, &run->machine->arithmetic);
    columns_free(&run->columns);
    usage_free(&run->usage);
    const bool succeeded = !run->failed && !run->stopped;
    free(run);
    return succeeded;
}
