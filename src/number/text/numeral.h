/* Reading numbers from text that the scanner or the cell reader has already found well formed. */
#ifndef CALC_NUMBER_TEXT_NUMERAL_H
#define CALC_NUMBER_TEXT_NUMERAL_H

#include <float.h>
#include <stdint.h>

#include "base/word.h"
#include "number/text/decimal.h"
#include "number/value.h"

enum {
    NUMERAL_SHORT_DIGITS = 19,  /* as many as always fit in 64 bits */
    NUMERAL_WATCHED_PLACES = 9, /* to lose any of these decimals is worth a warning */
};

#define NUMERAL_LEAST_LONG 1e6 /* below this, 15 digits reach the ninth decimal */

/* The number is its digits, read as a whole number in `base`, times 10^exponent. */
typedef struct Numeral {
    Slice digits;         /* borrowed; with any `_` and the decimal mark still among them */
    size_t count;         /* from the first digit that is not 0 */
    uint64_t short_value; /* of the digits, if they are decimal and few enough */
    long exponent;
    int base;
    bool negative;
} Numeral;

/* Takes an optional minus and a literal, whose decimal mark is a point or a comma. */
Numeral numeral_scan(Slice text);
Numeral numeral_of_decimal(Decimal decimal, bool negative);

bool numeral_to_short(const Numeral *numeral, Value *result);

/* Whether a double would change it before its tenth decimal. */
bool numeral_is_long(const Numeral *numeral);

/* Appends the `count` digits alone, or "0". */
void numeral_add_digits(const Numeral *numeral, Text *text);

/* The nearest double, exactly as strtod gives it. FAULT_INEXACT says that it differs from the
 * digits typed before the tenth decimal place. */
Fault numeral_to_double(const Numeral *numeral, double *result);

/* The quick way for the usual number, in a slice of a Text: an optional minus, then up to 15 bytes,
 * all digits but for one `mark` before the last. Any other text, well formed or not, gives none. */
Value numeral_plain_slowly(Slice text, char mark);

static ALWAYS_INLINE Value numeral_plain(Slice text, char mark) {
    const bool negative = text.bytes[0] == '-';
    const size_t length = text.length - negative;
    if (UNLIKELY(length - 1 >= sizeof(Word)))
        return numeral_plain_slowly(text, mark);
    /* Moved to the end of the word, it has zeros before it. Its mark is then closed up. */
    Word digits = (word_load(text.bytes + negative) ^ WORD_OF('0')) << 8 * (sizeof(Word) - length);
    const Word marks = word_find(digits, (char)(mark ^ '0')) & ~(Word)0 >> 8;
    const Word through_mark = 2 * (marks & -marks) - (marks != 0);
    const unsigned places = 7 - word_leading_zeros(marks | WORD_OF(0x80) << 56);
    digits = (digits & ~through_mark) | (digits << 8 & through_mark);
    if ((digits | (digits + WORD_OF(0x7F - 9))) & WORD_OF(0x80))
        return value_none();
    const int64_t magnitude = word_to_number(digits);
    return value_of_short(negative ? -magnitude : magnitude, places);
}

#endif
