/* --tokens */
#ifndef CALC_SYNTAX_TOKEN_LIST_H
#define CALC_SYNTAX_TOKEN_LIST_H

#include "syntax/tokens.h"

/* Prints each token's place, kind and text, with tabs between. Returns false if any text was
 * refused. */
bool token_list(Syntax syntax, Input *input);

#endif
