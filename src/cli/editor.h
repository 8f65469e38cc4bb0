/* Line editing, on libedit. The library is loaded only here, when a terminal needs it: linking to
 * it would add a third to every script's start-up. */
#ifndef CALC_CLI_EDITOR_H
#define CALC_CLI_EDITOR_H

#include "eval/machine.h"

typedef struct Editor Editor;

/* NULL if calc was built without libedit, or cannot load it. It borrows the machine for completion.
 */
Editor *editor_open(const Machine *machine);
void editor_close(Editor *editor); /* accepts NULL */

/* Appends a line, with its LF. Returns false at the end of input, or when a signal interrupts. */
bool editor_read(Editor *editor, const char *prompt, Text *line);

#endif
