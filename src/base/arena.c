#include "base/arena.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

/* Blocks start small because each user function keeps an arena of its own. */
enum { SMALLEST_BLOCK = 384, LARGEST_BLOCK = 1 << 20 };

typedef struct ArenaBlock {
    struct ArenaBlock *older;
    size_t size;
    _Alignas(ARENA_ALIGNMENT) char bytes[];
} ArenaBlock;

static void use_block(Arena *arena, ArenaBlock *block) {
    *arena = (Arena){.newest = block, .next = block->bytes, .room = block->size};
}

static void free_blocks(ArenaBlock *block) {
    while (block) {
        ArenaBlock *older = block->older;
        free(block);
        block = older;
    }
}

void arena_grow(Arena *arena, size_t size) {
    size_t block_size = arena->newest ? 2 * arena->newest->size : SMALLEST_BLOCK;
    if (block_size > LARGEST_BLOCK)
        block_size = LARGEST_BLOCK;
    if (block_size < size)
        block_size = size;
    ArenaBlock *block = memory_alloc(sizeof *block + block_size);
    block->older = arena->newest;
    block->size = block_size;
    use_block(arena, block);
}

char *arena_string(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_alloc(arena, length + 1);
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

void arena_reset(Arena *arena) {
    ArenaBlock *kept = arena->newest;
    if (!kept)
        return;
    free_blocks(kept->older);
    kept->older = NULL;
    use_block(arena, kept);
}

void arena_free(Arena *arena) {
    free_blocks(arena->newest);
    *arena = (Arena){0};
}
