#include "base/symbol.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/unicode.h"

enum { FIRST_CAPACITY = 256 }; /* the predefined names fit, so start-up rehashes nothing */

/* FNV-1a */
static uint32_t hash_of(Slice name) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < name.length; i++)
        hash = (hash ^ (unsigned char)name.bytes[i]) * 16777619U;
    return hash;
}

/* The capacity is a power of two and never more than half used, so the search ends. */
static const Symbol **slot_for(const SymbolTable *table, Slice name, uint32_t hash) {
    for (size_t i = hash;; i++) {
        const Symbol **slot = &table->slots[i & (table->capacity - 1)];
        if (!*slot || ((*slot)->hash == hash && slice_equal(symbol_slice(*slot), name)))
            return slot;
    }
}

static void grow(SymbolTable *table) {
    const SymbolTable old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : FIRST_CAPACITY;
    table->slots = memory_zeroed(table->capacity, sizeof(const Symbol *));
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i])
            *slot_for(table, symbol_slice(old.slots[i]), old.slots[i]->hash) = old.slots[i];
    free(old.slots);
}

static const Symbol *intern_bytes(SymbolTable *table, Slice name) {
    if (2 * table->count >= table->capacity)
        grow(table);
    const uint32_t hash = hash_of(name);
    const Symbol **slot = slot_for(table, name, hash);
    if (!*slot) {
        Symbol *symbol = arena_alloc(&table->arena, sizeof *symbol);
        *symbol = (Symbol){
            .name = arena_string(&table->arena, name.bytes, name.length),
            .length = (uint32_t)name.length,
            .hash = hash,
            .id = table->count++,
        };
        *slot = symbol;
    }
    return *slot;
}

const Symbol *symbol_intern(SymbolTable *table, Slice name) {
    if (unicode_is_plain(name))
        return intern_bytes(table, name);
    Text composed = {0};
    unicode_add_composed(&composed, name);
    const Symbol *symbol = intern_bytes(table, text_slice(&composed));
    text_free(&composed);
    return symbol;
}

void symbol_table_free(SymbolTable *table) {
    arena_free(&table->arena);
    free(table->slots);
    *table = (SymbolTable){0};
}
