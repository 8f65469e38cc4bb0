/* Interned names: one Symbol for each spelling, so names compare by address. An é is the same
 * spelling as an e and an accent, and the symbol has the composed form. */
#ifndef CALC_BASE_SYMBOL_H
#define CALC_BASE_SYMBOL_H

#include <stdint.h>

#include "base/arena.h"
#include "base/report.h"

typedef struct Symbol {
    const char *name;
    uint32_t length;
    uint32_t hash;
    size_t id; /* 0, 1, 2... in order of first use: an index for tables of meanings */
} Symbol;

/* Owns its symbols. A zeroed table is empty. */
typedef struct SymbolTable {
    Arena arena;
    const Symbol **slots;
    size_t count, capacity;
} SymbolTable;

const Symbol *symbol_intern(SymbolTable *table, Slice name);
void symbol_table_free(SymbolTable *table);

static inline Slice symbol_slice(const Symbol *symbol) {
    return (Slice){symbol->name, symbol->length};
}

static inline Brief symbol_brief(const Symbol *symbol) {
    return brief(symbol_slice(symbol));
}

#endif
