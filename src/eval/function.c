#include "eval/function.h"

#include <stdlib.h>

void literals_release(Literals *literals, Arithmetic *arithmetic) {
    for (size_t i = 0; i < literals->count; i++)
        value_release(arithmetic, literals->items[i]);
    free(literals->items);
    *literals = (Literals){0};
}

void function_free(Function *function, Arithmetic *arithmetic) {
    if (!function)
        return;
    literals_release(&function->literals, arithmetic);
    tree_free(&function->tree);
    free(function->shape.slots);
    free(function);
}
