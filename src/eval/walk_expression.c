/* The walker's expressions, but for binary operators and calls. */
#include "eval/cell_tests.h"
#include "eval/unknown.h"
#include "eval/walk.h"
#include "syntax/explain.h"

static Value run_literal(const Node *node, Scope *scope) {
    (void)scope;
    return value_share(plan_of(node)->literal);
}

static NEVER_INLINE Value read_default(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    const Variable *variable = plan_of(node)->variable;
    if (!variable_has_default(variable)) {
        fail_unknown_variable(scope, ast_place(node), node->variable.name);
        return value_failed();
    }
    return variable->column ? machine->cells->value(variable->column, node)
                            : value_of_constant(&machine->arithmetic, variable->constant);
}

static Value run_variable(const Node *node, Scope *scope) {
    const Value value = value_at(home_of(node, scope));
    return UNLIKELY(!value_exists(value)) ? read_default(node, scope) : value_share(value);
}

Verdict walk_judge_slowly(const Node *node, Machine *machine, Value value) {
    if (!value_exists(value))
        return VERDICT_NONE;
    const bool truth = value_sign(&machine->arithmetic, value) != 0;
    value_release(&machine->arithmetic, value);
    return !failure_heed(machine, node) ? VERDICT_NONE : truth ? VERDICT_TRUE : VERDICT_FALSE;
}

static Value run_not(const Node *node, Scope *scope) {
    const Verdict verdict = walk_test(node->children, scope);
    return verdict == VERDICT_NONE
               ? value_failed()
               : value_of_truth(&scope->machine->arithmetic, verdict == VERDICT_FALSE);
}

static Value run_unary(const Node *node, Scope *scope) {
    const Value x = evaluate(node->children, scope);
    Machine *machine = scope->machine;
    Value result;
    if (node->op == OP_NEGATE && quick_negate(x, &result))
        return result;
    if (node->op == OP_PLUS || !value_exists(x))
        return x;
    if (node->op == OP_NEGATE) {
        result = value_failed();
        const Fault fault = value_negate(&machine->arithmetic, x, &result);
        result = failure_conclude(machine, node, fault, result, (Value[]){x}, 1);
    } else {
        result = walk_builtin(node, machine, builtin_factorial, (Value[]){x}, 1);
    }
    value_release(&machine->arithmetic, x);
    return result;
}

static Value run_conditional(const Node *node, Scope *scope) {
    const Verdict verdict = walk_test(node->branch.condition, scope);
    if (UNLIKELY(verdict == VERDICT_NONE))
        return value_failed();
    return evaluate(verdict == VERDICT_TRUE ? node->branch.then : node->branch.otherwise, scope);
}

/* Whatever takes a string reads it, and does not evaluate it. */
static Value run_string(const Node *node, Scope *scope) {
    fail(scope->machine, node, EXPLAIN_STRING);
    return value_failed();
}

Evaluator *walk_choose_expression(const Node *node) {
    switch (node->kind) {
    case NODE_NUMBER:
        return run_literal;
    case NODE_VARIABLE:
        return run_variable;
    case NODE_BINARY:
        return walk_choose_binary(node);
    case NODE_CALL:
        return walk_choose_call(node);
    case NODE_CONDITIONAL:
        return run_conditional;
    case NODE_TEXT_TEST:
        return cell_test_compare;
    case NODE_STRING:
        return run_string;
    default:
        return node->op == OP_NOT ? run_not : run_unary;
    }
}
