/* What Tab does at the prompt. */
#ifndef CALC_CLI_COMPLETION_H
#define CALC_CLI_COMPLETION_H

#include "eval/machine.h"

/* Owns all it points to. */
typedef struct Completion {
    Text *candidates; /* sorted; each with the `(` or space that must follow it */
    size_t count, capacity;
    Slice addition;  /* what they all have next */
    bool unfinished; /* there is a word, and it is not itself a candidate */
} Completion;

/* Completes the word that `line` ends in, from the keywords, the prompt's commands, and the
 * variables and functions that exist now. */
Completion completion_find(const Machine *machine, Slice line);
void completion_free(Completion *completion);

/* Whether a blank between this statement's start and `next` could only be a mistake, since it would
 * end an unknown name in a plain expression. */
bool completion_is_needed(const Completion *completion, Slice line, char next);

/* Appends the candidates in columns, for a terminal of that width. */
void completion_add_listing(const Completion *completion, size_t width, Text *text);

#endif
