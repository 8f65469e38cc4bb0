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

/* Linux lets the main stack grow to a limit raised while it runs. That is tried only when the stack
 * runs out, so a shallow run does not pay for it. */
typedef struct StackGrowth {
    size_t from, to; /* sizes */
    bool tried;
    size_t gained;
} StackGrowth;

typedef struct Stack {
    uintptr_t floor;
    StackGrowth *growth; /* borrowed; NULL if the size is fixed */
} Stack;

/* Whether the stack reaches that far below its floor. */
bool stack_grows_by(StackGrowth *growth, size_t bytes);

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
    return (Stack){.floor = stack_here() - size + STACK_RESERVE};
}

static ALWAYS_INLINE bool stack_has(Stack stack, size_t bytes) {
    if (UNLIKELY(stack_here() <= stack.floor + bytes))
        return stack.growth && stack_grows_by(stack.growth, stack.floor + bytes - stack_here());
    return true;
}

#endif
