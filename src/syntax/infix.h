/* A statement as one line that parses back to the same tree, with inner operations in parentheses.
 */
#ifndef CALC_SYNTAX_INFIX_H
#define CALC_SYNTAX_INFIX_H

#include "syntax/ast.h"
#include "syntax/dialect.h"

void infix_add(Text *text, const Node *node, Dialect dialect);

#endif
