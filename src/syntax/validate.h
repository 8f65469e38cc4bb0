/* The rules of form that a grammar does not express: where break, return and undef may stand, and
 * that printf's arguments fit its format. */
#ifndef CALC_SYNTAX_VALIDATE_H
#define CALC_SYNTAX_VALIDATE_H

#include "syntax/tokens.h"

/* A breach is a syntax error of the statement being read. */
void validate(TokenStream *tokens, const Node *statement);

#endif
