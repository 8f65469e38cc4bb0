#include "number/real/estimate.h"

#include <float.h>
#include <stdlib.h>

#include "number/real/record.h"

#define EPSILON ((double)LDBL_EPSILON)

/* Within these sizes a double holds the radius, and no one operation on long doubles underflows. */
static Estimate with_rounding(long double middle, double spread, double ulps) {
    const double size = fabs((double)middle);
    if (!(size > 0x1p-800 && size < 0x1p800) && middle != 0)
        return ESTIMATE_NONE;
    return (Estimate){middle, (spread + size * ulps * EPSILON) * (1 + 0x1p-40)};
}

static double double_above(Bound x) {
    const double plain = bound_in_units(x, 0);
    return plain > 0x1p-1000 || bound_is_zero(x) ? plain : 0x1p-1000;
}

Estimate estimate_of_ball(mpfr_srcptr middle, Bound radius) {
    const long double near = mpfr_get_ld(middle, MPFR_RNDN);
    return near == 0 && !mpfr_zero_p(middle) ? ESTIMATE_NONE
                                             : with_rounding(near, double_above(radius), 1);
}

Estimate estimate_of(Arithmetic *arithmetic, Value value) {
    Ratio ratio;
    if (value.form == FORM_WHOLE)
        return (Estimate){(long double)value.digits, 0};
    if (value_is_real(value))
        return real_of(value)->estimate;
    if (value_is_double(value))
        return with_rounding(value.floating, 0, 0);
    if (fraction_get_ratio(value, &ratio))
        return with_rounding((long double)ratio.above / (long double)ratio.below, 0, 0.5);
    MPFR_DECL_INIT(near, LDBL_MANT_DIG);
    mpfr_set_q(near, fraction_view(arithmetic, value, 0), MPFR_RNDN);
    return estimate_of_ball(near, BOUND_ZERO);
}

/* Rounding an angle such as 1000.1 would cost its sine three digits, so the whole turns go first.
 * The head of 2 pi has 40 bits, which makes its multiples exact. */
Estimate estimate_of_angle(Arithmetic *arithmetic, Value value) {
    const long double head = 0x1.921fb54442p+2;
    const long double tail = 2.97741899219464924943545589433879875e-12L;
    Ratio ratio;
    if (!value_is_rational(value) || !fraction_get_ratio(value, &ratio))
        return estimate_of(arithmetic, value);
    const int64_t whole = ratio.above / ratio.below;
    if (short_magnitude(whole) < 4 || short_magnitude(whole) > 1 << 24)
        return estimate_of(arithmetic, value);
    const int turns = (int)((double)whole / (double)head);
    const long double part = (long double)(ratio.above % ratio.below) / (long double)ratio.below;
    return (Estimate){((long double)whole - turns * head) + (part - turns * tail), 4 * EPSILON};
}

/* Each is moved out by more than its own rounding. */
static long double end_of(Estimate x, int side) {
    return x.middle + side * (2 * (long double)x.radius + fabsl(x.middle) * LDBL_EPSILON);
}

static double spread_between_ends(LongFunction *function, Estimate x, long double result) {
    const long double low = function(end_of(x, -1));
    const long double high = function(end_of(x, 1));
    const long double spread = fabsl(low - result) + fabsl(high - result) +
                               (fabsl(low) + fabsl(high)) * ESTIMATE_ULPS * LDBL_EPSILON;
    return isfinite(spread) ? (double)spread + 0x1p-1000 : HUGE_VAL;
}

static Operand operand_of(Estimate x) {
    return (Operand){bound_of((double)x.middle), bound_of(x.radius), x.middle < 0, BOUND_ZERO};
}

Estimate estimate_compute(const Recipe *recipe, Estimate a, Estimate b) {
    long double result;
    double ulps = 0.5;
    switch (recipe->method) {
    case METHOD_SUM:
        result = a.middle + b.middle;
        break;
    case METHOD_DIFFERENCE:
        result = a.middle - b.middle;
        break;
    case METHOD_PRODUCT:
        result = a.middle * b.middle;
        break;
    case METHOD_QUOTIENT:
        result = a.middle / b.middle;
        break;
    default:
        if (!recipe->estimate && recipe->method != METHOD_POWER)
            return ESTIMATE_NONE;
        result = recipe->estimate ? recipe->estimate(a.middle) : powl(a.middle, b.middle);
        ulps = ESTIMATE_ULPS;
        if (result == 0) /* it may have underflowed */
            return ESTIMATE_NONE;
    }
    double spread = 0;
    if (a.radius != 0 || b.radius != 0) {
        const Operand x = operand_of(a);
        const Operand y = operand_of(b);
        spread = double_above(recipe_spread(recipe->method, &x, &y, bound_of((double)result)));
    }
    if (isinf(spread) && recipe_is_monotonic(recipe))
        spread = spread_between_ends(recipe->estimate, a, result);
    return with_rounding(result, spread, ulps);
}

bool estimate_to_double(Estimate x, double *result) {
    *result = (double)end_of(x, -1);
    return *result == (double)end_of(x, 1) && *result != 0;
}

bool estimate_round(Estimate x, Direction direction, int64_t *result) {
    LongFunction *function = recipe_roundings[direction].estimate;
    const long double whole = function(end_of(x, -1));
    if (!(fabsl(whole) < 0x1p62L) || whole != function(end_of(x, 1)))
        return false;
    *result = (int64_t)whole;
    return true;
}

/* x * 10^places. The power is exact, so this rounds once. */
static bool move_point(long double x, long places, long double *result) {
    enum { MOST = 27 }; /* 5^27 has 63 bits */
    const long count = labs(places);
    if (count > MOST)
        return false;
    const long half = count / 2;
    const long double scale =
        (long double)short_scales[half] * (long double)short_scales[count - half];
    *result = places < 0 ? x / scale : x * scale;
    return true;
}

bool estimate_digits(Estimate x, Rounding rounding, char *buffer, Decimal *result) {
    const long double size = fabsl(x.middle);
    if (size == 0 || (rounding.unit == ROUND_DIGITS && rounding.count > DBL_DIG))
        return false;
    long places = rounding.count;
    if (rounding.unit == ROUND_DIGITS) /* the decimal exponent, or one short of it */
        places -= 1 + ((ilogb((double)size) * 1233 + 256 * 4096) / 4096 - 256);
    long double scaled;
    if (!move_point(size, places, &scaled) ||
        (rounding.unit == ROUND_DIGITS && scaled >= (long double)short_scales[rounding.count] &&
         !move_point(size, --places, &scaled)) ||
        scaled >= (long double)short_scales[DBL_DIG])
        return false;

    const double near = (double)scaled;
    const int64_t whole = (int64_t)(near + 0.5);
    const double error = near * (x.radius / (double)size + EPSILON) * 1.01;
    /* Just below a power of ten the digits are ten times as close. */
    const bool at_power =
        rounding.unit == ROUND_DIGITS && whole == short_scales[rounding.count - 1];
    if (!(fabs((double)(scaled - (long double)whole)) + error < (at_power ? 0.0499 : 0.4999)))
        return false;
    *result = decimal_of_whole((uint64_t)whole, places, buffer);
    return true;
}
