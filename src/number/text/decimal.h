/* A magnitude as decimal digits. Every form of number is rounded and laid out through it. */
#ifndef CALC_NUMBER_TEXT_DECIMAL_H
#define CALC_NUMBER_TEXT_DECIMAL_H

#include "base/text.h"
#include "base/word.h"

/* 0.digits * 10^point. The first and last digits are not 0; zero has no digits and point 1. */
typedef struct Decimal {
    char *digits; /* borrowed */
    size_t count;
    long point;
} Decimal;

/* Where to round: after so many significant digits, or so many decimal places. */
typedef struct Rounding {
    enum { ROUND_DIGITS, ROUND_PLACES } unit;
    long count;
} Rounding;

/* How many digits of a number with this `point` the rounding keeps. */
static inline long rounding_kept(Rounding rounding, long point) {
    return rounding.unit == ROUND_PLACES ? point + rounding.count : rounding.count;
}

/* Drops trailing zeros. */
static inline Decimal decimal_of(char *digits, size_t count, long point) {
    while (count && digits[count - 1] == '0')
        count--;
    return (Decimal){digits, count, count ? point : 1};
}

/* A buffer this long holds the digits of any 64-bit number, and 16 more bytes that may be read. */
enum { DECIMAL_ROOM = 48 };

/* Writes exactly 16 digits. */
static inline void decimal_store_digits(char *buffer, uint64_t digits) {
    word_store(buffer, word_of_number((uint32_t)(digits / 100000000)) | WORD_OF('0'));
    word_store(buffer + 8, word_of_number((uint32_t)(digits % 100000000)) | WORD_OF('0'));
}

/* The digits of whole / 10^places. */
static inline Decimal decimal_of_whole(uint64_t whole, long places, char *buffer) {
    enum { EIGHT_DIGITS = 100000000 };
    if (whole == 0)
        return decimal_of(buffer, 0, 0);
    const uint64_t upper = whole / EIGHT_DIGITS;
    const Word top = upper < EIGHT_DIGITS ? 0 : word_of_number((uint32_t)(upper / EIGHT_DIGITS));
    const Word high = upper ? word_of_number((uint32_t)(upper % EIGHT_DIGITS)) : 0;
    const Word low = word_of_number((uint32_t)(whole % EIGHT_DIGITS));
    word_store(buffer, top | WORD_OF('0'));
    word_store(buffer + 8, high | WORD_OF('0'));
    word_store(buffer + 16, low | WORD_OF('0'));
    const unsigned leading = top    ? word_leading_zeros(top)
                             : high ? 8 + word_leading_zeros(high)
                                    : 16 + word_leading_zeros(low);
    const unsigned trailing = low    ? word_trailing_zeros(low)
                              : high ? 8 + word_trailing_zeros(high)
                                     : 16 + word_trailing_zeros(top);
    return (Decimal){buffer + leading, 24 - leading - trailing, 24 - (long)leading - places};
}

/* The first `kept` digits: cut, or rounded in place, with halves or with anything going up. */
Decimal decimal_cut(Decimal decimal, long kept);
void decimal_round(Decimal *decimal, long kept);
void decimal_round_up(Decimal *decimal, long kept);
bool decimal_equal(Decimal a, Decimal b);

typedef struct Layout {
    enum { LAYOUT_FIXED, LAYOUT_SCIENTIFIC, LAYOUT_GENERAL } form; /* %f, %e and %g */
    long precision;
    char mark;
    bool alternate; /* printf's # */
} Layout;

Rounding layout_rounding(Layout layout);

/* Appends a decimal that is already rounded for the layout. */
void decimal_add(Text *text, Decimal decimal, Layout layout);

#endif
