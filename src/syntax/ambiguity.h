/* Forms that parse, but that people read in two ways. These build a node as ast_binary and
 * ast_unary do, after a syntax error if an operand has such a form. */
#ifndef CALC_SYNTAX_AMBIGUITY_H
#define CALC_SYNTAX_AMBIGUITY_H

#include "syntax/tokens.h"

Node *unambiguous_binary(TokenStream *tokens, Tree *tree, Operator op, Node *left, Node *right,
                         Span span);
Node *unambiguous_factorial(TokenStream *tokens, Tree *tree, Node *operand, Span span);

#endif
