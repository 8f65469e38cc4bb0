#include "number/exact/exact.h"

#include <stdlib.h>

#include "base/limits.h"
#include "base/memory.h"

enum { GUARD_DIGITS = 20, LEAST_DENOMINATOR_BITS = 4096, MOST_SPARES = 64 };

static mpfr_prec_t bits_for(long digits) {
    return (mpfr_prec_t)((double)digits * 3.3219280948873624) + 1;
}

void exact_context_init(ExactContext *context, long digits) {
    const mpfr_prec_t bits = bits_for(digits + GUARD_DIGITS);
    *context = (ExactContext){
        .digits = digits,
        .trusted_digits = digits + GUARD_DIGITS / 2,
        .bits = bits,
        .denominator_bits =
            (size_t)(4 * bits > LEAST_DENOMINATOR_BITS ? 4 * bits : LEAST_DENOMINATOR_BITS),
    };
}

static void destroy(Exact *x) {
    mpq_clear(x->fraction);
    if (x->has_rounded)
        mpfr_clear(x->rounded);
    free(x);
}

void exact_context_free(ExactContext *context) {
    for (size_t i = 0; i < COUNT_OF(context->constants); i++)
        exact_release(context, context->constants[i]);
    while (context->spares) {
        Exact *spare = context->spares;
        context->spares = spare->next_spare;
        destroy(spare);
    }
    mpfr_free_cache();
}

Exact *exact_new(ExactContext *context) {
    Exact *x = context->spares;
    if (x) {
        context->spares = x->next_spare;
        context->spare_count--;
    } else {
        x = memory_zeroed(1, sizeof *x);
        mpq_init(x->fraction);
    }
    x->owners = 1;
    return x;
}

void exact_release(ExactContext *context, Exact *x) {
    if (!x || --x->owners)
        return;
    if (context->spare_count == MOST_SPARES) {
        destroy(x);
        return;
    }
    x->next_spare = context->spares;
    context->spares = x;
    context->spare_count++;
}

Exact *exact_constant(ExactContext *context, Constant constant) {
    if (constant != CONSTANT_NONE && !context->constants[constant]) {
        context->constants[constant] = exact_new(context);
        mpfr_ptr value = exact_as_rounded(context, context->constants[constant]);
        if (constant == CONSTANT_INF) {
            mpfr_set_inf(value, 1);
        } else if (constant == CONSTANT_E) {
            mpfr_set_ui(value, 1, MPFR_RNDN);
            mpfr_exp(value, value, MPFR_RNDN);
        } else {
            mpfr_const_pi(value, MPFR_RNDN);
            mpfr_mul_ui(value, value, constant == CONSTANT_TAU ? 2 : 1, MPFR_RNDN);
        }
    }
    return exact_share(context->constants[constant]);
}

mpq_ptr exact_as_fraction(Exact *x) {
    x->is_rounded = false;
    return x->fraction;
}

mpz_ptr exact_as_whole(Exact *x) {
    mpz_set_ui(mpq_denref(x->fraction), 1);
    return mpq_numref(exact_as_fraction(x));
}

mpfr_ptr exact_as_rounded(const ExactContext *context, Exact *x) {
    if (!x->has_rounded)
        mpfr_init2(x->rounded, context->bits);
    x->has_rounded = x->is_rounded = true;
    mpfr_clear_flags(); /* exact_settle reads them */
    return x->rounded;
}

static Fault check_rounded(mpfr_ptr x) {
    if (mpfr_nan_p(x))
        return FAULT_DOMAIN;
    if (mpfr_inf_p(x))
        return mpfr_overflow_p() ? FAULT_TOO_LARGE : mpfr_divby0_p() ? FAULT_DOMAIN : FAULT_NONE;
    if (mpfr_zero_p(x)) {
        mpfr_set_zero(x, 1);
        return mpfr_underflow_p() ? FAULT_TOO_SMALL : FAULT_NONE;
    }
    const mpfr_exp_t exponent = mpfr_get_exp(x);
    return exponent > LIMIT_EXACT_BITS    ? FAULT_TOO_LARGE
           : exponent < -LIMIT_EXACT_BITS ? FAULT_TOO_SMALL
                                          : FAULT_NONE;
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

Fault exact_settle(const ExactContext *context, Exact *x) {
    if (!x->is_rounded && is_longer(mpq_denref(x->fraction), context->denominator_bits))
        mpfr_set_q(exact_as_rounded(context, x), x->fraction, MPFR_RNDN);
    if (x->is_rounded)
        return check_rounded(x->rounded);
    return has_too_many_digits(mpq_numref(x->fraction)) ? FAULT_TOO_LARGE : FAULT_NONE;
}

void exact_copy(const ExactContext *context, Exact *result, const Exact *x) {
    if (x->is_rounded)
        mpfr_set(exact_as_rounded(context, result), x->rounded, MPFR_RNDN);
    else
        mpq_set(exact_as_fraction(result), x->fraction);
}

static void read_digits(mpz_ptr whole, const Numeral *numeral) {
    if (numeral_is_short(numeral) && numeral->short_value == (unsigned long)numeral->short_value) {
        mpz_set_ui(whole, (unsigned long)numeral->short_value);
        return;
    }
    Text digits = {0};
    numeral_add_digits(numeral, &digits);
    mpz_set_str(whole, text_string(&digits), numeral->base);
    text_free(&digits);
}

Fault exact_read(const ExactContext *context, Exact *result, const Numeral *numeral) {
    const long exponent = numeral->count ? numeral->exponent : 0;
    const long magnitude = (long)numeral->count + exponent;
    if (numeral->base == 10 &&
        (numeral->count > LIMIT_EXACT_DIGITS || magnitude > LIMIT_EXACT_DIGITS))
        return FAULT_TOO_LARGE;
    if (magnitude < -LIMIT_EXACT_DIGITS)
        return FAULT_TOO_SMALL;

    mpz_ptr numerator = exact_as_whole(result);
    mpz_ptr denominator = mpq_denref(result->fraction);
    read_digits(numerator, numeral);
    if (numeral->negative)
        mpz_neg(numerator, numerator);
    if (exponent)
        mpz_ui_pow_ui(denominator, 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(numerator, numerator, denominator);
        mpz_set_ui(denominator, 1);
    } else if (exponent < 0) {
        mpq_canonicalize(result->fraction);
    }
    return exact_settle(context, result);
}

void exact_widen(const ExactContext *context, mpfr_ptr wide, const Exact *x) {
    if (x->is_rounded) {
        mpfr_init2(wide, context->bits);
        mpfr_set(wide, x->rounded, MPFR_RNDN);
        return;
    }
    /* The fraction's own length covers sin(10^100) and ln(1 + 10^-100) alike. */
    const size_t length =
        mpz_sizeinbase(mpq_numref(x->fraction), 2) + mpz_sizeinbase(mpq_denref(x->fraction), 2);
    const mpfr_prec_t spare = exact_is_whole_fraction(x) ? 0 : context->bits + EXACT_STEP_BITS;
    mpfr_init2(wide, (mpfr_prec_t)length + spare);
    mpfr_set_q(wide, x->fraction, MPFR_RNDN);
}

int exact_sign(const Exact *x) {
    return x->is_rounded ? mpfr_sgn(x->rounded) : mpq_sgn(x->fraction);
}

bool exact_is_infinite(const Exact *x) {
    return x->is_rounded && mpfr_inf_p(x->rounded);
}

bool exact_is_whole_fraction(const Exact *x) {
    return !x->is_rounded && mpz_cmp_ui(mpq_denref(x->fraction), 1) == 0;
}

bool exact_is_vague(const ExactContext *context, const Exact *x) {
    return x->is_rounded && mpfr_regular_p(x->rounded) &&
           mpfr_get_exp(x->rounded) >= bits_for(context->trusted_digits);
}

Fault exact_get_whole(const ExactContext *context, mpz_ptr whole, const Exact *x) {
    if (exact_is_vague(context, x))
        return FAULT_PAST_WIDTH;
    if (exact_is_whole_fraction(x))
        mpz_set(whole, mpq_numref(x->fraction));
    else if (x->is_rounded && mpfr_integer_p(x->rounded))
        mpfr_get_z(whole, x->rounded, MPFR_RNDN);
    else
        return FAULT_DOMAIN;
    return FAULT_NONE;
}
