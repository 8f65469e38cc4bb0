#include "tests/unit/reference.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define N MPFR_RNDN
#define IS(word) (strcmp(name, word) == 0)

/* Enough to hold any sum of doubles, or any of their remainders, exactly. */
enum { EXACT_BITS = 4400 };

typedef int Unary(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

static bool apply_unary(const char *name, mpfr_t x, mpfr_t y) {
    static const struct {
        const char *name, *of_reciprocal;
        Unary *function;
    } functions[] = {
        {"sqrt", "", mpfr_sqrt},        {"cbrt", "", mpfr_cbrt},
        {"exp", "", mpfr_exp},          {"expm1", "", mpfr_expm1},
        {"ln", "", mpfr_log},           {"log", "", mpfr_log},
        {"log2", "", mpfr_log2},        {"log10", "", mpfr_log10},
        {"log1p", "", mpfr_log1p},      {"sin", "", mpfr_sin},
        {"cos", "", mpfr_cos},          {"tan", "", mpfr_tan},
        {"cot", "", mpfr_cot},          {"sec", "", mpfr_sec},
        {"csc", "", mpfr_csc},          {"asin", "acsc", mpfr_asin},
        {"acos", "asec", mpfr_acos},    {"atan", "acot", mpfr_atan},
        {"sinh", "", mpfr_sinh},        {"cosh", "", mpfr_cosh},
        {"tanh", "", mpfr_tanh},        {"coth", "", mpfr_coth},
        {"sech", "", mpfr_sech},        {"csch", "", mpfr_csch},
        {"asinh", "acsch", mpfr_asinh}, {"acosh", "asech", mpfr_acosh},
        {"atanh", "acoth", mpfr_atanh}, {"abs", "", mpfr_abs},
        {"floor", "", mpfr_rint_floor}, {"ceil", "", mpfr_rint_ceil},
        {"trunc", "", mpfr_rint_trunc}, {"frac", "", mpfr_frac},
        {"gamma", "", mpfr_gamma},      {"erf", "", mpfr_erf},
        {"erfc", "", mpfr_erfc},
    };
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
        if (IS(functions[i].of_reciprocal))
            mpfr_ui_div(x, 1, x, N);
        if (IS(functions[i].name) || IS(functions[i].of_reciprocal)) {
            functions[i].function(y, x, N);
            return true;
        }
    }
    if (IS("lgamma"))
        mpfr_lgamma(y, &(int){0}, x, N);
    else if (IS("sign"))
        mpfr_set_si(y, mpfr_sgn(x), N);
    return IS("lgamma") || IS("sign");
}

static bool apply_degrees(const char *name, double degrees, mpfr_t x, mpfr_t y) {
    const bool circular = IS("sind") || IS("cosd") || IS("tand");
    if (!circular && !IS("radians") && !IS("degrees"))
        return false;
    mpfr_const_pi(y, N);
    mpfr_div_ui(y, y, 180, N);
    mpfr_set_d(x, circular ? fmod(degrees, 360) : degrees, N);
    (IS("degrees") ? mpfr_div : mpfr_mul)(y, x, y, N);
    const double part = fabs(fmod(degrees, 180));
    if (circular && part == (IS("cosd") ? 90 : 0))
        mpfr_set_zero(y, 1);
    else if (IS("tand") && part == 90)
        mpfr_set_nan(y);
    else if (circular)
        (IS("sind") ? mpfr_sin : IS("cosd") ? mpfr_cos : mpfr_tan)(y, y, N);
    return true;
}

static bool apply_binary(const char *name, mpfr_t a, mpfr_t b, mpfr_t y) {
    if (IS("pow")) {
        mpfr_pow(y, a, b, N);
    } else if (IS("atan2")) {
        mpfr_atan2(y, a, b, N);
    } else if (IS("log")) {
        mpfr_log(y, a, N);
        mpfr_log(b, b, N);
        mpfr_div(y, y, b, N);
    } else if (IS("div")) {
        mpfr_div(y, a, b, N);
        mpfr_trunc(y, y);
    } else if (IS("mod")) {
        mpfr_fmod(y, a, b, N);
        if (mpfr_sgn(y) * mpfr_sgn(b) < 0)
            mpfr_add(y, y, b, N);
    } else {
        return false;
    }
    return true;
}

static void combine_wholes(const char *name, mpz_t a, const mpz_t b) {
    const unsigned long k = mpz_get_ui(b);
    if (IS("comb") || IS("perm"))
        mpz_bin_ui(a, a, k);
    for (unsigned long i = 2; IS("perm") && i <= k; i++)
        mpz_mul_ui(a, a, i);
    if (IS("bitnot")) {
        mpz_fdiv_r_2exp(a, a, k);
        for (unsigned long i = 0; i < k; i++)
            mpz_combit(a, i);
    } else if (IS("bitshl") || IS("bitshr"))
        (IS("bitshl") ? mpz_mul_2exp : mpz_fdiv_q_2exp)(a, a, k);
    else if (!IS("comb") && !IS("perm"))
        (IS("gcd")      ? mpz_gcd
         : IS("lcm")    ? mpz_lcm
         : IS("bitand") ? mpz_and
         : IS("bitor")  ? mpz_ior
                        : mpz_xor)(a, a, b);
}

static bool apply_powmod(const double *arguments, mpfr_t y) {
    mpz_t a, n, m, common;
    mpz_init_set_d(a, arguments[0]);
    mpz_init_set_d(n, arguments[1]);
    mpz_init_set_d(m, fabs(arguments[2]));
    mpz_init(common);
    mpz_gcd(common, a, m);
    if (mpz_sgn(m) && (mpz_sgn(n) >= 0 || mpz_cmp_ui(common, 1) == 0)) {
        mpz_powm(a, a, n, m);
        if (mpz_sgn(a) && arguments[2] < 0)
            mpz_sub(a, a, m);
        mpfr_set_z(y, a, N);
    }
    mpz_clears(a, n, m, common, NULL);
    return true;
}

static bool apply_whole(const char *name, const double *arguments, size_t count, mpfr_t y) {
    const bool of_bits = strncmp(name, "bit", 3) == 0;
    const bool any_sign =
        IS("gcd") || IS("lcm") || IS("powmod") || IS("bitand") || IS("bitor") || IS("bitxor");
    if (!any_sign && !IS("fact") && !IS("comb") && !IS("perm") && !of_bits)
        return false;
    mpfr_set_nan(y);
    for (size_t i = 0; i < count; i++)
        if (arguments[i] != floor(arguments[i]) ||
            (arguments[i] < 0 && !any_sign && (i || !of_bits)))
            return true;
    if (IS("powmod"))
        return apply_powmod(arguments, y);
    mpz_t a, b;
    mpz_init_set_d(a, of_bits ? arguments[0] : fabs(arguments[0]));
    mpz_init(b);
    if (IS("fact"))
        mpz_fac_ui(a, mpz_get_ui(a));
    for (size_t i = 1; i < count; i++) {
        mpz_set_d(b, arguments[i]);
        combine_wholes(name, a, b);
    }
    mpfr_set_z(y, a, N);
    mpz_clears(a, b, NULL);
    return true;
}

static int order(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static bool apply_order(const char *name, const double *arguments, size_t count, mpfr_t y) {
    double sorted[REFERENCE_ARGUMENTS];
    memcpy(sorted, arguments, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, order);
    if (IS("min") || IS("max") || IS("count")) {
        mpfr_set_d(y, IS("min") ? sorted[0] : IS("max") ? sorted[count - 1] : (double)count, N);
    } else if (IS("mode")) {
        for (size_t i = 0, run = 0, longest = 0; i < count; i++) {
            run = i && sorted[i] == sorted[i - 1] ? run + 1 : 1;
            if (run > longest) {
                longest = run;
                mpfr_set_d(y, sorted[i], N);
            }
        }
    } else if (IS("median") || IS("clamp")) {
        mpfr_set_d(y, IS("clamp") && arguments[1] > arguments[2] ? NAN : sorted[count / 2], N);
        mpfr_add_d(y, y, sorted[(count - 1) / 2], N);
        mpfr_div_ui(y, y, 2, N);
    } else {
        return false;
    }
    return true;
}

static bool apply_moments(const char *name, const double *arguments, size_t count, mpfr_t y) {
    const bool spread = strncmp(name, "var", 3) == 0 || strncmp(name, "stddev", 6) == 0;
    mpfr_t sum, squares, x;
    mpfr_inits2(EXACT_BITS, sum, squares, x, NULL);
    mpfr_set_zero(sum, 1);
    mpfr_set_zero(squares, 1);
    for (size_t i = 0; i < count; i++) {
        mpfr_set_d(x, arguments[i], N);
        mpfr_add(sum, sum, x, N);
        mpfr_fma(squares, x, x, squares, N);
    }
    if (IS("hypot"))
        mpfr_sqrt(y, squares, N);
    else
        mpfr_div_ui(y, sum, IS("sum") ? 1 : count, N);
    if (spread) {
        mpfr_mul_ui(squares, squares, count, N);
        mpfr_fms(x, sum, sum, squares, N);
        mpfr_div_si(y, x, -(long)(count * (IS("var") || IS("stddev") ? count - 1 : count)), N);
        if (name[0] == 's')
            mpfr_sqrt(y, y, N);
    }
    mpfr_clears(sum, squares, x, NULL);
    return spread || IS("hypot") || IS("sum") || IS("avg") || IS("mean");
}

/* The arguments of round are short decimals, so whole-number arithmetic on their digits decides. */
static bool apply_round(const char *name, const double *arguments, size_t count, mpfr_t y) {
    if (!IS("round") && !(count == 2 && (IS("floor") || IS("ceil") || IS("trunc"))))
        return false;
    const long long millionths = llround(fabs(arguments[0]) * 1e6);
    const long long unit = llround(pow(10, 6 - (count == 2 ? arguments[1] : 0)));
    const bool away = arguments[0] < 0 ? IS("floor") : IS("ceil");
    const long long rounded = (millionths + (IS("round") ? unit / 2
                                             : away      ? unit - 1
                                                         : 0)) /
                              unit * unit;
    mpfr_set_d(y, copysign((double)rounded, arguments[0]), N);
    mpfr_div_ui(y, y, 1000000, N);
    return true;
}

bool reference_apply(const char *name, const double *arguments, size_t count, mpfr_t result) {
    mpfr_t a, b;
    mpfr_inits2(REFERENCE_BITS, a, b, NULL);
    mpfr_set_d(a, arguments[0], N);
    mpfr_set_d(b, arguments[count > 1], N);
    mpfr_clear_flags();
    const bool known = apply_round(name, arguments, count, result) ||
                       (count == 1 && (apply_unary(name, a, result) ||
                                       apply_degrees(name, arguments[0], a, result))) ||
                       (count == 2 && apply_binary(name, a, b, result)) ||
                       apply_whole(name, arguments, count, result) ||
                       apply_order(name, arguments, count, result) ||
                       apply_moments(name, arguments, count, result);
    /* acot(0) alone gets past its division by zero. */
    if (mpfr_divby0_p() && !IS("acot"))
        mpfr_set_nan(result);
    mpfr_clears(a, b, NULL);
    return known;
}
