#include "tests/unit/check.h"

#include <stdio.h>

static uint64_t state;

bool check_failed(const char *file, unsigned line, const char *format, ...) {
    char message[2000];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    CU_assertImplementation(CU_FALSE, line, message, file, "", CU_FALSE);
    return false;
}

bool check_text(const char *file, unsigned line, const char *found, const char *expected,
                const char *about) {
    if (strcmp(found, expected) == 0)
        return CU_assertImplementation(CU_TRUE, line, about, file, "", CU_FALSE);
    return check_failed(file, line, "for %s\n found %s\n expected %s", about, found, expected);
}

void random_seed(void) {
    state = 88172645463325252U;
}

/* xorshift64* */
uint64_t random_bits(void) {
    state ^= state >> 12;
    state ^= state << 25;
    state ^= state >> 27;
    return state * 2685821657736338717U;
}

size_t random_below(size_t bound) {
    return (random_bits() >> 11) % bound;
}

double random_between(double low, double high) {
    return low + (high - low) * (double)(random_bits() >> 11) * 0x1p-53;
}

void add_pattern(Text *text, const char *pattern, void (*fill)(Text *, int), int depth) {
    for (; *pattern; pattern++) {
        if (*pattern == '@')
            fill(text, depth);
        else
            text_add_char(text, *pattern);
    }
}
