#include "rows/usage.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/failure.h"
#include "number/text/format.h"

/* In the order studied. A function is studied once, for the first of them that can call it. */
typedef enum Region {
    REGION_END,
    REGION_STATISTIC,
    REGION_FILTER,
    REGION_ROW,
    REGION_BEGIN
} Region;

/* What the program does with one name. */
typedef struct Name {
    const Symbol *symbol; /* NULL if it is never read */
    const Node *first, *outside, *in_statistic, *in_filter;
    const Node *in_end;
    const Node *outside_in;                        /* the bad call round `outside` */
    bool read_by_row, read_by_function, as_number; /* the first two: for each row */
    bool assigned, assigned_in_end, assigned_outside, bound_by_function;
    bool changed_by_row; /* other than by ?=, which may only fill a missing cell */
    bool as_text, computed, computed_outside, tested;
    bool read_always, needed_always; /* under no condition; the second: outside a statistic */
    bool is_parameter;  /* of the function being studied, or varied by a call round this node */
    bool varied_in_end; /* by a call that has a statistic in its expression */
    const Node *in_function_of_statistic;

    Node *definition;
    bool queued;
} Name;

typedef struct Study {
    Machine *machine;
    Usage *usage;
    Name *names; /* by symbol */
    Region region;
    bool in_function;
    bool guarded, calls_guarded; /* a condition decides whether this runs, or any function */
    const Node *bad_call;        /* the outermost round this node that no function will take */
    Nodes queue;                 /* of definitions */
    Nodes called_by_end;         /* calls whose functions wait until the rows have been studied */
} Study;

static void study_node(Study *study, Node *node);

void nodes_add(Nodes *nodes, Node *node) {
    nodes->items = memory_reserve(nodes->items, &nodes->capacity, nodes->count + 1, sizeof(Node *));
    nodes->items[nodes->count++] = node;
}

/* To spell a cell is to take its text. A test is for a missing one. */
typedef enum Purpose { TO_SPELL, TO_TEST, TO_COMPUTE } Purpose;

static void note_read(const Study *study, const Node *node, Purpose purpose) {
    Name *name = &study->names[node->variable.name->id];
    if (name->is_parameter)
        return;
    name->symbol = node->variable.name;
    name->first = name->first ? name->first : node;
    if (study->region == REGION_BEGIN || study->region == REGION_END) {
        if (!name->outside && !study->in_function) {
            name->outside = node;
            name->outside_in = study->bad_call;
        }
        name->in_end = study->region == REGION_END ? node : name->in_end;
        name->computed_outside |= purpose == TO_COMPUTE;
        return;
    }
    name->as_number |= purpose != TO_SPELL;
    name->computed_outside |= purpose == TO_COMPUTE && study->in_function; /* END may call it too */
    name->computed |= purpose == TO_COMPUTE;
    name->as_text |= purpose == TO_SPELL;
    name->tested |= purpose == TO_TEST;
    if (purpose != TO_SPELL && !study->guarded && !(study->in_function && study->calls_guarded)) {
        name->read_always = true;
        name->needed_always |= study->region != REGION_STATISTIC;
    }
    *(study->in_function ? &name->read_by_function : &name->read_by_row) = true;
    if (study->region == REGION_STATISTIC && !name->in_statistic)
        name->in_statistic = node;
    if (study->region == REGION_STATISTIC && study->in_function)
        name->in_function_of_statistic = node;
    if (study->region == REGION_FILTER && !study->in_function && !name->in_filter)
        name->in_filter = node;
}

static void note_assigned(const Study *study, const Node *target, NodeKind by) {
    Name *name = &study->names[target->variable.name->id];
    name->tested |= by == NODE_DEFAULT;
    name->bound_by_function |= study->in_function;
    name->assigned |= !study->in_function;
    name->assigned_outside |= !study->in_function && study->region != REGION_ROW;
    name->changed_by_row |=
        !study->in_function && study->region == REGION_ROW && by != NODE_DEFAULT;
    name->assigned_in_end |= !study->in_function && study->region == REGION_END;
}

static void queue_function(Study *study, const Node *call) {
    Name *name = &study->names[call->call.name->id];
    study->calls_guarded |= name->definition && study->guarded;
    if (name->definition && !name->queued)
        nodes_add(&study->queue, name->definition);
    name->queued = true;
}

/* NULL unless the node calls one. */
static const Builtin *builtin_called(const Study *study, const Node *node) {
    return node->kind == NODE_CALL && !study->names[node->call.name->id].definition
               ? registry_find(&study->machine->functions, node->call.name)
               : NULL;
}

static bool runs_over_rows(const Study *study, const Node *call) {
    const Builtin *builtin = builtin_called(study, call);
    if (!builtin || !builtin->operation.statistic || call->primes)
        return false;
    const size_t count = ast_count(call->call.arguments);
    if (builtin->special)
        return count == builtin->arity.least;
    return count == 1 || (count == 0 && builtin->operation.statistic == STATISTIC_COUNT);
}

static bool tests_for_missing(const Study *study, const Node *node) {
    return node->kind == NODE_CALL && strcmp(node->call.name->name, "missing") == 0 &&
           !study->names[node->call.name->id].definition && node->call.arguments &&
           node->call.arguments->kind == NODE_VARIABLE && !node->call.arguments->next;
}

/* A percentile's p is the one argument of a statistic that END evaluates. NULL for the others. */
static Node *argument_for_end(const Study *study, const Node *call) {
    return builtin_called(study, call)->operation.statistic == STATISTIC_PERCENTILE
               ? call->call.arguments->next
               : NULL;
}

/* Returns whether its arguments are still to be studied. */
static bool study_call(Study *study, Node *call) {
    const char *name = call->call.name->name;
    if (!runs_over_rows(study, call)) {
        if (study->region == REGION_END)
            nodes_add(&study->called_by_end, call);
        else
            queue_function(study, call);
        return true;
    }
    if (study->region == REGION_END) {
        plan_of(call)->use = USE_OVER_ROWS;
        nodes_add(&study->usage->statistics, call);
        if (argument_for_end(study, call))
            study_node(study, argument_for_end(study, call));
    } else if (study->region == REGION_STATISTIC) {
        fail(study->machine, call,
             "'%s' is inside another statistic, but is not known until the last row; "
             "compute it in a first run",
             name);
    } else {
        fail(study->machine, call, "'%s'%s runs over all rows; write it in --end or END { }", name,
             ast_count(call->call.arguments) == 1 ? " of one argument" : "");
    }
    return false;
}

static void study_printed(Study *study, const Node *statement) {
    Node *item = statement->children;
    Slice format = slice_of("");
    if (statement->kind == NODE_PRINTF) {
        format = ast_string(item);
        item = item->next;
    }
    for (; item; item = item->next) {
        Conversion conversion = {.letter = 's'};
        format_next(&format, NULL, &conversion);
        if (item->kind == NODE_VARIABLE)
            note_read(study, item, conversion.letter == 's' ? TO_SPELL : TO_COMPUTE);
        else
            study_node(study, item);
    }
}

/* Whether its first part decides if the others run. */
static bool is_conditional(const Node *node) {
    return node->kind == NODE_CONDITIONAL || node->kind == NODE_IF || node->kind == NODE_WHILE ||
           (node->kind == NODE_BINARY && (node->op == OP_AND || node->op == OP_OR));
}

static bool calls_with_trait(const Study *study, const Node *node, Trait trait) {
    const Builtin *builtin = builtin_called(study, node);
    return builtin && builtin->trait == trait;
}

/* NULL unless this is a call such as solve(expr, x, lo, hi). */
static const Node *varying_name(const Study *study, const Node *node) {
    return calls_with_trait(study, node, TRAIT_VARIES) ? builtin_varying_name(node) : NULL;
}

static bool is_bad_call(const Study *study, const Node *node) {
    if (node->kind != NODE_CALL || study->names[node->call.name->id].definition)
        return false;
    const Builtin *builtin = builtin_called(study, node);
    const size_t count = ast_count(node->call.arguments);
    return !builtin || count < builtin->arity.least || count > builtin->arity.most;
}

static bool tests_text(const Study *study, const Node *node) {
    return node->kind == NODE_TEXT_TEST || calls_with_trait(study, node, TRAIT_TEXTUAL);
}

static void study_text_test(Study *study, const Node *test) {
    study->usage->options.sifts |= study->region != REGION_END && study->region != REGION_BEGIN;
    Children sides = ast_children(test);
    for (Node *side; (side = ast_next_child(&sides));) {
        if (side->kind == NODE_VARIABLE)
            note_read(study, side, TO_SPELL);
        else
            study_node(study, side);
    }
}

static void fail_varied(Machine *machine, const Node *use) {
    fail(machine, use,
         "a statistic takes its values before END runs, so it cannot use '%s', which varies there",
         symbol_brief(use->variable.name).text);
}

static void refuse_uses(Machine *machine, const Node *node, const Symbol *varied) {
    if (node->kind == NODE_VARIABLE && node->variable.name == varied)
        fail_varied(machine, node);
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        refuse_uses(machine, child, varied);
}

/* The name hides a column in the expressions, but not in the bounds. */
static void study_varying(Study *study, const Node *call, const Node *varied) {
    Name *name = &study->names[varied->variable.name->id];
    const Nodes *statistics = &study->usage->statistics;
    const size_t first = statistics->count;
    const bool was_parameter = name->is_parameter;
    name->is_parameter = name->bound_by_function = true;
    for (Node *argument = call->call.arguments; argument != varied; argument = argument->next)
        study_node(study, argument);
    name->is_parameter = was_parameter;
    name->varied_in_end |= statistics->count > first;
    for (size_t i = first; i < statistics->count; i++) {
        const Node *statistic = statistics->items[i];
        refuse_uses(study->machine,
                    argument_for_end(study, statistic) ? statistic->call.arguments : statistic,
                    varied->variable.name);
    }
    for (Node *bound = varied->next; bound; bound = bound->next)
        study_node(study, bound);
}

static void study_node(Study *study, Node *node) {
    if (node->kind == NODE_VARIABLE) {
        note_read(study, node, TO_COMPUTE);
    } else if (tests_for_missing(study, node)) {
        note_read(study, node->call.arguments, TO_TEST);
    } else if (tests_text(study, node)) {
        study_text_test(study, node);
    } else if (varying_name(study, node)) {
        study_varying(study, node, varying_name(study, node));
    } else if (node->kind == NODE_PRINT || node->kind == NODE_PRINTF) {
        study_printed(study, node);
    } else if (node->kind != NODE_DEF && node->kind != NODE_DER &&
               (node->kind != NODE_CALL || study_call(study, node))) {
        Children children = ast_children(node);
        if (ast_is_assignment(node) || node->kind == NODE_FOR) {
            const Node *target = ast_next_child(&children);
            note_assigned(study, target, node->kind);
            if (node->kind == NODE_UPDATE || node->kind == NODE_DEFAULT)
                note_read(study, target, TO_COMPUTE);
        }
        const bool guarded = study->guarded;
        const Node *bad_call = study->bad_call;
        if (!bad_call && is_bad_call(study, node))
            study->bad_call = node;
        for (Node *child; (child = ast_next_child(&children));) {
            study_node(study, child);
            study->guarded |= is_conditional(node);
        }
        study->guarded = guarded;
        study->bad_call = bad_call;
    }
}

static void mark_parameters(const Study *study, const Node *definition, bool marked) {
    for (const Node *parameter = definition->definition.parameters; parameter;
         parameter = parameter->next) {
        study->names[parameter->variable.name->id].is_parameter = marked;
        note_assigned(study, parameter, definition->kind);
    }
}

static void study_queued_functions(Study *study) {
    study->in_function = true;
    while (study->queue.count) {
        const Node *definition = study->queue.items[--study->queue.count];
        mark_parameters(study, definition, true);
        study_node(study, definition->definition.body);
        mark_parameters(study, definition, false);
    }
    study->in_function = false;
}

static void study_phase(Study *study, const Statements *statements, Region region) {
    study->region = region;
    for (size_t i = 0; i < statements->count; i++)
        study_node(study, statements->trees[i].root);
    study_queued_functions(study);
}

/* It looks like a spreadsheet's COUNTIF. */
static void warn_of_counted_test(const Study *study, const Node *call) {
    const Node *test = call->call.arguments;
    if (!test || builtin_called(study, call)->operation.statistic != STATISTIC_COUNT)
        return;
    const bool operates = test->kind == NODE_BINARY || test->kind == NODE_UNARY;
    if (operates ? operator_gives_truth(test->op) : tests_text(study, test))
        report(study->machine->reporter, SEVERITY_WARNING, ast_place(call),
               "this counts the rows where the test fails too; for those that pass, write sum");
}

static void study_statistic(Study *study, const Node *call) {
    warn_of_counted_test(study, call);
    const Node *end = argument_for_end(study, call);
    study->usage->options.sifts |= !call->call.arguments;
    for (Node *argument = call->call.arguments; argument != end; argument = argument->next)
        study_node(study, argument);
}

static void study_program(Study *study, const Program *program) {
    const Statements *before = &program->phases[PHASE_BEFORE];
    for (size_t i = 0; i < before->count; i++) {
        Node *root = before->trees[i].root;
        if (root->kind == NODE_DEF || root->kind == NODE_UNDEF)
            study->names[root->definition.name->id].definition =
                root->kind == NODE_DEF ? root : NULL;
    }
    study_phase(study, &program->phases[PHASE_AFTER], REGION_END);
    study->region = REGION_STATISTIC;
    for (size_t i = 0; i < study->usage->statistics.count; i++)
        study_statistic(study, study->usage->statistics.items[i]);
    study_queued_functions(study);
    study_phase(study, &program->phases[PHASE_FILTER], REGION_FILTER);
    study_phase(study, &program->phases[PHASE_ROW], REGION_ROW);
    for (size_t i = 0; i < study->called_by_end.count; i++)
        queue_function(study, study->called_by_end.items[i]);
    study_phase(study, before, REGION_BEGIN);
}

static Demand demand_of(const Name *name) {
    if (!name->computed)
        return DEMAND_NONE;
    if (!name->read_always)
        return DEMAND_MAYBE;
    return name->needed_always && !name->tested ? DEMAND_NUMBER : DEMAND_NO_TEXT;
}

/* No row has as many cells as the greatest. */
static size_t read_position(const char *digits) {
    const size_t position = strtoul(digits, NULL, 10);
    return position < LAST_POSITION ? position : LAST_POSITION - 1;
}

/* Takes the marks off $1, $NF or ${Unit Price}. Returns false if the name has none. */
static bool read_as_column(Wanted *wanted) {
    Slice inside = wanted->name;
    if (!slice_drop_prefix(&inside, "$") || !inside.length)
        return false;
    if (is_digit(inside.bytes[0]) && strspn(inside.bytes, "0123456789") >= inside.length)
        wanted->position = read_position(inside.bytes);
    else if (slice_equal(inside, slice_of("NF")))
        wanted->position = LAST_POSITION;
    else if (!slice_drop_prefix(&inside, "{") || !slice_drop_suffix(&inside, "}"))
        return false;
    wanted->name = inside;
    return true;
}

static Wanted wanted_for(Machine *machine, const Name *name) {
    Wanted wanted = {
        .name = symbol_slice(name->symbol),
        .per_row = name->read_by_row || name->read_by_function,
        .as_number = name->as_number,
        .demand = demand_of(name),
        .as_text = name->as_text,
        .required = true,
    };
    if (!read_as_column(&wanted)) {
        const Variable *variable = variables_get(&machine->variables, name->symbol);
        wanted.required =
            !name->assigned && variable != machine->ans && !variable_is_defined(variable) &&
            (name->read_by_row || (name->read_by_function && !name->bound_by_function));
    }
    return wanted;
}

static Mention mention_of(Machine *machine, const Name *name) {
    const bool set_by_rows_alone =
        name->assigned && !name->assigned_outside &&
        !variable_is_defined(variables_get(&machine->variables, name->symbol));
    return (Mention){.name = name->symbol,
                     .first = name->first,
                     .outside = name->assigned_outside ? NULL : name->outside,
                     .bad_call = name->outside_in,
                     .early = set_by_rows_alone ? name->in_filter : NULL,
                     .computed_outside = name->computed_outside};
}

/* With no statistic to tell the groups apart, t += x was likely meant as awk's t[key] += x. */
static void warn_of_shared_total(const Study *study, size_t symbols) {
    for (const Name *name = study->names; name < study->names + symbols; name++) {
        if (name->in_end && name->changed_by_row && !name->assigned_in_end) {
            report(study->machine->reporter, SEVERITY_WARNING, ast_place(name->in_end),
                   "'%s' is the same in every group, since all rows set it; use a statistic such "
                   "as sum()",
                   symbol_brief(name->symbol).text);
            return;
        }
    }
}

static void list_names(const Study *study, size_t symbols, const RowsOptions *options) {
    Usage *usage = study->usage;
    usage->wanted.items = memory_zeroed(symbols + options->key_count, sizeof(Wanted));
    usage->mentions = memory_zeroed(symbols, sizeof(Mention));
    for (const Name *name = study->names; name < study->names + symbols; name++) {
        if (name->in_statistic && name->assigned_in_end)
            fail(study->machine, name->in_statistic,
                 "a statistic takes its values before END runs, so it cannot use '%s', which END "
                 "assigns",
                 symbol_brief(name->symbol).text);
        if (name->varied_in_end && name->in_function_of_statistic)
            fail_varied(study->machine, name->in_function_of_statistic);
        if (!name->symbol)
            continue;
        usage->mentions[usage->wanted.count] = mention_of(study->machine, name);
        usage->wanted.items[usage->wanted.count++] = wanted_for(study->machine, name);
    }
    usage->names = usage->wanted.count;
    for (size_t i = 0; i < options->key_count; i++) {
        Wanted *key = &usage->wanted.items[usage->wanted.count++];
        *key = (Wanted){.name = options->keys[i], .required = true, .per_row = true};
        read_as_column(key);
    }
}

bool usage_study(Usage *usage, Machine *machine, const Program *program,
                 const RowsOptions *options) {
    *usage = (Usage){.options = options->table};
    usage->options.sifts = program->phases[PHASE_FILTER].count || options->key_count;
    const size_t symbols = machine->symbols.count;
    Study study = {
        .machine = machine, .usage = usage, .names = memory_zeroed(symbols, sizeof(Name))};
    study_program(&study, program);
    for (size_t i = 0; i < options->appended_count; i++) {
        Name *name = &study.names[options->appended[i]->id];
        name->symbol = options->appended[i];
        name->read_by_row = name->as_number = name->computed = true;
        name->read_always = name->needed_always = true;
    }
    list_names(&study, symbols, options);
    if (options->key_count && !usage->statistics.count)
        warn_of_shared_total(&study, symbols);
    free(study.names);
    free(study.queue.items);
    free(study.called_by_end.items);
    return failure_clear(machine);
}

void usage_free(Usage *usage) {
    free(usage->wanted.items);
    free(usage->mentions);
    free(usage->statistics.items);
}
