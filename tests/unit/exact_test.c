#include <stdlib.h>

#include "tests/unit/check.h"

/* No subtraction, so the doubles' errors stay within a few digits. */
static void add_expression(Text *text, int depth) {
    static const char *const forms[] = {"(@ + @)",      "@ * @",
                                        "@ / (@)",      "(@)^2",
                                        "(@)^-0.5",     "sqrt(@)",
                                        "atan(@)",      "log1p(@)",
                                        "hypot(@, @)",  "avg(@, @, @)",
                                        "max(@, @)",    "abs(-(@))",
                                        "median(@, @)", "(pi < 3 ? 1/0 : @)",
                                        "tanh(@)"};
    if (depth > 0)
        add_pattern(text, RANDOM_OF(forms), add_expression, depth - 1 - (int)random_below(2));
    else
        text_format(text, "%zu.%zu", random_below(100), 1 + random_below(999));
}

static void doubles_agree_with_exact_numbers(void) {
    Sandbox real, exact;
    sandbox_open(&real, sandbox_settings(MODE_DOUBLE));
    sandbox_open(&exact, sandbox_settings(MODE_EXACT));
    Text program = {0};
    bool holds = true;
    for (int i = 0; holds && i < 10000; i++) {
        program.length = 0;
        add_expression(&program, 1 + i % 5);
        holds =
            sandbox_run(&real, text_slice(&program)) && sandbox_run(&exact, text_slice(&program)) &&
            fabs(strtod(sandbox_output(&real), NULL) / strtod(sandbox_output(&exact), NULL) - 1) <
                1e-13;
    }
    CHECK(holds, "%s is %s and %s", text_string(&program), sandbox_output(&real),
          sandbox_output(&exact));
    text_free(&program);
    sandbox_close(&real);
    sandbox_close(&exact);
}

enum { DECIMALS = 1000, SPARE = 20 };

/* Adds factor * atan(1/n), or atanh if `sign` is 1, in units of 10^-(DECIMALS + SPARE). */
static void add_arc(mpz_t sum, long factor, unsigned long n, int sign) {
    mpz_t power, term;
    mpz_inits(power, term, NULL);
    mpz_ui_pow_ui(power, 10, DECIMALS + SPARE);
    mpz_mul_si(power, power, factor);
    mpz_tdiv_q_ui(power, power, n);
    for (unsigned long k = 1; mpz_sgn(power); k += 2) {
        mpz_tdiv_q_ui(term, power, k);
        mpz_add(sum, sum, term);
        mpz_tdiv_q_ui(power, power, n * n);
        mpz_mul_si(power, power, sign);
    }
    mpz_clears(power, term, NULL);
}

/* The series gives every digit, and the published ones at each end confirm the series. */
static void check_constant(const char *expression, mpz_t scaled, const char *first,
                           const char *last) {
    char digits[DECIMALS + SPARE + 4], expected[sizeof digits];
    gmp_snprintf(digits, sizeof digits, "%0*Zd", DECIMALS + SPARE + 1, scaled);
    snprintf(expected, sizeof expected, "%c.%.*s", digits[0], DECIMALS, digits + 1);
    CU_ASSERT_NSTRING_EQUAL(expected, first, strlen(first));
    CHECK_TEXT(expected + strlen(expected) - strlen(last), last, expression);

    Settings settings = sandbox_settings(MODE_EXACT);
    settings.width = DECIMALS + SPARE;
    Sandbox sandbox;
    sandbox_open(&sandbox, settings);
    sandbox_run(&sandbox, slice_of(expression));
    CHECK(strncmp(sandbox_output(&sandbox), expected, strlen(expected)) == 0, "%s is %s",
          expression, sandbox_output(&sandbox));
    sandbox_close(&sandbox);
}

static void constants_to_a_thousand_decimals(void) {
    mpz_t sum, term;
    mpz_inits(sum, term, NULL);
    add_arc(sum, 16, 5, -1);
    add_arc(sum, -4, 239, -1);
    check_constant("pi", sum, "3.14159265358979323846", "2164201989");
    check_constant("4 * atan(1)", sum, "3.14", "1989");
    check_constant("tau / 2", sum, "3.14", "1989");

    mpz_set_ui(sum, 0);
    add_arc(sum, 2, 3, 1);
    check_constant("ln(2)", sum, "0.69314718055994530941", "2344535347");

    mpz_set_ui(sum, 0);
    mpz_ui_pow_ui(term, 10, DECIMALS + SPARE);
    for (unsigned long k = 1; mpz_sgn(term); k++) {
        mpz_add(sum, sum, term);
        mpz_tdiv_q_ui(term, term, k);
    }
    check_constant("e", sum, "2.71828182845904523536", "9570350354");

    mpz_ui_pow_ui(sum, 10, 2UL * (DECIMALS + SPARE));
    mpz_mul_ui(sum, sum, 2);
    mpz_sqrt(sum, sum);
    check_constant("sqrt(2)", sum, "1.41421356237309504880", "9518488472");
    mpz_clears(sum, term, NULL);
}

SUITE(exact, TEST(doubles_agree_with_exact_numbers), TEST(constants_to_a_thousand_decimals))
