/* The prompt's history file: UTF-8, one entry a line, oldest first. A line end inside an entry is
 * written as a CR, which means the same to the scanner. calc only ever appends to the file, one
 * write an entry, so prompts that are open at once lose nothing of each other's. */
#ifndef CALC_CLI_HISTORY_H
#define CALC_CLI_HISTORY_H

#include "cli/keyboard.h"

/* Returns a descriptor, or -1 if there can be no history. */
int history_open(void);

/* Appends the file's most recent lines. */
void history_read(int descriptor, Text *text);

/* Moves the first of those lines into `entry`, or returns false if there is none. One that is not
 * UTF-8 is taken to be as the keyboard sent it. */
bool history_take(Slice *lines, const Keyboard *keyboard, Text *entry);

/* The entry has no final line end. */
void history_append(int descriptor, Slice entry);

#endif
