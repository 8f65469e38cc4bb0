/* In place of editor.c, in a build without libedit. */
#include "cli/editor.h"

Editor *editor_open(const Machine *machine, Keyboard *keyboard) {
    (void)machine;
    (void)keyboard;
    return NULL;
}

void editor_close(Editor *editor) {
    (void)editor;
}

int editor_read(Editor *editor, const char *prompt, bool mid_statement, Text *line) {
    (void)editor;
    (void)prompt;
    (void)mid_statement;
    (void)line;
    return 0;
}

void editor_remember(Editor *editor, Slice lines) {
    (void)editor;
    (void)lines;
}
