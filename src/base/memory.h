/* Allocation that never returns NULL. The caller owns the block and releases it with free(). */
#ifndef CALC_BASE_MEMORY_H
#define CALC_BASE_MEMORY_H

#include <stddef.h>

/* Defined by the program, not here. GMP cannot go on after a failed allocation, so calc has one
 * answer to all of them: write out what was printed, say so, and stop. */
_Noreturn void memory_exhausted(void);

void *memory_alloc(size_t size);
void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

/* Returns `items` with room for `needed` of them. Growth is geometric, so appending is linear. */
void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);
void *memory_reserve_zeroed(void *items, size_t *capacity, size_t needed, size_t item_size);

#endif
