/* Many small allocations that end together. Freeing an arena walks nothing that it holds, so a
 * tree of any shape is freed without recursion. A zeroed Arena is empty. */
#ifndef CALC_BASE_ARENA_H
#define CALC_BASE_ARENA_H

#include <stddef.h>

#include "base/compiler.h"

typedef struct Arena {
    struct ArenaBlock *newest;
    char *next;
    size_t room;
} Arena;

enum { ARENA_ALIGNMENT = 8 };

void arena_grow(Arena *arena, size_t size);

/* Uninitialised memory, aligned for pointers and doubles. */
static inline void *arena_alloc(Arena *arena, size_t size) {
    size = (size + ARENA_ALIGNMENT - 1) & ~(size_t)(ARENA_ALIGNMENT - 1);
    if (UNLIKELY(size >= arena->room))
        arena_grow(arena, size);
    char *block = arena->next;
    arena->next += size;
    arena->room -= size;
    return block;
}

/* A copy with a NUL after it. */
char *arena_string(Arena *arena, const char *bytes, size_t length);

/* Ends every allocation, but keeps a block for the next ones. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#endif
