#include "number/real/ball.h"

#include "number/fraction/fraction.h"

enum { SPARE_BITS = 8 };

/* An ulp of a result that was rounded. One that underflowed is 0. */
static Bound rounding_of(mpfr_srcptr x, int inexact) {
    if (!inexact)
        return BOUND_ZERO;
    if (!mpfr_number_p(x))
        return BOUND_INFINITE;
    return bound_power_of_two(mpfr_zero_p(x) ? mpfr_get_emin()
                                             : mpfr_get_exp(x) - mpfr_get_prec(x));
}

Ball ball_of_leaf(Arithmetic *arithmetic, Value value, mpfr_prec_t width, bool apart,
                  size_t scratch) {
    mpfr_ptr middle = arithmetic_scratch(arithmetic)->leaves[scratch];
    int inexact = 0;
    Ratio ratio;
    if (value_is_double(value)) {
        mpfr_set_prec(middle, DBL_MANT_DIG);
        mpfr_set_d(middle, value.floating, MPFR_RNDN);
    } else if (value.form == FORM_WHOLE) {
        mpfr_set_prec(middle, 64);
        mpfr_set_sj(middle, value.digits, MPFR_RNDN);
    } else if (fraction_get_ratio(value, &ratio)) {
        MPFR_DECL_INIT(above, 64);
        MPFR_DECL_INIT(below, 64);
        mpfr_set_sj(above, ratio.above, MPFR_RNDN);
        mpfr_set_sj(below, ratio.below, MPFR_RNDN);
        mpfr_set_prec(middle, apart ? width + 64 : width);
        inexact = mpfr_div(middle, above, below, MPFR_RNDN);
    } else {
        mpq_srcptr x = fraction_view(arithmetic, value, scratch);
        mpfr_set_prec(middle, width + (apart ? (mpfr_prec_t)mpz_sizeinbase(mpq_numref(x), 2) : 0));
        inexact = mpfr_set_q(middle, x, MPFR_RNDN);
    }
    return (Ball){middle, rounding_of(middle, inexact)};
}

void ball_init_ends(Ball ball, mpfr_ptr low, mpfr_ptr high) {
    MPFR_DECL_INIT(radius, DBL_MANT_DIG);
    bound_to_mpfr(radius, ball.radius);
    mpfr_inits2(mpfr_get_prec(ball.middle) + SPARE_BITS, low, high, NULL);
    mpfr_sub(low, ball.middle, radius, MPFR_RNDD);
    mpfr_add(high, ball.middle, radius, MPFR_RNDU);
}

/* How far the function of `end` can be from `middle`. */
static Bound distance_at(RoundedFunction *function, mpfr_srcptr end, mpfr_srcptr middle) {
    mpfr_t there;
    mpfr_init2(there, mpfr_get_prec(middle));
    const int inexact = function(there, end, MPFR_RNDN);
    const Bound rounding = rounding_of(there, inexact);
    mpfr_sub(there, there, middle, MPFR_RNDA);
    const Bound distance = bound_add(bound_of_mpfr(there), rounding);
    mpfr_clear(there);
    return distance;
}

static Bound spread_between_ends(RoundedFunction *function, Ball x, mpfr_srcptr middle) {
    mpfr_t low, high;
    ball_init_ends(x, low, high);
    const Bound below = distance_at(function, low, middle);
    const Bound above = distance_at(function, high, middle);
    mpfr_clears(low, high, NULL);
    return bound_at_most(below, above) ? above : below;
}

static Bound distance_to_pole(mpfr_srcptr x) {
    if (mpfr_sgn(x) > 0)
        return bound_of_mpfr(x);
    mpfr_t distance;
    mpfr_init2(distance, mpfr_get_prec(x));
    mpfr_round(distance, x);
    mpfr_sub(distance, distance, x, MPFR_RNDZ);
    const Bound bound = bound_of_mpfr(distance);
    mpfr_clear(distance);
    return bound;
}

static Operand operand_of(Ball x, Method method) {
    const bool has_poles = method == METHOD_GAMMA || method == METHOD_LGAMMA;
    return (Operand){bound_of_mpfr(x.middle), x.radius, mpfr_sgn(x.middle) < 0,
                     has_poles ? distance_to_pole(x.middle) : BOUND_ZERO};
}

/* With an infinite operand the result is a limit, which the other's error does not move. */
static Bound spread_of(const Recipe *recipe, Ball a, Ball b, mpfr_srcptr middle, Bound rounding) {
    if ((bound_is_zero(a.radius) && bound_is_zero(b.radius)) || mpfr_inf_p(a.middle) ||
        mpfr_inf_p(b.middle))
        return BOUND_ZERO;
    if (bound_is_infinite(a.radius) || bound_is_infinite(b.radius))
        return BOUND_INFINITE;
    if (recipe->method == METHOD_SUM || recipe->method == METHOD_DIFFERENCE)
        return bound_add(a.radius, b.radius);
    const Operand x = operand_of(a, recipe->method);
    const Operand y = operand_of(b, METHOD_SUM);
    const Bound spread =
        recipe_spread(recipe->method, &x, &y, bound_add(bound_of_mpfr(middle), rounding));
    return bound_is_infinite(spread) && recipe->rounded && recipe_is_monotonic(recipe)
               ? spread_between_ends(recipe->rounded, a, middle)
               : spread;
}

Bound ball_compute(mpfr_ptr middle, const Recipe *recipe, Ball a, Ball b) {
    static int (*const operators[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {
        [METHOD_SUM] = mpfr_add,      [METHOD_DIFFERENCE] = mpfr_sub, [METHOD_PRODUCT] = mpfr_mul,
        [METHOD_QUOTIENT] = mpfr_div, [METHOD_POWER] = mpfr_pow,
    };
    /* Reducing a huge angle is slow, and here it would tell nothing. */
    if (recipe->method == METHOD_WAVE && !bound_at_most(a.radius, bound_of(1)) &&
        !bound_at_most(bound_of_mpfr(a.middle), bound_power_of_two(mpfr_get_prec(a.middle)))) {
        mpfr_set_zero(middle, 1);
        return bound_of(1);
    }
    ASSUME(recipe->rounded || (recipe->method <= METHOD_POWER && operators[recipe->method]));
    const int inexact = recipe->rounded
                            ? recipe->rounded(middle, a.middle, MPFR_RNDN)
                            : operators[recipe->method](middle, a.middle, b.middle, MPFR_RNDN);
    const Bound rounding = rounding_of(middle, inexact);
    if (!mpfr_number_p(middle))
        return rounding;
    return bound_inflate(bound_add(spread_of(recipe, a, b, middle, rounding), rounding));
}
