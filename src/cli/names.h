/* The options that name variables. The scanner judges the names and numbers in them, so they are
 * exactly those of a program. Both return false after reporting wrong usage. */
#ifndef CALC_CLI_NAMES_H
#define CALC_CLI_NAMES_H

#include "eval/machine.h"

/* --var NAME=NUMBER */
bool names_set_variable(Machine *machine, const char *argument);

typedef struct Names {
    const Symbol **items; /* owned */
    size_t count, capacity;
} Names;

/* --append a,b */
bool names_add_list(Names *names, Machine *machine, const char *argument);

#endif
