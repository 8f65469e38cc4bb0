#include "number/short/short.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const int64_t short_scales[] = {1,
                                10,
                                100,
                                1000,
                                10000,
                                100000,
                                1000000,
                                10000000,
                                100000000,
                                1000000000,
                                10000000000,
                                100000000000,
                                1000000000000,
                                10000000000000,
                                100000000000000,
                                1000000000000000,
                                10000000000000000,
                                100000000000000000,
                                1000000000000000000};

const double short_double_scales[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8, 1e9,
                                      1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18};

bool short_make(bool negative, uint64_t magnitude, long places, Value *result) {
    const uint64_t most = (uint64_t)INT64_MAX + negative;
    if (magnitude == 0)
        places = 0;
    for (; places < 0; places++)
        if (__builtin_mul_overflow(magnitude, 10, &magnitude))
            return false;
    for (; places > FORM_MOST_PLACES || magnitude > most; places--, magnitude /= 10)
        if (places == 0 || magnitude % 10)
            return false;
    *result = value_of_short((int64_t)(negative ? -magnitude : magnitude), (size_t)places);
    return true;
}

Value short_trim(Value x) {
    while (x.form && x.digits % 10 == 0)
        x = value_of_short(x.digits / 10, x.form - 1);
    return x;
}

/* The magnitude of x's digits, were it written with more places. */
static bool widen(Value x, size_t places, uint64_t *magnitude) {
    return !__builtin_mul_overflow(short_magnitude(x.digits),
                                   (uint64_t)short_scales[places - x.form], magnitude);
}

/* Where the trimmed operands' places differ, the result's last digit is not 0. So if one of them
 * overflows 64 bits, the result needs more than 63. */
static bool add(Value a, Value b, bool subtract, Value *result) {
    a = short_trim(a);
    b = short_trim(b);
    const size_t places = a.form > b.form ? a.form : b.form;
    uint64_t x, y;
    if (!widen(a, places, &x) || !widen(b, places, &y))
        return false;
    const bool negative = a.digits < 0;
    if (negative != ((b.digits < 0) != subtract))
        return short_make(negative != (y > x), y > x ? y - x : x - y, (long)places, result);
    return x + y >= x && short_make(negative, x + y, (long)places, result);
}

/* Takes a factor out of whichever has it. */
static bool take_factor(uint64_t *x, uint64_t *y, unsigned factor) {
    uint64_t *holder = *x % factor == 0 ? x : y;
    if (*holder % factor)
        return false;
    *holder /= factor;
    return true;
}

static bool multiply(Value a, Value b, Value *result) {
    uint64_t x = short_magnitude(a.digits);
    uint64_t y = short_magnitude(b.digits);
    long places = (long)(a.form + b.form);
    uint64_t product;
    for (; __builtin_mul_overflow(x, y, &product); places--)
        if (places == 0 || !take_factor(&x, &y, 2) || !take_factor(&x, &y, 5))
            return false;
    return short_make((a.digits < 0) != (b.digits < 0), product, places, result);
}

/* Dividing by 2 is multiplying by 5 and moving the point, and the other way round. */
static bool divide(Value a, Value b, Value *result) {
    if (b.digits == 0)
        return false;
    int twos = __builtin_ctzll((uint64_t)b.digits);
    int fives = 0;
    uint64_t rest = short_magnitude(b.digits) >> twos;
    for (; rest % 5 == 0; rest /= 5)
        fives++;
    uint64_t x = short_magnitude(a.digits);
    if (rest > 1) {
        if (x % rest)
            return false;
        x /= rest;
    }
    long places = (long)a.form - (long)b.form + (twos < fives ? twos : fives);
    for (; twos > fives; twos--) {
        if (x % 2 == 0)
            x /= 2;
        else if (places++, __builtin_mul_overflow(x, 5, &x))
            return false;
    }
    for (; fives > twos; fives--) {
        if (x % 5 == 0)
            x /= 5;
        else if (places++, __builtin_mul_overflow(x, 2, &x))
            return false;
    }
    return short_make((a.digits < 0) != (b.digits < 0), x, places, result);
}

/* 10 * x % modulus, by steps that cannot overflow. */
static uint64_t ten_times(uint64_t x, uint64_t modulus) {
    const uint64_t twice = 2 * x % modulus;
    return 2 * ((2 * twice % modulus + x) % modulus) % modulus;
}

static bool remainder_of(Value a, Value b, Value *result) {
    if (b.digits == 0)
        return false;
    const size_t places = a.form > b.form ? a.form : b.form;
    uint64_t modulus, x;
    if (!widen(b, places, &modulus)) {
        *result = a;
        return true;
    }
    if (widen(a, places, &x)) {
        x %= modulus;
    } else {
        x = short_magnitude(a.digits) % modulus;
        for (size_t i = a.form; i < places; i++)
            x = ten_times(x, modulus);
    }
    return short_make(a.digits < 0, x, (long)places, result);
}

/* A trimmed decimal's powers only grow longer, so no step fails where the result is short. */
static bool power(Value base, Value exponent, Value *result) {
    exponent = short_trim(exponent);
    base = short_trim(base);
    *result = value_of_whole(1);
    if (exponent.form != FORM_WHOLE || (exponent.digits < 0 && !divide(*result, base, &base)))
        return false;
    for (uint64_t count = short_magnitude(exponent.digits); count; count /= 2)
        if ((count % 2 && !multiply(*result, base, result)) ||
            (count > 1 && !multiply(base, base, &base)))
            return false;
    return true;
}

bool short_operate(Operator op, Value a, Value b, Value *result) {
    switch (op) {
    case OP_ADD:
    case OP_SUBTRACT:
        return add(a, b, op == OP_SUBTRACT, result);
    case OP_MULTIPLY:
        return multiply(a, b, result);
    case OP_DIVIDE:
        return divide(a, b, result);
    case OP_REMAINDER:
        return remainder_of(a, b, result);
    default:
        return power(a, b, result);
    }
}

int short_compare(Value a, Value b) {
    if (short_align(&a, &b))
        return (a.digits > b.digits) - (a.digits < b.digits);
    /* The one that overflowed is the further from 0. */
    return a.form < b.form ? short_sign(a) : -short_sign(b);
}

Value short_round(Value x, size_t places, Direction direction) {
    if (x.form <= places)
        return x;
    const int64_t scale = short_scales[x.form - places];
    const int64_t rest = x.digits % scale;
    const bool up =
        direction == DIRECTION_NEAREST ? 2 * rest >= scale : direction == DIRECTION_UP && rest > 0;
    const bool down = direction == DIRECTION_NEAREST ? 2 * rest <= -scale
                                                     : direction == DIRECTION_DOWN && rest < 0;
    return value_of_short(x.digits / scale + up - down, places);
}

static NEVER_INLINE double to_double_by_libc(Value x) {
    char text[32];
    snprintf(text, sizeof text, "%" PRId64 "e-%zu", x.digits, x.form);
    return strtod(text, NULL);
}

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 Wide;

/* 1 / scale is (bits + less than 1) * unit, and the bits fill a word. */
typedef struct Reciprocal {
    uint64_t bits;
    int exponent; /* of the unit */
} Reciprocal;

#define RECIPROCAL(scale)                                                                          \
    {                                                                                              \
        (uint64_t)(((Wide)1 << (127 - __builtin_clzll(scale))) / (Wide)(scale)),                   \
            __builtin_clzll(scale) - 127                                                           \
    }
#define RECIPROCALS(scale)                                                                         \
    RECIPROCAL(10ULL * (scale)), RECIPROCAL(100ULL * (scale)), RECIPROCAL(1000ULL * (scale))

/* The top word of the product is short of the truth by less than 2. Unless that could carry it over
 * a halfway point, it rounds as the truth does; this is Eisel and Lemire's argument. */
double short_long_to_double(Value x) {
    static const Reciprocal reciprocals[] = {
        RECIPROCALS(1),          RECIPROCALS(1000),          RECIPROCALS(1000000),
        RECIPROCALS(1000000000), RECIPROCALS(1000000000000), RECIPROCALS(1000000000000000)};
    const Reciprocal reciprocal = reciprocals[x.form - 1];
    const uint64_t magnitude = short_magnitude(x.digits);
    const int shift = __builtin_clzll(magnitude);
    const uint64_t top = (uint64_t)((Wide)(magnitude << shift) * reciprocal.bits >> 64);
    const uint64_t half = 0x200U << (top >> 63);
    if (UNLIKELY(((top + 1) & (2 * half - 2)) == half))
        return to_double_by_libc(x);
    const uint64_t bits = (uint64_t)(1023 + 65 + reciprocal.exponent - shift) << 52 |
                          ((uint64_t)x.digits & (uint64_t)1 << 63);
    double unit;
    memcpy(&unit, &bits, sizeof unit);
    return (double)(int64_t)(top >> 1 | 1) * unit;
}
#else
double short_long_to_double(Value x) {
    return to_double_by_libc(x);
}
#endif
