#include "number/fraction/fraction.h"

#include <stdlib.h>

#include "base/limits.h"
#include "number/real/real.h"

void fraction_clear(Fraction *fraction) {
    if (fraction->has_big)
        mpq_clear(fraction->big);
}

static Value hold(Arithmetic *arithmetic, Ratio ratio) {
    Fraction *fraction = (Fraction *)exact_new(arithmetic, EXACT_FRACTION, sizeof(Fraction));
    fraction->small = ratio;
    return value_of_exact(&fraction->exact);
}

Value fraction_of_ratio(Arithmetic *arithmetic, Ratio ratio) {
    return ratio.below == 1 || ratio.above == 0 ? value_of_whole(ratio.above)
                                                : hold(arithmetic, ratio);
}

Value fraction_box(Arithmetic *arithmetic, Value decimal) {
    return hold(arithmetic, (Ratio){decimal.digits, short_scales[decimal.form]});
}

/* GMP takes a long, which may have only 32 bits. */
static void set_int64(mpz_ptr whole, int64_t x) {
    if (x == (long)x) {
        mpz_set_si(whole, (long)x);
        return;
    }
    const uint64_t magnitude = short_magnitude(x);
    mpz_import(whole, 1, 1, sizeof magnitude, 0, 0, &magnitude);
    if (x < 0)
        mpz_neg(whole, whole);
}

static bool get_int64(mpz_srcptr whole, int64_t *x) {
    if (mpz_size(whole) * GMP_NUMB_BITS > 64)
        return false;
    uint64_t magnitude = mpz_getlimbn(whole, 0);
    if (GMP_NUMB_BITS == 32)
        magnitude |= (uint64_t)mpz_getlimbn(whole, 1) << 32;
    const bool negative = mpz_sgn(whole) < 0;
    *x = (int64_t)(negative ? -magnitude : magnitude);
    return (*x < 0) == negative;
}

mpq_srcptr fraction_view(Arithmetic *arithmetic, Value value, size_t scratch) {
    mpq_ptr view = arithmetic_scratch(arithmetic)->fractions[scratch];
    Ratio ratio;
    if (value_is_double(value)) {
        mpq_set_d(view, value.floating);
    } else if (fraction_get_ratio(value, &ratio)) {
        set_int64(mpq_numref(view), ratio.above);
        set_int64(mpq_denref(view), ratio.below);
        if (ratio.below != 1)
            mpq_canonicalize(view);
    } else {
        return ((const Fraction *)value.exact)->big;
    }
    return view;
}

Fraction *fraction_start(Arithmetic *arithmetic) {
    Fraction *fraction = (Fraction *)exact_new(arithmetic, EXACT_FRACTION, sizeof(Fraction));
    if (fraction->has_big)
        mpq_set_ui(fraction->big, 0, 1);
    else
        mpq_init(fraction->big);
    fraction->has_big = true;
    fraction->small.below = 0;
    return fraction;
}

size_t fraction_most_bits(const Arithmetic *arithmetic) {
    enum { LEAST = 4096 };
    return (size_t)(4 * arithmetic->width > LEAST ? 4 * arithmetic->width : LEAST);
}

/* Limbs are quicker to count than bits, and nearly always settle it. */
static bool is_longer(mpz_srcptr whole, size_t bits) {
    return mpz_size(whole) * GMP_NUMB_BITS > bits && mpz_sizeinbase(whole, 2) > bits;
}

static bool has_too_many_digits(mpz_srcptr whole) {
    if (!is_longer(whole, LIMIT_EXACT_BITS - 1))
        return false;
    mpz_t bound;
    mpz_init(bound);
    mpz_ui_pow_ui(bound, 10, LIMIT_EXACT_DIGITS);
    const bool too_many = mpz_cmpabs(whole, bound) >= 0;
    mpz_clear(bound);
    return too_many;
}

Fault fraction_finish(Arithmetic *arithmetic, Fraction *fraction, Value *result) {
    const Value value = value_of_exact(&fraction->exact);
    mpz_srcptr above = mpq_numref(fraction->big);
    mpz_srcptr below = mpq_denref(fraction->big);
    Fault fault = FAULT_NONE;
    Ratio ratio;
    if (get_int64(above, &ratio.above) && get_int64(below, &ratio.below))
        *result = fraction_of_ratio(arithmetic, ratio);
    else if (is_longer(below, fraction_most_bits(arithmetic)))
        fault = real_apply(arithmetic, &recipe_same, value, result);
    else if (has_too_many_digits(above))
        fault = FAULT_TOO_LARGE;
    else
        *result = value_share(value);
    value_release(arithmetic, value);
    return fault;
}

Fault fraction_read(Arithmetic *arithmetic, const Numeral *numeral, Value *result) {
    const long exponent = numeral->count ? numeral->exponent : 0;
    const long magnitude = (long)numeral->count + exponent;
    if (numeral->base == 10 &&
        (numeral->count > LIMIT_EXACT_DIGITS || magnitude > LIMIT_EXACT_DIGITS))
        return FAULT_TOO_LARGE;
    if (magnitude < -LIMIT_EXACT_DIGITS)
        return real_underflow(arithmetic, result);

    Fraction *fraction = fraction_start(arithmetic);
    mpz_ptr above = mpq_numref(fraction->big);
    mpz_ptr below = mpq_denref(fraction->big);
    arithmetic->decimal.length = 0;
    numeral_add_digits(numeral, &arithmetic->decimal);
    mpz_set_str(above, text_string(&arithmetic->decimal), numeral->base);
    if (numeral->negative)
        mpz_neg(above, above);
    mpz_ui_pow_ui(below, 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(above, above, below);
        mpz_set_ui(below, 1);
    }
    mpq_canonicalize(fraction->big);
    return fraction_finish(arithmetic, fraction, result);
}

int fraction_sign(Value rational) {
    Ratio ratio;
    return fraction_get_ratio(rational, &ratio) ? (ratio.above > 0) - (ratio.above < 0)
                                                : mpq_sgn(((const Fraction *)rational.exact)->big);
}

bool fraction_is_whole(Value rational) {
    Ratio ratio;
    return fraction_get_ratio(rational, &ratio)
               ? ratio.below == 1 || ratio.above % ratio.below == 0
               : mpz_cmp_ui(mpq_denref(((const Fraction *)rational.exact)->big), 1) == 0;
}

bool fraction_to_short(Value rational, Value *result) {
    Ratio ratio;
    return fraction_get_ratio(rational, &ratio) &&
           short_operate(OP_DIVIDE, value_of_whole(ratio.above), value_of_whole(ratio.below),
                         result);
}

double fraction_to_double(Arithmetic *arithmetic, Value rational) {
    Ratio ratio;
    if (fraction_get_ratio(rational, &ratio) &&
        (short_magnitude(ratio.above) | (uint64_t)ratio.below) >> DBL_MANT_DIG == 0)
        return (double)ratio.above / (double)ratio.below;
    /* A last bit that stands for all those cut keeps the second rounding from adding to the first.
     */
    MPFR_DECL_INIT(cut, 63);
    MPFR_DECL_INIT(marked, 64);
    const int lost = mpfr_set_q(cut, fraction_view(arithmetic, rational, 0), MPFR_RNDD);
    mpfr_set(marked, cut, MPFR_RNDN);
    if (lost)
        mpfr_nextabove(marked);
    return mpfr_get_d(marked, MPFR_RNDN);
}

#ifdef __SIZEOF_INT128__
/* Long division, 16 digits at a time, until there is one past those kept. */
static Decimal cut_ratio(Ratio ratio, Rounding rounding, Text *buffer) {
    __extension__ typedef unsigned __int128 Wide;
    enum { STEP = 16 };
    const uint64_t below = (uint64_t)ratio.below;
    const uint64_t whole = short_magnitude(ratio.above) / below;
    uint64_t rest = short_magnitude(ratio.above) % below;
    buffer->length = 0;
    char *first = text_reserve(buffer, (size_t)rounding.count + 3 * (size_t)DECIMAL_ROOM);
    decimal_store_digits(first, whole / (uint64_t)short_scales[STEP]);
    decimal_store_digits(first + STEP, whole % (uint64_t)short_scales[STEP]);
    char *const point = first + 2L * STEP;
    char *end = point;
    for (;; end += STEP) {
        while (first < end && *first == '0')
            first++;
        if (rest == 0 || end - first > rounding_kept(rounding, point - first))
            return decimal_of(first, (size_t)(end - first), point - first);
        const Wide scaled = (Wide)rest * (uint64_t)short_scales[STEP];
        const uint64_t digits = (uint64_t)(scaled / below);
        rest = (uint64_t)scaled - digits * below;
        decimal_store_digits(end, digits);
    }
}
#endif

static Decimal cut_digits(Arithmetic *arithmetic, Value rational, Rounding rounding) {
#ifdef __SIZEOF_INT128__
    Ratio ratio;
    if (fraction_get_ratio(rational, &ratio))
        return cut_ratio(ratio, rounding, &arithmetic->decimal);
#endif
    mpq_srcptr x = fraction_view(arithmetic, rational, 0);
    mpz_ptr scaled = mpq_numref(arithmetic_scratch(arithmetic)->fractions[1]);
    /* Halves go up, so one more digit decides. GMP's digit counts may each be one too many. */
    long places = rounding.count + 1;
    if (rounding.unit == ROUND_DIGITS)
        places +=
            1 + (long)mpz_sizeinbase(mpq_denref(x), 10) - (long)mpz_sizeinbase(mpq_numref(x), 10);
    mpz_ui_pow_ui(scaled, 10, (unsigned long)labs(places));
    (places >= 0 ? mpz_mul : mpz_tdiv_q)(scaled, mpq_numref(x), scaled);
    mpz_tdiv_q(scaled, scaled, mpq_denref(x));
    mpz_abs(scaled, scaled);

    arithmetic->decimal.length = 0;
    char *digits = text_reserve(&arithmetic->decimal, mpz_sizeinbase(scaled, 10) + DECIMAL_ROOM);
    const size_t count = strlen(mpz_get_str(digits, 10, scaled));
    return decimal_of(digits, count, (long)count - places);
}

Decimal fraction_digits(Arithmetic *arithmetic, Value rational, Rounding rounding) {
    Decimal decimal = cut_digits(arithmetic, rational, rounding);
    decimal_round(&decimal, rounding_kept(rounding, decimal.point));
    return decimal;
}
