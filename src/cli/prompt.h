/* calc at a terminal. */
#ifndef CALC_CLI_PROMPT_H
#define CALC_CLI_PROMPT_H

#include "cli/status.h"
#include "eval/machine.h"

/* Runs statements as they are typed, going on after errors, until the user leaves. */
Status prompt_run(Machine *machine);

#endif
