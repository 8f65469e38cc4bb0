#include "eval/derivative.h"

#include "base/limits.h"
#include "derive/derive.h"
#include "eval/failure.h"
#include "eval/prepare.h"
#include "eval/unknown.h"
#include "number/fraction/fraction.h"
#include "number/real/real.h"

enum { FOLDING_DIGITS = 20 };

/* A printed slope must mean the same if it is typed in next. One that is run has its calls bound to
 * the built-ins, and is kept for later calls, by which time any variable may have changed. */
typedef enum Purpose { TO_PRINT, TO_RUN } Purpose;

typedef struct MachineHost {
    Host host;
    Machine *machine;
    Purpose purpose;
} MachineHost;

static Machine *machine_of(Host *host) {
    return ((MachineHost *)host)->machine;
}

static bool is_printed(Host *host) {
    return ((MachineHost *)host)->purpose == TO_PRINT;
}

static Target target_of(const Callable *callable) {
    return (Target){callable->name, callable->user ? callable->user->tree.root : NULL};
}

static bool resolve(Host *host, const Node *call, Target *target) {
    Machine *machine = machine_of(host);
    const Callable *callable = registry_get(&machine->functions, call->call.name);
    *target = target_of(callable);
    if (!callable->user && callable->builtin && callable->builtin->trait == TRAIT_RANDOM)
        fail(machine, call, "cannot differentiate through '%s': it changes with each call",
             callable->builtin->name);
    if (!callable->user && callable->builtin && callable->builtin->trait == TRAIT_VARIES)
        fail(machine, call, "cannot differentiate through '%s'", callable->builtin->name);
    return failure_check_call(&machine->outermost, call, callable, ast_count(call->call.arguments));
}

static const Symbol *variable_name(Host *host, const Symbol *name) {
    return variables_get(&machine_of(host)->variables, name)->name;
}

static bool has_constant(Host *host, const Symbol *name) {
    Machine *machine = machine_of(host);
    const Variable *variable = variables_get(&machine->variables, name);
    return is_printed(host) && !variable->column && variable_has_default(variable) &&
           !value_exists(variable->value);
}

static bool has_builtin(Host *host, const Symbol *name) {
    const Callable *callable = registry_get(&machine_of(host)->functions, name);
    return !is_printed(host) || (callable->builtin && !callable->user);
}

/* The registry may have one that the table lacks, and a rule may call one that undef has removed.
 */
static const Builtin *builtin_of(Host *host, const Symbol *name) {
    const Builtin *added = registry_find(&machine_of(host)->functions, name);
    return added ? added : builtin_named(symbol_slice(name));
}

static SlopeRule rule(Host *host, const Symbol *name) {
    const Builtin *builtin = builtin_of(host, name);
    return (SlopeRule){.slopes = builtin->slopes,
                       .parameters = builtin->arity.most,
                       .any_number = builtin->arity.most == ARITY_UNBOUNDED,
                       .selects = builtin->trait == TRAIT_SELECTS};
}

static Slice parameter(Host *host, const Symbol *name, size_t index) {
    return builtin_parameter(builtin_of(host, name), index);
}

/* Folds what is rational by its nature, or what one step on MPFR finds to be. */
static bool fold(Host *host, const Symbol *name, mpq_srcptr argument, mpq_ptr result) {
    const Builtin *builtin = builtin_of(host, name);
    const Operation *operation = &builtin->operation;
    const bool of_one = operation->double_unary || operation->kind == KIND_ROUNDING;
    if (!of_one || builtin->trait == TRAIT_UNFOLDED)
        return false;
    Arithmetic exact;
    arithmetic_init(&exact, MODE_EXACT, FOLDING_DIGITS);
    Fraction *fraction = fraction_start(&exact);
    mpq_set(fraction->big, argument);
    Value x = value_none();
    Value y = value_none();
    const bool folded = !fraction_finish(&exact, fraction, &x) &&
                        !operation_apply(&exact, operation, &x, 1, &y) &&
                        real_get_exactly(&exact, y, result);
    value_release(&exact, x);
    value_release(&exact, y);
    arithmetic_free(&exact);
    return folded;
}

static bool interrupted(Host *host) {
    Machine *machine = machine_of(host);
    return machine->interrupted && machine->interrupted(machine);
}

static void report_failure(Host *host, const Node *at, const char *message) {
    fail(machine_of(host), at, "%s", message);
}

static bool derive_in(Machine *machine, Purpose purpose, const Request *request, Tree *slope) {
    MachineHost own = {
        .host = {.syntax = machine_syntax(machine),
                 .stack = machine->stack,
                 .resolve = resolve,
                 .variable = variable_name,
                 .has_constant = has_constant,
                 .has_builtin = has_builtin,
                 .rule = rule,
                 .parameter = parameter,
                 .fold = fold,
                 .interrupted = interrupted,
                 .fail = report_failure},
        .machine = machine,
        .purpose = purpose,
    };
    return derive(&own.host, request, slope);
}

/* A built-in's optional parameters count only when `der` names one. */
static size_t arguments_for_der(const Callable *callable, const Node *by) {
    if (callable->user)
        return ast_count(callable->user->tree.root->definition.parameters);
    const Arity arity = callable->builtin->arity;
    return by && arity.most != ARITY_UNBOUNDED ? arity.most : arity.least;
}

void derivative_print(Machine *machine, const Node *statement, Text *text) {
    const Callable *callable = registry_get(&machine->functions, statement->definition.name);
    if (!callable_exists(callable)) {
        fail_unknown_function(&machine->outermost, statement, callable->name);
        return;
    }
    const Node *by = statement->definition.parameters;
    const Request request = {target_of(callable), arguments_for_der(callable, by), by, 1,
                             statement};
    Tree slope;
    if (!derive_in(machine, TO_PRINT, &request, &slope))
        return;
    text_add(text, slope.source->text.bytes, slope.source->text.length);
    tree_free(&slope);
}

Function *derivative_for_call(Machine *machine, const Node *call, size_t count) {
    Callable *callable = plan_of(call)->callable;
    for (Function *known = callable->derivatives; known; known = known->next)
        if (known->order == call->primes && known->shape.parameters == count)
            return known;

    const Request request = {target_of(callable), count, NULL, call->primes, call};
    Tree slope;
    if (!derive_in(machine, TO_RUN, &request, &slope))
        return NULL;
    if (slope.root->height >= LIMIT_NESTING) {
        fail(machine, call, "the derivative is past the nesting limit of %d levels", LIMIT_NESTING);
        tree_free(&slope);
        return NULL;
    }
    Function *function = prepare_function(machine, &slope, ORIGIN_DERIVED);
    if (function) {
        function->order = call->primes;
        registry_keep_derivative(&machine->functions, callable, function);
    }
    return function;
}
