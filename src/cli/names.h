/* The options that name variables or columns. The scanner judges a variable's name and number, so
 * they are exactly those of a program. Each returns false after reporting wrong usage. */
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

typedef struct Slices {
    Slice *items; /* owned; each borrows from an argument */
    size_t count, capacity;
} Slices;

/* --by a,$2,Unit Price,${b, c} */
bool names_add_columns(Slices *columns, Reporter *reporter, const char *argument);

#endif
