#include "number/real/decide.h"

#include "base/limits.h"
#include "number/real/inquiry.h"

static int sign_of(mpfr_srcptr x) {
    const int sign = mpfr_sgn(x);
    return (sign > 0) - (sign < 0);
}

static long whole_bits(const Real *real) {
    return mpfr_zero_p(real->middle) ? 0 : mpfr_get_exp(real->middle);
}

static int sign_of_estimate(Estimate x) {
    return fabsl(x.middle) <= x.radius ? 0 : x.middle < 0 ? -1 : 1;
}

int decide_sign(Arithmetic *arithmetic, Value real) {
    int sign = sign_of_estimate(real_of(real)->estimate);
    if (sign)
        return sign;
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, real_of(real));
    while ((sign = sign_of(inquiry.low)) != sign_of(inquiry.high))
        inquiry_narrow(&inquiry, 0);
    inquiry_close(&inquiry);
    return sign;
}

/* In code that repeats, a difference this small is none. Otherwise the terms of a series would
 * change its sum for ever. */
static Bound negligible(Arithmetic *arithmetic, Value real) {
    if (!arithmetic->repeats)
        return BOUND_ZERO;
    return bound_times(bound_of_mpfr(real_of(real)->middle),
                       bound_power_of_two(-2 * arithmetic->width));
}

static int sign_of_difference(Arithmetic *arithmetic, Real *difference, Value operand) {
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, difference);
    int sign;
    for (;; inquiry_narrow(&inquiry, arithmetic->repeats ? 2 * arithmetic->width : 0)) {
        mpfr_srcptr outer = inquiry_outer(&inquiry);
        const bool agree = bound_at_most(bound_of_mpfr(outer), negligible(arithmetic, operand));
        sign = agree ? 0 : sign_of(inquiry.low);
        if (agree && !mpfr_zero_p(outer) && !inquiry.unproved && arithmetic->mode == MODE_EXACT)
            arithmetic_notice(arithmetic, NOTICE_BOUNDARY);
        if (agree || sign == sign_of(inquiry.high))
            break;
    }
    inquiry_close(&inquiry);
    return sign;
}

/* Whether a few steps show that both were made in one way from equal numbers. That proves a tie,
 * which no width can, and a table's median may meet one in every row. */
static bool are_made_alike(Arithmetic *arithmetic, Value a, Value b) {
    enum { MOST_PAIRS = 65 };
    Value pairs[MOST_PAIRS][2];
    pairs[0][0] = a;
    pairs[0][1] = b;
    for (size_t next = 0, count = 1; next < count; next++) {
        a = pairs[next][0];
        b = pairs[next][1];
        if (value_is_real(a) && value_is_real(b) && a.exact == b.exact)
            continue;
        if (value_is_rational(a) && value_is_rational(b) && !fraction_compare(arithmetic, a, b))
            continue;
        if (!value_is_real(a) || !value_is_real(b) || !real_of(a)->recipe ||
            real_of(a)->recipe != real_of(b)->recipe || count == MOST_PAIRS)
            return false;
        for (size_t i = 0; i < COUNT_OF(real_of(a)->operands); i++, count++) {
            pairs[count][0] = real_of(a)->operands[i];
            pairs[count][1] = real_of(b)->operands[i];
        }
    }
    return true;
}

int decide_order(Arithmetic *arithmetic, Value a, Value b) {
    const Recipe *recipe = &recipe_operators[OP_SUBTRACT];
    int sign = 0;
    if (estimate_is_used(arithmetic))
        sign = sign_of_estimate(
            estimate_compute(recipe, estimate_of(arithmetic, a), estimate_of(arithmetic, b)));
    if (sign || are_made_alike(arithmetic, a, b))
        return sign;
    Real *difference = record_new(arithmetic, recipe, a, b);
    sign = sign_of_difference(arithmetic, difference, value_is_real(a) ? a : b);
    value_release(arithmetic, value_of_exact(&difference->exact));
    return sign;
}

static Fault take_whole(Arithmetic *arithmetic, mpfr_srcptr x, mpfr_rnd_t rounding, Value *result) {
    Fraction *whole = fraction_start(arithmetic);
    mpfr_get_z(mpq_numref(whole->big), x, rounding);
    return fraction_finish(arithmetic, whole, result);
}

/* Rounding to its own precision loses nothing: a number with too few bits is whole already. */
static bool round_alike(const Inquiry *inquiry, Direction direction) {
    mpfr_t low, high;
    mpfr_inits2(mpfr_get_prec(inquiry->low), low, high, NULL);
    recipe_roundings[direction].rounded(low, inquiry->low, MPFR_RNDN);
    recipe_roundings[direction].rounded(high, inquiry->high, MPFR_RNDN);
    const bool alike = mpfr_equal_p(low, high);
    mpfr_clears(low, high, NULL);
    return alike;
}

bool decide_whole(Arithmetic *arithmetic, Value real, Value *result) {
    if (decide_is_huge(arithmetic, real, bits_for_digits(LIMIT_REFINING_DIGITS)) &&
        !bound_is_zero(real_of(real)->radius))
        return false;
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, real_of(real));
    bool whole = false;
    while (!whole &&
           !(round_alike(&inquiry, DIRECTION_DOWN) && round_alike(&inquiry, DIRECTION_UP)))
        whole = !inquiry_narrow(&inquiry, whole_bits(inquiry.real));
    whole = (whole || mpfr_integer_p(inquiry.low)) &&
            !take_whole(arithmetic, inquiry.low, MPFR_RNDN, result);
    inquiry_close(&inquiry);
    return whole;
}

Fault decide_rounding(Arithmetic *arithmetic, Value real, Direction direction, Value *result) {
    int64_t whole;
    if (estimate_round(real_of(real)->estimate, direction, &whole)) {
        *result = value_of_whole(whole);
        return FAULT_NONE;
    }
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, real_of(real));
    while (!round_alike(&inquiry, direction) && inquiry_narrow(&inquiry, whole_bits(inquiry.real)))
        continue;
    /* The end that rounds as a boundary between them does. */
    mpfr_set(inquiry.low,
             direction == DIRECTION_DOWN ? inquiry.high
             : direction == DIRECTION_UP ? inquiry.low
                                         : inquiry_outer(&inquiry),
             MPFR_RNDN);
    recipe_roundings[direction].rounded(inquiry.low, inquiry.low, MPFR_RNDN);
    const Fault fault = take_whole(arithmetic, inquiry.low, MPFR_RNDN, result);
    inquiry_close(&inquiry);
    return fault;
}

/* Halves go up, so it is enough to cut x a digit later. */
static Decimal digits_of(mpfr_srcptr x, Rounding rounding, Text *buffer) {
    const long most_point = mpfr_zero_p(x) ? 0 : (long)((double)mpfr_get_exp(x) * 0.30103) + 2;
    const long kept = rounding_kept(rounding, most_point);
    const size_t count = kept > 0 ? (size_t)kept + 1 : 2;
    mpfr_exp_t point;
    buffer->length = 0;
    char *digits =
        mpfr_get_str(text_reserve(buffer, count + DECIMAL_ROOM), &point, 10, count, x, MPFR_RNDZ);
    Decimal decimal = decimal_of(digits + (digits[0] == '-'), count, point);
    decimal_round(&decimal, rounding_kept(rounding, decimal.point));
    return decimal;
}

static bool print_alike(const Inquiry *inquiry, Rounding rounding, Decimal *outer) {
    mpfr_srcptr far = inquiry_outer(inquiry);
    mpfr_srcptr near = far == inquiry->low ? inquiry->high : inquiry->low;
    const bool exact = mpfr_equal_p(near, far);
    /* Such ends may have far more digits than the answer. */
    if (!exact && rounding.unit == ROUND_PLACES &&
        !bound_at_most(inquiry->real->radius, bound_of(1)))
        return false;
    *outer = digits_of(far, rounding, &inquiry->arithmetic->decimal);
    if (exact || outer->count == 0)
        return true;
    Text buffer = {0};
    const bool alike =
        sign_of(near) == sign_of(far) && decimal_equal(*outer, digits_of(near, rounding, &buffer));
    text_free(&buffer);
    return alike;
}

Decimal decide_digits(Arithmetic *arithmetic, Value real, Rounding rounding, bool *negative) {
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, real_of(real));
    Decimal decimal = {0};
    while (!print_alike(&inquiry, rounding, &decimal) &&
           inquiry_narrow(&inquiry,
                          bits_for_digits(rounding.count) +
                              (rounding.unit == ROUND_PLACES ? whole_bits(inquiry.real) : 0)))
        continue;
    *negative = sign_of(inquiry_outer(&inquiry)) < 0;
    inquiry_close(&inquiry);
    return decimal;
}

/* The signs are compared too, since a size that underflows is still not 0. */
static bool are_one_double(mpfr_srcptr low, mpfr_srcptr high) {
    return sign_of(low) == sign_of(high) &&
           mpfr_get_d(low, MPFR_RNDN) == mpfr_get_d(high, MPFR_RNDN);
}

Value decide_double(Arithmetic *arithmetic, Value real, bool patience) {
    double x;
    if (estimate_to_double(real_of(real)->estimate, &x))
        return value_of_double(x);
    record_refine(arithmetic, real_of(real), arithmetic->width);
    if (!patience && bound_is_infinite(real_of(real)->radius))
        return value_none();
    Inquiry inquiry;
    inquiry_open(&inquiry, arithmetic, real_of(real));
    bool decided;
    while (!(decided = are_one_double(inquiry.low, inquiry.high)) && patience &&
           inquiry_narrow(&inquiry, 0))
        continue;
    const Value result = !decided && !patience ? value_none()
                         : mpfr_zero_p(inquiry.low)
                             ? value_of_whole(0)
                             : value_of_double(mpfr_get_d(inquiry.low, MPFR_RNDN));
    inquiry_close(&inquiry);
    return arithmetic->notices & NOTICE_INTERRUPTED ? value_none() : result;
}

double decide_roughly(Arithmetic *arithmetic, Value real) {
    const Estimate estimate = real_of(real)->estimate;
    if (estimate.radius < 0x1p-40)
        return (double)estimate.middle;
    record_refine(arithmetic, real_of(real), arithmetic->width);
    return mpfr_get_d(real_of(real)->middle, MPFR_RNDN);
}

bool decide_is_huge(Arithmetic *arithmetic, Value real, mpfr_prec_t bits) {
    const Estimate estimate = real_of(real)->estimate;
    if (fabsl(estimate.middle) + estimate.radius < 0x1p32L)
        return false;
    record_refine(arithmetic, real_of(real), arithmetic->width);
    return whole_bits(real_of(real)) > bits;
}
