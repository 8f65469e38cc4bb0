/* The parser's errors, in words. */
#ifndef CALC_SYNTAX_EXPLAIN_H
#define CALC_SYNTAX_EXPLAIN_H

#include "syntax/tokens.h"

#define EXPLAIN_STRING                                                                             \
    "a string can only be printed, or test a column, as in contains(column, \"text\")"

enum { MOST_TOKEN_KINDS = 80 };

typedef struct TokenSet {
    bool has[MOST_TOKEN_KINDS];
} TokenSet;

/* Says that the last token came where only those of the set could have. */
void explain_unexpected(TokenStream *tokens, const TokenSet *expected);
void explain_nesting(TokenStream *tokens, Span span);

#endif
