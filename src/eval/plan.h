/* The evaluator's state for a node. It lives in the room that each node has behind it, and starts
 * as zeros. */
#ifndef CALC_EVAL_PLAN_H
#define CALC_EVAL_PLAN_H

#include "eval/scope.h"
#include "syntax/ast.h"

typedef enum Flow { FLOW_NEXT, FLOW_BREAK, FLOW_CONTINUE, FLOW_RETURN, FLOW_FAILED } Flow;

/* Gives the caller a share of the value, or value_failed() after reporting why there is none. */
typedef Value Evaluator(const Node *node, Scope *scope);
typedef Flow Executor(const Node *node, Scope *scope);

/* What becomes of a node's result. */
typedef enum Use {
    USE_OPERAND,   /* there must be one */
    USE_SHOWN,     /* a statement outside any function */
    USE_DROPPED,   /* a statement inside one */
    USE_RETURNED,  /* the statement that a function ends on */
    USE_OVER_ROWS, /* a statistic in END; the table sets this before prepare */
} Use;

typedef struct Plan {
    union {
        Evaluator *evaluate;
        Executor *execute;
    };
    /* Where the value of a literal or a variable is: at `shared` if that is set, and otherwise in
     * this slot of the running scope. */
    Value *shared;
    uint32_t slot;
    Use use : 8;
    bool optional; /* a call that is a whole statement, and so may give value_none() */
    union {
        Value literal; /* borrowed from the tree's Literals */
        Variable *variable;
        struct Callable *callable;
        struct Tally *tally; /* for USE_OVER_ROWS */
    };
} Plan;

_Static_assert(sizeof(Plan) <= NODE_ANNEX_BYTES, "a plan fits behind its node");

static ALWAYS_INLINE Plan *plan_of(const Node *node) {
    return (Plan *)node->annex;
}

/* For a literal or a variable. */
static ALWAYS_INLINE Value *home_of(const Node *node, const Scope *scope) {
    const Plan *plan = plan_of(node);
    return plan->shared ? plan->shared : scope->values + plan->slot;
}

/* Whether a variable stands for a cell here, and has not been given a number. */
static inline bool plan_is_cell(const Node *node, const Scope *scope) {
    const Variable *variable = plan_of(node)->variable;
    return variable->column && !variable->unset && !value_exists(*home_of(node, scope));
}

static ALWAYS_INLINE Value evaluate(const Node *expression, Scope *scope) {
    return plan_of(expression)->evaluate(expression, scope);
}

static ALWAYS_INLINE Flow execute(const Node *statement, Scope *scope) {
    return plan_of(statement)->execute(statement, scope);
}

#endif
