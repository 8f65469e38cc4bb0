/* The one pass between parsing and running. It resolves each name to its Variable or Callable,
 * reads the literals, and has the walker choose each node's function. The tree keeps its shape. */
#ifndef CALC_EVAL_PREPARE_H
#define CALC_EVAL_PREPARE_H

#include "eval/machine.h"

/* An exact literal is many times the size of its text, so it is kept only if it is needed again. */
typedef enum Frequency { RUNS_ONCE, RUNS_OFTEN } Frequency;

/* Fails on a literal that cannot be held. Either way the caller releases `literals`. */
bool prepare_statement(Machine *machine, Node *statement, Frequency frequency, Literals *literals);

/* Takes the tree of a definition. NULL after a failure. A derivative's calls are all to
 * built-ins, whatever the user has made of their names. */
typedef enum Origin { ORIGIN_USER, ORIGIN_DERIVED } Origin;
Function *prepare_function(Machine *machine, Tree *tree, Origin origin);

/* Fails, and gives none, if the number cannot be held. */
Value prepare_literal(Machine *machine, const Node *literal);

#endif
