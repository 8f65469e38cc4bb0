/* A tree as one line that parses back to the same tree. */
#ifndef CALC_SYNTAX_INFIX_H
#define CALC_SYNTAX_INFIX_H

#include "syntax/ast.h"
#include "syntax/dialect.h"

/* With every inner operation in parentheses. */
void infix_add(Text *text, const Node *node, Dialect dialect);

/* With only the parentheses that were typed. */
void infix_add_sparingly(Text *text, const Node *expression, Dialect dialect);

/* For an expression that was built and not parsed, whose source need hold only the text of its
 * numbers and variables. The source becomes the expression as written, with parentheses just round
 * the operands marked `parenthesised`, and each node gets the span that the parser would give it.
 */
void infix_lay_out(Node *expression, Dialect dialect);

#endif
