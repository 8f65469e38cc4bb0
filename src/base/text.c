#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/memory.h"

bool slice_equal(Slice a, Slice b) {
    return a.length == b.length && memcmp(a.bytes, b.bytes, a.length) == 0;
}

bool slice_drop_prefix(Slice *slice, const char *affix) {
    const size_t length = strlen(affix);
    if (slice->length < length || memcmp(slice->bytes, affix, length) != 0)
        return false;
    *slice = slice_after(*slice, length);
    return true;
}

bool slice_drop_suffix(Slice *slice, const char *affix) {
    const size_t length = strlen(affix);
    if (slice->length < length || memcmp(slice->bytes + slice->length - length, affix, length) != 0)
        return false;
    slice->length -= length;
    return true;
}

Slice slice_trim_slowly(Slice slice) {
    static const char *const blanks[] = {" ", "\t", "\n", "\r", "\xC2\xA0", "\xE2\x80\xAF"};
    for (size_t before = 0; slice.length && slice.length != before;) {
        before = slice.length;
        for (size_t i = 0; i < COUNT_OF(blanks); i++) {
            slice_drop_prefix(&slice, blanks[i]);
            slice_drop_suffix(&slice, blanks[i]);
        }
    }
    return slice;
}

void text_grow(Text *text, size_t extra) {
    text->bytes =
        memory_reserve(text->bytes, &text->capacity, text->length + extra + TEXT_SLACK, 1);
}

void text_insert(Text *text, size_t offset, char c, size_t count) {
    text_reserve(text, count);
    memmove(text->bytes + offset + count, text->bytes + offset, text->length - offset);
    memset(text->bytes + offset, c, count);
    text->length += count;
}

void text_repeat(Text *text, char c, size_t count) {
    text_insert(text, text->length, c, count);
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

void text_vformat(Text *text, const char *format, va_list arguments) {
    va_list trial;
    va_copy(trial, arguments);
    const int needed = vsnprintf(NULL, 0, format, trial);
    va_end(trial);
    if (needed < 0)
        memory_exhausted();
    const size_t length = (size_t)needed;
    vsnprintf(text_reserve(text, length), length + 1, format, arguments);
    text->length += length;
}

const char *text_string(Text *text) {
    *text_reserve(text, 0) = '\0';
    return text->bytes;
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}
