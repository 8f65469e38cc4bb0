#include "eval/scope.h"

Value *scope_find(const Scope *scope, Variable *variable) {
    const Shape *shape = scope->shape;
    for (size_t i = 0; i < shape->parameters; i++)
        if (shape->slots[i].variable == variable)
            return &scope->values[i];
    for (size_t low = shape->parameters, high = shape->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        const Variable *found = shape->slots[middle].variable;
        if (found == variable)
            return &scope->values[middle];
        if ((uintptr_t)found < (uintptr_t)variable)
            low = middle + 1;
        else
            high = middle;
    }
    return &variable->value;
}
