#include "number/text/print.h"

#include <float.h>

#include "number/double/digits.h"
#include "number/double/operators.h"
#include "number/exact/exact.h"
#include "number/real/decide.h"
#include "number/real/record.h"

static void add_signed(Text *text, bool negative, Decimal decimal, Layout layout) {
    if (negative && decimal.count)
        text_add_char(text, '-');
    decimal_add(text, decimal, layout);
}

/* As add_signed, for the commonest result: from 1 up, with its last digit at or after the point.
 * Copying a fixed 16 bytes, which the buffer has, is quicker than copying just the digits. */
static void add_plain(Text *text, bool negative, Decimal decimal, char mark) {
    char *out = text_reserve(text, 40);
    *out = '-';
    out += negative;
    memcpy(out, decimal.digits, 16);
    out[decimal.point] = mark;
    memcpy(out + decimal.point + 1, decimal.digits + decimal.point, 16);
    text->length += negative + decimal.count + ((long)decimal.count > decimal.point);
}

/* The default form of a decimal that is rounded to `digits`. */
static void add_general(Text *text, bool negative, Decimal decimal, long digits, char mark) {
    if (decimal.point > 0 && decimal.point <= (long)decimal.count && decimal.count <= 16)
        add_plain(text, negative, decimal, mark);
    else
        add_signed(text, negative, decimal, (Layout){LAYOUT_GENERAL, digits, mark, false});
}

static void print_double(Arithmetic *arithmetic, Text *text, double x, Style style) {
    DoubleDigits buffer;
    if (style.is_default) {
        add_general(text, x < 0, double_printed_digits(x, &buffer),
                    DBL_DIG + double_is_small_whole(x), style.layout.mark);
        return;
    }
    const Rounding rounding = layout_rounding(style.layout);
    Decimal decimal = double_digits_to_round(x, rounding, &buffer);
    decimal_round(&decimal, rounding_kept(rounding, decimal.point));
    add_signed(text, x < 0, decimal, style.layout);
    if (style.layout.form == LAYOUT_FIXED && decimal.count > DBL_DIG && !double_is_small_whole(x))
        arithmetic_notice(arithmetic, NOTICE_NOISE);
}

static void add_whole(Text *text, mpz_srcptr whole, int base) {
    text->length +=
        strlen(mpz_get_str(text_reserve(text, mpz_sizeinbase(whole, base) + 1), base, whole));
}

/* The true digits, in `buffer` or the arithmetic's own. */
static Decimal digits_of(Arithmetic *arithmetic, Value x, Rounding rounding, char *buffer,
                         bool *negative) {
    Decimal decimal;
    if (value_is_short(x)) {
        *negative = x.digits < 0;
        decimal = decimal_of_whole(short_magnitude(x.digits), (long)x.form, buffer);
        if (rounding_kept(rounding, decimal.point) < (long)decimal.count)
            decimal_round(&decimal, rounding_kept(rounding, decimal.point));
        return decimal;
    }
    if (value_is_real(x)) {
        const Estimate estimate = real_of(x)->estimate;
        *negative = estimate.middle < 0;
        return estimate_digits(estimate, rounding, buffer, &decimal)
                   ? decimal
                   : decide_digits(arithmetic, x, rounding, negative);
    }
    *negative = fraction_sign(x) < 0;
    return fraction_digits(arithmetic, x, rounding);
}

/* Prints x in full if it is a whole number, and under --exact or below 2^53. */
static bool print_if_whole(Arithmetic *arithmetic, Text *text, Value x) {
    Value whole = value_none();
    if (value_is_real(x) && arithmetic->mode == MODE_DEFAULT && decide_whole(arithmetic, x, &whole))
        x = whole;
    bool in_full = value_is_rational(x) && fraction_is_whole(x);
    if (in_full) {
        mpz_srcptr digits = mpq_numref(fraction_view(arithmetic, x, 0));
        in_full = arithmetic->mode == MODE_EXACT || mpz_sizeinbase(digits, 2) <= DBL_MANT_DIG;
        if (in_full)
            add_whole(text, digits, 10);
    }
    value_release(arithmetic, whole);
    return in_full;
}

/* Whether a value that printed with so many digits before the point lost any before its tenth
 * decimal. */
static bool is_cut(Arithmetic *arithmetic, Value x, long point) {
    const Rounding watched = {ROUND_PLACES, NUMERAL_WATCHED_PLACES};
    char buffer[DECIMAL_ROOM];
    bool negative;
    return rounding_kept(watched, point) > DBL_DIG &&
           (point > DBL_MAX_10_EXP ||
            digits_of(arithmetic, x, watched, buffer, &negative).count > DBL_DIG);
}

static void print_by_default(Arithmetic *arithmetic, Text *text, Value x, char mark) {
    const long digits = arithmetic->digits;
    if (arithmetic->mode == MODE_EXACT && value_holds_memory(x) &&
        print_if_whole(arithmetic, text, x))
        return;
    char buffer[DECIMAL_ROOM];
    bool negative;
    const Decimal decimal =
        digits_of(arithmetic, x, (Rounding){ROUND_DIGITS, digits}, buffer, &negative);
    const size_t start = text->length;
    add_general(text, negative, decimal, digits, mark);
    if (decimal.point > digits && (arithmetic->mode == MODE_EXACT || decimal.point == digits + 1)) {
        const size_t end = text->length;
        text->length = start;
        if (print_if_whole(arithmetic, text, x))
            return;
        text->length = end;
    }
    if (UNLIKELY(arithmetic->has_read_long) && !(arithmetic->muted & NOTICE_CUT) &&
        is_cut(arithmetic, x, decimal.point))
        arithmetic_notice(arithmetic, NOTICE_CUT);
}

void print_value(Arithmetic *arithmetic, Text *text, Value value, Style style) {
    if (value_is_infinite(value)) {
        text_add_string(text, value.floating < 0 ? "-inf" : "inf");
    } else if (value_is_double(value)) {
        print_double(arithmetic, text, value.floating, style);
    } else if (style.is_default) {
        print_by_default(arithmetic, text, value, style.layout.mark);
    } else {
        char buffer[DECIMAL_ROOM];
        bool negative;
        const Decimal decimal =
            digits_of(arithmetic, value, layout_rounding(style.layout), buffer, &negative);
        add_signed(text, negative, decimal, style.layout);
    }
}

static Fault double_printed_whole(double x, mpz_ptr whole) {
    if (fabs(x) >= DOUBLE_WHOLE_LIMIT)
        return FAULT_PAST_WHOLE;
    if (fabs(x) < 1e15) {
        DoubleDigits buffer;
        const Numeral printed = numeral_of_decimal(double_printed_digits(x, &buffer), x < 0);
        numeral_to_double(&printed, &x);
    }
    mpz_set_d(whole, x);
    return FAULT_NONE;
}

static Fault exact_whole_part(Arithmetic *arithmetic, Value x, mpz_ptr whole) {
    Value part;
    const Fault fault = exact_to_whole(arithmetic, x, DIRECTION_IN, &part);
    if (!fault) {
        mpz_set(whole, mpq_numref(fraction_view(arithmetic, part, 0)));
        value_release(arithmetic, part);
    }
    return fault;
}

Fault print_whole(Arithmetic *arithmetic, Text *text, Value value, int base) {
    if (value_is_infinite(value))
        return FAULT_DOMAIN;
    mpz_t whole;
    mpz_init(whole);
    const Fault fault = value_is_double(value) ? double_printed_whole(value.floating, whole)
                                               : exact_whole_part(arithmetic, value, whole);
    if (!fault)
        add_whole(text, whole, base);
    mpz_clear(whole);
    return fault;
}
