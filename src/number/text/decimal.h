/* A magnitude as decimal digits. Both kinds of number are rounded and laid out through it. */
#ifndef CALC_NUMBER_TEXT_DECIMAL_H
#define CALC_NUMBER_TEXT_DECIMAL_H

#include "base/text.h"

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

/* The first `kept` digits: cut, or rounded in place with halves going up. */
Decimal decimal_cut(Decimal decimal, long kept);
void decimal_round(Decimal *decimal, long kept);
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
