/* What calc has for the things that people type who come from other tools. A hint only ever adds to
 * an error, so no word is reserved by having one. */
#ifndef CALC_SYNTAX_HINTS_H
#define CALC_SYNTAX_HINTS_H

#include "base/text.h"
#include "syntax/dialect.h"

/* How the text was used. */
typedef enum Role {
    ROLE_FUNCTION = 1 << 0,
    ROLE_VARIABLE = 1 << 1,
    ROLE_UNIT = 1 << 2,      /* a variable, directly after a number */
    ROLE_OPERATOR = 1 << 3,  /* a word between two operands, or a symbol anywhere */
    ROLE_KEYWORD = 1 << 4,   /* a word before a name or a number */
    ROLE_MISPLACED = 1 << 5, /* a statement's first word, _, and the token refused or nothing */
    ROLE_OPTION = 1 << 6,
    ROLE_MISCOUNTED = 1 << 7, /* a built-in, with too few or too many arguments */
} Role;

/* The advice for the text in any of the roles, or NULL. Capitals count only where they mean
 * something else, as in a spreadsheet's LOG. */
const char *hint_for(Slice typed, unsigned roles);

/* Appends "; " and the advice, with the dialect's separator in its calls. NULL adds nothing. */
void hint_add(Text *text, const char *advice, Dialect dialect);

#endif
