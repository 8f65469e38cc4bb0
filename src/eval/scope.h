/* Scopes. A call runs in a copy of its caller's, and returning drops the copy.
 *
 * A variable that no function can rebind has the same value in every scope, so all share it. Of
 * the others, a function's scope holds those that it or its callees can see. A call's cost thus
 * does not grow with how much is defined. */
#ifndef CALC_EVAL_SCOPE_H
#define CALC_EVAL_SCOPE_H

#include "eval/variable.h"

typedef struct Machine Machine;

typedef struct Slot {
    Variable *variable;
    bool inherited; /* the caller's value can be seen: it is not always set first */
} Slot;

/* The variables in a function's scope: its parameters, and then the rest in order of address. */
typedef struct Shape {
    Slot *slots;
    size_t parameters, count;
} Shape;

/* The outermost scope has no slots: its values are the shared ones. */
typedef struct Scope {
    Machine *machine;
    const Shape *shape;
    Value *values; /* one for each slot; a share, or none */
} Scope;

/* Where the scope has the value of a variable that its function or a callee can see. */
Value *scope_find(const Scope *scope, Variable *variable);

/* Makes `callee` the scope that a call runs in: everything that it can see of the caller's, to
 * change freely. `values` has room for the shape, and starts with the arguments, whose shares the
 * scope takes. */
static ALWAYS_INLINE void scope_copy(Scope *callee, const Scope *caller, const Shape *shape,
                                     Value *values) {
    *callee = (Scope){caller->machine, shape, values};
    for (size_t i = shape->parameters; i < shape->count; i++) {
        const Slot slot = shape->slots[i];
        values[i] = !slot.inherited          ? value_none()
                    : caller->shape == shape ? value_share(caller->values[i])
                                             : value_share(*scope_find(caller, slot.variable));
    }
}

/* Ends a copy, and with it all that the call assigned. */
static ALWAYS_INLINE void scope_drop(const Scope *scope, Arithmetic *arithmetic) {
    const Value *values = scope->values;
    for (size_t i = 0, count = scope->shape->count; i < count; i++)
        value_release(arithmetic, values[i]);
}

#endif
