/* The tree walker. Each node runs by a function that is chosen once, for its kind and its operands.
 * The walker knows nothing of a value's form: that is for src/number. */
#ifndef CALC_EVAL_WALK_H
#define CALC_EVAL_WALK_H

#include "eval/failure.h"
#include "number/quick.h"

/* For a node whose operands are prepared. */
Evaluator *walk_choose_expression(const Node *node);
Evaluator *walk_choose_binary(const Node *node);
Evaluator *walk_choose_call(const Node *call);
Executor *walk_choose_statement(const Node *node);
Executor *walk_choose_update(const Node *node);

/* Runs any binary node, with no quick arithmetic. */
Evaluator walk_chain;

/* Runs a function's block. Gives none if the function ends without a result. */
Evaluator walk_body;

/* Applies a built-in to arguments that it borrows. */
Value walk_builtin(const Node *node, Machine *machine, const Builtin *builtin,
                   const Value *arguments, size_t count);

/* Takes the share. */
Verdict walk_judge_slowly(const Node *node, Machine *machine, Value value);

static ALWAYS_INLINE Verdict walk_judge(const Node *node, Machine *machine, Value value) {
    bool truth;
    if (UNLIKELY(!quick_truth(value, &truth)))
        return walk_judge_slowly(node, machine, value);
    return truth ? VERDICT_TRUE : VERDICT_FALSE;
}

static ALWAYS_INLINE Verdict walk_test(const Node *condition, Scope *scope) {
    const Value value = evaluate(condition, scope);
    return walk_judge(condition, scope->machine, value);
}

/* Finishes an assignment, given a share of the value. */
static ALWAYS_INLINE Flow walk_assign(const Node *node, Scope *scope, Value value) {
    if (UNLIKELY(!value_exists(value)))
        return machine_abandon(scope->machine, node);
    value_store(&scope->machine->arithmetic, home_of(node->binary.left, scope), value);
    return FLOW_NEXT;
}

static ALWAYS_INLINE bool walk_is_interrupted(const Node *node, Machine *machine) {
    return UNLIKELY(machine->interrupted) && failure_check_interrupt(machine, node);
}

#endif
