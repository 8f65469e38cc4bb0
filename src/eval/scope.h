/* Variables and scopes.
 *
 * A call runs in a copy of its caller's scope. The two can come to differ only in the variables
 * that the function rebinds (its parameters, and the names it assigns), so only those are copied
 * and all the rest are shared. Just one scope runs at a time. Its values are the ones in the
 * Variables themselves, which lets a node point straight at a value; a waiting caller's are in the
 * Scope. */
#ifndef CALC_EVAL_SCOPE_H
#define CALC_EVAL_SCOPE_H

#include "base/symbol.h"
#include "number/arithmetic.h"

typedef struct Column Column; /* see CellReader in machine.h */

typedef struct Variable {
    Value value; /* none until assigned; otherwise one share */
    const Symbol *name;

    /* What it reads as while it has no value, unless `unset`. */
    Column *column;
    Constant constant;
    bool unset;

    bool marked; /* scratch, false between uses */
} Variable;

/* One Variable for each name, at an address that never changes. Owns them. */
typedef struct Variables {
    Arena arena;
    Variable **by_symbol; /* NULL where a symbol has none yet */
    size_t capacity;
    NumberKind kind;
} Variables;

/* With the predefined ones. */
void variables_init(Variables *variables, SymbolTable *symbols, NumberKind kind);
void variables_free(Variables *variables, Arithmetic *arithmetic);
Variable *variables_get(Variables *variables, const Symbol *name);

static inline bool variable_has_default(const Variable *variable) {
    return !variable->unset && (variable->column || variable->constant);
}

static inline bool variable_is_defined(NumberKind kind, const Variable *variable) {
    return !value_is_none(kind, variable->value) || variable_has_default(variable);
}

void variable_unset(Variable *variable, Arithmetic *arithmetic);

/* The distinct variables that a function can rebind, parameters first. */
typedef struct Rebindable {
    Variable **variables;
    size_t parameters, count;
} Rebindable;

/* A call's scope, as its difference from the caller's. */
typedef struct Scope {
    Rebindable own;
    Value *callers; /* the caller's value of each */
} Scope;

/* Starts the scope a call runs in: everything the caller sees, with the parameters set, for the
 * callee to change freely. The cost depends on `own` alone, not on how much is defined.
 * `room` holds own.count values and starts with the arguments, whose shares the scope takes. */
static ALWAYS_INLINE Scope scope_copy(NumberKind kind, Rebindable own, Value *room) {
    for (size_t i = 0; i < own.parameters; i++) {
        const Value argument = room[i];
        room[i] = own.variables[i]->value;
        own.variables[i]->value = argument;
    }
    for (size_t i = own.parameters; i < own.count; i++)
        room[i] = value_share(kind, own.variables[i]->value);
    return (Scope){own, room};
}

/* Drops the copy, and with it all that the call assigned. */
static ALWAYS_INLINE void scope_end(NumberKind kind, Arithmetic *arithmetic, Scope scope) {
    for (size_t i = 0; i < scope.own.count; i++)
        value_store(kind, arithmetic, &scope.own.variables[i]->value, scope.callers[i]);
}

#endif
