/* The decimal digits of a finite exact number's magnitude. */
#ifndef CALC_MODE_EXACT_DIGITS_H
#define CALC_MODE_EXACT_DIGITS_H

#include "number/exact/exact.h"
#include "number/text/decimal.h"

/* A fraction is rounded exactly. A rounded number is first cut to its trusted digits, which drops
 * the noise in the others; keeping more than those is FAULT_PAST_WIDTH. The digits go in `buffer`.
 */
Fault exact_rounded_digits(const ExactContext *context, const Exact *x, Rounding rounding,
                           Text *buffer, Decimal *result);

/* The whole part of x as it would print. */
Fault exact_printed_whole(const ExactContext *context, const Exact *x, mpz_ptr whole);

#endif
