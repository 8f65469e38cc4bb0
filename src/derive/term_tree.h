/* Terms back to trees, in the shape that people write: signs in front, divisors below one line, and
 * few parentheses. */
#ifndef CALC_DERIVE_TERM_TREE_H
#define CALC_DERIVE_TERM_TREE_H

#include "derive/term.h"

/* The definition of a function with this body, as derive.h describes it. Returns false after a
 * failure, and then there is no tree. */
bool term_tree(Terms *terms, const Symbol *name, const TermList *parameters, const Term *body,
               Tree *tree);

#endif
