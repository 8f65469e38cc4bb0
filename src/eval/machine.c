#include "eval/machine.h"

#include "eval/failure.h"
#include "eval/prepare.h"

static bool is_interrupted(Arithmetic *arithmetic) {
    Machine *machine = (Machine *)(void *)((char *)arithmetic - offsetof(Machine, arithmetic));
    return machine->interrupted && machine->interrupted(machine);
}

void machine_init(Machine *machine, const Settings *settings, Reporter *reporter, Stack stack) {
    *machine = (Machine){.stack = stack, .settings = *settings, .reporter = reporter};
    arithmetic_init(&machine->arithmetic, settings->mode, settings->width);
    machine->arithmetic.interrupted = is_interrupted;
    machine->generator = settings->generator;
    variables_init(&machine->variables, &machine->symbols);
    static const Shape no_slots;
    machine->outermost = (Scope){machine, &no_slots, NULL};
    machine->functions.epoch = 1;
    machine->ans =
        variables_get(&machine->variables, symbol_intern(&machine->symbols, slice_of("ans")));
    for (const Builtin *builtin = builtin_table; builtin < builtin_table + builtin_count; builtin++)
        registry_add(&machine->functions, symbol_intern(&machine->symbols, slice_of(builtin->name)),
                     builtin);
}

void machine_free(Machine *machine) {
    habits_free(machine);
    registry_free(&machine->functions, &machine->arithmetic);
    variables_free(&machine->variables, &machine->arithmetic);
    symbol_table_free(&machine->symbols);
    arithmetic_free(&machine->arithmetic);
}

void machine_print_failure(Machine *machine, const Node *statement) {
    if (machine->settings.keep_going && !machine->settings.testing) {
        text_add_string(&machine->reporter->results->pending, "nan");
        machine_end_answer(machine, statement);
        output_commit(machine->reporter->results);
    }
}

void machine_forget(Machine *machine, Variable *variable) {
    if (machine->settings.keep_going)
        variable_unset(variable, &machine->arithmetic);
}

Flow machine_abandon(Machine *machine, const Node *statement) {
    if (plan_of(statement)->use != USE_SHOWN)
        return FLOW_FAILED;
    failure_end_trace(machine);
    if (statement->kind == NODE_EXPRESSION)
        machine_print_failure(machine, statement);
    else if (statement->kind == NODE_ASSIGN || statement->kind == NODE_UPDATE)
        machine_forget(machine, plan_of(statement->binary.left)->variable);
    return FLOW_FAILED;
}

bool machine_execute(Machine *machine, const Node *statement) {
    arithmetic_start_statement(&machine->arithmetic);
    execute(statement, &machine->outermost);
    return failure_clear(machine);
}

bool machine_evaluate(Machine *machine, const Node *expression, Value *result) {
    *result = evaluate(expression, &machine->outermost);
    return failure_clear(machine);
}

static bool define(Machine *machine, Tree *tree) {
    const Symbol *name = tree->root->definition.name;
    Function *function = prepare_function(machine, tree, ORIGIN_USER);
    if (function)
        registry_define(&machine->functions, &machine->arithmetic, name, function);
    return failure_clear(machine);
}

bool machine_run(Machine *machine, Tree *tree) {
    Node *statement = tree->root;
    if (statement->kind == NODE_DEF)
        return define(machine, tree);
    if (statement->kind == NODE_BEGIN || statement->kind == NODE_END) {
        fail(machine, statement, "BEGIN and END need a table; give one with --rows");
        return failure_clear(machine);
    }
    Literals literals = {0};
    arithmetic_start_statement(&machine->arithmetic);
    if (prepare_statement(machine, statement, &literals))
        execute(statement, &machine->outermost);
    else
        machine_abandon(machine, statement);
    literals_release(&literals, &machine->arithmetic);
    return failure_clear(machine);
}
