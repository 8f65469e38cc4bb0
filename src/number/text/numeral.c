#include "number/text/numeral.h"

#include <float.h>
#include <gmp.h>
#include <math.h>
#include <stdlib.h>

#include "number/double/digits.h"
#include "number/short/short.h"

/* An exponent stops growing here: far past every limit, and far short of overflow. */
enum { HUGE_EXPONENT = 200000000 };

static int base_of(Slice text) {
    if (text.length < 3 || text.bytes[0] != '0')
        return 10;
    const int letter = text.bytes[1] | 0x20;
    return letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
}

static long scan_exponent(Slice text) {
    long exponent = 0;
    for (size_t i = 0; i < text.length; i++)
        if (is_digit(text.bytes[i]) && exponent < HUGE_EXPONENT)
            exponent = 10 * exponent + (text.bytes[i] - '0');
    return is_digit(text.bytes[0]) || text.bytes[0] == '+' ? exponent : -exponent; /* - or − */
}

Numeral numeral_scan(Slice text) {
    Numeral numeral = {.negative = text.bytes[0] == '-'};
    text = slice_after(text, numeral.negative);
    numeral.base = base_of(text);
    numeral.digits = slice_after(text, numeral.base == 10 ? 0 : 2);

    bool after_mark = false;
    for (size_t i = 0; i < numeral.digits.length; i++) {
        const char c = numeral.digits.bytes[i];
        if (is_digit(c) || (numeral.base != 10 && c != '_')) {
            numeral.count += numeral.count || c != '0';
            numeral.short_value = 10 * numeral.short_value + (uint64_t)(c - '0');
            numeral.exponent -= after_mark;
        } else if (c == '.' || c == ',') {
            after_mark = true;
        } else if (c != '_') {
            numeral.exponent += scan_exponent(slice_after(numeral.digits, i + 1));
            numeral.digits.length = i;
        }
    }
    return numeral;
}

Numeral numeral_of_decimal(Decimal decimal, bool negative) {
    Numeral numeral =
        numeral_scan(decimal.count ? (Slice){decimal.digits, decimal.count} : slice_of("0"));
    numeral.exponent = decimal.point - (long)decimal.count;
    numeral.negative = negative;
    return numeral;
}

void numeral_add_digits(const Numeral *numeral, Text *text) {
    bool started = false;
    for (size_t i = 0; i < numeral->digits.length; i++) {
        const char c = numeral->digits.bytes[i];
        if (c != '_' && c != '.' && c != ',' && (started || c != '0')) {
            text_add_char(text, c);
            started = true;
        }
    }
    if (!started)
        text_add_char(text, '0');
}

static const double powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                       1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Any 15 digits come back from a double. They and the power are both exact, so the one operation
 * rounds as strtod does. */
static bool read_quickly(const Numeral *numeral, double *result) {
    const long exponent = numeral->exponent;
    if (FLT_EVAL_METHOD != 0 || numeral->base != 10 || numeral->count > DBL_DIG ||
        labs(exponent) >= (long)COUNT_OF(powers_of_ten))
        return false;
    const double whole = (double)(int64_t)numeral->short_value;
    *result = exponent < 0 ? whole / powers_of_ten[-exponent] : whole * powers_of_ten[exponent];
    return true;
}

/* Digits that differ only by a run of nines, as 0.30000... and 0.29999... do, have not changed. */
static bool comes_back(Decimal typed, long typed_places, double stored) {
    DoubleDigits buffer;
    Decimal held = double_all_digits(stored, &buffer);
    const long places =
        typed_places < NUMERAL_WATCHED_PLACES ? typed_places : NUMERAL_WATCHED_PLACES;
    if (typed_places > places && decimal_equal(decimal_cut(typed, typed.point + places),
                                               decimal_cut(held, held.point + places)))
        return true;
    decimal_round(&typed, typed.point + places);
    decimal_round(&held, held.point + places);
    return decimal_equal(typed, held);
}

static Fault read_decimal(const Numeral *numeral, Text *digits, double *result) {
    /* With no decimal mark in the text, the locale has no say. */
    const size_t count = digits->length;
    text_format(digits, "e%ld", numeral->exponent);
    *result = strtod(text_string(digits), NULL);
    if (isinf(*result))
        return FAULT_OVERFLOW;
    if (count <= DBL_DIG)
        return FAULT_NONE;
    const Decimal typed = decimal_of(digits->bytes, count, (long)count + numeral->exponent);
    return comes_back(typed, -numeral->exponent, *result) ? FAULT_NONE : FAULT_INEXACT;
}

static Fault read_based(const Numeral *numeral, Text *digits, double *result) {
    if (numeral->count > DBL_MAX_EXP) {
        *result = INFINITY;
        return FAULT_OVERFLOW;
    }
    mpz_t whole;
    mpz_init_set_str(whole, text_string(digits), numeral->base);
    digits->length = 0;
    *result =
        strtod(mpz_get_str(text_reserve(digits, mpz_sizeinbase(whole, 10) + 1), 10, whole), NULL);
    const Fault fault = isinf(*result)              ? FAULT_OVERFLOW
                        : mpz_cmp_d(whole, *result) ? FAULT_INEXACT
                                                    : FAULT_NONE;
    mpz_clear(whole);
    return fault;
}

static NEVER_INLINE Fault read_slowly(const Numeral *numeral, double *result) {
    Text digits = {0};
    numeral_add_digits(numeral, &digits);
    const Fault fault = numeral->base == 10 ? read_decimal(numeral, &digits, result)
                                            : read_based(numeral, &digits, result);
    text_free(&digits);
    return fault;
}

Fault numeral_to_double(const Numeral *numeral, double *result) {
    const Fault fault = read_quickly(numeral, result) ? FAULT_NONE : read_slowly(numeral, result);
    if (numeral->negative)
        *result = -*result;
    return fault;
}

bool numeral_to_short(const Numeral *numeral, Value *result) {
    if (numeral->base != 10)
        return false;
    if (numeral->count <= NUMERAL_SHORT_DIGITS)
        return short_make(numeral->negative, numeral->short_value, -numeral->exponent, result);
    uint64_t digits = 0;
    size_t taken = 0;
    for (size_t i = 0; i < numeral->digits.length; i++) {
        const char c = numeral->digits.bytes[i];
        if (!is_digit(c) || (c == '0' && (taken == 0 || taken == NUMERAL_SHORT_DIGITS)))
            continue;
        if (taken++ == NUMERAL_SHORT_DIGITS)
            return false;
        digits = 10 * digits + (uint64_t)(c - '0');
    }
    return short_make(numeral->negative, digits,
                      -numeral->exponent - (long)(numeral->count - taken), result);
}

bool numeral_is_long(const Numeral *numeral) {
    const bool may_be = numeral->base != 10 ||
                        (numeral->count > DBL_DIG && (long)numeral->count + numeral->exponent >
                                                         DBL_DIG - NUMERAL_WATCHED_PLACES);
    double near;
    return may_be && numeral_to_double(numeral, &near) == FAULT_INEXACT;
}

Value numeral_plain_slowly(Slice text, char mark) {
    const bool negative = text.length && text.bytes[0] == '-';
    text = slice_after(text, negative);
    if (text.length == 0 || text.length > DBL_DIG)
        return value_none();
    int64_t digits = 0;
    size_t places = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (is_digit(text.bytes[i]))
            digits = 10 * digits + (text.bytes[i] - '0');
        else if (text.bytes[i] == mark && !places && i + 1 < text.length)
            places = text.length - i - 1;
        else
            return value_none();
    }
    return value_of_short(negative ? -digits : digits, places);
}
