/* The walker's binary operators. walk_chain serves them all; the commonest also get a function for
 * each operator and kind of operand, in which the quick arithmetic is inlined. */
#include "eval/crossings.h"
#include "eval/walk.h"

/* Takes both shares. */
static Value operate(const Node *node, Machine *machine, Value a, Value b) {
    Arithmetic *arithmetic = &machine->arithmetic;
    Value result = value_failed();
    if (value_exists(a) && value_exists(b)) {
        if (UNLIKELY(machine->trial) && machine->trial->log)
            crossings_note(machine->trial->log, node, a, b);
        const Fault fault = value_operate(arithmetic, node->op, a, b, &result);
        if (UNLIKELY(fault || arithmetic->notices))
            result = failure_conclude(machine, node, fault, result, (Value[]){a, b}, 2);
    }
    value_release(arithmetic, a);
    value_release(arithmetic, b);
    return result;
}

/* Finishes an operation, given a share of its left operand. */
static Value apply_link(const Node *link, Scope *scope, Value left) {
    const Operator op = link->op;
    if (op == OP_AND || op == OP_OR) {
        Verdict verdict = walk_judge(link, scope->machine, left);
        if (verdict == (op == OP_AND ? VERDICT_TRUE : VERDICT_FALSE))
            verdict = walk_test(link->binary.right, scope);
        return verdict == VERDICT_NONE
                   ? value_failed()
                   : value_of_truth(&scope->machine->arithmetic, verdict == VERDICT_TRUE);
    }
    const Value right = evaluate(link->binary.right, scope);
    return operate(link, scope->machine, left, right);
}

Value walk_chain(const Node *top, Scope *scope) {
    const Node *link = ast_chain_start(top);
    Value value = evaluate(link->binary.left, scope);
    for (; link != top->binary.outer && value_exists(value); link = link->binary.outer)
        value = apply_link(link, scope, value);
    return value;
}

/* A leaf is a literal or a variable. It is borrowed from its home, with no call. */
typedef enum Operands {
    OPERANDS_TREES = 0,
    OPERANDS_RIGHT_LEAF = 1,
    OPERANDS_LEFT_LEAF = 2,
    OPERANDS_LEAVES = 3
} Operands;

static bool is_leaf(const Node *node) {
    return node->kind == NODE_NUMBER || node->kind == NODE_VARIABLE;
}

/* A share of an operand. A variable without a value may still have a default. */
static ALWAYS_INLINE Value own(const Node *operand, Scope *scope, Value value) {
    return !is_leaf(operand)     ? value
           : value_exists(value) ? value_share(value)
                                 : evaluate(operand, scope);
}

static NEVER_INLINE Value finish_slowly(const Node *node, Scope *scope, Value a, Value b) {
    a = own(node->binary.left, scope, a);
    if (!value_exists(a))
        return a;
    return operate(node, scope->machine, a, own(node->binary.right, scope, b));
}

static NEVER_INLINE Value resume_slowly(const Node *node, Scope *scope, Value a) {
    a = own(node->binary.left, scope, a);
    return value_exists(a) ? apply_link(node, scope, a) : a;
}

/* No expression can assign in the scope it runs in, so a borrowed leaf outlasts the other side. */
static ALWAYS_INLINE Value run_binary(const Node *node, Scope *scope, Operator op,
                                      Operands operands) {
    const Node *left = node->binary.left;
    const Value first =
        operands & OPERANDS_LEFT_LEAF ? value_at(home_of(left, scope)) : evaluate(left, scope);
    const Value a = value_at(&first);
    if (!(operands & OPERANDS_RIGHT_LEAF) && UNLIKELY(!value_exists(a)))
        return resume_slowly(node, scope, value_at(&a));
    const Node *right = node->binary.right;
    const Value second =
        operands & OPERANDS_RIGHT_LEAF ? value_at(home_of(right, scope)) : evaluate(right, scope);
    const Value b = value_at(&second);
    Value result;
    if (UNLIKELY(!quick_operate(&scope->machine->arithmetic, op, a, b, &result)))
        return finish_slowly(node, scope, value_at(&a), value_at(&b));
    return value_at(&result);
}

static NEVER_INLINE Flow update_slowly(const Node *node, Scope *scope, Value b) {
    return walk_assign(node, scope,
                       finish_slowly(node, scope, *home_of(node->binary.left, scope), b));
}

static NEVER_INLINE Flow update_unset(const Node *node, Scope *scope) {
    return walk_assign(node, scope, resume_slowly(node, scope, value_none()));
}

/* After the quick arithmetic, the old value is known to hold no memory. */
static ALWAYS_INLINE Flow run_update(const Node *node, Scope *scope, Operator op,
                                     Operands operands) {
    Value *home = home_of(node->binary.left, scope);
    if (!(operands & OPERANDS_RIGHT_LEAF) && UNLIKELY(!value_exists(*home)))
        return update_unset(node, scope);
    const Node *right = node->binary.right;
    const Value second =
        operands & OPERANDS_RIGHT_LEAF ? value_at(home_of(right, scope)) : evaluate(right, scope);
    const Value b = value_at(&second);
    Value result;
    if (UNLIKELY(!quick_operate(&scope->machine->arithmetic, op, value_at(home), b, &result)))
        return update_slowly(node, scope, value_at(&b));
    *home = value_at(&result);
    return FLOW_NEXT;
}

#define BINARY(op, operands)                                                                       \
    static Value run_##op##_##operands(const Node *node, Scope *scope) {                           \
        return run_binary(node, scope, OP_##op, OPERANDS_##operands);                              \
    }
#define BINARIES(op)                                                                               \
    BINARY(op, TREES) BINARY(op, RIGHT_LEAF) BINARY(op, LEFT_LEAF) BINARY(op, LEAVES)
#define BINARY_ROW(op)                                                                             \
    [OP_##op] = {run_##op##_TREES, run_##op##_RIGHT_LEAF, run_##op##_LEFT_LEAF, run_##op##_LEAVES},

#define UPDATE(op, operands)                                                                       \
    static Flow update_##op##_##operands(const Node *node, Scope *scope) {                         \
        return run_update(node, scope, OP_##op, OPERANDS_##operands);                              \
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

/* Those functions recurse down a chain, so they serve only as much of one as STACK_PER_LEVEL has
 * room for. */
enum { SHORT_CHAIN = 5 };

static bool is_short_chain(const Node *node) {
    for (int length = 0; length <= SHORT_CHAIN; length++, node = node->binary.left)
        if (node->kind != NODE_BINARY)
            return true;
    return false;
}

Evaluator *walk_choose_binary(const Node *node) {
    static Evaluator *const binaries[OPERATOR_COUNT][4] = {EACH_BINARY(BINARY_ROW)};
    if (!binaries[node->op][0] || !is_short_chain(node))
        return walk_chain;
    return binaries[node->op]
                   [OPERANDS_LEFT_LEAF * is_leaf(node->binary.left) + is_leaf(node->binary.right)];
}

Executor *walk_choose_update(const Node *node) {
    static Executor *const updates[][2] = {EACH_UPDATE(UPDATE_ROW)};
    return updates[node->op][is_leaf(node->binary.right)];
}
