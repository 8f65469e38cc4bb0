#include "number/approx.h"

#include <float.h>

#include "number/exact/exact.h"
#include "number/real/inquiry.h"

enum { SPARE_BITS = 16, LONGEST_EXPONENT = 1 << 15 };

void approx_init(Approx *x, mpfr_prec_t precision) {
    mpfr_init2(x->middle, precision);
    mpfr_set_zero(x->middle, 1);
    x->radius = BOUND_ZERO;
}

void approx_clear(Approx *x) {
    mpfr_clear(x->middle);
}

static bool is_enough(Bound size, Bound radius, Accuracy accuracy) {
    return bound_at_most(radius, bound_times(size, bound_power_of_two(-accuracy.bits))) ||
           bound_at_most(radius, accuracy.negligible);
}

/* Returns false if it is taken to be 0. */
static bool refine(Arithmetic *arithmetic, Real *real, Accuracy accuracy) {
    const mpfr_prec_t width = accuracy.bits + SPARE_BITS;
    record_refine(arithmetic, real, width > arithmetic->width ? width : arithmetic->width);
    if (is_enough(bound_of_mpfr(real->middle), real->radius, accuracy))
        return true;
    const unsigned notices = arithmetic->notices;
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, real);
    bool zero = false;
    while (!zero && !inquiry.unproved &&
           !is_enough(bound_of_mpfr(real->middle), real->radius, accuracy) &&
           inquiry_narrow(&inquiry, accuracy.bits))
        zero = !inquiry.unproved && mpfr_zero_p(inquiry.low) && mpfr_zero_p(inquiry.high);
    inquiry_close(&inquiry);
    arithmetic->notices = notices | (arithmetic->notices & ~(unsigned)NOTICE_UNPROVED);
    return !zero;
}

/* Adds what the last setting of the midpoint has lost. */
static void set_radius(Approx *x, Bound radius, int inexact) {
    const long ulp = inexact ? mpfr_get_exp(x->middle) - mpfr_get_prec(x->middle) : 0;
    x->radius = inexact ? bound_inflate(bound_add(radius, bound_power_of_two(ulp))) : radius;
}

void approx_read(Approx *x, Arithmetic *arithmetic, Value value, Accuracy accuracy) {
    if (!value_is_real(value)) {
        const Ball ball = ball_of_leaf(arithmetic, value, mpfr_get_prec(x->middle), false, 0);
        set_radius(x, ball.radius, mpfr_set(x->middle, ball.middle, MPFR_RNDN));
        return;
    }
    Real *real = real_of(value);
    const Estimate estimate = real->estimate;
    if (is_enough(bound_of((double)estimate.middle), bound_of(estimate.radius), accuracy)) {
        set_radius(x, bound_of(estimate.radius),
                   mpfr_set_ld(x->middle, estimate.middle, MPFR_RNDN));
    } else if (refine(arithmetic, real, accuracy)) {
        set_radius(x, real->radius, mpfr_set(x->middle, real->middle, MPFR_RNDN));
    } else {
        mpfr_set_zero(x->middle, 1);
        x->radius = BOUND_ZERO;
    }
}

bool approx_is_limited(Value value) {
    return value_is_real(value) && real_of(value)->width && real_of(value)->limited;
}

int approx_sign(const Approx *x) {
    if (bound_at_most(bound_of_mpfr(x->middle), bound_inflate(x->radius)))
        return 0;
    return mpfr_signbit(x->middle) ? -1 : 1;
}

static Value make_frozen(Arithmetic *arithmetic, mpfr_srcptr middle, Bound radius) {
    Real *real = record_new(arithmetic, &recipe_same, value_of_whole(0), value_of_whole(0));
    real->width = mpfr_get_prec(middle);
    if (real->has_middle)
        mpfr_set_prec(real->middle, real->width);
    else
        mpfr_init2(real->middle, real->width);
    real->has_middle = true;
    mpfr_set(real->middle, middle, MPFR_RNDN);
    real->radius = radius;
    const long exponent = mpfr_zero_p(middle) ? 0 : mpfr_get_exp(middle);
    real->highest = exponent > 0 ? exponent : 0;
    real->lowest = exponent < 0 ? exponent : 0;
    if (estimate_is_used(arithmetic))
        real->estimate = estimate_of_ball(middle, radius);
    record_freeze(arithmetic, real);
    return value_of_exact(&real->exact);
}

Value value_of_mpfr(Arithmetic *arithmetic, mpfr_srcptr x) {
    return mpfr_zero_p(x) ? value_of_whole(0) : make_frozen(arithmetic, x, BOUND_ZERO);
}

Value value_made_exact(Arithmetic *arithmetic, Value x) {
    if (!value_is_double(x) || value_is_infinite(x))
        return value_share(x);
    MPFR_DECL_INIT(exact, DBL_MANT_DIG);
    mpfr_set_d(exact, x.floating, MPFR_RNDN);
    return value_of_mpfr(arithmetic, exact);
}

/* A question that the radius leaves open is answered from the midpoint. So that is put on a simple
 * number if one is in reach, which the value most likely is. */
Value approx_to_value(Arithmetic *arithmetic, const Approx *x) {
    const Value simplest = approx_simplest(arithmetic, x);
    if (!value_exists(simplest))
        return make_frozen(arithmetic, x->middle, x->radius);
    MPFR_DECL_INIT(zero, DBL_MANT_DIG);
    mpfr_set_zero(zero, 1);
    return formula_operate(&(Formula){arithmetic, FAULT_NONE}, simplest, OP_ADD,
                           make_frozen(arithmetic, zero, bound_times(x->radius, bound_of(2))));
}

static bool is_within(const Approx *x, mpq_srcptr candidate) {
    MPFR_DECL_INIT(distance, DBL_MANT_DIG);
    mpfr_sub_q(distance, x->middle, candidate, MPFR_RNDN);
    return bound_at_most(bound_of_mpfr(distance), x->radius);
}

static bool find_decimal(const Approx *x, long bits, mpq_ptr result) {
    const size_t digits = (size_t)(bits / 4); /* a sixth fewer than it has */
    Text text = {0};
    mpfr_exp_t point;
    mpq_set_str(result,
                mpfr_get_str(text_reserve(&text, digits), &point, 10, digits, x->middle, MPFR_RNDN),
                10);
    text_free(&text);
    const long places = (long)digits - point;
    mpz_ui_pow_ui(mpq_denref(result), 10, (unsigned long)(places < 0 ? -places : places));
    if (places < 0) {
        mpz_mul(mpq_numref(result), mpq_numref(result), mpq_denref(result));
        mpz_set_ui(mpq_denref(result), 1);
    }
    mpq_canonicalize(result);
    return is_within(x, result);
}

/* Tries each convergent of the continued fraction. */
static bool find_fraction(const Approx *x, long bits, mpq_ptr result) {
    enum { MOST_BITS = 256 };
    const size_t most = (size_t)(bits < MOST_BITS ? bits : MOST_BITS) * 2 / 3;
    mpq_t rest, before;
    mpz_t term;
    mpq_inits(rest, before, NULL);
    mpz_init(term);
    mpfr_get_q(rest, x->middle);
    mpz_set_ui(mpq_numref(result), 1);
    mpz_set_ui(mpq_denref(result), 0);
    bool found = false;
    while (!found && mpz_sgn(mpq_denref(rest))) {
        mpz_fdiv_qr(term, mpq_numref(rest), mpq_numref(rest), mpq_denref(rest));
        mpz_swap(mpq_numref(rest), mpq_denref(rest));
        mpz_addmul(mpq_numref(before), term, mpq_numref(result));
        mpz_addmul(mpq_denref(before), term, mpq_denref(result));
        mpq_swap(before, result);
        if (mpz_sizeinbase(mpq_numref(result), 2) + mpz_sizeinbase(mpq_denref(result), 2) > most)
            break;
        found = is_within(x, result);
    }
    mpq_clears(rest, before, NULL);
    mpz_clear(term);
    return found;
}

Value approx_simplest(Arithmetic *arithmetic, const Approx *x) {
    if (!approx_sign(x))
        return value_of_whole(0);
    const long exponent = mpfr_get_exp(x->middle);
    const long bits = bound_is_zero(x->radius)
                          ? mpfr_get_prec(x->middle)
                          : exponent - x->radius.exponent - ilogb(x->radius.scaled);
    if (bits < 2L * SPARE_BITS || exponent > LONGEST_EXPONENT || exponent < -LONGEST_EXPONENT)
        return value_none();
    Fraction *fraction = fraction_start(arithmetic);
    Value result = value_none();
    if (!find_fraction(x, bits, fraction->big) && !find_decimal(x, bits, fraction->big)) {
        value_release(arithmetic, value_of_exact(&fraction->exact));
        return result;
    }
    fraction_finish(arithmetic, fraction, &result);
    Value decimal;
    if (value_holds_memory(result) && !value_is_real(result) && fraction_to_short(result, &decimal))
        value_store(arithmetic, &result, decimal);
    return result;
}
