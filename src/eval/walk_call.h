/* The walker's calls, for one kind of number. Include it after walk_expression.h. */
#include "base/limits.h"
#include "eval/derivative.h"
#include "eval/values.h"

static NEVER_INLINE bool stop_if_interrupted(const Node *node, Machine *machine) {
    if (machine->interrupted(machine))
        fail(machine, node, "interrupted");
    return machine->failed;
}

static ALWAYS_INLINE bool is_interrupted(const Node *node, Machine *machine) {
    return UNLIKELY(machine->interrupted) && stop_if_interrupted(node, machine);
}

static ALWAYS_INLINE bool may_call(const Node *call, Machine *machine, const Function *function) {
    if (UNLIKELY(!stack_has(machine->stack, function->stack_needed))) {
        fail_call_depth(machine, call);
        return false;
    }
    return !is_interrupted(call, machine);
}

static COLD Number explain_no_result(const Node *call, Machine *machine) {
    if (machine->failed)
        failure_note_call(machine, call);
    else if (call->use != USE_OPTIONAL)
        fail(machine, call, "'%s' ended without a result, so it can be called only as a statement",
             symbol_brief(call->call.name).text);
    return none();
}

/* Every call of a user's function comes here. `room` is as for scope_copy. */
static ALWAYS_INLINE Number enter(const Node *call, Machine *machine, const Function *function,
                                  Rebindable own, Value *room) {
    const Scope scope = scope_copy(KIND, own, room);
    const Number result = evaluate(function->body, machine);
    scope_end(KIND, &machine->arithmetic, scope);
    return is_none(result) ? explain_no_result(call, machine) : result;
}

static Number call_function(const Node *call, Machine *machine, const Function *function) {
    if (machine->values_on_heap > LIMIT_WAITING_VALUES)
        fail_call_depth(machine, call);
    Values values;
    if (machine->failed || !may_call(call, machine, function) ||
        !values_evaluate(&values, machine, call->call.arguments, function->own.count, false))
        return none();
    const Number result = enter(call, machine, function, function->own, values.items);
    values_end(&values, machine, 0);
    return result;
}

static Number test_cell(const Node *call, Machine *machine) {
    const Node *argument = call->call.arguments;
    const Variable *variable = argument->kind == NODE_VARIABLE ? argument->variable.resolved : NULL;
    if (!variable || !variable->column) {
        fail(machine, call, "the argument of 'missing' must be a column of a table");
        return none();
    }
    const bool missing = value_is_none(KIND, variable->value) &&
                         machine->cells->is_missing(variable->column, argument);
    return machine->failed ? none() : of_truth(machine, missing);
}

static Number call_builtin(const Node *call, Machine *machine, const Builtin *builtin,
                           size_t count) {
    if (builtin->trait == TRAIT_TESTS_CELL)
        return test_cell(call, machine);
    Values values;
    if (!values_evaluate(&values, machine, call->call.arguments, count, false))
        return none();
    const Number result = apply_builtin(call, machine, builtin, values.items, count);
    values_end(&values, machine, count);
    return result;
}

/* The function itself is applied first, so that ln'(-1) fails as ln(-1) does. */
static NEVER_INLINE Number call_derivative(const Node *call, Machine *machine, size_t count) {
    const Callable *callable = call->call.callable;
    const Function *user = callable->user;
    const Function *slope = derivative_for_call(machine, call, count);
    Values values, copy;
    if (!slope || !may_call(call, machine, slope) || (user && !may_call(call, machine, user)) ||
        !values_evaluate(&values, machine, call->call.arguments, count, false))
        return none();
    values_evaluate(&copy, machine, NULL, count, false);
    for (size_t i = 0; user && i < count; i++)
        copy.items[i] = value_share(KIND, values.items[i]);
    release(machine, user ? enter(call, machine, user, user->own, copy.items)
                          : apply_builtin(call, machine, callable->builtin, values.items, count));
    values_end(&copy, machine, 0);
    const bool failed = machine->failed;
    const Number result = failed ? none() : enter(call, machine, slope, slope->own, values.items);
    values_end(&values, machine, failed ? count : 0);
    return result;
}

static NEVER_INLINE Number run_call(const Node *call, Machine *machine) {
    Callable *callable = call->call.callable;
    const size_t count = ast_count(call->call.arguments);
    if (!failure_check_call(machine, call, callable, count))
        return none();
    if (call->primes)
        return call_derivative(call, machine, count);
    return callable->user ? call_function(call, machine, callable->user)
                          : call_builtin(call, machine, callable->builtin, count);
}

/* The common call: a few arguments, to a function that assigns nothing else. With a constant count
 * the copy of the scope is a few moves. */
enum { FEW_ARGUMENTS = 3 };

static ALWAYS_INLINE Number call_with_few(const Node *call, Machine *machine, size_t count) {
    const Function *function = call->call.callable->user;
    if (UNLIKELY(!function || function->own.count != count || function->own.parameters != count))
        return run_call(call, machine);
    if (!may_call(call, machine, function))
        return none();
    Value room[FEW_ARGUMENTS];
    const Node *argument = call->call.arguments;
    for (size_t i = 0; i < count; i++, argument = argument->next) {
        room[i] = wrap(evaluate(argument, machine));
        if (is_none(room[i].AS_KIND)) {
            while (i--)
                release(machine, room[i].AS_KIND);
            return none();
        }
    }
    return enter(call, machine, function, (Rebindable){function->own.variables, count, count},
                 room);
}

static Number run_call_1(const Node *call, Machine *machine) {
    return call_with_few(call, machine, 1);
}

static Number run_call_2(const Node *call, Machine *machine) {
    return call_with_few(call, machine, 2);
}

static Number run_call_3(const Node *call, Machine *machine) {
    return call_with_few(call, machine, 3);
}

/* The table has given the tally a value from each row. */
static Number run_statistic(const Node *call, Machine *machine) {
    Value result;
    const Fault fault = tally_result(call->call.tally, &machine->arithmetic, &result);
    if (fault)
        fail_fault(machine, call, fault, NULL, 0);
    return fault ? none() : result.AS_KIND;
}

static Evaluator *choose_call(const Node *call) {
    static Evaluator *const by_count[FEW_ARGUMENTS + 1] = {run_call, run_call_1, run_call_2,
                                                           run_call_3};
    if (call->use == USE_OVER_ROWS)
        return run_statistic;
    const size_t count = ast_count(call->call.arguments);
    return call->primes || count > FEW_ARGUMENTS ? run_call : by_count[count];
}
