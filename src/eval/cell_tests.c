#include "eval/cell_tests.h"

#include "eval/failure.h"

Value cell_test_missing(const Node *call, Scope *scope) {
    Machine *machine = scope->machine;
    const Node *argument = call->call.arguments;
    Column *column = argument->kind == NODE_VARIABLE ? plan_of(argument)->variable->column : NULL;
    if (!column) {
        fail(machine, call, "the argument of 'missing' must be a column of a table");
        return value_failed();
    }
    const bool missing =
        !value_exists(*home_of(argument, scope)) && machine->cells->is_missing(column, argument);
    return machine->failed ? value_failed() : value_of_truth(&machine->arithmetic, missing);
}
