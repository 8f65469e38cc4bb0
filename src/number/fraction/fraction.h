/* Fractions. A `rational` is a short decimal or a fraction. Results are as in arithmetic.h. */
#ifndef CALC_NUMBER_FRACTION_FRACTION_H
#define CALC_NUMBER_FRACTION_FRACTION_H

#include "number/context.h"
#include "number/short/short.h"
#include "number/text/numeral.h"

/* Not in lowest terms: most are printed after a step or two, and never need a gcd. */
typedef struct Ratio {
    int64_t above, below; /* below > 0 */
} Ratio;

typedef struct Fraction {
    Exact exact;
    Ratio small; /* holds it unless `below` is 0 */
    mpq_t big;   /* in lowest terms, and too long for `small` */
    bool has_big;
} Fraction;

void fraction_clear(Fraction *fraction);

/* False if it is big. */
static inline bool fraction_get_ratio(Value rational, Ratio *ratio) {
    *ratio = value_is_short(rational) ? (Ratio){rational.digits, short_scales[rational.form]}
                                      : ((const Fraction *)rational.exact)->small;
    return ratio->below != 0;
}

Value fraction_of_ratio(Arithmetic *arithmetic, Ratio ratio);

/* A short decimal, as a fraction. */
Value fraction_box(Arithmetic *arithmetic, Value decimal);

/* GMP's view of a rational, or of a finite double. It may be in that one of the scratch fractions.
 */
mpq_srcptr fraction_view(Arithmetic *arithmetic, Value value, size_t scratch);

/* To compute with GMP: start one, which is 0, set its `big`, and finish it. That takes it, and
 * applies the size limit. One whose denominator has grown too long becomes a real. */
Fraction *fraction_start(Arithmetic *arithmetic);
Fault fraction_finish(Arithmetic *arithmetic, Fraction *fraction, Value *result);

/* The longest denominator that is kept. It bounds the time of a step in a long loop. */
size_t fraction_most_bits(const Arithmetic *arithmetic);

Fault fraction_read(Arithmetic *arithmetic, const Numeral *numeral, Value *result);

int fraction_sign(Value rational);
bool fraction_is_whole(Value rational);
bool fraction_to_short(Value rational, Value *result);

/* Correctly rounded; infinite if it is too large. */
double fraction_to_double(Arithmetic *arithmetic, Value rational);

/* The digits of its magnitude. */
Decimal fraction_digits(Arithmetic *arithmetic, Value rational, Rounding rounding);

/* In operators.c */
Fault fraction_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result);
Fault fraction_round(Arithmetic *arithmetic, Value rational, Direction direction, Value *result);
int fraction_compare(Arithmetic *arithmetic, Value a, Value b); /* takes finite doubles too */

#endif
