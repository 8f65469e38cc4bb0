/* `help` and `help NAME` at the prompt. */
#ifndef CALC_CLI_HELP_H
#define CALC_CLI_HELP_H

#include "eval/machine.h"

/* The topic is empty for the overview. */
void help_add(Machine *machine, Slice topic, Text *text);

#endif
