/* A function that the user defined, or a derivative. */
#ifndef CALC_EVAL_FUNCTION_H
#define CALC_EVAL_FUNCTION_H

#include "eval/scope.h"
#include "syntax/ast.h"

/* The literals of a tree whose values hold memory. Their owner releases them before the tree. */
typedef struct Literals {
    Node *first;
} Literals;

void literals_release(Literals *literals, Arithmetic *arithmetic);

typedef struct Function {
    const Node *body;
    Rebindable own; /* in the tree's arena */
    size_t stack_needed;
    Tree tree; /* owned; its root is the definition */
    Literals literals;
    bool being_expanded; /* by the differentiator, which thus sees recursion */

    /* For a derivative */
    unsigned order;
    struct Function *next;
} Function;

void function_free(Function *function, Arithmetic *arithmetic); /* accepts NULL */

#endif
