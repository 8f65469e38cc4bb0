/* The rounding functions on exact numbers. A rounded number too large for its units to be known
 * stays rounded, so it never prints as if all its digits were. */
#include "base/limits.h"
#include "number/exact/digits.h"
#include "number/exact/functions.h"
#include "number/exact/operators.h"

Fault exact_abs(const ExactContext *context, const Value *arguments, size_t count, Exact *result) {
    (void)count;
    (exact_sign(arguments[0].exact) < 0 ? exact_negate : exact_copy)(context, result,
                                                                     arguments[0].exact);
    return FAULT_NONE;
}

Fault exact_signum(const ExactContext *context, const Value *arguments, size_t count,
                   Exact *result) {
    (void)context;
    (void)count;
    const int sign = exact_sign(arguments[0].exact);
    mpz_set_si(exact_as_whole(result), (sign > 0) - (sign < 0));
    return FAULT_NONE;
}

static Fault to_whole(const ExactContext *context, const Exact *x, mpfr_rnd_t direction,
                      Exact *result) {
    if (exact_is_infinite(x) || exact_is_vague(context, x))
        exact_copy(context, result, x);
    else if (x->is_rounded)
        mpfr_get_z(exact_as_whole(result), x->rounded, direction);
    else
        (direction == MPFR_RNDD   ? mpz_fdiv_q
         : direction == MPFR_RNDU ? mpz_cdiv_q
                                  : mpz_tdiv_q)(exact_as_whole(result), mpq_numref(x->fraction),
                                                mpq_denref(x->fraction));
    return FAULT_NONE;
}

Fault exact_floor(const ExactContext *context, const Value *arguments, size_t count,
                  Exact *result) {
    (void)count;
    return to_whole(context, arguments[0].exact, MPFR_RNDD, result);
}

Fault exact_ceil(const ExactContext *context, const Value *arguments, size_t count, Exact *result) {
    (void)count;
    return to_whole(context, arguments[0].exact, MPFR_RNDU, result);
}

Fault exact_trunc(const ExactContext *context, const Value *arguments, size_t count,
                  Exact *result) {
    (void)count;
    return to_whole(context, arguments[0].exact, MPFR_RNDZ, result);
}

Fault exact_frac(const ExactContext *context, const Value *arguments, size_t count, Exact *result) {
    (void)count;
    mpz_set_ui(exact_as_whole(result), 1);
    return exact_operate(context, OP_REMAINDER, result, arguments[0].exact, result);
}

static Fault get_places(const ExactContext *context, const Exact *x, long *places) {
    mpz_t whole;
    mpz_init(whole);
    Fault fault = exact_get_whole(context, whole, x);
    if (!fault && mpz_cmpabs_ui(whole, LIMIT_EXACT_DIGITS) > 0)
        fault = FAULT_TOO_LARGE;
    *places = fault ? 0 : mpz_get_si(whole);
    mpz_clear(whole);
    return fault;
}

Fault exact_round(const ExactContext *context, const Value *arguments, size_t count,
                  Exact *result) {
    const Exact *x = arguments[0].exact;
    Rounding rounding = {ROUND_PLACES, 0};
    Fault fault =
        count == 2 ? get_places(context, arguments[1].exact, &rounding.count) : FAULT_NONE;
    exact_copy(context, result, x);
    if (fault || exact_is_infinite(x) || (exact_is_whole_fraction(x) && rounding.count >= 0))
        return fault;

    Text buffer = {0};
    Decimal decimal;
    if (exact_rounded_digits(context, x, rounding, &buffer, &decimal) == FAULT_NONE) {
        Numeral numeral = numeral_of_decimal(decimal, exact_sign(x) < 0);
        fault = exact_read(context, result, &numeral);
    }
    text_free(&buffer);
    return fault;
}

Fault exact_clamp(const ExactContext *context, const Value *arguments, size_t count,
                  Exact *result) {
    (void)count;
    const Exact *x = arguments[0].exact;
    const Exact *low = arguments[1].exact;
    const Exact *high = arguments[2].exact;
    if (exact_compare(low, high) > 0)
        return FAULT_DOMAIN;
    exact_copy(context, result,
               exact_compare(x, low) < 0    ? low
               : exact_compare(x, high) > 0 ? high
                                            : x);
    return FAULT_NONE;
}
