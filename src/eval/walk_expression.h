/* The walker's expressions, for one kind of number. The including file defines:
 *
 *   KIND, Number   the kind, and its C type
 *   AS_KIND        the member of Value and of Runner for it
 *   the functions that are only declared below
 *
 * Evaluating gives the caller a share of the number, or none after a failure. */
#include "eval/failure.h"
#include "eval/prepare.h"
#include "eval/walk.h"

typedef Number Evaluator(const Node *node, Machine *machine);

/* These three take their operands' shares. `operate` fails where there is no result. */
static ALWAYS_INLINE Number operate(const Node *node, Machine *machine, Operator op, Number a,
                                    Number b);
static ALWAYS_INLINE bool compare(Machine *machine, Operator op, Number a, Number b);
static ALWAYS_INLINE Number negate(Machine *machine, Number x);
static ALWAYS_INLINE bool is_true(Number x);

/* Whether the condition could be decided without evaluating it. */
static ALWAYS_INLINE bool test_in_place(const Node *condition, bool *truth);

static ALWAYS_INLINE Value wrap(Number x) {
    return (Value){.AS_KIND = x};
}

static ALWAYS_INLINE Number none(void) {
    return value_none(KIND).AS_KIND;
}

static ALWAYS_INLINE bool is_none(Number x) {
    return UNLIKELY(value_is_none(KIND, wrap(x)));
}

static ALWAYS_INLINE void release(Machine *machine, Number x) {
    value_release(KIND, &machine->arithmetic, wrap(x));
}

static ALWAYS_INLINE Number of_truth(Machine *machine, bool truth) {
    return value_of_count(KIND, &machine->arithmetic, truth).AS_KIND;
}

static ALWAYS_INLINE Number evaluate(const Node *node, Machine *machine) {
    return node->run.AS_KIND(node, machine);
}

static Runner evaluator(Evaluator *function) {
    return (Runner){.AS_KIND = function};
}

/* Takes the share. */
static ALWAYS_INLINE Verdict judge(Machine *machine, Number x) {
    if (is_none(x))
        return VERDICT_NONE;
    const bool truth = is_true(x);
    release(machine, x);
    return truth ? VERDICT_TRUE : VERDICT_FALSE;
}

static ALWAYS_INLINE Verdict test(const Node *condition, Machine *machine) {
    bool truth;
    if (test_in_place(condition, &truth))
        return truth ? VERDICT_TRUE : VERDICT_FALSE;
    return judge(machine, evaluate(condition, machine));
}

static Number run_literal(const Node *node, Machine *machine) {
    if (!node->literal.slot)
        return prepare_literal(machine, node).AS_KIND;
    return value_share(KIND, node->literal.value).AS_KIND;
}

static NEVER_INLINE Number read_default(const Node *node, Machine *machine) {
    const Variable *variable = node->variable.resolved;
    if (!variable_has_default(variable)) {
        fail_unknown_variable(machine, ast_place(node), node->variable.name);
        return none();
    }
    return variable->column ? machine->cells->value(variable->column, node).AS_KIND
                            : value_of_constant(&machine->arithmetic, variable->constant).AS_KIND;
}

static Number run_variable(const Node *node, Machine *machine) {
    const Value value = *node->variable.slot;
    return value_is_none(KIND, value) ? read_default(node, machine)
                                      : value_share(KIND, value).AS_KIND;
}

/* Borrows the arguments. */
static Number apply_builtin(const Node *node, Machine *machine, const Builtin *builtin,
                            const Value *arguments, size_t count) {
    Value result;
    const Fault fault = builtin_apply(builtin, &machine->arithmetic, arguments, count, &result);
    if (fault)
        fail_fault(machine, node, fault, arguments, count);
    return fault ? none() : result.AS_KIND;
}

/* Takes the share. */
static NEVER_INLINE Number factorial(const Node *node, Machine *machine, Number x) {
    static const Builtin fact = {.double_unary = double_fact, .exact = exact_fact};
    const Number result = apply_builtin(node, machine, &fact, (Value[]){wrap(x)}, 1);
    release(machine, x);
    return result;
}

static Number run_unary(const Node *node, Machine *machine) {
    const Number x = evaluate(node->children, machine);
    if (is_none(x) || node->op == OP_PLUS)
        return x;
    if (node->op == OP_NEGATE)
        return negate(machine, x);
    if (node->op == OP_NOT)
        return of_truth(machine, judge(machine, x) == VERDICT_FALSE);
    return factorial(node, machine, x);
}

/* Finishes a binary operation, given a share of its left operand. */
static ALWAYS_INLINE Number apply_link(const Node *link, Machine *machine, Number left) {
    const Operator op = link->op;
    if (op == OP_AND || op == OP_OR) {
        Verdict verdict = judge(machine, left);
        if (verdict == (op == OP_AND ? VERDICT_TRUE : VERDICT_FALSE))
            verdict = test(link->binary.right, machine);
        return verdict == VERDICT_NONE ? none() : of_truth(machine, verdict == VERDICT_TRUE);
    }
    const Number right = evaluate(link->binary.right, machine);
    if (is_none(right)) {
        release(machine, left);
        return none();
    }
    return operator_compares(op) ? of_truth(machine, compare(machine, op, left, right))
                                 : operate(link, machine, op, left, right);
}

static Number run_chain(const Node *top, Machine *machine) {
    const Node *link = ast_chain_start(top);
    Number value = evaluate(link->binary.left, machine);
    for (; link != top->binary.outer && !is_none(value); link = link->binary.outer)
        value = apply_link(link, machine, value);
    return value;
}

static Number run_conditional(const Node *node, Machine *machine) {
    const Verdict verdict = test(node->branch.condition, machine);
    if (verdict == VERDICT_NONE)
        return none();
    return evaluate(verdict == VERDICT_TRUE ? node->branch.then : node->branch.otherwise, machine);
}
