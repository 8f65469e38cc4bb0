/* Allocation that never returns NULL. The caller owns the block and releases it with free(). */
#ifndef CALC_BASE_MEMORY_H
#define CALC_BASE_MEMORY_H

#include <stddef.h>

struct Output;

/* GMP cannot go on after a failed allocation, so a process has one answer to all of them. The
 * program gives it here: `stop` is called with `results`, and must not return. With no `stop`, the
 * answer is to abort. */
void memory_on_exhaustion(void (*stop)(struct Output *results), struct Output *results);
_Noreturn void memory_exhausted(void);

void *memory_alloc(size_t size);
void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t size);

/* Returns `items` with room for `needed` of them. Growth is geometric, so appending is linear. */
void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);
void *memory_reserve_zeroed(void *items, size_t *capacity, size_t needed, size_t item_size);

#endif
