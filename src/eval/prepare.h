/* The one pass between parsing and running. It resolves each name to its Variable or Callable,
 * reads the literals, and has the walker choose each node's function. The tree keeps its shape. */
#ifndef CALC_EVAL_PREPARE_H
#define CALC_EVAL_PREPARE_H

#include "eval/machine.h"

/* For a statement, or an expression, of the outermost scope. Fails on a literal that cannot be
 * held. Either way the caller releases `literals`. */
bool prepare_statement(Machine *machine, Node *statement, Literals *literals);

/* Takes the tree of a definition. NULL after a failure. A derivative's calls are all to
 * built-ins, whatever the user has made of their names. */
typedef enum Origin { ORIGIN_USER, ORIGIN_DERIVED } Origin;
Function *prepare_function(Machine *machine, Tree *tree, Origin origin);

#endif
