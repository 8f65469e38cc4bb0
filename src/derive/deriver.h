/* The two halves of differentiation, which call each other: expand.c turns a tree into a term, and
 * slope.c differentiates a term by rules that are themselves trees. */
#ifndef CALC_DERIVE_DERIVER_H
#define CALC_DERIVE_DERIVER_H

#include "derive/simplify.h"

/* A parameter's value in a call that is being expanded. The list runs out through the callers, so
 * a name means what the scope rule says. */
typedef struct Binding {
    const Symbol *name;
    Term *value;
    const struct Binding *outer;
} Binding;

/* A built-in's rule, with its slopes parsed. */
typedef struct Rule {
    const Symbol *builtin;
    SlopeRule given;
    Tree *slopes;
    size_t count;
    struct Rule *next;
} Rule;

typedef struct Deriver {
    Terms terms; /* its arena also holds the bindings and rules */
    Rule *rules;
    const Symbol *subject; /* the function that was asked about */
} Deriver;

const Binding *deriver_bind(Deriver *deriver, const Symbol *name, Term *value,
                            const Binding *outer);

/* The call, with every user function in it written out. The count of arguments has been checked. */
Term *expand_call(Deriver *deriver, Target target, const TermList *arguments, const Binding *scope);

/* The same for a rule, whose calls are all to built-ins. */
Term *expand_rule(Deriver *deriver, const Node *expression, const Binding *scope);

Term *slope_of(Deriver *deriver, Term *term, const Term *variable);
void slope_free_rules(Deriver *deriver);

#endif
