#include "base/unicode.h"

#include <stdlib.h>
#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <uniwidth.h>

#include "base/memory.h"
#include "base/word.h"

typedef struct Range {
    CodePoint first, last;
} Range;

static bool in_ranges(CodePoint c, const Range *ranges, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (c >= ranges[i].first && c <= ranges[i].last)
            return true;
    return false;
}

static CodePoint from_windows_1252(unsigned char byte) {
    /* The code page differs from Latin-1 only in these 32 places. */
    static const uint16_t from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* 0 for a byte that starts no multi-byte character. */
static size_t promised_length(unsigned char lead) {
    return lead < 0xC2 || lead > 0xF4 ? 0 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
}

bool unicode_is_unfinished(Slice slice) {
    for (size_t i = 1; i < slice.length; i++)
        if (unicode_starts_character(slice.bytes[i]))
            return false;
    return slice.length < promised_length((unsigned char)slice.bytes[0]);
}

/* The length of the multi-byte character that starts the slice, or 0 if none does. */
static size_t decode_sequence(Slice slice, CodePoint *c) {
    static const CodePoint least_for_length[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)slice.bytes[0];
    const size_t length = promised_length(lead);
    if (length == 0 || length > slice.length)
        return 0;
    *c = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (unicode_starts_character(slice.bytes[i]))
            return 0;
        *c = *c << 6 | ((unsigned char)slice.bytes[i] & 0x3FU);
    }
    const bool surrogate = *c >= 0xD800 && *c <= 0xDFFF;
    return *c < least_for_length[length] || *c > 0x10FFFF || surrogate ? 0 : length;
}

CodePoint unicode_take(Slice *slice) {
    CodePoint c = 0;
    size_t length = decode_sequence(*slice, &c);
    if (length == 0) {
        c = from_windows_1252((unsigned char)slice->bytes[0]);
        length = 1;
    }
    *slice = slice_after(*slice, length);
    return c;
}

size_t unicode_length(Slice slice) {
    size_t length = 0;
    for (; slice.length; length++)
        unicode_take(&slice);
    return length;
}

void unicode_add(Text *text, CodePoint c) {
    static const CodePoint lead_for_trailing[] = {0, 0xC0, 0xE0, 0xF0};
    unsigned trailing = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    text_add_char(text, (char)(lead_for_trailing[trailing] | c >> 6 * trailing));
    while (trailing--)
        text_add_char(text, (char)(0x80 | (c >> 6 * trailing & 0x3F)));
}

static size_t ascii_prefix(Slice slice) {
    size_t length = 0;
    while (length + sizeof(Word) <= slice.length &&
           !(word_load(slice.bytes + length) & WORD_OF(0x80)))
        length += sizeof(Word);
    while (length < slice.length && (unsigned char)slice.bytes[length] < 0x80)
        length++;
    return length;
}

void unicode_add_repaired(Text *text, Slice bytes) {
    while (bytes.length) {
        const size_t plain = ascii_prefix(bytes);
        text_add(text, bytes.bytes, plain);
        bytes = slice_after(bytes, plain);
        if (bytes.length)
            unicode_add(text, unicode_take(&bytes));
    }
}

bool unicode_is_control(CodePoint c) {
    static const Range controls[] = {
        {0x00, 0x1F},     {0x7F, 0x9F},     {0xAD, 0xAD},     {0x061C, 0x061C}, {0x200B, 0x200B},
        {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F}, {0xFEFF, 0xFEFF},
    };
    return in_ranges(c, controls, COUNT_OF(controls));
}

size_t unicode_width(CodePoint c) {
    const int width = uc_width(c, "UTF-8");
    return width < 0 ? 1 : (size_t)width; /* a control character is shown as something else */
}

bool unicode_is_letter(CodePoint c) {
    return uc_is_alpha(c) ||
           uc_is_general_category_withtable(c, UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_M) ||
           uc_is_property_join_control(c);
}

CodePoint unicode_lower(CodePoint c) {
    enum { FINAL_SIGMA = 0x03C2, SIGMA = 0x03C3 };
    if (c < 0x80)
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    return c == FINAL_SIGMA ? SIGMA : uc_tolower(c);
}

bool unicode_is_plain(Slice slice) {
    static const Range plain[] = {{0x0000, 0x02FF}, {0x0391, 0x0482}};
    while ((slice = slice_after(slice, ascii_prefix(slice))).length) {
        CodePoint c = 0;
        const size_t length = decode_sequence(slice, &c);
        if (length == 0 || !in_ranges(c, plain, COUNT_OF(plain)))
            return false;
        slice = slice_after(slice, length);
    }
    return true;
}

void unicode_add_composed(Text *text, Slice bytes) {
    Text valid = {0};
    unicode_add_repaired(&valid, bytes);
    size_t length = 0;
    uint8_t *composed = u8_normalize(UNINORM_NFC, (const uint8_t *)text_string(&valid),
                                     valid.length, NULL, &length);
    if (!composed)
        memory_exhausted();
    text_add(text, (const char *)composed, length);
    free(composed);
    text_free(&valid);
}
