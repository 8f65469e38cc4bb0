#include "eval/variable.h"

#include <stdlib.h>

#include "base/memory.h"

static Variable **slot_for(Variables *variables, const Symbol *name) {
    variables->by_symbol = memory_reserve_zeroed(variables->by_symbol, &variables->capacity,
                                                 name->id + 1, sizeof(Variable *));
    return &variables->by_symbol[name->id];
}

Variable *variables_get(Variables *variables, const Symbol *name) {
    Variable **slot = slot_for(variables, name);
    if (!*slot) {
        *slot = arena_alloc(&variables->arena, sizeof **slot);
        **slot = (Variable){.value = value_none(), .name = name};
    }
    return *slot;
}

void variables_init(Variables *variables, SymbolTable *symbols) {
    static const char *const names[] = {
        [CONSTANT_PI] = "pi", [CONSTANT_E] = "e", [CONSTANT_TAU] = "tau", [CONSTANT_INF] = "inf"};
    *variables = (Variables){0};
    for (Constant constant = CONSTANT_PI; constant < COUNT_OF(names); constant++) {
        Variable *variable =
            variables_get(variables, symbol_intern(symbols, slice_of(names[constant])));
        variable->constant = constant;
        if (constant == CONSTANT_PI)
            *slot_for(variables, symbol_intern(symbols, slice_of("π"))) = variable;
    }
}

void variable_unset(Variable *variable, Arithmetic *arithmetic) {
    value_store(arithmetic, &variable->value, value_none());
    variable->unset = true;
}

void variables_free(Variables *variables, Arithmetic *arithmetic) {
    for (size_t i = 0; i < variables->capacity; i++)
        if (variables->by_symbol[i])
            variable_unset(variables->by_symbol[i], arithmetic);
    free(variables->by_symbol);
    arena_free(&variables->arena);
}
