/* One run of calc: each input in turn, in one scope. */
#ifndef CALC_CLI_SESSION_H
#define CALC_CLI_SESSION_H

#include "cli/options.h"
#include "cli/status.h"

/* The machine is made from the options' settings. What it prints may still be waiting to be
 * written. */
Status session_run(Machine *machine, const Options *options);

#endif
