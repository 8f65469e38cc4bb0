/* Arithmetic on rationals: in 64 bits while that holds the result, and then on GMP. */
#include "base/limits.h"
#include "number/fraction/fraction.h"
#include "number/real/real.h"

static bool operate_on_ratios(Operator op, Ratio a, Ratio b, Ratio *result) {
    if (op == OP_DIVIDE) {
        if (b.above == INT64_MIN)
            return false;
        b = b.above < 0 ? (Ratio){-b.below, -b.above} : (Ratio){b.below, b.above};
    }
    if (op == OP_MULTIPLY || op == OP_DIVIDE)
        return !__builtin_mul_overflow(a.above, b.above, &result->above) &&
               !__builtin_mul_overflow(a.below, b.below, &result->below);
    result->below = a.below;
    if (a.below != b.below && (__builtin_mul_overflow(a.above, b.below, &a.above) ||
                               __builtin_mul_overflow(b.above, a.below, &b.above) ||
                               __builtin_mul_overflow(a.below, b.below, &result->below)))
        return false;
    return op == OP_ADD
               ? !__builtin_add_overflow(a.above, b.above, &result->above)
               : op == OP_SUBTRACT && !__builtin_sub_overflow(a.above, b.above, &result->above);
}

static double log2_of(mpz_srcptr whole) {
    long exponent;
    const double leading = mpz_get_d_2exp(&exponent, whole);
    return leading == 0 ? 0 : (double)exponent + log2(fabs(leading));
}

static bool product_is_too_large(mpq_srcptr x, mpq_srcptr y) {
    return (mpz_size(mpq_numref(x)) + mpz_size(mpq_numref(y))) * GMP_NUMB_BITS > LIMIT_EXACT_BITS &&
           log2_of(mpq_numref(x)) + log2_of(mpq_numref(y)) - log2_of(mpq_denref(x)) -
                   log2_of(mpq_denref(y)) >
               LIMIT_EXACT_BITS;
}

static void take_remainder(mpq_ptr rest, mpq_srcptr x, mpq_srcptr y) {
    mpz_mul(mpq_numref(rest), mpq_numref(x), mpq_denref(y));
    mpz_mul(mpq_denref(rest), mpq_numref(y), mpq_denref(x));
    mpz_tdiv_r(mpq_numref(rest), mpq_numref(rest), mpq_denref(rest));
    mpz_mul(mpq_denref(rest), mpq_denref(x), mpq_denref(y));
    mpq_canonicalize(rest);
}

static Fault raise_to_whole(Arithmetic *arithmetic, Value a, Value b, Value *result) {
    mpq_srcptr base = fraction_view(arithmetic, a, 0);
    mpz_srcptr exponent = mpq_numref(fraction_view(arithmetic, b, 1));
    const bool inverted = mpz_sgn(exponent) < 0;
    const double times = mpz_sizeinbase(exponent, 2) > 64 ? 0x1p64 : fabs(mpz_get_d(exponent));
    const double above = times * log2_of(inverted ? mpq_denref(base) : mpq_numref(base));
    const double below = times * log2_of(inverted ? mpq_numref(base) : mpq_denref(base));
    if (below > (double)fraction_most_bits(arithmetic))
        return real_operate(arithmetic, OP_POWER, a, b, result);
    if (above > LIMIT_EXACT_BITS)
        return FAULT_TOO_LARGE;

    /* Only 0, 1 and -1 get here with a huge exponent, and they need just its parity. */
    const unsigned long count =
        times > LIMIT_EXACT_BITS ? 2UL + mpz_odd_p(exponent) : (unsigned long)times;
    Fraction *power = fraction_start(arithmetic);
    mpz_pow_ui(mpq_numref(power->big), mpq_numref(base), count);
    mpz_pow_ui(mpq_denref(power->big), mpq_denref(base), count);
    if (inverted)
        mpq_inv(power->big, power->big);
    return fraction_finish(arithmetic, power, result);
}

static NEVER_INLINE Fault operate_on_gmp(Arithmetic *arithmetic, Operator op, Value a, Value b,
                                         Value *result) {
    static void (*const on_wholes[])(mpz_ptr, mpz_srcptr,
                                     mpz_srcptr) = {[OP_ADD] = mpz_add,
                                                    [OP_SUBTRACT] = mpz_sub,
                                                    [OP_MULTIPLY] = mpz_mul,
                                                    [OP_REMAINDER] = mpz_tdiv_r};
    static void (*const on_fractions[])(mpq_ptr, mpq_srcptr,
                                        mpq_srcptr) = {[OP_ADD] = mpq_add,
                                                       [OP_SUBTRACT] = mpq_sub,
                                                       [OP_MULTIPLY] = mpq_mul,
                                                       [OP_DIVIDE] = mpq_div,
                                                       [OP_REMAINDER] = take_remainder};
    mpq_srcptr x = fraction_view(arithmetic, a, 0);
    mpq_srcptr y = fraction_view(arithmetic, b, 1);
    if (op == OP_MULTIPLY && product_is_too_large(x, y))
        return FAULT_TOO_LARGE;
    Fraction *fraction = fraction_start(arithmetic);
    if (on_wholes[op] && fraction_is_whole(a) && fraction_is_whole(b))
        on_wholes[op](mpq_numref(fraction->big), mpq_numref(x), mpq_numref(y));
    else
        on_fractions[op](fraction->big, x, y);
    return fraction_finish(arithmetic, fraction, result);
}

Fault fraction_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result) {
    if (op == OP_POWER ? fraction_sign(a) == 0 && fraction_sign(b) < 0
                       : (op == OP_DIVIDE || op == OP_REMAINDER) && fraction_sign(b) == 0)
        return FAULT_DIVISION_BY_ZERO;
    if (op == OP_POWER)
        return fraction_is_whole(b) ? raise_to_whole(arithmetic, a, b, result)
                                    : real_operate(arithmetic, op, a, b, result);
    Ratio x, y, ratio;
    if (!fraction_get_ratio(a, &x) || !fraction_get_ratio(b, &y) ||
        !operate_on_ratios(op, x, y, &ratio))
        return operate_on_gmp(arithmetic, op, a, b, result);
    *result = fraction_of_ratio(arithmetic, ratio);
    return FAULT_NONE;
}

Fault fraction_round(Arithmetic *arithmetic, Value rational, Direction direction, Value *result) {
    mpq_srcptr x = fraction_view(arithmetic, rational, 0);
    Fraction *fraction = fraction_start(arithmetic);
    mpz_ptr whole = mpq_numref(fraction->big);
    if (direction == DIRECTION_NEAREST) {
        /* The halves in x, and one more, hold this many wholes. */
        mpz_mul_2exp(whole, mpq_numref(x), 1);
        mpz_tdiv_q(whole, whole, mpq_denref(x));
        (mpq_sgn(x) < 0 ? mpz_fdiv_q_2exp : mpz_cdiv_q_2exp)(whole, whole, 1);
    } else {
        (direction == DIRECTION_DOWN ? mpz_fdiv_q
         : direction == DIRECTION_UP ? mpz_cdiv_q
                                     : mpz_tdiv_q)(whole, mpq_numref(x), mpq_denref(x));
    }
    return fraction_finish(arithmetic, fraction, result);
}

int fraction_compare(Arithmetic *arithmetic, Value a, Value b) {
    Ratio x, y, difference;
    if (!value_is_double(a) && !value_is_double(b) && fraction_get_ratio(a, &x) &&
        fraction_get_ratio(b, &y) && operate_on_ratios(OP_SUBTRACT, x, y, &difference))
        return (difference.above > 0) - (difference.above < 0);
    const int order = mpq_cmp(fraction_view(arithmetic, a, 0), fraction_view(arithmetic, b, 1));
    return (order > 0) - (order < 0);
}
