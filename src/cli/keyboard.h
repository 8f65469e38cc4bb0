/* Characters from the terminal on standard input. None is ever dropped: a byte that its encoding
 * cannot explain is read as it would be in a file. */
#ifndef CALC_CLI_KEYBOARD_H
#define CALC_CLI_KEYBOARD_H

#include <signal.h>

#include "base/unicode.h"

typedef struct Keyboard {
    bool legacy;  /* the locale names an encoding other than UTF-8 */
    bool pasting; /* between the marks that a terminal puts round a paste */
    /* Reading goes a byte at a time, so that what is typed after `quit` is left for the shell. */
    char ahead[8];
    size_t count;
} Keyboard;

/* Sets LC_CTYPE to the user's, or to UTF-8 in place of ASCII. */
void keyboard_open(Keyboard *keyboard);

/* Waits for a character, under that signal mask if there is one. As read(2), returns 1, or 0 at the
 * end, or -1 with errno set; but a terminal that would block is waited for. */
int keyboard_read(Keyboard *keyboard, const sigset_t *mask, CodePoint *c);

/* The next byte if it has come already, which it leaves to be read; else NUL. */
char keyboard_peek(Keyboard *keyboard);

/* For Ctrl-C, at which the terminal drops what it holds, and with it the end of a paste. */
void keyboard_discard(Keyboard *keyboard);

/* Appends bytes in the terminal's encoding as UTF-8. */
void keyboard_add_decoded(const Keyboard *keyboard, Text *text, Slice bytes);

#endif
