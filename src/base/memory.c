#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* A global, since GMP's allocator takes no argument that could carry it. */
static struct {
    void (*stop)(struct Output *results);
    struct Output *results;
} last_resort;

void memory_on_exhaustion(void (*stop)(struct Output *results), struct Output *results) {
    last_resort.stop = stop;
    last_resort.results = results;
}

void memory_exhausted(void) {
    if (last_resort.stop)
        last_resort.stop(last_resort.results);
    abort();
}

static void *checked(void *block) {
    if (!block)
        memory_exhausted();
    return block;
}

void *memory_alloc(size_t size) {
    return checked(malloc(size ? size : 1));
}

void *memory_zeroed(size_t count, size_t size) {
    return checked(calloc(count ? count : 1, size));
}

void *memory_resize(void *block, size_t size) {
    return checked(realloc(block, size ? size : 1));
}

void *memory_reserve(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (needed <= *capacity)
        return items;
    if (needed > SIZE_MAX / 4 / item_size)
        memory_exhausted();
    size_t grown = *capacity ? 2 * *capacity : 16;
    if (grown < needed)
        grown = needed;
    items = memory_resize(items, grown * item_size);
    *capacity = grown;
    return items;
}

void *memory_reserve_zeroed(void *items, size_t *capacity, size_t needed, size_t item_size) {
    const size_t before = *capacity;
    if (needed <= before)
        return items;
    char *grown = memory_reserve(items, capacity, needed, item_size);
    memset(grown + before * item_size, 0, (*capacity - before) * item_size);
    return grown;
}
