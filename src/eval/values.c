#include "eval/values.h"

#include <stdlib.h>

#include "base/memory.h"

static bool is_text(const Scope *scope, const Node *node) {
    return node->kind == NODE_VARIABLE ? plan_is_cell(node, scope) : node->kind == NODE_STRING;
}

void values_start(Values *values, Machine *machine, size_t capacity) {
    values->items = values->few;
    values->capacity = capacity;
    if (capacity > VALUES_ON_STACK) {
        values->items = memory_alloc(capacity * sizeof(Value));
        machine->values_on_heap += capacity;
    }
}

bool values_evaluate(Values *values, Scope *scope, const Node *list, size_t capacity,
                     bool columns_as_text) {
    values_start(values, scope->machine, capacity);
    for (size_t i = 0; list; list = list->next, i++) {
        values->items[i] =
            columns_as_text && is_text(scope, list) ? value_none() : evaluate(list, scope);
        if (value_is_failed(values->items[i])) {
            values_end(values, scope->machine, i);
            return false;
        }
    }
    return true;
}

void values_end(Values *values, Machine *machine, size_t owned) {
    for (size_t i = 0; i < owned; i++)
        value_release(&machine->arithmetic, values->items[i]);
    if (values->items != values->few) {
        free(values->items);
        machine->values_on_heap -= values->capacity;
    }
}
