#include "eval/function.h"

#include <stdlib.h>

void literals_release(Literals *literals, Arithmetic *arithmetic) {
    for (; literals->first; literals->first = literals->first->literal.next_held)
        value_release(arithmetic->kind, arithmetic, literals->first->literal.value);
}

void function_free(Function *function, Arithmetic *arithmetic) {
    if (!function)
        return;
    literals_release(&function->literals, arithmetic);
    tree_free(&function->tree);
    free(function);
}
