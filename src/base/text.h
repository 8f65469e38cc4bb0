/* Runs of bytes: borrowed (Slice) and growing (Text). Neither ends in a NUL unless asked to. */
#ifndef CALC_BASE_TEXT_H
#define CALC_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#include "base/compiler.h"

typedef struct Slice {
    const char *bytes;
    size_t length;
} Slice;

/* Owns its bytes. A zeroed Text is empty. */
typedef struct Text {
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static inline Slice slice_of(const char *string) {
    return (Slice){string, strlen(string)};
}

static inline Slice slice_after(Slice slice, size_t skipped) {
    return (Slice){slice.bytes + skipped, slice.length - skipped};
}

bool slice_equal(Slice a, Slice b);

/* If the slice starts (or ends) with `affix`, drops that and returns true. */
bool slice_drop_prefix(Slice *slice, const char *affix);
bool slice_drop_suffix(Slice *slice, const char *affix);

Slice slice_trim_slowly(Slice slice);

/* Without the blanks, line ends and no-break spaces round it. */
static inline Slice slice_trim(Slice slice) {
    const bool tight = slice.length && (signed char)slice.bytes[0] > ' ' &&
                       (signed char)slice.bytes[slice.length - 1] > ' ';
    return tight ? slice : slice_trim_slowly(slice);
}

enum { TEXT_SLACK = 32 }; /* always there after the bytes, for a NUL, a word or a block */

void text_grow(Text *text, size_t extra);

/* Makes room for `extra` more bytes, and returns where they go. */
static inline char *text_reserve(Text *text, size_t extra) {
    if (UNLIKELY(extra + TEXT_SLACK > text->capacity - text->length))
        text_grow(text, extra);
    return text->bytes + text->length;
}

static inline void text_add(Text *text, const char *bytes, size_t length) {
    memcpy(text_reserve(text, length), bytes, length);
    text->length += length;
}

static inline void text_add_char(Text *text, char c) {
    *text_reserve(text, 1) = c;
    text->length++;
}

static inline void text_add_string(Text *text, const char *string) {
    text_add(text, string, strlen(string));
}

static inline Slice text_slice(const Text *text) {
    static const char nothing[TEXT_SLACK] = "";
    return (Slice){text->bytes ? text->bytes : nothing, text->length};
}

/* Puts `count` copies of `c` before the byte at `offset`, which may be the length. */
void text_insert(Text *text, size_t offset, char c, size_t count);
void text_repeat(Text *text, char c, size_t count);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* The bytes as a C string, valid until the text next changes. */
const char *text_string(Text *text);
void text_free(Text *text);

#endif
