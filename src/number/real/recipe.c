#include "number/real/recipe.h"

#include "number/double/functions.h"

static long double long_same(long double x) {
    return x;
}

static long double long_pi(long double unused) {
    (void)unused;
    return PI_LONG;
}

static int rounded_pi(mpfr_ptr result, mpfr_srcptr unused, mpfr_rnd_t rounding) {
    (void)unused;
    return mpfr_const_pi(result, rounding);
}

const Recipe recipe_same = {METHOD_GENTLE, mpfr_set, long_same, 0};
const Recipe recipe_abs = {METHOD_GENTLE, mpfr_abs, fabsl, 0};
const Recipe recipe_pi = {METHOD_GENTLE, rounded_pi, long_pi, 0};
const Recipe recipe_sqrt = {METHOD_CONCAVE, mpfr_sqrt, sqrtl, 0};
const Recipe recipe_exp = {METHOD_GROWTH, mpfr_exp, expl, 0};
const Recipe recipe_log = {METHOD_LOG, mpfr_log, logl, 0};
const Recipe recipe_atan = {METHOD_CONCAVE, mpfr_atan, atanl, 0};

const Recipe recipe_operators[] = {
    [OP_ADD] = {.method = METHOD_SUM},          [OP_SUBTRACT] = {.method = METHOD_DIFFERENCE},
    [OP_MULTIPLY] = {.method = METHOD_PRODUCT}, [OP_DIVIDE] = {.method = METHOD_QUOTIENT},
    [OP_POWER] = {.method = METHOD_POWER},
};

const Recipe recipe_roundings[] = {
    [DIRECTION_DOWN] = {METHOD_ENDS, mpfr_rint_floor, floorl, 0},
    [DIRECTION_UP] = {METHOD_ENDS, mpfr_rint_ceil, ceill, 0},
    [DIRECTION_IN] = {METHOD_ENDS, mpfr_rint_trunc, truncl, 0},
    [DIRECTION_NEAREST] = {METHOD_ENDS, mpfr_rint_round, roundl, 0},
};

/* 1 + factor * x, while that is at most 2. */
static Bound a_little_over_one(Bound x, double factor) {
    const double excess = factor * bound_in_units(x, 0);
    return excess <= 1 ? (Bound){1 + excess, 0} : BOUND_INFINITE;
}

/* At least radius / (distance - radius), since 1 / (1 - q) <= 1 + 2q up to a half. */
static Bound share_of(Bound radius, Bound distance) {
    const Bound share = bound_over(radius, distance);
    return bound_times(share, a_little_over_one(share, 2));
}

/* How far a result can move whose logarithm moves by t, since exp(t) - 1 <= t (1 + t) up to 1. */
static Bound growth(Bound size, Bound t) {
    return bound_times(size, bound_times(t, a_little_over_one(t, 1)));
}

/* |digamma(x)| <= 1 / to_pole + ln(1 + |x|) + 1 */
static Bound lgamma_spread(const Operand *x) {
    const Bound far = bound_add(bound_logarithm(bound_add(x->size, bound_of(2))), bound_of(2));
    return bound_add(share_of(x->radius, x->to_pole), bound_times(x->radius, far));
}

/* The logarithm of a^b is b ln(a). A negative a needs a b that is known to be whole. */
static Bound power_spread(const Operand *a, const Operand *b, Bound size) {
    if (bound_is_zero(a->size))
        return bound_is_zero(a->radius) && !bound_is_infinite(share_of(b->radius, b->size))
                   ? BOUND_ZERO
                   : BOUND_INFINITE;
    if (a->negative && !bound_is_zero(b->radius))
        return BOUND_INFINITE;
    const Bound by_base = bound_times(share_of(a->radius, a->size), bound_add(b->size, b->radius));
    return growth(size, bound_add(by_base, bound_times(bound_logarithm(a->size), b->radius)));
}

Bound recipe_spread(Method method, const Operand *a, const Operand *b, Bound size) {
    switch (method) {
    case METHOD_CONCAVE:
        return bound_times(size, share_of(a->radius, a->size));
    case METHOD_GENTLE:
    case METHOD_WAVE:
        return a->radius;
    case METHOD_LOG:
        return bound_times(bound_of(1.5), share_of(a->radius, a->size));
    case METHOD_GROWTH:
        return growth(size, a->radius);
    case METHOD_GAMMA:
        return growth(size, lgamma_spread(a));
    case METHOD_LGAMMA:
        return lgamma_spread(a);
    case METHOD_SUM:
    case METHOD_DIFFERENCE:
        return bound_add(a->radius, b->radius);
    case METHOD_PRODUCT:
        return bound_add(bound_times(a->size, b->radius),
                         bound_times(bound_add(b->size, b->radius), a->radius));
    case METHOD_QUOTIENT:
        return bound_times(bound_over(bound_add(a->radius, bound_times(size, b->radius)), b->size),
                           a_little_over_one(bound_over(b->radius, b->size), 2));
    case METHOD_POWER:
        return power_spread(a, b, size);
    default:
        return BOUND_INFINITE;
    }
}
