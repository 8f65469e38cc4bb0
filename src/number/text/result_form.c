#include "number/text/result_form.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>

#include "number/double/digits.h"
#include "number/exact/functions.h"
#include "number/fraction/fraction.h"
#include "number/real/real.h"

static const char too_large[] = "cannot show a value this large";

bool result_form_named(const char *name, ResultForm *form) {
    enum { MOST_BASE = 36 };
    static const ResultForm forms[] = {
        {RESULT_BASE, 16, "hex"},       {RESULT_BASE, 8, "oct"},          {RESULT_BASE, 2, "bin"},
        {RESULT_SIZE, 1024, "iec"},     {RESULT_SIZE, 1000, "si"},        {RESULT_HMS, 0, "hms"},
        {RESULT_GROUPED, 0, "grouped"}, {RESULT_FRACTION, 0, "fraction"},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        *form = forms[i];
        if (strcmp(name, form->name) == 0)
            return true;
    }
    Slice rest = slice_of(name);
    if (!slice_drop_prefix(&rest, "base") || !is_digit(rest.bytes[0]))
        return false;
    char *end;
    const long base = strtol(rest.bytes, &end, 10);
    *form = (ResultForm){RESULT_BASE, (int)base, name};
    return !*end && base >= 2 && base <= MOST_BASE;
}

/* A double is taken as it would print, as it is by printf's %x. */
static bool is_whole(Arithmetic *arithmetic, Value value) {
    if (value_is_double(value)) {
        DoubleDigits buffer;
        const Decimal printed = double_printed_digits(value.floating, &buffer);
        return printed.point > DBL_DIG ? value.floating == floor(value.floating)
                                       : (long)printed.count <= printed.point;
    }
    Formula formula = {arithmetic, FAULT_NONE};
    mpz_t whole;
    mpz_init(whole);
    exact_get_whole(&formula, value, whole);
    mpz_clear(whole);
    return !formula.fault;
}

static const char *add_in_base(Arithmetic *arithmetic, Text *text, Value value, int base) {
    if (!is_whole(arithmetic, value))
        return "shows only whole numbers; use round or trunc";
    return print_whole(arithmetic, text, value, base)
               ? "cannot show a double from 2^53 on, whose last digits are lost; use --exact"
               : NULL;
}

static const char *add_fraction(Arithmetic *arithmetic, Text *text, Value value) {
    if (value_is_double(value))
        return "cannot show a double; use --exact";
    mpq_t fraction;
    mpq_init(fraction);
    const bool known = real_get_exactly(arithmetic, value, fraction);
    if (known) {
        const size_t room = mpz_sizeinbase(mpq_numref(fraction), 10) +
                            mpz_sizeinbase(mpq_denref(fraction), 10) + sizeof "-/";
        text->length += strlen(mpq_get_str(text_reserve(text, room), 10, fraction));
    }
    mpq_clear(fraction);
    return known ? NULL : "cannot show a real, which calc knows only by its digits";
}

/* Where the digits before the decimal mark are, in a text that ends with a number. */
typedef struct WholePart {
    size_t start, end;
} WholePart;

static WholePart whole_part_at(Text *text, size_t start) {
    start += text_string(text)[start] == '-';
    return (WholePart){start, start + strspn(text->bytes + start, "0123456789")};
}

/* UINT64_MAX if it is larger. The text still ends as whole_part_at left it. */
static uint64_t whole_part_value(const Text *text, WholePart part) {
    return strtoull(text->bytes + part.start, NULL, 10);
}

static Style with_places(long places, Style style) {
    return (Style){.layout = {LAYOUT_FIXED, places, style.layout.mark, false}};
}

/* Lays out d.ddde+XX again, without its exponent. */
static void spell_out(Text *text, WholePart part, long exponent, Style style) {
    Text digits = {0};
    for (const char *c = text->bytes + part.start; *c != 'e'; c++)
        text_repeat(&digits, *c, is_digit(*c));
    const Decimal decimal = decimal_of(digits.bytes, digits.length, exponent + 1);
    const long places = (long)decimal.count - decimal.point;
    text->length = part.start;
    decimal_add(text, decimal, with_places(places > 0 ? places : 0, style).layout);
    text_free(&digits);
}

/* As print_value, but never with an exponent. The forms below rework this text, so a rounding that
 * carries has happened before they choose a unit. */
static WholePart add_positional(Arithmetic *arithmetic, Text *text, Value value, Style style) {
    const size_t start = text->length;
    const unsigned was_cut = arithmetic->notices & NOTICE_CUT;
    print_value(arithmetic, text, value, style);
    const char *letter = strchr(text_string(text) + start, 'e');
    const long exponent = letter ? strtol(letter + 1, NULL, 10) : 0;
    if (exponent > 0 && style.is_default) {
        /* Zeros after the fifteenth digit would pass for true ones. */
        text->length = start;
        arithmetic->notices &= was_cut | ~(unsigned)NOTICE_CUT;
        print_value(arithmetic, text, value, with_places(0, style));
    } else if (exponent) {
        spell_out(text, whole_part_at(text, start), exponent, style);
    }
    return whole_part_at(text, start);
}

static void add_grouped(Arithmetic *arithmetic, Text *text, Value value, Style style) {
    Text plain = {0};
    const WholePart part = add_positional(arithmetic, &plain, value, style);
    for (size_t i = 0; i < plain.length; i++) {
        if (i > part.start && i < part.end && (part.end - i) % 3 == 0)
            text_add_char(text, style.layout.mark == ',' ? '.' : ',');
        text_add_char(text, plain.bytes[i]);
    }
    text_free(&plain);
}

static const char *add_hms(Arithmetic *arithmetic, Text *text, Value value, Style style) {
    Text plain = {0};
    const WholePart part = add_positional(arithmetic, &plain, value, style);
    const uint64_t seconds = whole_part_value(&plain, part);
    const bool reads_back = seconds / 3600 < UINT64_C(1000000000000);
    if (reads_back)
        text_format(text, "%s%" PRIu64 ":%02d:%02d%s", part.start ? "-" : "", seconds / 3600,
                    (int)(seconds / 60 % 60), (int)(seconds % 60), plain.bytes + part.end);
    text_free(&plain);
    return reads_back ? NULL : too_large;
}

/* Returns the whole part of what it printed. */
static uint64_t add_in_units(Arithmetic *arithmetic, Text *text, Value value, int64_t unit,
                             Style style) {
    Value units = value_none();
    if (value_is_double(value))
        units = value_of_double(value.floating / (double)unit);
    else if (exact_operate(arithmetic, OP_DIVIDE, value, value_of_whole(unit), &units))
        units = value_of_whole(0); /* below the least exact number */
    const WholePart part = add_positional(arithmetic, text, units, style);
    value_release(arithmetic, units);
    return whole_part_value(text, part);
}

/* In the least unit that leaves fewer than `kilo` of it. Bytes are whole, since a cell such as 1.5B
 * may mean billions. */
static void add_size(Arithmetic *arithmetic, Text *text, Value value, int kilo, Style style) {
    const size_t start = text->length;
    const unsigned was_noise = arithmetic->notices & NOTICE_NOISE;
    const char *prefix = kilo == 1024 ? " KMGTPE" : " kMGTPE";
    int64_t unit = 1;
    Style rounding = with_places(0, style);
    while (add_in_units(arithmetic, text, value, unit, rounding) >= (uint64_t)kilo && prefix[1]) {
        text->length = start;
        arithmetic->notices &= was_noise | ~(unsigned)NOTICE_NOISE;
        prefix++;
        unit *= kilo;
        rounding = style.is_default ? with_places(1, style) : style;
    }
    if (unit > 1)
        text_format(text, "%c%s", *prefix, kilo == 1024 ? "i" : "");
    text_add_char(text, 'B');
}

const char *result_form_add(Arithmetic *arithmetic, Text *text, Value value, ResultForm form,
                            Style style) {
    if (form.kind != RESULT_PLAIN && value_is_infinite(value))
        return "cannot show an infinite value";
    /* Checked first, since all the digits of a huge real would take minutes to find. */
    if ((form.kind == RESULT_SIZE || form.kind == RESULT_HMS) &&
        fabs(hasty_glance_double(arithmetic, value)) >= 1e30)
        return too_large;
    switch (form.kind) {
    case RESULT_PLAIN:
        print_value(arithmetic, text, value, style);
        break;
    case RESULT_BASE:
        return add_in_base(arithmetic, text, value, form.base);
    case RESULT_SIZE:
        add_size(arithmetic, text, value, form.base, style);
        break;
    case RESULT_HMS:
        return add_hms(arithmetic, text, value, style);
    case RESULT_GROUPED:
        add_grouped(arithmetic, text, value, style);
        break;
    case RESULT_FRACTION:
        return add_fraction(arithmetic, text, value);
    }
    return NULL;
}
