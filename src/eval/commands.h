/* The statements that print or remove something. They are rarely the hot path, so one copy serves
 * both kinds of number. */
#ifndef CALC_EVAL_COMMANDS_H
#define CALC_EVAL_COMMANDS_H

#include "eval/machine.h"

/* Prints a bare expression's value, and takes it for `ans`. */
Flow command_show(const Node *node, Machine *machine, Value value);

Flow command_print(const Node *node, Machine *machine);
Flow command_printf(const Node *node, Machine *machine);
Flow command_assert(const Node *node, Machine *machine);
Flow command_undef(const Node *node, Machine *machine);
Flow command_der(const Node *node, Machine *machine);

#endif
