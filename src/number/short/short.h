/* Short decimals: 64-bit digits with up to 18 places. A function that returns false has found that
 * the true result is not short, or that there is none; it may have overwritten `result`. */
#ifndef CALC_NUMBER_SHORT_SHORT_H
#define CALC_NUMBER_SHORT_SHORT_H

#include "number/value.h"

extern const int64_t short_scales[FORM_MOST_PLACES + 1]; /* 10^places */
extern const double short_double_scales[FORM_MOST_PLACES + 1];

#define SHORT_SURE_DIGITS INT64_C(1000000000000000) /* fewer always come back from a double */

static inline uint64_t short_magnitude(int64_t digits) {
    return digits < 0 ? -(uint64_t)digits : (uint64_t)digits;
}

static inline int short_sign(Value x) {
    return (x.digits > 0) - (x.digits < 0);
}

/* For any number of places, even a negative one. */
bool short_make(bool negative, uint64_t magnitude, long places, Value *result);

/* Without the zeros that end its decimals. */
Value short_trim(Value x);

/* Gives both the same places. Here false means only that this would overflow. */
static ALWAYS_INLINE bool short_align(Value *a, Value *b) {
    if (a->form == b->form)
        return true;
    const bool first = a->form < b->form;
    const size_t places = first ? b->form : a->form;
    int64_t digits;
    if (__builtin_mul_overflow(first ? a->digits : b->digits,
                               short_scales[places - (first ? a->form : b->form)], &digits))
        return false;
    *a = value_of_short(first ? digits : a->digits, places);
    *b = value_of_short(first ? b->digits : digits, places);
    return true;
}

/* Whether a / b has an end in decimal: all that divides b but 2 and 5 must divide a. */
static ALWAYS_INLINE bool short_quotient_ends(int64_t a, int64_t b) {
    if (b == 0)
        return false;
    uint64_t rest = short_magnitude(b) >> __builtin_ctzll((uint64_t)b);
    while (rest % 5 == 0)
        rest /= 5;
    return rest == 1 || a == 0 || (rest <= short_magnitude(a) && short_magnitude(a) % rest == 0);
}

/* For an arithmetic operator. A power needs a whole exponent. */
bool short_operate(Operator op, Value a, Value b, Value *result);

int short_compare(Value a, Value b);

/* The result is always short, if `places` is not negative. */
Value short_round(Value x, size_t places, Direction direction);

/* Correctly rounded. */
double short_to_double_slowly(Value x);

static ALWAYS_INLINE bool short_is_sure(Value x) {
    return (uint64_t)x.digits + SHORT_SURE_DIGITS < 2 * SHORT_SURE_DIGITS;
}

/* The digits and the scale are both exact, so the one division rounds correctly. */
static ALWAYS_INLINE double short_sure_to_double(Value x) {
    return (double)x.digits / short_double_scales[x.form];
}

static inline double short_to_double(Value x) {
    return short_is_sure(x) ? short_sure_to_double(x) : short_to_double_slowly(x);
}

#endif
