#include "base/unicode.h"

#include <errno.h>
#include <wctype.h>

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

/* The length of the multi-byte character that starts the slice, or 0 if none does. */
static size_t decode_sequence(Slice slice, CodePoint *c) {
    static const CodePoint least_for_length[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char lead = (unsigned char)slice.bytes[0];
    const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || length > slice.length)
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
    static const Range accents[] = {{0x0300, 0x036F}, {0x200C, 0x200D}, {0xFE00, 0xFE0F}};
    static const Range wide[] = {
        {0x1100, 0x115F}, {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},
        {0xFF01, 0xFF60}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD},
    };
    if (in_ranges(c, accents, COUNT_OF(accents)))
        return 0;
    return in_ranges(c, wide, COUNT_OF(wide)) ? 2 : 1;
}

static locale_t letter_tables(Alphabet *alphabet) {
    static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "UTF-8", "C"};
    for (size_t i = 0; !alphabet->locale && i < COUNT_OF(names); i++) {
        errno = 0;
        alphabet->locale = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
        if (!alphabet->locale && errno == ENOMEM)
            break;
    }
    if (!alphabet->locale)
        memory_exhausted();
    return alphabet->locale;
}

bool alphabet_has(Alphabet *alphabet, CodePoint c) {
    const locale_t tables = letter_tables(alphabet);
    const wctype_t accents = wctype_l("combining", tables);
    return iswalpha_l(c, tables) || (accents && iswctype_l(c, accents, tables)) || c == 0x200C ||
           c == 0x200D;
}

CodePoint alphabet_lower(Alphabet *alphabet, CodePoint c) {
    if (c < 0x80)
        return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    return towlower_l(c, letter_tables(alphabet));
}

void alphabet_free(Alphabet *alphabet) {
    if (alphabet->locale)
        freelocale(alphabet->locale);
    *alphabet = (Alphabet){0};
}
