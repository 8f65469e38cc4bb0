#include "number/double/digits.h"

#include <float.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include "number/double/operators.h"

enum { MOST_DIGITS = 767 };

static Decimal digits_from_libc(double x, int count, DoubleDigits *buffer) {
    char *text = buffer->bytes;
    snprintf(text, sizeof buffer->bytes, "%.*e", count - 1, fabs(x));
    const long exponent = strtol(text + count + 2, NULL, 10);
    text[1] = text[0]; /* d.ddd becomes dddd, one byte on */
    return decimal_of(text + 1, (size_t)count, exponent + 1);
}

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Wide;

/* Rounds x, between 1e-12 and 1e15, to 15 digits as libc does. x is mantissa * 2^exponent, so
 * x * 10^places is mantissa * 5^places over a power of two: exact in 128 bits, ties included. */
static Decimal fifteen_digits(double x, DoubleDigits *buffer) {
    static const uint64_t fives[] = {
        1,
        5,
        25,
        125,
        625,
        3125,
        15625,
        78125,
        390625,
        1953125,
        9765625,
        48828125,
        244140625,
        1220703125,
        6103515625,
        30517578125,
        152587890625,
        762939453125,
        3814697265625,
        19073486328125,
        95367431640625,
        476837158203125,
        2384185791015625,
        11920928955078125,
        59604644775390625,
        298023223876953125,
        1490116119384765625,
        7450580596923828125,
    };
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    const uint64_t leading_one = (uint64_t)1 << 52;
    const uint64_t mantissa = (bits & (leading_one - 1)) | leading_one;
    const int magnitude = (int)(bits >> 52) - 1023;

    /* floor(magnitude * log10(2)) is the decimal exponent or one short of it. */
    int places = DBL_DIG - 1 - ((magnitude * 1233 + 64 * 4096) / 4096 - 64);
    for (;; places--) {
        const Wide scaled = (Wide)mantissa * fives[places];
        const int shift = 52 - magnitude - places;
        const uint64_t whole = (uint64_t)(scaled >> shift);
        if (whole < 1000000000000000) {
            const Wide fraction = scaled << (128 - shift);
            const bool up = (fraction | (whole & 1)) > (Wide)1 << 127; /* a tie goes to even */
            return decimal_of_whole(whole + up, places, buffer->bytes);
        }
    }
}
#endif

Decimal double_printed_digits(double x, DoubleDigits *buffer) {
    x = fabs(x);
    if (double_is_small_whole(x))
        return decimal_of_whole((uint64_t)(int64_t)x, 0, buffer->bytes);
#ifdef __SIZEOF_INT128__
    if (x > 1e-12 && x < 1e15)
        return fifteen_digits(x, buffer);
#endif
    return digits_from_libc(x, DBL_DIG, buffer);
}

Decimal double_all_digits(double x, DoubleDigits *buffer) {
    if (double_is_small_whole(x))
        return double_printed_digits(x, buffer);
    /* A double has at most one more digit for each power of two between it and 2^53. */
    int exponent;
    frexp(x, &exponent);
    const int count = 17 + abs(exponent - DBL_MANT_DIG);
    return digits_from_libc(x, count < MOST_DIGITS ? count : MOST_DIGITS, buffer);
}

Decimal double_digits_to_round(double x, Rounding rounding, DoubleDigits *buffer) {
    const Decimal decimal = double_printed_digits(x, buffer);
    return rounding_kept(rounding, decimal.point) < DBL_DIG ? decimal
                                                            : double_all_digits(x, buffer);
}
