/* Reading and printing, against libc. */
#include <float.h>
#include <stdlib.h>

#include "number/short/short.h"
#include "number/text/format.h"
#include "number/text/numeral.h"
#include "table/cell.h"
#include "tests/unit/check.h"

enum { MANY = 2000000 };

static bool prints_as_libc(Text *text, double x) {
    char expected[40];
    snprintf(expected, sizeof expected, fabs(x) < 0x1p53 && x == floor(x) ? "%.0f" : "%.15g",
             x + 0.0);
    text->length = 0;
    print_value(&(Arithmetic){.mode = MODE_DOUBLE}, text, value_of_double(x), style_default('.'));
    return CHECK(strcmp(text_string(text), expected) == 0, "%a prints as %s, not %s", x,
                 text->bytes, expected);
}

static double random_double(int kind) {
    const double scale = pow(10, (double)random_below(34) - 15);
    switch (kind) {
    case 0:
        return ldexp(random_between(-1, 1), (int)random_below(2098) - 1074);
    case 1:
        return random_between(-1, 1) * scale;
    case 2: /* few digits */
        return (double)random_below(100000) * scale;
    case 3: /* at or near a tie in the sixteenth digit */
        return ((double)(100000000000000 + random_bits() % 900000000000000) + 0.5) /
               (random_below(2) ? 1 : scale);
    default: /* ends in binary, so its ties are exact */
        return ldexp((double)(random_bits() >> (11 + random_below(40))), -(int)random_below(30));
    }
}

static void printing_matches_libc(void) {
    Text text = {0};
    for (int i = 0; i < MANY && prints_as_libc(&text, random_double(i % 5)); i++)
        continue;
    for (int exponent = -320; exponent <= 308; exponent++) {
        double x = pow(10, exponent) * (1 - 1e-14);
        for (int i = 0; i < 200; i++) {
            prints_as_libc(&text, x);
            x = nextafter(x, INFINITY);
        }
    }
    static const double edges[] = {
        0,       -0.0,    0x1p53 - 1,   0x1p53,   -0x1p53 + 1, 0x1p52 - 0.5,
        DBL_MAX, DBL_MIN, DBL_TRUE_MIN, INFINITY, -INFINITY};
    for (size_t i = 0; i < COUNT_OF(edges); i++)
        prints_as_libc(&text, edges[i]);
    text_free(&text);
}

static void add_digits(Text *text, size_t count) {
    while (count--)
        text_add_char(text, (char)('0' + random_below(10)));
}

static bool reads_as_libc(Text *text) {
    const double expected = strtod(text_string(text), NULL);
    const Numeral numeral = numeral_scan(text_slice(text));
    double general, quick = expected;
    numeral_to_double(&numeral, &general);
    Value decimal = numeral_plain(text_slice(text), '.');
    if (value_exists(decimal) || numeral_to_short(&numeral, &decimal))
        quick = short_to_double(decimal);
    return CHECK(general == expected && quick == expected, "%s reads as %a and %a, not %a",
                 text->bytes, general, quick, expected);
}

static void reading_matches_libc(void) {
    Text text = {0};
    for (int i = 0; i < MANY; i++) {
        const size_t longest = i % 8 ? 5 : 20;
        text.length = 0;
        text_repeat(&text, '-', random_below(2));
        add_digits(&text, 1 + random_below(longest));
        text_repeat(&text, '.', random_below(4) > 0);
        add_digits(&text, random_below(longest));
        if (i % 5 == 0)
            text_format(&text, "e%d", (int)random_below(i % 2 ? 60 : 680) - (i % 2 ? 30 : 340));
        if (!reads_as_libc(&text))
            break;
    }
    static const char *const edges[] = {"9007199254740993",
                                        "9007199254740995",
                                        "9007199254740993.000000000000000000001",
                                        "1e22",
                                        "1e23",
                                        "99999999",
                                        ".9999999",
                                        "4.9e-324",
                                        "2.4703282292062327e-324",
                                        "1.7976931348623157e308",
                                        "0x20000000000001",
                                        "0xFFFFFFFFFFFFFFFFF"};
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        text.length = 0;
        text_add_string(&text, edges[i]);
        reads_as_libc(&text);
    }
    text_free(&text);
}

static void the_quick_reader_takes_only_numbers(void) {
    Text text = {0};
    for (int i = 0; i < MANY / 4; i++) {
        text.length = 0;
        for (size_t length = random_below(13); length; length--)
            text_add_char(&text, "0123456789019.,-+/: e\xB0\xFF"[random_below(23)]);
        const char mark = ".,"[i % 2];
        text_string(&text);
        const bool taken = value_exists(numeral_plain(text_slice(&text), mark));
        if (!CHECK(!taken || cell_read(text_slice(&text), mark, NULL), "'%s' was read as a number",
                   text_string(&text)))
            break;
    }
    text_free(&text);
}

static void add_formatted(Text *text, const char *format, double x) {
    Slice rest = slice_of(format);
    Conversion conversion;
    text->length = 0;
    format_next(&rest, text, &conversion);
    format_add_value(&(Arithmetic){.mode = MODE_DOUBLE}, text, &conversion, value_of_double(x),
                     style_default('.'));
}

static void add_flags(Text *format, const char *flags) {
    format->length = 0;
    text_add_char(format, '%');
    for (; *flags; flags++)
        text_repeat(format, *flags, random_below(3) == 0);
    text_format(format, "%zu", 1 + random_below(20));
}

/* The values are no nearer than 1e-14 to a half, where calc's rounding differs by design. */
static void formats_match_libc(void) {
    Text format = {0}, found = {0};
    char expected[100];
    bool holds = true;
    for (int i = 0; holds && i < 50000; i++) {
        const char letter = "fegdxXo"[i % 7];
        double x = random_between(1, 10) * pow(10, (double)random_below(5));
        add_flags(&format, strchr("feg", letter) ? "-+ 0#" : letter == 'd' ? "-+ 0" : "-0#");
        if (random_below(2))
            text_format(&format, ".%zu", random_below(7));
        x = strchr("fegd", letter) && random_below(2) ? -x : x;
        text_add_char(&format, letter);
        add_formatted(&found, text_string(&format), x);
        if (strchr("feg", letter))
            snprintf(expected, sizeof expected, format.bytes, x);
        else
            snprintf(expected, sizeof expected, format.bytes, (int)x);
        /* glibc drops the zeros that # keeps, when rounding carries %g into an exponent. */
        if (letter != 'g' || !strstr(expected, "1.e"))
            holds = CHECK_TEXT(text_string(&found), expected, format.bytes);
    }
    text_free(&format);
    text_free(&found);
}

static void halves_round_away_from_zero_as_printed(void) {
    Text found = {0};
    char expected[40];
    for (int thousandths = 5; thousandths < 200000; thousandths += 10) {
        const int cents = (thousandths + 5) / 10;
        snprintf(expected, sizeof expected, "-%d.%02d", cents / 100, cents % 100);
        add_formatted(&found, "%.2f", -thousandths / 1000.0);
        if (!CHECK_TEXT(text_string(&found), expected, "a half"))
            break;
    }
    add_formatted(&found, "%.20f", 0.1);
    snprintf(expected, sizeof expected, "%.20f", 0.1);
    CHECK_TEXT(text_string(&found), expected, "the stored value");
    text_free(&found);
}

SUITE(number, TEST(printing_matches_libc), TEST(reading_matches_libc),
      TEST(the_quick_reader_takes_only_numbers), TEST(formats_match_libc),
      TEST(halves_round_away_from_zero_as_printed))
