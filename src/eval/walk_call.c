/* The walker's calls. */
#include "base/limits.h"
#include "eval/derivative.h"
#include "eval/over_rows.h"
#include "eval/shape.h"
#include "eval/values.h"
#include "eval/walk.h"

static ALWAYS_INLINE bool has_stack(const Machine *machine, const Function *function) {
    return stack_has(machine->stack, function->stack_needed);
}

/* Settles the function's shape, and fails if the call may not start. */
static bool make_ready(const Node *call, Machine *machine, Function *function) {
    const bool settled = function->epoch == machine->functions.epoch;
    if (!has_stack(machine, function) ||
        (!settled && !stack_has(machine->stack, (size_t)LIMIT_NESTING * STACK_PER_LEVEL)))
        fail_call_depth(machine, call);
    else if (machine->values_on_heap > LIMIT_WAITING_VALUES)
        fail(machine, call,
             "the calls that are waiting hold more than the limit of %d values; does '%s' recurse "
             "without end?",
             LIMIT_WAITING_VALUES, symbol_brief(call->call.name).text);
    else if (!settled)
        shape_settle(function, machine->functions.epoch);
    return !machine->failed && !walk_is_interrupted(call, machine);
}

static COLD Value explain_no_result(const Node *call, Machine *machine) {
    if (machine->failed)
        failure_note_call(machine, call);
    else if (!plan_of(call)->optional)
        fail(machine, call, "'%s' ended without a result, so it can be called only as a statement",
             symbol_brief(call->call.name).text);
    return machine->failed ? value_failed() : value_none();
}

/* For a call from code that does not repeat. A recursion does. */
static NEVER_INLINE Value run_watched(Function *function, Scope *scope) {
    bool *flag = function->running ? &scope->machine->arithmetic.repeats : &function->running;
    *flag = true;
    const Value result = evaluate(function->body, scope);
    *flag = false;
    return result;
}

/* Every call of a user's function comes here. `values` is as for scope_copy, and `count` is the
 * shape's, given apart so that it may be a constant. */
static ALWAYS_INLINE Value enter(const Node *call, const Scope *caller, Function *function,
                                 Value *values, size_t count) {
    Machine *machine = caller->machine;
    Scope scope;
    ASSUME(function->shape.count == count);
    scope_copy(&scope, caller, &function->shape, values);
    const Value result = UNLIKELY(!machine->arithmetic.repeats) ? run_watched(function, &scope)
                                                                : evaluate(function->body, &scope);
    ASSUME(scope.shape->count == count && scope.values == values);
    scope_drop(&scope, &machine->arithmetic);
    return UNLIKELY(!value_exists(result)) ? explain_no_result(call, machine) : result;
}

/* Borrows the arguments. */
static Value apply_function(const Node *call, const Scope *scope, Function *function,
                            const Value *arguments) {
    if (!make_ready(call, scope->machine, function))
        return value_failed();
    Values values;
    values_start(&values, scope->machine, function->shape.count);
    for (size_t i = 0; i < function->shape.parameters; i++)
        values.items[i] = value_share(arguments[i]);
    const Value result = enter(call, scope, function, values.items, function->shape.count);
    values_end(&values, scope->machine, 0);
    return result;
}

Value walk_builtin(const Node *node, Machine *machine, const Builtin *builtin,
                   const Value *arguments, size_t count) {
    Value result = value_failed();
    const Fault fault =
        operation_apply(&machine->arithmetic, &builtin->operation, arguments, count, &result);
    return UNLIKELY(fault || machine->arithmetic.notices)
               ? failure_conclude(machine, node, fault, result, arguments, count)
               : result;
}

/* The function itself is applied first, so that ln'(-1) fails as ln(-1) does. */
static NEVER_INLINE Value call_derivative(const Node *call, Scope *scope, size_t count) {
    Machine *machine = scope->machine;
    const Callable *callable = plan_of(call)->callable;
    Function *derivative = derivative_for_call(machine, call, count);
    Values values;
    if (!derivative || !values_evaluate(&values, scope, call->call.arguments, count, false))
        return value_failed();
    Value result = callable->user
                       ? apply_function(call, scope, callable->user, values.items)
                       : walk_builtin(call, machine, callable->builtin, values.items, count);
    value_release(&machine->arithmetic, result);
    if (!machine->failed)
        result = apply_function(call, scope, derivative, values.items);
    values_end(&values, machine, count);
    return result;
}

static NEVER_INLINE Value run_call(const Node *call, Scope *scope) {
    Machine *machine = scope->machine;
    const Callable *callable = plan_of(call)->callable;
    const size_t count = ast_count(call->call.arguments);
    if (!failure_check_call(scope, call, callable, count))
        return value_failed();
    if (call->primes)
        return call_derivative(call, scope, count);
    Function *function = callable->user;
    ASSUME(function || callable->builtin);
    if (!function && callable->builtin->special)
        return callable->builtin->special(call, scope);

    Values values;
    if ((function && !make_ready(call, machine, function)) ||
        !values_evaluate(&values, scope, call->call.arguments,
                         function ? function->shape.count : count, false))
        return value_failed();
    const Value result = function
                             ? enter(call, scope, function, values.items, function->shape.count)
                             : walk_builtin(call, machine, callable->builtin, values.items, count);
    values_end(&values, machine, function ? 0 : count);
    return result;
}

/* The common call: a few arguments, to a function whose scope holds nothing else. With a constant
 * count the copy of the scope is a few moves. */
enum { FEW_ARGUMENTS = 3 };

static ALWAYS_INLINE Value call_with_few(const Node *call, Scope *scope, size_t count) {
    Machine *machine = scope->machine;
    Function *function = plan_of(call)->callable->user;
    if (UNLIKELY(!function || function->epoch != machine->functions.epoch ||
                 function->shape.count != count || function->shape.parameters != count ||
                 machine->interrupted || !has_stack(machine, function)))
        return run_call(call, scope);
    Value values[FEW_ARGUMENTS];
    const Node *argument = call->call.arguments;
    for (size_t i = 0; i < count; i++, argument = argument->next) {
        values[i] = evaluate(argument, scope);
        if (UNLIKELY(!value_exists(values[i]))) {
            while (i--)
                value_release(&machine->arithmetic, values[i]);
            return value_failed();
        }
    }
    ASSUME(function->shape.parameters == count);
    return enter(call, scope, function, values, count);
}

static Value run_call_1(const Node *call, Scope *scope) {
    return call_with_few(call, scope, 1);
}

static Value run_call_2(const Node *call, Scope *scope) {
    return call_with_few(call, scope, 2);
}

static Value run_call_3(const Node *call, Scope *scope) {
    return call_with_few(call, scope, 3);
}

/* A built-in that takes one argument, such as sqrt, unless the name has changed its meaning. */
static Value run_unary_builtin(const Node *call, Scope *scope) {
    const Callable *callable = plan_of(call)->callable;
    if (UNLIKELY(callable->user || !callable->builtin))
        return run_call_1(call, scope);
    const Value x = evaluate(call->call.arguments, scope);
    if (UNLIKELY(!value_exists(x)))
        return x;
    Value result;
    if (quick_apply(&scope->machine->arithmetic, &callable->builtin->operation, x, &result))
        return result;
    result = walk_builtin(call, scope->machine, callable->builtin, (Value[]){x}, 1);
    value_release(&scope->machine->arithmetic, x);
    return result;
}

Evaluator *walk_choose_call(const Node *call) {
    static Evaluator *const by_count[FEW_ARGUMENTS + 1] = {run_call, run_call_1, run_call_2,
                                                           run_call_3};
    if (plan_of(call)->use == USE_OVER_ROWS) {
        Evaluator *special = builtin_named(symbol_slice(call->call.name))->special;
        return special ? special : over_rows_result;
    }
    const size_t count = ast_count(call->call.arguments);
    const Builtin *builtin = plan_of(call)->callable->builtin;
    if (call->primes || count > FEW_ARGUMENTS)
        return run_call;
    return count == 1 && builtin && builtin->arity.least == 1 && !builtin->special
               ? run_unary_builtin
               : by_count[count];
}
