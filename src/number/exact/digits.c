#include "number/exact/digits.h"

#include <stdlib.h>

static Decimal trusted_digits(const ExactContext *context, mpfr_srcptr x, Text *buffer) {
    const size_t count = (size_t)context->trusted_digits;
    mpfr_exp_t point;
    buffer->length = 0;
    char *digits = mpfr_get_str(text_reserve(buffer, count + 2), &point, 10, count, x, MPFR_RNDN);
    return decimal_of(digits + (digits[0] == '-'), count, point);
}

/* The digits up to `places`, cut and not rounded. */
static Decimal fraction_digits(mpq_srcptr x, long places, Text *buffer) {
    mpz_t scaled;
    mpz_init(scaled);
    mpz_ui_pow_ui(scaled, 10, (unsigned long)labs(places));
    if (places >= 0)
        mpz_mul(scaled, mpq_numref(x), scaled);
    else
        mpz_tdiv_q(scaled, mpq_numref(x), scaled);
    mpz_tdiv_q(scaled, scaled, mpq_denref(x));
    mpz_abs(scaled, scaled);
    buffer->length = 0;
    char *digits = mpz_get_str(text_reserve(buffer, mpz_sizeinbase(scaled, 10) + 1), 10, scaled);
    mpz_clear(scaled);
    const size_t count = strlen(digits);
    return decimal_of(digits, count, (long)count - places);
}

Fault exact_rounded_digits(const ExactContext *context, const Exact *x, Rounding rounding,
                           Text *buffer, Decimal *result) {
    if (x->is_rounded) {
        *result = trusted_digits(context, x->rounded, buffer);
        if (result->count && rounding_kept(rounding, result->point) > context->trusted_digits)
            return FAULT_PAST_WIDTH;
    } else {
        /* Halves go up, so one more digit decides. GMP's digit counts may each be one too many. */
        long places = rounding.count + 1;
        if (rounding.unit == ROUND_DIGITS)
            places += 1 + (long)mpz_sizeinbase(mpq_denref(x->fraction), 10) -
                      (long)mpz_sizeinbase(mpq_numref(x->fraction), 10);
        *result = fraction_digits(x->fraction, places, buffer);
    }
    decimal_round(result, rounding_kept(rounding, result->point));
    return FAULT_NONE;
}

Fault exact_printed_whole(const ExactContext *context, const Exact *x, mpz_ptr whole) {
    if (!x->is_rounded) {
        mpz_tdiv_q(whole, mpq_numref(x->fraction), mpq_denref(x->fraction));
        return FAULT_NONE;
    }
    if (exact_is_vague(context, x))
        return FAULT_PAST_WIDTH;
    Text buffer = {0};
    Text digits = {0};
    const Decimal printed = trusted_digits(context, x->rounded, &buffer);
    if (exact_sign(x) < 0)
        text_add_char(&digits, '-');
    decimal_add(&digits, decimal_cut(printed, printed.point), (Layout){.form = LAYOUT_FIXED});
    mpz_set_str(whole, text_string(&digits), 10);
    text_free(&buffer);
    text_free(&digits);
    return FAULT_NONE;
}
