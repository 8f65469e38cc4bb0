/* Reading numbers from text that the scanner or the cell reader has already found well formed. */
#ifndef CALC_NUMBER_NUMERAL_H
#define CALC_NUMBER_NUMERAL_H

#include <float.h>
#include <stdint.h>

#include "number/decimal.h"
#include "number/value.h"

enum { NUMERAL_SHORT_DIGITS = 19 }; /* as many as always fit in 64 bits */

extern const double numeral_powers_of_ten[23]; /* all that a double holds exactly */

/* The number is its digits, read as a whole number in `base`, times 10^exponent. */
typedef struct Numeral {
    Slice digits;         /* borrowed; with any `_` and the decimal mark still among them */
    size_t count;         /* from the first digit that is not 0 */
    uint64_t short_value; /* of the digits, if numeral_is_short */
    long exponent;
    int base;
    bool negative;
} Numeral;

/* Takes an optional minus and a literal, whose decimal mark is a point or a comma. */
Numeral numeral_scan(Slice text);
Numeral numeral_of_decimal(Decimal decimal, bool negative);

static inline bool numeral_is_short(const Numeral *numeral) {
    return numeral->base == 10 && numeral->count <= NUMERAL_SHORT_DIGITS;
}

/* Appends the `count` digits alone, or "0". */
void numeral_add_digits(const Numeral *numeral, Text *text);

/* The nearest double, exactly as strtod gives it. FAULT_INEXACT says that it differs from the
 * digits typed before the tenth decimal place. */
Fault numeral_to_real(const Numeral *numeral, double *result);

/* The quick way for the usual number: an optional minus, then up to 15 digits with at most one
 * `mark` among them. For any other text, well formed or not, it returns false and sets nothing. */
static inline bool numeral_plain_real(Slice text, char mark, double *result) {
    const bool negative = text.length && text.bytes[0] == '-';
    uint64_t digits = 0;
    size_t places = 0;
    for (size_t i = negative; i < text.length; i++) {
        if (is_digit(text.bytes[i]))
            digits = 10 * digits + (uint64_t)(text.bytes[i] - '0');
        else if (text.bytes[i] != mark || places || (places = text.length - i - 1) == 0)
            return false;
    }
    /* Any 15 digits come back from a double. They and the power are both exact, so the one division
     * rounds as strtod does. */
    const size_t count = text.length - negative - (places > 0);
    if (FLT_EVAL_METHOD != 0 || count == 0 || count > DBL_DIG)
        return false;
    const double magnitude = (double)(int64_t)digits / numeral_powers_of_ten[places];
    *result = negative ? -magnitude : magnitude;
    return true;
}

#endif
