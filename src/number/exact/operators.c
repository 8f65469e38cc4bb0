#include "number/exact/operators.h"

#include <math.h>

#include "base/limits.h"

/* Initialises `fraction` to the value that x holds. */
static void get_fraction(mpq_ptr fraction, const Exact *x) {
    mpq_init(fraction);
    if (x->is_rounded)
        mpfr_get_q(fraction, x->rounded);
    else
        mpq_set(fraction, x->fraction);
}

/* Initialises `spare`, and returns x as a rounded number of that many bits. */
static mpfr_srcptr get_rounded(mpfr_ptr spare, mpfr_prec_t bits, const Exact *x) {
    mpfr_init2(spare, bits);
    if (x->is_rounded)
        return x->rounded;
    mpfr_set_q(spare, x->fraction, MPFR_RNDN);
    return spare;
}

static double log2_of(mpz_srcptr whole) {
    long exponent;
    const double leading = mpz_get_d_2exp(&exponent, whole);
    return leading == 0 ? 0 : (double)exponent + log2(fabs(leading));
}

static Fault operate_rounded(const ExactContext *context, Operator op, Exact *result,
                             const Exact *a, const Exact *b) {
    static int (*const operations[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr,
                                     mpfr_rnd_t) = {[OP_ADD] = mpfr_add,
                                                    [OP_SUBTRACT] = mpfr_sub,
                                                    [OP_MULTIPLY] = mpfr_mul,
                                                    [OP_DIVIDE] = mpfr_div};
    mpfr_t spare; /* at most one operand is a fraction */
    mpfr_srcptr other = get_rounded(spare, context->bits, a->is_rounded ? b : a);
    mpfr_srcptr left = a->is_rounded ? a->rounded : other;
    mpfr_srcptr right = a->is_rounded ? other : b->rounded;
    operations[op](exact_as_rounded(context, result), left, right, MPFR_RNDN);
    mpfr_clear(spare);
    return exact_settle(context, result);
}

static bool product_is_too_large(mpz_srcptr a, mpz_srcptr b, mpz_srcptr c, mpz_srcptr d) {
    return (mpz_size(a) + mpz_size(b)) * GMP_NUMB_BITS > LIMIT_EXACT_BITS &&
           log2_of(a) + log2_of(b) - log2_of(c) - log2_of(d) > LIMIT_EXACT_BITS;
}

static Fault operate_fractions(const ExactContext *context, Operator op, Exact *result,
                               const Exact *a, const Exact *b) {
    static void (*const on_wholes[])(mpz_ptr, mpz_srcptr, mpz_srcptr) = {
        [OP_ADD] = mpz_add, [OP_SUBTRACT] = mpz_sub, [OP_MULTIPLY] = mpz_mul};
    static void (*const on_fractions[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {[OP_ADD] = mpq_add,
                                                                            [OP_SUBTRACT] = mpq_sub,
                                                                            [OP_MULTIPLY] = mpq_mul,
                                                                            [OP_DIVIDE] = mpq_div};
    mpq_srcptr x = a->fraction;
    mpq_srcptr y = b->fraction;
    if (op == OP_MULTIPLY &&
        product_is_too_large(mpq_numref(x), mpq_numref(y), mpq_denref(x), mpq_denref(y)))
        return FAULT_TOO_LARGE;
    if (op != OP_DIVIDE && exact_is_whole_fraction(a) && exact_is_whole_fraction(b))
        on_wholes[op](exact_as_whole(result), mpq_numref(x), mpq_numref(y));
    else
        on_fractions[op](exact_as_fraction(result), x, y);
    return exact_settle(context, result);
}

Fault exact_quotient(const ExactContext *context, mpz_ptr quotient, const Exact *a,
                     const Exact *b) {
    if (exact_sign(b) == 0)
        return FAULT_DIVISION_BY_ZERO;
    if (exact_is_infinite(a) || exact_is_infinite(b))
        return FAULT_DOMAIN;
    mpq_t x, y;
    get_fraction(x, a);
    get_fraction(y, b);
    mpz_mul(mpq_numref(x), mpq_numref(x), mpq_denref(y));
    mpz_mul(mpq_numref(y), mpq_numref(y), mpq_denref(x));
    mpz_tdiv_q(quotient, mpq_numref(x), mpq_numref(y));
    mpq_clears(x, y, NULL);
    const bool unknown = (a->is_rounded || b->is_rounded) &&
                         (long)mpz_sizeinbase(quotient, 10) > context->trusted_digits;
    return unknown ? FAULT_PAST_WIDTH : FAULT_NONE;
}

static Fault remainder_of(const ExactContext *context, Exact *result, const Exact *a,
                          const Exact *b) {
    if (exact_is_whole_fraction(a) && exact_is_whole_fraction(b)) {
        mpz_tdiv_r(exact_as_whole(result), mpq_numref(a->fraction), mpq_numref(b->fraction));
        return FAULT_NONE;
    }
    mpq_t quotient, x, y;
    mpq_init(quotient);
    Fault fault = exact_quotient(context, mpq_numref(quotient), a, b);
    if (!fault) {
        const bool rounded = a->is_rounded || b->is_rounded;
        get_fraction(x, a);
        get_fraction(y, b);
        mpq_mul(y, y, quotient);
        mpq_sub(exact_as_fraction(result), x, y);
        if (rounded)
            mpfr_set_q(exact_as_rounded(context, result), result->fraction, MPFR_RNDN);
        mpq_clears(x, y, NULL);
        fault = exact_settle(context, result);
    }
    mpq_clear(quotient);
    return fault;
}

static Fault rounded_power(const ExactContext *context, Exact *result, const Exact *a,
                           const Exact *b) {
    /* A vague exponent is not known to be odd or even. */
    if (exact_sign(a) < 0 && exact_is_vague(context, b))
        return FAULT_PAST_WIDTH;
    mpfr_t base, exponent;
    exact_widen(context, base, a);
    exact_widen(context, exponent, b);
    mpfr_pow(exact_as_rounded(context, result), base, exponent, MPFR_RNDN);
    mpfr_clears(base, exponent, NULL);
    return exact_settle(context, result);
}

static Fault whole_power(const ExactContext *context, Exact *result, const Exact *a,
                         const Exact *b) {
    mpz_srcptr exponent = mpq_numref(b->fraction);
    const bool inverted = mpz_sgn(exponent) < 0;
    const double times = mpz_sizeinbase(exponent, 2) > 64 ? 0x1p64 : fabs(mpz_get_d(exponent));
    const double above =
        times * log2_of(inverted ? mpq_denref(a->fraction) : mpq_numref(a->fraction));
    const double below =
        times * log2_of(inverted ? mpq_numref(a->fraction) : mpq_denref(a->fraction));
    if (below > (double)context->denominator_bits)
        return rounded_power(context, result, a, b);
    if (above > LIMIT_EXACT_BITS)
        return FAULT_TOO_LARGE;

    /* Only 0, 1 and -1 get here with a huge exponent, and they need just its parity. */
    const unsigned long count =
        times > LIMIT_EXACT_BITS ? 2UL + mpz_odd_p(exponent) : (unsigned long)times;
    mpq_ptr power = exact_as_fraction(result);
    mpz_pow_ui(mpq_numref(power), mpq_numref(a->fraction), count);
    mpz_pow_ui(mpq_denref(power), mpq_denref(a->fraction), count);
    if (inverted)
        mpq_inv(power, power);
    return exact_settle(context, result);
}

Fault exact_operate(const ExactContext *context, Operator op, Exact *result, const Exact *a,
                    const Exact *b) {
    if (op == OP_POWER ? exact_sign(a) == 0 && exact_sign(b) < 0
                       : (op == OP_DIVIDE || op == OP_REMAINDER) && exact_sign(b) == 0)
        return FAULT_DIVISION_BY_ZERO;
    switch (op) {
    case OP_REMAINDER:
        return remainder_of(context, result, a, b);
    case OP_POWER:
        return !a->is_rounded && exact_is_whole_fraction(b) ? whole_power(context, result, a, b)
                                                            : rounded_power(context, result, a, b);
    default:
        return a->is_rounded || b->is_rounded ? operate_rounded(context, op, result, a, b)
                                              : operate_fractions(context, op, result, a, b);
    }
}

void exact_negate(const ExactContext *context, Exact *result, const Exact *x) {
    if (x->is_rounded)
        mpfr_ui_sub(exact_as_rounded(context, result), 0, x->rounded, MPFR_RNDN); /* no -0 */
    else
        mpq_neg(exact_as_fraction(result), x->fraction);
}

int exact_compare(const Exact *a, const Exact *b) {
    if (!a->is_rounded && !b->is_rounded)
        return mpq_cmp(a->fraction, b->fraction);
    if (!a->is_rounded)
        return -exact_compare(b, a);
    mpfr_t spare;
    const int order = mpfr_cmp(a->rounded, get_rounded(spare, mpfr_get_prec(a->rounded), b));
    mpfr_clear(spare);
    return (order > 0) - (order < 0);
}

static double approximately(const Exact *x) {
    if (x->is_rounded)
        return mpfr_get_d(x->rounded, MPFR_RNDN);
    const bool large = mpz_size(mpq_numref(x->fraction)) > mpz_size(mpq_denref(x->fraction)) + 2;
    return large ? mpq_sgn(x->fraction) * HUGE_VAL : mpq_get_d(x->fraction);
}

Fault exact_range_value(ExactContext *context, const Value *range, double turn, Exact *value,
                        Progress *progress) {
    Exact *steps_left = exact_new(context);
    mpz_set_d(exact_as_whole(value), turn);
    Fault fault = exact_operate(context, OP_MULTIPLY, value, value, range[2].exact);
    if (!fault)
        fault = exact_operate(context, OP_ADD, value, range[0].exact, value);
    if (!fault)
        fault = exact_operate(context, OP_SUBTRACT, steps_left, range[1].exact, value);
    if (!fault)
        fault = exact_operate(context, OP_DIVIDE, steps_left, steps_left, range[2].exact);
    const double gap = fault ? 0 : approximately(steps_left);
    exact_release(context, steps_left);

    *progress = gap > RANGE_TOLERANCE     ? PROGRESS_BEFORE_END
                : gap >= -RANGE_TOLERANCE ? PROGRESS_AT_END
                                          : PROGRESS_PAST_END;
    if (*progress == PROGRESS_AT_END)
        exact_copy(context, value, range[1].exact);
    return fault;
}
