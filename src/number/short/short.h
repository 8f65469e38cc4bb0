/* Short decimals: 64-bit digits with up to 18 places. A function that returns false has found that
 * the true result is not short, or that there is none; it may have overwritten `result`. */
#ifndef CALC_NUMBER_SHORT_SHORT_H
#define CALC_NUMBER_SHORT_SHORT_H

#include "number/value.h"

extern const int64_t short_scales[FORM_MOST_PLACES + 1]; /* 10^places */
extern const double short_double_scales[FORM_MOST_PLACES + 1];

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
    int64_t digits;
    if (a->form < b->form) {
        if (__builtin_mul_overflow(a->digits, short_scales[b->form - a->form], &digits))
            return false;
        *a = value_of_short(digits, b->form);
    } else {
        if (__builtin_mul_overflow(b->digits, short_scales[a->form - b->form], &digits))
            return false;
        *b = value_of_short(digits, a->form);
    }
    return true;
}

/* x without its factors 2 and 5; it is not 0. Modulo 2^64, multiplying by a number's inverse
 * divides its multiples exactly, and so sends all else above their quotients. That spares a
 * division. */
static ALWAYS_INLINE uint64_t short_core(uint64_t x) {
    const uint64_t fifth = 0xCCCCCCCCCCCCCCCD;
    x >>= __builtin_ctzll(x);
    while (x * fifth <= UINT64_MAX / 5)
        x *= fifth;
    return x;
}

/* Whether a / b has an end in decimal, or b is 0. */
static ALWAYS_INLINE bool short_quotient_may_end(int64_t a, int64_t b) {
    if (a == 0 || b == 0)
        return true;
    const uint64_t core = short_core(short_magnitude(b));
    return short_magnitude(a) >= core && short_magnitude(a) % core == 0;
}

/* For an arithmetic operator. A power needs a whole exponent. */
bool short_operate(Operator op, Value a, Value b, Value *result);

int short_compare(Value a, Value b);

/* The result is always short, if `places` is not negative. */
Value short_round(Value x, size_t places, Direction direction);

/* Whether it is small enough to come back from a double, as any 15 digits do. */
static ALWAYS_INLINE bool short_is_sure(Value x) {
    return (uint64_t)((x.digits >> 49) + 1) < 2;
}

/* The digits and the scale are both exact, so the one division rounds correctly. */
static ALWAYS_INLINE double short_sure_to_double(Value x) {
    return (double)x.digits / short_double_scales[x.form];
}

/* For one that has places, and is not 0. */
double short_long_to_double(Value x);

/* Correctly rounded, at any size. */
static ALWAYS_INLINE double short_to_double(Value x) {
    return x.form == FORM_WHOLE ? (double)x.digits
           : short_is_sure(x)   ? short_sure_to_double(x)
                                : short_long_to_double(x);
}

#endif
