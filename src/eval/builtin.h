/* The built-in functions. One row of the table in builtin_table.c holds all there is to one. */
#ifndef CALC_EVAL_BUILTIN_H
#define CALC_EVAL_BUILTIN_H

#include "eval/plan.h"
#include "number/operation.h"

#define ARITY_UNBOUNDED SIZE_MAX

typedef struct Arity {
    size_t least, most;
} Arity;

typedef enum Trait {
    TRAIT_NONE,
    TRAIT_RANDOM,   /* two calls differ, so no derivative may merge or repeat them */
    TRAIT_UNFOLDED, /* a derivative shows a call of it as written, even of a constant */
    TRAIT_SELECTS,  /* its result is one of its arguments, and so is its derivative */
    TRAIT_VARIES,   /* its arguments end in a name and the two bounds between which that varies */
    TRAIT_TEXTUAL,  /* it takes a column, as text, and a string */
} Trait;

typedef struct Builtin {
    const char *name;
    const char *parameters; /* for the help, and the names in `slopes` */
    Arity arity;

    /* What it computes; or a function that runs the call itself, because its arguments are not
     * plain values. */
    Operation operation;
    Evaluator *special;

    /* The partial derivative by each parameter, in calc, with ; between. An omitted parameter is e.
     * For any number of arguments there is one: by x, where n is their count, m their mean and f
     * the result. NULL where the function jumps, or calc has no name for its derivative. */
    const char *slopes;
    Trait trait;
    const char *help;
} Builtin;

extern const Builtin builtin_table[];
extern const size_t builtin_count;
extern const Builtin *const builtin_factorial; /* for the operator */

const Builtin *builtin_named(Slice name); /* from the table; NULL if it has none */

/* A name from `parameters`; empty past the last. */
Slice builtin_parameter(const Builtin *builtin, size_t index);

/* For a call of a built-in with TRAIT_VARIES. NULL if there is no name in that place. */
const Node *builtin_varying_name(const Node *call);

/* Appends its line of --functions. */
void builtin_describe(const Builtin *builtin, Text *text);
void builtin_describe_all(Text *text);

#endif
