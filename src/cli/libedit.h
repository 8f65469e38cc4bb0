/* The part of libedit that calc uses. It is loaded only when a terminal needs it: linking to it
 * would add a third to every script's start-up. Text passes as wide characters, because the narrow
 * functions drop those that the locale lacks, which would turn 6×7 into 67. */
#ifndef CALC_CLI_LIBEDIT_H
#define CALC_CLI_LIBEDIT_H

#include <histedit.h>

#include "base/text.h"

typedef struct Libedit {
    EditLine *(*el_init)(const char *, FILE *, FILE *, FILE *);
    void (*el_end)(EditLine *);
    int (*el_get)(EditLine *, int, ...);
    int (*el_wset)(EditLine *, int, ...);
    int (*el_source)(EditLine *, const char *);
    void (*el_resize)(EditLine *);
    const wchar_t *(*el_wgets)(EditLine *, int *);
    const LineInfoW *(*el_wline)(EditLine *);
    int (*el_winsertstr)(EditLine *, const wchar_t *);
    HistoryW *(*history_winit)(void);
    void (*history_wend)(HistoryW *);
    int (*history_w)(HistoryW *, HistEventW *, int, ...);
} Libedit;

bool libedit_load(Libedit *library);

/* The line's EL_CLIENTDATA, for a callback, which is given no other way to the library. */
void *libedit_client(EditLine *line);

/* Gives the keys their meanings, and then lets ~/.editrc change them. */
void libedit_bind_keys(const Libedit *library, EditLine *line, const wchar_t *completer);

/* From UTF-8 to a string that the caller frees, and back. */
wchar_t *libedit_widen(Slice text);
void libedit_add_narrowed(Text *text, const wchar_t *start, const wchar_t *end);

#endif
