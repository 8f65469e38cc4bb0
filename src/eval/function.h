/* A function that the user defined, or a derivative. */
#ifndef CALC_EVAL_FUNCTION_H
#define CALC_EVAL_FUNCTION_H

#include "eval/plan.h"

/* The literals of a tree whose values hold memory. Their owner releases them with the tree. */
typedef struct Literals {
    Value *items;
    size_t count, capacity;
} Literals;

void literals_release(Literals *literals, Arithmetic *arithmetic);

typedef struct Function {
    Node *body;
    Shape shape;  /* owns its slots; all but the parameters are set by shape_settle */
    size_t epoch; /* of the definitions that the shape suits; see Registry */
    size_t stack_needed;
    bool running; /* kept only while no code repeats */
    Tree tree;    /* owned; its root is the definition */
    Literals literals;

    /* For a derivative */
    unsigned order;
    struct Function *next;
} Function;

void function_free(Function *function, Arithmetic *arithmetic); /* accepts NULL */

#endif
