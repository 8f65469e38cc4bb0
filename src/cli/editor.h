/* Line editing, with completion and history. */
#ifndef CALC_CLI_EDITOR_H
#define CALC_CLI_EDITOR_H

#include "cli/keyboard.h"
#include "eval/machine.h"

typedef struct Editor Editor;

/* NULL if calc was built without libedit, or cannot load it. It borrows both arguments. */
Editor *editor_open(const Machine *machine, Keyboard *keyboard);
void editor_close(Editor *editor); /* accepts NULL */

/* Appends a line with its LF, or several if they were recalled together. Returns as keyboard_read
 * does, with EINTR for Ctrl-C. */
int editor_read(Editor *editor, const char *prompt, bool mid_statement, Text *line);

/* Adds whole lines to the history, as one entry. Accepts NULL. */
void editor_remember(Editor *editor, Slice lines);

#endif
