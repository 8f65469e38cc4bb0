#include "number/real/real.h"

#include "base/limits.h"
#include "number/real/decide.h"
#include "number/real/record.h"

Fault real_underflow(Arithmetic *arithmetic, Value *result) {
    if (arithmetic->mode == MODE_EXACT && !arithmetic->flushes)
        return FAULT_TOO_SMALL;
    arithmetic_notice(arithmetic, NOTICE_UNDERFLOW);
    *result = value_of_whole(0);
    return FAULT_NONE;
}

/* Its error is past all bounds for good, so nothing made from it needs a record. */
static bool is_adrift(Value value) {
    return value_is_real(value) && !real_of(value)->recipe &&
           bound_is_infinite(real_of(value)->radius);
}

static bool has_operand(const Real *real, bool (*test)(Value)) {
    return test(real->operands[0]) || test(real->operands[1]);
}

/* Every pole and every edge of a domain is at a whole number. So where the bound fails, each
 * operand is refined until it is clear of them all, or else is replaced by the one that it is. */
static void pin_operands(Arithmetic *arithmetic, Real *real) {
    for (size_t i = 0; i < COUNT_OF(real->operands); i++) {
        Value whole;
        if (value_is_real(real->operands[i]) && decide_whole(arithmetic, real->operands[i], &whole))
            value_store(arithmetic, &real->operands[i], whole);
    }
    mpfr_clear_underflow();
    record_compute(arithmetic, real, arithmetic->width);
}

static bool is_zero(Value value) {
    return value_is_rational(value) && fraction_sign(value) == 0;
}

static Fault judge_unbounded(const Real *real, Value *result) {
    const Method method = real->recipe->method;
    if ((method == METHOD_QUOTIENT && is_zero(real->operands[1])) ||
        (method == METHOD_POWER && is_zero(real->operands[0])))
        return FAULT_DIVISION_BY_ZERO;
    if (mpfr_nan_p(real->middle))
        return FAULT_DOMAIN;
    if (!has_operand(real, value_is_infinite))
        return bound_is_zero(real->radius) ? FAULT_DOMAIN : FAULT_TOO_LARGE;
    *result = value_of_double(mpfr_get_d(real->middle, MPFR_RNDN));
    return FAULT_NONE;
}

static long exponent_of(const Real *real) {
    return mpfr_regular_p(real->middle) ? mpfr_get_exp(real->middle) : 0;
}

static bool is_too_small(const Real *real) {
    return exponent_of(real) < -LIMIT_EXACT_BITS ||
           (mpfr_zero_p(real->middle) && mpfr_underflow_p());
}

/* No verdict is given on a midpoint that may be only the operands' error. */
static NEVER_INLINE Fault make_on_mpfr(Arithmetic *arithmetic, Real *real, Value *result) {
    const bool adrift = has_operand(real, is_adrift);
    mpfr_clear_underflow();
    record_compute(arithmetic, real, arithmetic->width);
    if (!mpfr_number_p(real->middle) || is_too_small(real) ||
        exponent_of(real) > LIMIT_EXACT_BITS || has_operand(real, value_is_infinite) ||
        (bound_is_infinite(real->radius) && !adrift))
        pin_operands(arithmetic, real);
    if (!mpfr_number_p(real->middle))
        return judge_unbounded(real, result);

    if (exponent_of(real) > LIMIT_EXACT_BITS)
        return FAULT_TOO_LARGE;
    if (is_too_small(real))
        return real_underflow(arithmetic, result);
    if (adrift || bound_is_zero(real->radius))
        record_freeze(arithmetic, real);
    record_apply_cap(arithmetic, real);
    *result = value_share(value_of_exact(&real->exact));
    return FAULT_NONE;
}

static Fault make(Arithmetic *arithmetic, const Recipe *recipe, Value a, Value b, Value *result) {
    Real *real = record_new(arithmetic, recipe, a, b);
    if (estimate_is_used(arithmetic)) {
        const Estimate x = recipe->method == METHOD_WAVE ? estimate_of_angle(arithmetic, a)
                                                         : estimate_of(arithmetic, a);
        const Estimate y = estimate_of(arithmetic, b);
        if (!isinf(x.radius + y.radius))
            real->estimate = estimate_compute(recipe, x, y);
    }
    if (isinf(real->estimate.radius)) {
        const Fault fault = make_on_mpfr(arithmetic, real, result);
        value_release(arithmetic, value_of_exact(&real->exact));
        return fault;
    }
    record_apply_cap(arithmetic, real);
    *result = value_of_exact(&real->exact);
    return FAULT_NONE;
}

Fault real_apply(Arithmetic *arithmetic, const Recipe *recipe, Value x, Value *result) {
    return make(arithmetic, recipe, x, value_of_whole(0), result);
}

Fault real_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result) {
    /* A product is quicker, and needs no base that is clear of 0. */
    const bool square = op == OP_POWER && b.form == FORM_WHOLE && b.digits == 2;
    return make(arithmetic, &recipe_operators[square ? OP_MULTIPLY : op], a, square ? a : b,
                result);
}

bool real_get_exactly(Arithmetic *arithmetic, Value value, mpq_ptr fraction) {
    if (value_is_rational(value)) {
        mpq_set(fraction, fraction_view(arithmetic, value, 0));
        return true;
    }
    if (!value_is_real(value))
        return false;
    Real *real = real_of(value);
    record_refine(arithmetic, real, arithmetic->width);
    if (bound_is_zero(real->radius))
        mpfr_get_q(fraction, real->middle);
    return bound_is_zero(real->radius);
}
