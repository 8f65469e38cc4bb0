/* The tree walker. It is written once, in walk_expression.h, walk_call.h and walk_statement.h, and
 * compiled for each kind of number by walk_real.c and walk_exact.c. */
#ifndef CALC_EVAL_WALK_H
#define CALC_EVAL_WALK_H

#include "eval/machine.h"

/* The function for a node whose operands are prepared. */
Runner walk_choose_real(Node *node);
Runner walk_choose_exact(Node *node);

/* Evaluates an expression, for code that learns the kind of number as it runs. */
static inline Value walk_value(Machine *machine, const Node *node) {
    return machine->settings.kind == NUMBER_REAL ? (Value){.real = node->run.real(node, machine)}
                                                 : (Value){.exact = node->run.exact(node, machine)};
}

#endif
