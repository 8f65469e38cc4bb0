/* `der f` and f'(x): what src/derive/ needs to know of a running program. Both come from the same
 * tree, so what is printed and what is evaluated cannot drift apart. */
#ifndef CALC_EVAL_DERIVATIVE_H
#define CALC_EVAL_DERIVATIVE_H

#include "eval/machine.h"

/* Appends the derivative that a `der` statement asks for, or fails. */
void derivative_print(Machine *machine, const Node *statement, Text *text);

/* The slope that a call with primes asks for, owned by the registry. NULL after a failure. It can
 * have a value where the function has none, as 1 / x has at -1, so the caller first applies the
 * function itself to the same arguments. */
Function *derivative_for_call(Machine *machine, const Node *call, size_t count);

#endif
