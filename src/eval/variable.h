/* What each name means when it is read. */
#ifndef CALC_EVAL_VARIABLE_H
#define CALC_EVAL_VARIABLE_H

#include "base/symbol.h"
#include "number/arithmetic.h"

typedef struct Column Column; /* see CellReader in machine.h */

typedef struct Variable {
    Value value; /* in the outermost scope: none until assigned, and otherwise one share */
    const Symbol *name;

    /* What it reads as while it has no value, unless `unset`. */
    Column *column;
    Constant constant;
    bool unset;

    bool read;       /* some code that has been prepared reads it */
    bool rebindable; /* some function has it as a parameter, or assigns it */
    uint32_t mark;   /* scratch, 0 between uses */
} Variable;

/* One Variable for each name, at an address that never changes. Owns them. */
typedef struct Variables {
    Arena arena;
    Variable **by_symbol; /* NULL where a symbol has none yet */
    size_t capacity;
} Variables;

/* With the predefined ones. */
void variables_init(Variables *variables, SymbolTable *symbols);
void variables_free(Variables *variables, Arithmetic *arithmetic);
Variable *variables_get(Variables *variables, const Symbol *name);

static inline bool variable_has_default(const Variable *variable) {
    return !variable->unset && (variable->column || variable->constant);
}

/* In the outermost scope. */
static inline bool variable_is_defined(const Variable *variable) {
    return value_exists(variable->value) || variable_has_default(variable);
}

void variable_unset(Variable *variable, Arithmetic *arithmetic);

#endif
