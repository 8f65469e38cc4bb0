/* The prompt's history file: UTF-8, one entry a line, oldest first. calc only ever appends to it,
 * one write an entry, so prompts that are open at once lose nothing of each other's. */
#ifndef CALC_CLI_HISTORY_H
#define CALC_CLI_HISTORY_H

#include "base/text.h"

/* Returns a descriptor, or -1 if there can be no history. */
int history_open(void);

/* Appends the most recent entries, as whole lines. */
void history_read(int descriptor, Text *text);

/* The line ends in its LF. */
void history_append(int descriptor, Slice line);

#endif
