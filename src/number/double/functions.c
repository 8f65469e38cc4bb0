/* A function of several steps works in long double, whose spare bits absorb their rounding. */
#include "number/double/functions.h"

#include "number/double/digits.h"
#include "number/double/operators.h"
#include "number/text/numeral.h"

double double_cbrt(double x) {
    return (double)cbrtl(x);
}

double double_cot(double x) {
    return 1 / tan(x);
}

double double_sec(double x) {
    return 1 / cos(x);
}

double double_csc(double x) {
    return 1 / sin(x);
}

double double_acot(double x) {
    return atan2(x < 0 ? -1 : 1, fabs(x));
}

/* sqrt(x^2 - 1), without the cancellation near 1 that acos(1/x) would suffer. */
static long double other_leg(long double x) {
    return sqrtl((fabsl(x) - 1) * (fabsl(x) + 1));
}

double double_asec(double x) {
    return (double)atan2l(other_leg(x), x < 0 ? -1 : 1);
}

double double_acsc(double x) {
    return (double)atan2l(x < 0 ? -1 : 1, other_leg(x));
}

/* sin(x + 90 * quarters) in degrees. The reduction is exact, so whole angles give exact results. */
static long double sine_of_degrees(long double x, int quarters) {
    int turned = 0;
    const long double angle = remquol(x, 90, &turned) * PI_LONG / 180;
    const unsigned quadrant = (unsigned)(turned + quarters) % 4;
    const long double sine = quadrant % 2 ? cosl(angle) : sinl(angle);
    return quadrant < 2 ? sine : -sine;
}

long double long_sind(long double x) {
    return sine_of_degrees(x, 0);
}

long double long_cosd(long double x) {
    return sine_of_degrees(x, 1);
}

double double_sind(double x) {
    return (double)sine_of_degrees(x, 0);
}

double double_cosd(double x) {
    return (double)sine_of_degrees(x, 1);
}

double double_tand(double x) {
    const long double cosine = sine_of_degrees(x, 1);
    return cosine == 0 ? (double)NAN : (double)(sine_of_degrees(x, 0) / cosine);
}

double double_radians(double x) {
    return (double)(x * PI_LONG / 180);
}

double double_degrees(double x) {
    return (double)(x / PI_LONG * 180);
}

double double_coth(double x) {
    return (double)(1 / tanhl(x));
}

long double long_sech(long double x) {
    return 1 / coshl(x);
}

double double_sech(double x) {
    return (double)long_sech(x);
}

double double_csch(double x) {
    return (double)(1 / sinhl(x));
}

double double_acoth(double x) {
    return (double)copysignl(log1pl(2 / (fabsl(x) - 1)) / 2, x);
}

double double_asech(double x) {
    const long double gap = 1.0L - x;
    return x > 0 ? (double)log1pl((gap + sqrtl(gap * (1.0L + x))) / x) : (double)NAN;
}

double double_acsch(double x) {
    return (double)asinhl(1.0L / x);
}

double double_sign(double x) {
    return (x > 0) - (x < 0);
}

double double_frac(double x) {
    return x - trunc(x);
}

static bool is_gamma_pole(double x) {
    return x <= 0 && x == floor(x);
}

double double_gamma(double x) {
    return is_gamma_pole(x) ? (double)NAN : (double)tgammal(x);
}

double double_lgamma(double x) {
    return is_gamma_pole(x) ? (double)NAN : (double)lgammal(x);
}

double double_erfc(double x) {
    return (double)erfcl(x);
}

Fault double_log(const Value *arguments, size_t count, double *result) {
    const double x = arguments[0].floating;
    if (x <= 0 || (count == 2 && (arguments[1].floating <= 0 || arguments[1].floating == 1)))
        return FAULT_DOMAIN;
    *result = count == 1 ? log(x) : (double)(logl(x) / logl(arguments[1].floating));
    return FAULT_NONE;
}

Fault double_hypot(const Value *arguments, size_t count, double *result) {
    long double length = 0;
    for (size_t i = 0; i < count; i++)
        length = hypotl(length, arguments[i].floating);
    *result = (double)length;
    return FAULT_NONE;
}

Fault double_atan2(const Value *arguments, size_t count, double *result) {
    (void)count;
    *result = atan2(arguments[0].floating + 0.0, arguments[1].floating + 0.0); /* -0 + 0 is 0 */
    return FAULT_NONE;
}

static Fault to_places(const Value *arguments, size_t count, Direction direction, double *result) {
    const double x = arguments[0].floating;
    const double places = count == 2 ? arguments[1].floating : 0;
    if (places != floor(places) || isinf(places))
        return FAULT_DOMAIN;
    if (isinf(x) || (places == 0 && direction != DIRECTION_NEAREST)) {
        *result = direction == DIRECTION_DOWN ? floor(x)
                  : direction == DIRECTION_UP ? ceil(x)
                                              : trunc(x);
        return FAULT_NONE;
    }
    DoubleDigits buffer;
    const double reach = sizeof buffer; /* no double has a digit that matters further out */
    const Rounding rounding = {ROUND_PLACES, (long)fmax(-reach, fmin(places, reach))};
    Decimal decimal = double_digits_to_round(x, rounding, &buffer);
    const long kept = rounding_kept(rounding, decimal.point);
    if (direction == DIRECTION_NEAREST)
        decimal_round(&decimal, kept);
    else if (direction == (x < 0 ? DIRECTION_DOWN : DIRECTION_UP))
        decimal_round_up(&decimal, kept);
    else
        decimal = decimal_cut(decimal, kept);
    const Numeral numeral = numeral_of_decimal(decimal, x < 0);
    numeral_to_double(&numeral, result);
    return FAULT_NONE;
}

Fault double_floor(const Value *arguments, size_t count, double *result) {
    return to_places(arguments, count, DIRECTION_DOWN, result);
}

Fault double_ceil(const Value *arguments, size_t count, double *result) {
    return to_places(arguments, count, DIRECTION_UP, result);
}

Fault double_trunc(const Value *arguments, size_t count, double *result) {
    return to_places(arguments, count, DIRECTION_IN, result);
}

Fault double_round(const Value *arguments, size_t count, double *result) {
    return to_places(arguments, count, DIRECTION_NEAREST, result);
}
