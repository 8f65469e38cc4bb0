/* The walker on doubles, with quicker functions for the commonest shapes of node. */
#define KIND NUMBER_REAL
#define AS_KIND real
typedef double Number;

#include "eval/walk_expression.h"

#include "eval/walk_call.h"

#include "eval/walk_statement.h"

/* For a result that is not finite. An infinite operand may make that right. */
static COLD double diagnose(const Node *node, Machine *machine, double a, double b) {
    double result;
    const Fault fault = double_operate(node->op, a, b, &result);
    if (fault)
        fail_fault(machine, node, fault, (Value[]){wrap(a), wrap(b)}, 2);
    return fault ? none() : result;
}

static ALWAYS_INLINE double operate(const Node *node, Machine *machine, Operator op, double a,
                                    double b) {
    const double result = double_unchecked(op, a, b);
    return UNLIKELY(!isfinite(result)) ? diagnose(node, machine, a, b) : result;
}

static ALWAYS_INLINE bool compare(Machine *machine, Operator op, double a, double b) {
    (void)machine;
    return double_compare(op, a, b);
}

static ALWAYS_INLINE double negate(Machine *machine, double x) {
    (void)machine;
    return -x;
}

static ALWAYS_INLINE bool is_true(double x) {
    return x != 0;
}

static ALWAYS_INLINE Progress range_value(const Node *loop, Machine *machine, const Value *range,
                                          double turn, double *value) {
    const Progress progress = double_range_value(range, turn, value);
    if (UNLIKELY(progress != PROGRESS_BEFORE_END && !isfinite(*value))) {
        fail_fault(machine, loop, FAULT_OVERFLOW, NULL, 0);
        *value = none();
    }
    return progress;
}

/* A leaf is an operand that can be read from its slot, with no call. It is none there if it is a
 * variable without a value, and then the slow path evaluates it properly. */
typedef enum Shape {
    SHAPE_TREES = 0,
    SHAPE_RIGHT_LEAF = 1,
    SHAPE_LEFT_LEAF = 2,
    SHAPE_LEAVES = 3
} Shape;

static bool is_leaf(const Node *node) {
    return node->kind == NODE_NUMBER ||
           (node->kind == NODE_VARIABLE && !node->variable.resolved->constant);
}

static ALWAYS_INLINE double operand(const Node *node, Machine *machine, bool leaf) {
    return leaf ? node->literal.slot->real : evaluate(node, machine);
}

/* A comparison of two leaves notes which of less, equal and greater make it true. */
static uint8_t outcomes_of(Operator op) {
    return (uint8_t)(double_compare(op, 0, 1) | double_compare(op, 0, 0) << 1 |
                     double_compare(op, 1, 0) << 2);
}

static ALWAYS_INLINE bool test_in_place(const Node *condition, bool *truth) {
    if (condition->kind != NODE_BINARY || !condition->outcomes)
        return false;
    const double a = condition->binary.left->literal.slot->real;
    const double b = condition->binary.right->literal.slot->real;
    *truth = condition->outcomes >> (2 - (a <= b) - (a < b)) & 1;
    return !isunordered(a, b);
}

static COLD double finish_slowly(const Node *node, Machine *machine, double a, double b) {
    if (isnan(a) && !machine->failed)
        a = evaluate(node->binary.left, machine);
    if (isnan(b) && !machine->failed)
        b = evaluate(node->binary.right, machine);
    if (machine->failed)
        return none();
    return operator_compares(node->op) ? double_compare(node->op, a, b)
                                       : diagnose(node, machine, a, b);
}

/* None is NaN, and NaN in gives NaN out, so one test of the result also covers the operands. */
static ALWAYS_INLINE double run_binary(const Node *node, Machine *machine, Operator op,
                                       Shape shape) {
    const double a = operand(node->binary.left, machine, shape & SHAPE_LEFT_LEAF);
    if (!(shape & SHAPE_RIGHT_LEAF) && is_none(a))
        return finish_slowly(node, machine, a, none());
    const double b = operand(node->binary.right, machine, shape & SHAPE_RIGHT_LEAF);
    if (operator_compares(op))
        return UNLIKELY(isunordered(a, b)) ? finish_slowly(node, machine, a, b)
                                           : double_compare(op, a, b);
    const double result = double_unchecked(op, a, b);
    return UNLIKELY(!isfinite(result)) ? finish_slowly(node, machine, a, b) : result;
}

#define BINARY(op, shape)                                                                          \
    static double run_##op##_##shape(const Node *node, Machine *machine) {                         \
        return run_binary(node, machine, OP_##op, SHAPE_##shape);                                  \
    }
#define BINARIES(op)                                                                               \
    BINARY(op, TREES) BINARY(op, RIGHT_LEAF) BINARY(op, LEFT_LEAF) BINARY(op, LEAVES)
#define BINARY_ROW(op)                                                                             \
    [OP_##op] = {run_##op##_TREES, run_##op##_RIGHT_LEAF, run_##op##_LEFT_LEAF, run_##op##_LEAVES},

#define UPDATE(op, shape)                                                                          \
    static Flow update_##op##_##shape(const Node *node, Machine *machine) {                        \
        return assign(node, machine, run_binary(node, machine, OP_##op, SHAPE_##shape));           \
    }
#define UPDATES(op) UPDATE(op, LEFT_LEAF) UPDATE(op, LEAVES)
#define UPDATE_ROW(op) [OP_##op] = {update_##op##_LEFT_LEAF, update_##op##_LEAVES},

// clang-format off
#define EACH_UPDATE(DO) DO(ADD) DO(SUBTRACT) DO(MULTIPLY) DO(DIVIDE)
#define EACH_BINARY(DO) EACH_UPDATE(DO) DO(REMAINDER) DO(POWER) \
    DO(EQUAL) DO(UNEQUAL) DO(LESS) DO(AT_MOST) DO(GREATER) DO(AT_LEAST)
// clang-format on

EACH_BINARY(BINARIES)
EACH_UPDATE(UPDATES)

/* An operator with no row here runs in run_chain. */
static Evaluator *const binaries[OPERATOR_COUNT][4] = {EACH_BINARY(BINARY_ROW)};
static Flow (*const updates[][2])(const Node *, Machine *) = {EACH_UPDATE(UPDATE_ROW)};

/* These functions recurse down a chain, so they serve only as much of one as STACK_PER_LEVEL has
 * room for. */
enum { SHORT_CHAIN = 5 };

static bool is_short_chain(const Node *node) {
    for (int length = 0; length <= SHORT_CHAIN; length++, node = node->binary.left)
        if (node->kind != NODE_BINARY)
            return true;
    return false;
}

/* A built-in of one argument, such as sqrt. */
static double run_unary_builtin(const Node *call, Machine *machine) {
    const Callable *callable = call->call.callable;
    if (UNLIKELY(callable->user || !callable->builtin))
        return run_call_1(call, machine);
    const double x = evaluate(call->call.arguments, machine);
    if (is_none(x))
        return x;
    const double result = callable->builtin->double_unary(x);
    return UNLIKELY(!isfinite(result))
               ? apply_builtin(call, machine, callable->builtin, &(Value){.real = x}, 1)
               : result;
}

static bool calls_unary_builtin(const Node *call) {
    if (call->use == USE_OVER_ROWS || call->primes || !call->call.arguments ||
        call->call.arguments->next)
        return false;
    return call->call.callable->builtin && call->call.callable->builtin->double_unary;
}

Runner walk_choose_real(Node *node) {
    if (node->kind == NODE_BINARY && binaries[node->op][0] && is_short_chain(node)) {
        const int shape =
            SHAPE_LEFT_LEAF * is_leaf(node->binary.left) + is_leaf(node->binary.right);
        if (operator_compares(node->op) && shape == SHAPE_LEAVES)
            node->outcomes = outcomes_of(node->op);
        return evaluator(binaries[node->op][shape]);
    }
    if (node->kind == NODE_UPDATE && is_leaf(node->binary.left))
        return (Runner){.statement = updates[node->op][is_leaf(node->binary.right)]};
    if (node->kind == NODE_CALL && calls_unary_builtin(node))
        return evaluator(run_unary_builtin);
    return choose(node);
}
