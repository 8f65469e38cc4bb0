/* What an output can show, as its terminal and the environment tell. */
#ifndef CALC_CLI_TERMINAL_H
#define CALC_CLI_TERMINAL_H

#include "base/output.h"
#include "draw/screen.h"

bool terminal_has_colour(const Output *output);

/* As it is now: a window may change its size between two pictures. */
Screen terminal_screen(const Output *output);

#endif
