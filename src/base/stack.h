/* How much of the C stack is left. Recursion asks before it goes deeper, so it ends in a message
 * and never in a signal. The stack is taken to grow downward. */
#ifndef CALC_BASE_STACK_H
#define CALC_BASE_STACK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/compiler.h"

enum {
    /* Kept free below the floor for libc and GMP, which do not ask. */
    STACK_RESERVE = 512 << 10,
    /* The most that evaluating one level of a tree takes, with room for a sanitizer's frames. */
    STACK_PER_LEVEL = 512,
};

typedef struct Stack {
    uintptr_t floor;
} Stack;

static ALWAYS_INLINE uintptr_t stack_here(void) {
#ifdef __GNUC__
    return (uintptr_t)__builtin_frame_address(0);
#else
    const char here = 0;
    return (uintptr_t)&here;
#endif
}

/* For a caller that has `size` bytes of stack below it. */
static inline Stack stack_of_size(size_t size) {
    return (Stack){stack_here() - size + STACK_RESERVE};
}

static ALWAYS_INLINE bool stack_has(Stack stack, size_t bytes) {
    return stack_here() > stack.floor + bytes;
}

#endif
