/* Every built-in, in both kinds of arithmetic, against MPFR. */
#include <stdlib.h>

#include "number/double/operators.h"
#include "number/real/record.h"
#include "tests/unit/check.h"
#include "tests/unit/reference.h"

enum { TRIALS = 3000, EXACT_EVERY = 6 };

static const double edges[] = {
    0,
    1,
    -1,
    2,
    -2,
    0.5,
    -0.5,
    3,
    10,
    30,
    45,
    60,
    90,
    -90,
    150,
    180,
    270,
    360,
    1000,
    -125,
    1e15,
    1e22,
    1 + DBL_EPSILON,
    1 - DBL_EPSILON / 2,
    -1 - DBL_EPSILON,
    -1 + DBL_EPSILON / 2,
    M_PI,
    M_PI / 2,
    M_E,
    1e-8,
    1e-300,
    -1e-300,
    1e300,
    -1e300,
    DBL_MIN,
    DBL_TRUE_MIN,
    DBL_MAX,
    709.7,
    710.4,
    -745,
    171.6,
    -170.5,
    26.5,
    -2.4570247382208006, /* a zero of lgamma */
};

static bool is_one_of(const Builtin *builtin, const char *names) {
    char word[20];
    snprintf(word, sizeof word, " %s ", builtin->name);
    return strstr(names, word);
}

static bool has_places(const Builtin *builtin, size_t count) {
    return is_one_of(builtin, count == 2 ? " round floor ceil trunc " : " round ");
}

static double random_argument(const Builtin *builtin, size_t index, size_t count,
                              const double *earlier) {
    if (has_places(builtin, count))
        return index ? (double)random_below(8) - 2
                     : (double)((long)random_below(2000000) - 1000000) / 1000;
    if (is_one_of(builtin, " bitshl bitshr bitnot ") && index == 0 && random_below(2))
        return -(double)random_below(2000);
    if (is_one_of(builtin, " fact comb perm bitshl bitshr bitnot "))
        return random_below(20) ? (double)random_below(index             ? 60
                                                       : random_below(2) ? 200
                                                                         : 2000)
                                : random_between(-3, 3);
    if (is_one_of(builtin, " gcd lcm powmod bitand bitor bitxor "))
        return (double)(random_bits() >> (11 + random_below(53))) * (random_below(4) ? 1 : -0.5);
    const double sign = random_below(2) ? 1 : -1;
    switch (random_below(7)) {
    case 0:
        return RANDOM_OF(edges);
    case 1:
        return sign * (double)random_below(200);
    case 2:
        return sign * ldexp(random_between(1, 2), (int)random_below(2000) - 1000);
    case 3:
        return (index ? earlier[0] / 2 : sign) *
               (1 + ldexp(random_between(-1, 1), -(int)random_below(50)));
    default:
        return sign * ldexp(random_between(1, 2), (int)random_below(16) - 6);
    }
}

static bool is_close(const Builtin *builtin, double found, mpfr_t truth) {
    const double nearest = mpfr_get_d(truth, MPFR_RNDN);
    mpfr_t error;
    mpfr_init2(error, REFERENCE_BITS);
    mpfr_sub_d(error, truth, nearest, MPFR_RNDN);
    const bool representable = fabs(mpfr_get_d(error, MPFR_RNDN)) < 1e-100 * fabs(nearest);
    mpfr_sub_d(error, truth, found, MPFR_RNDN);
    mpfr_div_d(error, error, fmax(fabs(nearest) - nextafter(fabs(nearest), 0), DBL_TRUE_MIN),
               MPFR_RNDN);
    const double ulps = fabs(mpfr_get_d(error, MPFR_RNDN));
    mpfr_clear(error);
    const bool half = fabs(nearest) == 0.5 && is_one_of(builtin, " sind cosd ");
    return representable && (double_is_small_whole(nearest) || half) ? found == nearest : ulps <= 4;
}

static bool double_agrees(const Builtin *builtin, const double *arguments, size_t count,
                          mpfr_t truth) {
    Value values[REFERENCE_ARGUMENTS], result = {0};
    bool past_whole =
        is_one_of(builtin, " bitshl bitnot ") && fabs(mpfr_get_d(truth, MPFR_RNDZ)) >= 0x1p53;
    for (size_t i = 0; i < count; i++) {
        values[i] = value_of_double(arguments[i]);
        past_whole |= is_one_of(builtin, " div mod ") && fabs(arguments[i]) >= 0x1p53;
    }
    const Fault fault = operation_apply(&(Arithmetic){.mode = MODE_DOUBLE}, &builtin->operation,
                                        values, count, &result);
    const bool has_result = !past_whole && isfinite(mpfr_get_d(truth, MPFR_RNDN));
    return CHECK(
        has_result ? !fault && is_close(builtin, result.floating, truth) : fault != FAULT_NONE,
        "%s(%.17g, %.17g, ...) of %zu gave %.17g and fault %d, not %.17g", builtin->name,
        arguments[0], arguments[1], count, result.floating, fault, mpfr_get_d(truth, MPFR_RNDN));
}

static bool exact_agrees(Arithmetic *arithmetic, const Builtin *builtin, const double *arguments,
                         size_t count, mpfr_t truth) {
    Value values[REFERENCE_ARGUMENTS], result;
    for (size_t i = 0; i < count; i++) {
        Fraction *started = fraction_start(arithmetic);
        mpq_ptr fraction = started->big;
        mpq_set_d(fraction, arguments[i]);
        if (has_places(builtin, count)) {
            mpq_set_si(fraction, lround(arguments[i] * 1000), 1000);
            mpq_canonicalize(fraction);
        }
        fraction_finish(arithmetic, started, &values[i]);
    }
    const Fault fault = operation_apply(arithmetic, &builtin->operation, values, count, &result);
    bool agrees = fault && (!mpfr_regular_p(truth) || labs(mpfr_get_exp(truth)) > 30000000);
    if (!fault) {
        mpfr_t error;
        mpfr_init2(error, REFERENCE_BITS);
        if (value_is_real(result)) {
            record_refine(arithmetic, real_of(result), 1400);
            mpfr_sub(error, truth, real_of(result)->middle, MPFR_RNDN);
        } else {
            mpfr_sub_q(error, truth, fraction_view(arithmetic, result, 0), MPFR_RNDN);
        }
        mpfr_mul_d(error, error, 1e55, MPFR_RNDN);
        agrees = mpfr_number_p(error) && mpfr_cmpabs(error, truth) <= 0;
        mpfr_clear(error);
        value_release(arithmetic, result);
    }
    for (size_t i = 0; i < count; i++)
        value_release(arithmetic, values[i]);
    return CHECK(agrees, "exact %s(%.17g, %.17g, ...) of %zu is wrong; fault %d", builtin->name,
                 arguments[0], arguments[1], count, fault);
}

static void check_builtin(Arithmetic *exact, const Builtin *builtin, mpfr_t truth) {
    const size_t most =
        builtin->arity.most < REFERENCE_ARGUMENTS ? builtin->arity.most : REFERENCE_ARGUMENTS;
    const bool takes_edges = !is_one_of(
        builtin, " fact comb perm bitshl bitshr bitnot gcd lcm powmod bitand bitor bitxor ");
    bool holds = true;
    for (size_t trial = 0; holds && trial < TRIALS; trial++) {
        const size_t count = builtin->arity.least + random_below(most - builtin->arity.least + 1);
        double arguments[REFERENCE_ARGUMENTS] = {0};
        for (size_t i = 0; i < count; i++)
            arguments[i] = random_argument(builtin, i, count, arguments) + 0.0;
        const bool edge = takes_edges && !has_places(builtin, count) && trial < COUNT_OF(edges);
        if (edge)
            arguments[0] = edges[trial];
        holds = CHECK(reference_apply(builtin->name, arguments, count, truth),
                      "%s needs a reference", builtin->name) &&
                double_agrees(builtin, arguments, count, truth) &&
                ((!edge && trial % EXACT_EVERY) ||
                 exact_agrees(exact, builtin, arguments, count, truth));
    }
}

static void every_builtin_is_within_four_ulp_or_55_digits(void) {
    Arithmetic exact;
    arithmetic_init(&exact, MODE_EXACT, 40);
    mpfr_t truth;
    mpfr_init2(truth, REFERENCE_BITS);
    for (const Builtin *builtin = builtin_table; builtin < builtin_table + builtin_count; builtin++)
        if (!builtin->special)
            check_builtin(&exact, builtin, truth);
    mpfr_clear(truth);
    arithmetic_free(&exact);
}

static double apply(const char *name, double x, double y) {
    const Builtin *builtin = builtin_named(slice_of(name));
    Value result;
    operation_apply(&(Arithmetic){.mode = MODE_DOUBLE}, &builtin->operation,
                    (Value[]){value_of_double(x), value_of_double(y)}, builtin->arity.most,
                    &result);
    return result.floating;
}

static void whole_results_are_exact(void) {
    for (int base = 2; base < 300; base++) {
        int exponent = 1;
        for (int64_t power = base; power < (int64_t)1 << 53; power *= base, exponent++) {
            CHECK(apply("log", (double)power, base) == exponent, "log(%d^%d, %d)", base, exponent,
                  base);
            CHECK(apply("pow", base, exponent) == (double)power, "pow(%d, %d)", base, exponent);
            CHECK(base != 10 || apply("log10", (double)power, 0) == exponent, "log10(10^%d)",
                  exponent);
        }
    }
    for (int64_t root = -200000; root < 200000; root += 7)
        CHECK(apply("cbrt", (double)(root * root * root), 0) == (double)root, "cbrt(%d^3)",
              (int)root);
}

SUITE(builtin, TEST(every_builtin_is_within_four_ulp_or_55_digits), TEST(whole_results_are_exact))
