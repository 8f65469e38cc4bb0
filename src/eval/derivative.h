/* Symbolic derivatives: `der f` and f'(x). A derivative is always made as source text, and f'(x)
 * runs that text through the one parser, so what is printed and what is evaluated cannot drift
 * apart. */
#ifndef CALC_EVAL_DERIVATIVE_H
#define CALC_EVAL_DERIVATIVE_H

#include "eval/machine.h"

/* Appends the derivative that a `der` statement asks for, or fails. */
void derivative_print(Machine *machine, const Node *statement, Text *text);

/* The function that a call with primes runs, owned by the registry. NULL after a failure. */
const Function *derivative_for_call(Machine *machine, const Node *call, size_t count);

#endif
