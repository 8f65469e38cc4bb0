/* A stack of known size to run on, whatever the process was given. */
#ifndef CALC_CLI_DEEP_STACK_H
#define CALC_CLI_DEEP_STACK_H

#include "base/stack.h"
#include "cli/status.h"

typedef Status Task(char *const *words, Stack stack);

/* Runs the task on a stack of one of the sizes in base/limits.h. */
Status deep_stack_run(Task *task, char *const *words);

#endif
