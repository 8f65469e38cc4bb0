/* The decimal digits of a finite double's magnitude. */
#ifndef CALC_NUMBER_DOUBLE_DIGITS_H
#define CALC_NUMBER_DOUBLE_DIGITS_H

#include "number/text/decimal.h"

/* Room for every digit of any double: the longest has 767. */
typedef struct DoubleDigits {
    char bytes[800];
} DoubleDigits;

/* As it prints: a whole number below 2^53 in full, anything else to the digits of %.15g. */
Decimal double_printed_digits(double x, DoubleDigits *buffer);

/* The stored value, exactly. */
Decimal double_all_digits(double x, DoubleDigits *buffer);

/* What a rounding starts from: the number as it prints, or the stored value where 15 digits or more
 * are kept. */
Decimal double_digits_to_round(double x, Rounding rounding, DoubleDigits *buffer);

#endif
