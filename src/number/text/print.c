#include "number/text/print.h"

#include <float.h>

#include "number/double/digits.h"
#include "number/exact/digits.h"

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

static Fault print_double(Arithmetic *arithmetic, Text *text, double x, Style style) {
    DoubleDigits buffer;
    Layout layout = style.layout;
    if (style.is_default) {
        const Decimal printed = double_printed_digits(x, &buffer);
        if (printed.point > 0 && printed.point <= (long)printed.count) {
            add_plain(text, x < 0, printed, layout.mark);
            return FAULT_NONE;
        }
        layout.form = LAYOUT_GENERAL;
        layout.precision = double_is_small_whole(x) ? DBL_DIG + 1 : DBL_DIG;
        add_signed(text, x < 0, printed, layout);
        return FAULT_NONE;
    }
    const Decimal decimal = double_rounded_digits(x, layout_rounding(layout), &buffer);
    add_signed(text, x < 0, decimal, layout);
    const bool noise =
        layout.form == LAYOUT_FIXED && decimal.count > DBL_DIG && !double_is_small_whole(x);
    if (noise)
        arithmetic_notice(arithmetic, NOTICE_NOISE);
    return FAULT_NONE;
}

static void add_whole(Text *text, mpz_srcptr whole, int base) {
    text->length +=
        strlen(mpz_get_str(text_reserve(text, mpz_sizeinbase(whole, base) + 1), base, whole));
}

static Fault print_exact(Arithmetic *arithmetic, Text *text, const Exact *x, Style style) {
    Layout layout = style.layout;
    if (style.is_default) {
        if (exact_is_whole_fraction(x)) {
            add_whole(text, mpq_numref(x->fraction), 10);
            return FAULT_NONE;
        }
        layout.form = LAYOUT_GENERAL;
        layout.precision = arithmetic->exact.digits;
    }
    Decimal decimal;
    const Fault fault = exact_rounded_digits(&arithmetic->exact, x, layout_rounding(layout),
                                             &arithmetic->digits, &decimal);
    if (!fault)
        add_signed(text, exact_sign(x) < 0, decimal, layout);
    return fault;
}

Fault print_value(Arithmetic *arithmetic, Text *text, Value value, Style style) {
    if (value_is_infinite(value)) {
        text_add_string(text, value_sign(arithmetic, value) < 0 ? "-inf" : "inf");
        return FAULT_NONE;
    }
    return arithmetic->mode == MODE_DOUBLE ? print_double(arithmetic, text, value.floating, style)
                                           : print_exact(arithmetic, text, value.exact, style);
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

Fault print_whole(Arithmetic *arithmetic, Text *text, Value value, int base) {
    if (value_is_infinite(value))
        return FAULT_DOMAIN;
    mpz_t whole;
    mpz_init(whole);
    const Fault fault = arithmetic->mode == MODE_DOUBLE
                            ? double_printed_whole(value.floating, whole)
                            : exact_printed_whole(&arithmetic->exact, value.exact, whole);
    if (!fault)
        add_whole(text, whole, base);
    mpz_clear(whole);
    return fault;
}
