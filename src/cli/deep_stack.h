/* A stack of known size to run on, whatever the process was given. */
#ifndef CALC_CLI_DEEP_STACK_H
#define CALC_CLI_DEEP_STACK_H

#include "base/stack.h"
#include "cli/status.h"

typedef Status Task(char *const *words, Stack stack);

/* Runs the task on at least LIMIT_STACK_LEAST, less what the arguments and environment take. */
Status deep_stack_run(Task *task, char *const *words);

#endif
