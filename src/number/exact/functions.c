#include "number/exact/functions.h"

#include "number/exact/operators.h"

Fault exact_apply(const ExactContext *context, RoundedUnary *function, bool periodic,
                  const Exact *x, Exact *result) {
    if (periodic && exact_is_vague(context, x))
        return FAULT_PAST_WIDTH;
    mpfr_t wide;
    exact_widen(context, wide, x);
    function(exact_as_rounded(context, result), wide, MPFR_RNDN);
    mpfr_clear(wide);
    return exact_settle(context, result);
}

static void init_step(mpfr_ptr step, mpfr_srcptr result) {
    mpfr_init2(step, mpfr_get_prec(result) + EXACT_STEP_BITS);
}

static int of_reciprocal(RoundedUnary *function, mpfr_ptr result, mpfr_srcptr x,
                         mpfr_rnd_t rounding) {
    /* As many more bits as x has, since near 1 the reciprocal's leading bits all cancel. */
    mpfr_t reciprocal;
    mpfr_init2(reciprocal, mpfr_get_prec(result) + mpfr_get_prec(x) + EXACT_STEP_BITS);
    mpfr_ui_div(reciprocal, 1, x, rounding);
    function(result, reciprocal, rounding);
    mpfr_clear(reciprocal);
    return 0;
}

int rounded_acot(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return of_reciprocal(mpfr_atan, result, x, rounding);
}

int rounded_asec(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return of_reciprocal(mpfr_acos, result, x, rounding);
}

int rounded_acsc(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return of_reciprocal(mpfr_asin, result, x, rounding);
}

int rounded_acoth(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return of_reciprocal(mpfr_atanh, result, x, rounding);
}

int rounded_asech(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return of_reciprocal(mpfr_acosh, result, x, rounding);
}

int rounded_acsch(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return of_reciprocal(mpfr_asinh, result, x, rounding);
}

int rounded_radians(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    mpfr_t degree;
    init_step(degree, result);
    mpfr_const_pi(degree, rounding);
    mpfr_div_ui(degree, degree, 180, rounding);
    mpfr_mul(result, x, degree, rounding);
    mpfr_clear(degree);
    return 0;
}

int rounded_degrees(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    /* pi to the same width as the variable, so that degrees(pi) is 180. */
    mpfr_t pi;
    mpfr_init2(pi, mpfr_get_prec(result));
    mpfr_const_pi(pi, rounding);
    mpfr_div(result, x, pi, rounding);
    mpfr_mul_ui(result, result, 180, rounding);
    mpfr_clear(pi);
    return 0;
}

/* sin(x + 90 * quarters) in degrees, reduced exactly. */
static int sine_of_degrees(mpfr_ptr result, mpfr_srcptr x, long quarters, mpfr_rnd_t rounding) {
    mpfr_t angle, right_angle;
    long turned = 0;
    init_step(angle, result);
    mpfr_init_set_ui(right_angle, 90, rounding);
    mpfr_remquo(angle, &turned, x, right_angle, rounding);
    rounded_radians(angle, angle, rounding);
    const unsigned long quadrant = ((unsigned long)turned + (unsigned long)quarters) % 4;
    (quadrant % 2 ? mpfr_cos : mpfr_sin)(result, angle, rounding);
    mpfr_mul_si(result, result, quadrant < 2 ? 1 : -1, rounding);
    mpfr_clears(angle, right_angle, NULL);
    return 0;
}

int rounded_sind(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return sine_of_degrees(result, x, 0, rounding);
}

int rounded_cosd(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return sine_of_degrees(result, x, 1, rounding);
}

/* above(x) / below(y), rounded once. */
static int ratio(mpfr_ptr result, RoundedUnary *above, mpfr_srcptr x, RoundedUnary *below,
                 mpfr_srcptr y) {
    mpfr_t numerator, denominator;
    init_step(numerator, result);
    init_step(denominator, result);
    above(numerator, x, MPFR_RNDN);
    below(denominator, y, MPFR_RNDN);
    mpfr_div(result, numerator, denominator, MPFR_RNDN);
    mpfr_clears(numerator, denominator, NULL);
    return 0;
}

int rounded_tand(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    (void)rounding;
    return ratio(result, rounded_sind, x, rounded_cosd, x);
}

int rounded_lgamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    int sign;
    if (mpfr_inf_p(x) && mpfr_sgn(x) < 0) {
        mpfr_set_nan(result);
        return 0;
    }
    return mpfr_lgamma(result, &sign, x, rounding);
}

Fault exact_pow(const ExactContext *context, const Value *arguments, size_t count, Exact *result) {
    (void)count;
    return exact_operate(context, OP_POWER, result, arguments[0].exact, arguments[1].exact);
}

static int log_to_base(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr base, mpfr_rnd_t rounding) {
    (void)rounding;
    if (mpfr_sgn(x) > 0 && mpfr_sgn(base) > 0 && mpfr_cmp_ui(base, 1) != 0)
        return ratio(result, mpfr_log, x, mpfr_log, base);
    mpfr_set_nan(result);
    return 0;
}

static Fault apply_to_two(const ExactContext *context,
                          int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t),
                          const Value *arguments, Exact *result) {
    mpfr_t first, second;
    exact_widen(context, first, arguments[0].exact);
    exact_widen(context, second, arguments[1].exact);
    function(exact_as_rounded(context, result), first, second, MPFR_RNDN);
    mpfr_clears(first, second, NULL);
    return exact_settle(context, result);
}

Fault exact_log(const ExactContext *context, const Value *arguments, size_t count, Exact *result) {
    return count == 1 ? exact_apply(context, mpfr_log, false, arguments[0].exact, result)
                      : apply_to_two(context, log_to_base, arguments, result);
}

Fault exact_atan2(const ExactContext *context, const Value *arguments, size_t count,
                  Exact *result) {
    (void)count;
    return apply_to_two(context, mpfr_atan2, arguments, result);
}

Fault exact_hypot(const ExactContext *context, const Value *arguments, size_t count,
                  Exact *result) {
    mpfr_t length, side;
    init_step(length, exact_as_rounded(context, result));
    mpfr_set_zero(length, 1);
    for (size_t i = 0; i < count; i++) {
        exact_widen(context, side, arguments[i].exact);
        mpfr_hypot(length, length, side, MPFR_RNDN);
        mpfr_clear(side);
    }
    mpfr_set(result->rounded, length, MPFR_RNDN);
    mpfr_clear(length);
    return exact_settle(context, result);
}
