/* Recognises another language in a statement that does not parse. */
#ifndef CALC_SYNTAX_ACCENT_H
#define CALC_SYNTAX_ACCENT_H

#include "syntax/tokens.h"

typedef struct Accent {
    const char *advice; /* NULL if none was found */
    Span span;          /* what gave it away */
} Accent;

/* From the token just refused, and those before it. */
Accent accent_find(const TokenStream *tokens);

#endif
