/* What each name means when it is called. */
#ifndef CALC_EVAL_REGISTRY_H
#define CALC_EVAL_REGISTRY_H

#include "eval/builtin.h"
#include "eval/function.h"

/* A call node points to one of these, so a later def or undef takes effect with no look-up. */
typedef struct Callable {
    Function *user; /* owned; hides the built-in */
    const Builtin *builtin;
    const Symbol *name;
    Function *derivatives;        /* owned; those built so far */
    struct Callable *next_cached; /* the next that has some */
} Callable;

/* One Callable for each name, at an address that never changes. A zeroed Registry is empty. */
typedef struct Registry {
    Arena arena;
    Callable **by_symbol; /* NULL where a symbol has none yet */
    size_t capacity;
    Callable *cached;
    size_t epoch; /* goes up whenever the shape of some function's scope may change */
} Registry;

void registry_free(Registry *registry, Arithmetic *arithmetic);
Callable *registry_get(Registry *registry, const Symbol *name);

/* Built-ins, which are borrowed. Adding refuses a name that has one; removing, a name that has
 * none. */
bool registry_add(Registry *registry, const Symbol *name, const Builtin *builtin);
const Builtin *registry_find(const Registry *registry, const Symbol *name);
bool registry_remove(Registry *registry, const Symbol *name);

/* Takes the function, which may be NULL, in place of the user's last one of that name. */
void registry_define(Registry *registry, Arithmetic *arithmetic, const Symbol *name,
                     Function *function);

/* A derivative has other functions built into it, so it lasts until any of them could change. */
void registry_keep_derivative(Registry *registry, Callable *callable, Function *derivative);
void registry_drop_derivatives(Registry *registry, Arithmetic *arithmetic);

static inline bool callable_exists(const Callable *callable) {
    return callable->user || callable->builtin;
}

#endif
