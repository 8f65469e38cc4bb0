/* Symbolic derivatives, from the tree of a function to the tree of its slope. Nothing here runs a
 * program or knows how one is run: what a name means, it asks of a Host. */
#ifndef CALC_DERIVE_DERIVE_H
#define CALC_DERIVE_DERIVE_H

#include <gmp.h>

#include "base/stack.h"
#include "syntax/ast.h"
#include "syntax/tokens.h"

/* How a built-in is differentiated. */
typedef struct SlopeRule {
    /* The partial derivative by each parameter, in calc, with ; between. An omitted parameter is e.
     * For any number of arguments there is one: by x, where n is their count, m their mean and f
     * the result. NULL if there is none. */
    const char *slopes;
    size_t parameters; /* the most that it takes, unless it takes any number */
    bool any_number;
    bool selects; /* its result is one of its arguments, and so is its derivative */
} SlopeRule;

/* What a call is to: a user's NODE_DEF, or else the built-in of that name. */
typedef struct Target {
    const Symbol *name;
    const Node *definition;
} Target;

/* The first member of the caller's own state, which the functions get back by a cast. */
typedef struct Host Host;
struct Host {
    Syntax syntax;
    Stack stack;

    /* Returns false, having reported why, if the program could not make this call. */
    bool (*resolve)(Host *host, const Node *call, Target *target);

    /* The one name of a variable that may have several, as pi and π are one. */
    const Symbol *(*variable)(Host *host, const Symbol *name);

    /* Whether the slope may count on these names for their predefined meanings. */
    bool (*has_constant)(Host *host, const Symbol *variable);
    bool (*has_builtin)(Host *host, const Symbol *builtin);

    /* Of a built-in, whatever the program has made of its name. A parameter past the last that has
     * a name is empty. `fold` gives the value of a function of one argument, if that is a fraction.
     */
    SlopeRule (*rule)(Host *host, const Symbol *builtin);
    Slice (*parameter)(Host *host, const Symbol *builtin, size_t index);
    bool (*fold)(Host *host, const Symbol *builtin, mpq_srcptr argument, mpq_ptr result);

    bool (*interrupted)(Host *host);
    void (*fail)(Host *host, const Node *at, const char *message); /* at most once */
};

typedef struct Request {
    Target function;
    size_t arguments; /* a count that the function takes */
    const Node *by;   /* a parameter's name, or NULL for the first */
    unsigned order;
    const Node *site; /* where errors are reported */
} Request;

/* Gives the caller a tree whose root defines the slope, under the function's name and parameters.
 * Its body is one expression, which calls only built-ins. The tree's source is that expression,
 * written out, so its nodes have places for messages like any others. Returns false after a
 * failure, and then there is no tree. */
bool derive(Host *host, const Request *request, Tree *slope);

#endif
