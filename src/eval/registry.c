#include "eval/registry.h"

#include <stdlib.h>

#include "base/memory.h"

Callable *registry_get(Registry *registry, const Symbol *name) {
    registry->by_symbol = memory_reserve_zeroed(registry->by_symbol, &registry->capacity,
                                                name->id + 1, sizeof(Callable *));
    Callable **slot = &registry->by_symbol[name->id];
    if (!*slot) {
        *slot = arena_alloc(&registry->arena, sizeof **slot);
        **slot = (Callable){.name = name};
    }
    return *slot;
}

const Builtin *registry_find(const Registry *registry, const Symbol *name) {
    const Callable *callable = name->id < registry->capacity ? registry->by_symbol[name->id] : NULL;
    return callable ? callable->builtin : NULL;
}

bool registry_add(Registry *registry, const Symbol *name, const Builtin *builtin) {
    if (registry_find(registry, name))
        return false;
    registry_get(registry, name)->builtin = builtin;
    return true;
}

bool registry_remove(Registry *registry, const Symbol *name) {
    if (!registry_find(registry, name))
        return false;
    registry_get(registry, name)->builtin = NULL;
    return true;
}

void registry_keep_derivative(Registry *registry, Callable *callable, Function *derivative) {
    if (!callable->derivatives) {
        callable->next_cached = registry->cached;
        registry->cached = callable;
    }
    derivative->next = callable->derivatives;
    callable->derivatives = derivative;
}

void registry_drop_derivatives(Registry *registry, Arithmetic *arithmetic) {
    for (; registry->cached; registry->cached = registry->cached->next_cached) {
        for (Function *derivative; (derivative = registry->cached->derivatives);) {
            registry->cached->derivatives = derivative->next;
            function_free(derivative, arithmetic);
        }
    }
}

void registry_define(Registry *registry, Arithmetic *arithmetic, const Symbol *name,
                     Function *function) {
    registry_drop_derivatives(registry, arithmetic);
    Callable *callable = registry_get(registry, name);
    function_free(callable->user, arithmetic);
    callable->user = function;
    registry->epoch++;
}

void registry_free(Registry *registry, Arithmetic *arithmetic) {
    registry_drop_derivatives(registry, arithmetic);
    for (size_t i = 0; i < registry->capacity; i++)
        if (registry->by_symbol[i])
            function_free(registry->by_symbol[i]->user, arithmetic);
    free(registry->by_symbol);
    arena_free(&registry->arena);
}
