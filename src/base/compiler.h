/* Hints for GCC and Clang. The code means the same without them. */
#ifndef CALC_BASE_COMPILER_H
#define CALC_BASE_COMPILER_H

#ifdef __GNUC__
#define COLD __attribute__((cold, noinline))
#define NEVER_INLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())
#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))
#else
#define COLD
#define NEVER_INLINE
#define ALWAYS_INLINE inline
#define LIKELY(condition) (condition)
#define UNLIKELY(condition) (condition)
#define ASSUME(condition) ((void)0)
#define PRINTF_LIKE(pattern, first)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
