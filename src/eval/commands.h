/* The statements that print or remove something. */
#ifndef CALC_EVAL_COMMANDS_H
#define CALC_EVAL_COMMANDS_H

#include "eval/machine.h"

/* Prints a bare expression's value, and takes it for `ans`. */
Flow command_show(const Node *node, Machine *machine, Value value);

Executor command_print, command_printf, command_assert, command_undef, command_der;

#endif
