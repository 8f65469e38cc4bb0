/* The errors for a name that means nothing as it is used, each with what was probably meant. They
 * fail as in failure.h. */
#ifndef CALC_EVAL_UNKNOWN_H
#define CALC_EVAL_UNKNOWN_H

#include "eval/machine.h"

void fail_unknown_variable(const Scope *scope, Place place, const Symbol *name) COLD;

/* `at` is a call, or a der. */
void fail_unknown_function(const Scope *scope, const Node *at, const Symbol *name) COLD;

/* For a call with a count of arguments outside the arity. */
void fail_miscounted(Machine *machine, const Node *call, const Callable *callable, Arity arity,
                     size_t count) COLD;

#endif
