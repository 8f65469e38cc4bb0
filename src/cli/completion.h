/* What Tab does at the prompt. */
#ifndef CALC_CLI_COMPLETION_H
#define CALC_CLI_COMPLETION_H

#include "eval/machine.h"

/* Owns both texts. */
typedef struct Completion {
    Text addition; /* what all the candidates have next */
    Text listing;  /* all of them, for showing */
    size_t count;
} Completion;

/* Completes the name that `line` ends in, from the variables and functions that exist now. */
Completion completion_find(const Machine *machine, Slice line);
void completion_free(Completion *completion);

#endif
