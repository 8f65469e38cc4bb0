#include "number/real/special.h"

/* Enough that the roundings inside one function add up to far less than an ulp of its result. */
enum { STEP_BITS = 64 };

/* sin(x + 90 * quarters) in degrees. The reduction is exact, and so are the rational results. */
static int sine_of_degrees(mpfr_ptr result, mpfr_srcptr x, unsigned long quarters) {
    MPFR_DECL_INIT(right_angle, 8);
    mpfr_set_ui(right_angle, 90, MPFR_RNDN);
    mpfr_t rest, angle;
    mpfr_init2(rest, mpfr_get_prec(x) + 8);
    mpfr_init2(angle, mpfr_get_prec(result) + STEP_BITS);
    long turned = 0;
    mpfr_remquo(rest, &turned, x, right_angle, MPFR_RNDN);
    const unsigned long quadrant = ((unsigned long)turned + quarters) % 4;
    mpfr_const_pi(angle, MPFR_RNDN);
    mpfr_mul(angle, angle, rest, MPFR_RNDN);
    mpfr_div_ui(angle, angle, 180, MPFR_RNDN);
    (quadrant % 2 ? mpfr_cos : mpfr_sin)(result, angle, MPFR_RNDN);
    mpfr_mul_si(result, result, quadrant < 2 ? 1 : -1, MPFR_RNDN);

    mpfr_abs(rest, rest, MPFR_RNDN);
    const bool exact = !mpfr_number_p(rest) || mpfr_zero_p(rest) ||
                       (quadrant % 2 == 0 && mpfr_cmp_ui(rest, 30) == 0);
    mpfr_clears(rest, angle, NULL);
    return !exact;
}

int rounded_sind(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    (void)rounding;
    return sine_of_degrees(result, x, 0);
}

int rounded_cosd(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    (void)rounding;
    return sine_of_degrees(result, x, 1);
}

int rounded_lgamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    int sign;
    if (mpfr_inf_p(x) && mpfr_sgn(x) < 0) {
        mpfr_set_nan(result);
        return 0;
    }
    return mpfr_lgamma(result, &sign, x, rounding);
}

/* MPFR 4.2 sums erf's alternating series, and aborts if a partial sum cancels by over a thousand
 * bits, as 1 - x^2 / 3 does for sqrt(3). That takes a long x, and one too small for its shortcuts.
 */
static bool may_abort_mpfr(mpfr_srcptr result, mpfr_srcptr x) {
    return mpfr_regular_p(x) && mpfr_min_prec(x) > 512 && mpfr_get_exp(x) > 0 &&
           fabs(mpfr_get_d(x, MPFR_RNDN)) < sqrt((double)mpfr_get_prec(result));
}

/* Initialises `sum` to erf(x), as 2 exp(-x^2) / sqrt(pi) times the sum of x (2 x^2)^n / (2n + 1)!!,
 * whose terms have one sign. It has the bits that 1 - erf(x) cancels, too. */
static void init_erf(mpfr_ptr sum, mpfr_prec_t bits, mpfr_srcptr x) {
    const double square = pow(mpfr_get_d(x, MPFR_RNDN), 2);
    bits += STEP_BITS + (mpfr_prec_t)(2 * square);
    mpfr_t term, ratio;
    mpfr_inits2(bits, sum, term, ratio, NULL);
    mpfr_sqr(ratio, x, MPFR_RNDN);
    mpfr_neg(term, ratio, MPFR_RNDN);
    mpfr_exp(term, term, MPFR_RNDN);
    mpfr_mul(term, term, x, MPFR_RNDN);
    mpfr_const_pi(sum, MPFR_RNDN);
    mpfr_sqrt(sum, sum, MPFR_RNDN);
    mpfr_div(term, term, sum, MPFR_RNDN);
    mpfr_mul_2ui(term, term, 1, MPFR_RNDN);
    mpfr_mul_2ui(ratio, ratio, 1, MPFR_RNDN);
    mpfr_set(sum, term, MPFR_RNDN);
    /* Once each term is under half of the last, the rest add up to less than that one. */
    for (unsigned long n = 3; (double)n < 4 * square || mpfr_get_exp(term) > -bits; n += 2) {
        mpfr_mul(term, term, ratio, MPFR_RNDN);
        mpfr_div_ui(term, term, n, MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    mpfr_clears(term, ratio, NULL);
}

static int erf_by_series(mpfr_ptr result, mpfr_srcptr x, bool complement) {
    mpfr_t sum;
    init_erf(sum, mpfr_get_prec(result), x);
    if (complement)
        mpfr_ui_sub(result, 1, sum, MPFR_RNDN);
    else
        mpfr_set(result, sum, MPFR_RNDN);
    mpfr_clear(sum);
    return 1;
}

int rounded_erf(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return may_abort_mpfr(result, x) ? erf_by_series(result, x, false)
                                     : mpfr_erf(result, x, rounding);
}

int rounded_erfc(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
    return may_abort_mpfr(result, x) ? erf_by_series(result, x, true)
                                     : mpfr_erfc(result, x, rounding);
}
