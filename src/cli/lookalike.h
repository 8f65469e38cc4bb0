/* Telling a table that was given where a program belongs, as in calc -r *.csv. */
#ifndef CALC_CLI_LOOKALIKE_H
#define CALC_CLI_LOOKALIKE_H

#include "input/input.h"

bool lookalike_by_name(const char *name);

/* It reads the first lines, and takes none. */
bool lookalike_by_content(Input *input);

#endif
