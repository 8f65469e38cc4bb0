#include "base/unicode.h"
#include "tests/unit/check.h"

static void widths(void) {
    static const struct {
        CodePoint c;
        size_t width;
    } known[] = {
        {'a', 1},    {0x00E9, 1}, {0x4E2D, 2},  {0xFFE5, 2},  {0xFF76, 1}, /* a é 中 ￥ ｶ */
        {0x231A, 2}, {0x2705, 2}, {0x1F321, 1}, {0x1F600, 2},              /* emoji */
        {0x0301, 0}, {0x05B8, 0}, {0x0E31, 0},  {0x094D, 0},  {0x3099, 0}, /* marks */
        {0x1161, 0}, /* a Hangul vowel, drawn inside its syllable */
    };
    for (size_t i = 0; i < COUNT_OF(known); i++)
        CHECK(unicode_width(known[i].c) == known[i].width, "U+%04X", (unsigned)known[i].c);
}

static bool all_are_letters(Slice text) {
    while (text.length)
        if (!unicode_is_letter(unicode_take(&text)))
            return false;
    return true;
}

static void letters(void) {
    CU_ASSERT(all_are_letters(slice_of("πößЖ中कीमतราคาๆⒶ\u0301\u200C\u200D")));
    for (Slice others = slice_of("²€√…“\u00A0\u200B\uFFFD"); others.length;) {
        const CodePoint c = unicode_take(&others);
        CHECK(!unicode_is_letter(c), "U+%04X", (unsigned)c);
    }
}

/* A derivative is printed from symbols and read back, so a symbol must still be a name. */
static void a_composed_letter_is_letters(void) {
    SymbolTable table = {0};
    Text name = {0};
    for (CodePoint c = 0x80; c < 0x30000; c++) {
        if (!unicode_is_letter(c))
            continue;
        name.length = 0;
        unicode_add(&name, c);
        CHECK(all_are_letters(symbol_slice(symbol_intern(&table, text_slice(&name)))), "U+%04X",
              (unsigned)c);
    }
    text_free(&name);
    symbol_table_free(&table);
}

static void plain_text_needs_no_composing(void) {
    Text pair = {0}, composed = {0};
    for (CodePoint c = 1; c < 0x1000; c++) {
        pair.length = composed.length = 0;
        text_add_char(&pair, 'a');
        unicode_add(&pair, c);
        unicode_add_composed(&composed, text_slice(&pair));
        CHECK(!unicode_is_plain(text_slice(&pair)) ||
                  slice_equal(text_slice(&pair), text_slice(&composed)),
              "U+%04X", (unsigned)c);
    }
    CU_ASSERT(unicode_is_plain(slice_of("π")));
    text_free(&pair);
    text_free(&composed);
}

static void equivalent_spellings_are_one_symbol(void) {
    static const char *const pairs[][2] = {
        {"caf\u00E9", "cafe\u0301"},      {"caf\u00E9", "caf\xE9"},
        {"\u1EC7", "e\u0302\u0323"}, /* two accents, in the other order */
        {"\uD55C", "\u1112\u1161\u11AB"}, {"\u03A9", "\u2126"}, /* omega, and the ohm sign */
    };
    SymbolTable table = {0};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const Symbol *symbol = symbol_intern(&table, slice_of(pairs[i][1]));
        CHECK_TEXT(symbol->name, pairs[i][0], pairs[i][1]);
        CHECK(symbol == symbol_intern(&table, slice_of(pairs[i][0])), "%s", pairs[i][0]);
    }
    CU_ASSERT(symbol_intern(&table, slice_of("ℓ")) != symbol_intern(&table, slice_of("l")));
    symbol_table_free(&table);
}

SUITE(unicode, TEST(widths), TEST(letters), TEST(a_composed_letter_is_letters),
      TEST(plain_text_needs_no_composing), TEST(equivalent_spellings_are_one_symbol))
