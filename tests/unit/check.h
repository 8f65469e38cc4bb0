/* What the CUnit suites share. */
#ifndef CALC_TESTS_CHECK_H
#define CALC_TESTS_CHECK_H

#include <CUnit/Basic.h>

#include "tests/support/sandbox.h"

/* An assertion whose failure says which input caused it. Evaluates to whether it held. */
#define CHECK(condition, ...)                                                                      \
    check_held((condition) || check_failed(__FILE__, __LINE__, __VA_ARGS__))
static inline bool check_held(bool held) {
    return held;
}
bool check_failed(const char *file, unsigned line, const char *format, ...) PRINTF_LIKE(3, 4);

#define CHECK_TEXT(found, expected, about) check_text(__FILE__, __LINE__, found, expected, about)
bool check_text(const char *file, unsigned line, const char *found, const char *expected,
                const char *about);

#define TEST(function)                                                                             \
    { #function, function }

/* Ends a file of tests, and makes them known to main. */
#define SUITE(name, ...)                                                                           \
    __attribute__((constructor)) static void add_suite(void) {                                     \
        static CU_TestInfo tests[] = {__VA_ARGS__, CU_TEST_INFO_NULL};                             \
        check_add_suite(#name, tests);                                                             \
    }
void check_add_suite(const char *name, CU_TestInfo *tests);

/* Seeded afresh before each test, so a failure repeats. */
void random_seed(void);
uint64_t random_bits(void);
size_t random_below(size_t bound);
double random_between(double low, double high);
#define RANDOM_OF(array) ((array)[random_below(COUNT_OF(array))])

/* Appends the pattern, with each @ replaced by what `fill` appends. */
void add_pattern(Text *text, const char *pattern, void (*fill)(Text *, int), int depth);

#endif
