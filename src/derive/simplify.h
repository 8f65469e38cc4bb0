/* Builds terms in their simplest form: constants folded, like parts gathered, no 0 * x, no x^1. */
#ifndef CALC_DERIVE_SIMPLIFY_H
#define CALC_DERIVE_SIMPLIFY_H

#include "derive/term.h"

/* The term of the model's kind, operator or built-in, with these parts. */
Term *simplify(Terms *terms, const Term *model, Term *const *parts, size_t count);

/* The same, and empties the list. */
Term *simplify_list(Terms *terms, const Term *model, TermList *parts);

Term *term_add(Terms *terms, Term *a, Term *b);
Term *term_multiply(Terms *terms, Term *a, Term *b);
Term *term_power(Terms *terms, Term *base, Term *exponent);
/* a * (b + c) becomes a * b + a * c, for the first sum in a product. */
Term *term_multiply_out(Terms *terms, Term *term);

Term *term_call(Terms *terms, const char *builtin, Term *argument);

static inline Term *term_negate(Terms *terms, Term *x) {
    return term_multiply(terms, terms->minus_one, x);
}

#endif
