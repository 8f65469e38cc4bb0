#include "eval/values.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/walk.h"

static bool is_text(const Machine *machine, const Node *node) {
    if (node->kind != NODE_VARIABLE)
        return node->kind == NODE_STRING;
    const Variable *variable = node->variable.resolved;
    return variable->column && !variable->unset &&
           value_is_none(machine->settings.kind, variable->value);
}

bool values_evaluate(Values *values, Machine *machine, const Node *list, size_t capacity,
                     bool columns_as_text) {
    values->items = values->few;
    values->capacity = capacity;
    if (capacity > VALUES_ON_STACK) {
        values->items = memory_zeroed(capacity, sizeof(Value));
        machine->values_on_heap += capacity;
    }
    for (size_t i = 0; list; list = list->next, i++) {
        values->items[i] = columns_as_text && is_text(machine, list)
                               ? value_none(machine->settings.kind)
                               : walk_value(machine, list);
        if (machine->failed) {
            values_end(values, machine, i);
            return false;
        }
    }
    return true;
}

void values_end(Values *values, Machine *machine, size_t owned) {
    for (size_t i = 0; i < owned; i++)
        value_release(machine->settings.kind, &machine->arithmetic, values->items[i]);
    if (values->items != values->few) {
        free(values->items);
        machine->values_on_heap -= values->capacity;
    }
}
