/* Proved digits against Arb, whose intervals owe nothing to calc's. */
#include <arb.h>
#include <arb_hypgeom.h>

#include "number/real/record.h"
#include "tests/unit/check.h"

enum { BITS = 3000 };

typedef void ArbUnary(arb_t, const arb_t, slong);

static void cube_root(arb_t y, const arb_t x, slong bits) {
    const bool negative = arb_is_negative(x);
    arb_abs(y, x);
    arb_root_ui(y, y, 3, bits);
    arb_mul_si(y, y, negative ? -1 : 1, bits);
}

static void log_of_gamma(arb_t y, const arb_t x, slong bits) {
    arb_gamma(y, x, bits);
    arb_abs(y, y);
    arb_log(y, y, bits);
}

#define OF(name, first, second)                                                                    \
    static void name(arb_t y, const arb_t x, slong bits) {                                         \
        first;                                                                                     \
        second;                                                                                    \
    }
OF(of_acot, arb_inv(y, x, bits), arb_atan(y, y, bits))
OF(of_asec, arb_inv(y, x, bits), arb_acos(y, y, bits))
OF(of_acsc, arb_inv(y, x, bits), arb_asin(y, y, bits))
OF(of_acoth, arb_inv(y, x, bits), arb_atanh(y, y, bits))
OF(of_asech, arb_inv(y, x, bits), arb_acosh(y, y, bits))
OF(of_acsch, arb_inv(y, x, bits), arb_asinh(y, y, bits))
OF(of_sind, arb_div_ui(y, x, 180, bits), arb_sin_pi(y, y, bits))
OF(of_cosd, arb_div_ui(y, x, 180, bits), arb_cos_pi(y, y, bits))
OF(of_tand, arb_div_ui(y, x, 180, bits), arb_tan_pi(y, y, bits))
OF(of_log2, (void)0, arb_log_base_ui(y, x, 2, bits))
OF(of_log10, (void)0, arb_log_base_ui(y, x, 10, bits))
OF(of_abs, (void)bits, arb_abs(y, x))

static const struct {
    const char *name;
    ArbUnary *function;
} unaries[] = {
    {"exp", arb_exp},         {"sqrt", arb_sqrt},       {"cbrt", cube_root},
    {"expm1", arb_expm1},     {"ln", arb_log},          {"log2", of_log2},
    {"log10", of_log10},      {"log1p", arb_log1p},     {"sin", arb_sin},
    {"cos", arb_cos},         {"tan", arb_tan},         {"cot", arb_cot},
    {"sec", arb_sec},         {"csc", arb_csc},         {"asin", arb_asin},
    {"acos", arb_acos},       {"atan", arb_atan},       {"acot", of_acot},
    {"asec", of_asec},        {"acsc", of_acsc},        {"sind", of_sind},
    {"cosd", of_cosd},        {"tand", of_tand},        {"sinh", arb_sinh},
    {"cosh", arb_cosh},       {"tanh", arb_tanh},       {"coth", arb_coth},
    {"sech", arb_sech},       {"csch", arb_csch},       {"asinh", arb_asinh},
    {"acosh", arb_acosh},     {"atanh", arb_atanh},     {"acoth", of_acoth},
    {"asech", of_asech},      {"acsch", of_acsch},      {"gamma", arb_gamma},
    {"lgamma", log_of_gamma}, {"erf", arb_hypgeom_erf}, {"erfc", arb_hypgeom_erfc},
    {"abs", of_abs},          {"floor", arb_floor},
};

static void remainder_of(arb_t z, const arb_t x, const arb_t y, slong bits) {
    arb_div(z, x, y, bits);
    (arb_is_negative(z) ? arb_ceil : arb_floor)(z, z, bits);
    arb_mul(z, z, y, bits);
    arb_sub(z, x, z, bits);
}

static void deviation(arb_t z, const arb_t x, const arb_t y, slong bits) {
    arb_sub(z, x, y, bits);
    arb_abs(z, z);
    arb_mul_2exp_si(z, z, -1);
}

static const struct {
    const char *form;
    void (*function)(arb_t, const arb_t, const arb_t, slong);
} binaries[] = {
    {"(%s + %s)", arb_add},       {"(%s - %s)", arb_sub},       {"(%s * %s)", arb_mul},
    {"(%s / %s)", arb_div},       {"(%s)^(%s)", arb_pow},       {"hypot(%s, %s)", arb_hypot},
    {"atan2(%s, %s)", arb_atan2}, {"(%s %% %s)", remainder_of}, {"stddevp(%s, %s)", deviation},
    {"max(%s, %s)", arb_max},
};

static size_t unary_count; /* how many of them to use */
static bool doubtful;      /* some step is too extreme, or too near a boundary, for Arb to judge */

static void watch(const arb_t x) {
    doubtful |= !arb_is_finite(x) || arb_rel_accuracy_bits(x) < BITS / 2 ||
                (!arb_is_zero(x) && (arf_cmpabs_2exp_si(arb_midref(x), 1200) > 0 ||
                                     arf_cmpabs_2exp_si(arb_midref(x), -1200) < 0));
}

static void add_number(Text *text, arb_t x, const char *number) {
    text_format(text, "(%s)", number);
    arb_set_str(x, number, BITS);
}

/* The points where something turns, ends or has a pole are among them. */
static void add_leaf(Text *text, arb_t x) {
    static const char *const marks[] = {"1", "-1", "2", "-3", "90", "0.5", "1e22", "1e-9", "30"};
    char number[40];
    snprintf(number, sizeof number, "%de-%d", (int)random_below(4000) - 1000, (int)random_below(5));
    if (random_below(8)) {
        add_number(text, x, random_below(3) ? number : RANDOM_OF(marks));
        return;
    }
    const ulong halves = 1 + random_below(4);
    text_format(text, "(%lu * pi / 2)", halves);
    arb_const_pi(x, BITS);
    arb_mul_ui(x, x, halves, BITS);
    arb_mul_2exp_si(x, x, -1);
}

/* Moves the expression that the text holds by a hair. */
static void nudge(Text *text, arb_t x) {
    char number[40];
    snprintf(number, sizeof number, "%de-%d", random_below(2) ? 7 : -3, 5 + (int)random_below(70));
    arb_t hair;
    arb_init(hair);
    text_insert(text, 0, '(', 1);
    text_add_string(text, " + ");
    add_number(text, hair, number);
    text_add_char(text, ')');
    arb_add(x, x, hair, BITS);
    arb_clear(hair);
}

static void add_expression(Text *text, arb_t x, int depth) {
    if (depth <= 0) {
        add_leaf(text, x);
        return;
    }
    Text first = {0}, second = {0};
    arb_t a, b;
    arb_init(a);
    arb_init(b);
    add_expression(&first, a, depth - 1);
    if (random_below(4) == 0)
        nudge(&first, a);
    const size_t unary = random_below(unary_count);
    const size_t kind = doubtful ? SIZE_MAX : random_below(3);
    if (kind == 0) {
        const size_t binary = random_below(COUNT_OF(binaries));
        add_expression(&second, b, depth - 1 - (int)random_below(2));
        text_format(text, binaries[binary].form, text_string(&first), text_string(&second));
        binaries[binary].function(x, a, b, BITS);
    } else if (kind <= 2) {
        text_format(text, "(%s(%s)", unaries[unary].name, text_string(&first));
        unaries[unary].function(x, a, BITS);
        if (kind == 2) { /* nearly all of it cancels */
            watch(x);
            nudge(&first, a);
            text_format(text, " - %s(%s)", unaries[unary].name, text_string(&first));
            unaries[unary].function(b, a, BITS);
            arb_sub(x, x, b, BITS);
        }
        text_add_char(text, ')');
    }
    watch(x);
    arb_clear(a);
    arb_clear(b);
    text_free(&first);
    text_free(&second);
}

static bool ball_holds(mpfr_srcptr middle, Bound radius, const arb_t truth) {
    arb_t ball;
    arb_init(ball);
    arf_set_mpfr(arb_midref(ball), middle);
    mag_set_d(arb_radref(ball), radius.scaled);
    mag_mul_2exp_si(arb_radref(ball), arb_radref(ball), radius.exponent);
    const bool holds = (bound_is_zero(radius) ? arb_overlaps : arb_contains)(ball, truth);
    arb_clear(ball);
    return holds;
}

static bool bounds_hold(Arithmetic *arithmetic, Value found, const arb_t truth) {
    if (!value_is_real(found))
        return true;
    Real *real = real_of(found);
    MPFR_DECL_INIT(estimate, 128);
    mpfr_set_ld(estimate, real->estimate.middle, MPFR_RNDN);
    bool holds = ball_holds(estimate, bound_of(real->estimate.radius), truth);
    for (mpfr_prec_t width = arithmetic->width; holds && width < BITS / 3; width *= 2) {
        record_refine(arithmetic, real, width);
        holds = real->width > BITS / 3 || ball_holds(real->middle, real->radius, truth);
    }
    return holds;
}

/* They are within half a unit of the last place. */
static bool digits_hold(const char *printed, long digits, const arb_t truth) {
    arb_t error, unit;
    arb_init(error);
    arb_init(unit);
    char half[40];
    snprintf(half, sizeof half, "5e%ld", strtol(strchr(printed, 'e') + 1, NULL, 10) - digits);
    arb_set_str(unit, half, BITS);
    arb_set_str(error, printed, BITS);
    arb_sub(error, error, truth, BITS);
    arb_abs(error, error);
    const bool holds = !arb_gt(error, unit) && (printed[0] != '0' || arb_is_zero(truth));
    arb_clear(error);
    arb_clear(unit);
    return holds;
}

static bool holds_in(Sandbox *sandbox, const char *expression, const arb_t truth) {
    const long digits = sandbox->machine.arithmetic.digits;
    Text program = {0};
    text_format(&program, "r = %s", expression);
    bool holds = sandbox_run(sandbox, text_slice(&program)) &&
                 bounds_hold(&sandbox->machine.arithmetic, sandbox_value(sandbox, "r"), truth);
    program.length = 0;
    text_format(&program, "printf(\"%%.%lde\", %s)", digits - 1, expression);
    holds = holds && sandbox_run(sandbox, text_slice(&program)) &&
            !strstr(sandbox_messages(sandbox), "not proved") &&
            digits_hold(sandbox_output(sandbox), digits, truth);
    text_free(&program);
    return holds;
}

/* Returns how many held before the first that did not, which is left in `expression`. */
static int count_holding(int trials, const Builtin *exp_instead, Text *expression) {
    int held = 0;
    arb_t truth;
    arb_init(truth);
    for (bool holds = true; holds && held < trials;) {
        doubtful = false;
        expression->length = 0;
        add_expression(expression, truth, 1 + (int)random_below(4));
        if (doubtful)
            continue;
        Settings settings = sandbox_settings(held % 2 ? MODE_EXACT : MODE_DEFAULT);
        settings.width = 2 + (long)random_below(held % 10 == 1 ? 200 : 40);
        Sandbox sandbox;
        sandbox_open(&sandbox, settings);
        if (exp_instead) {
            Machine *machine = &sandbox.machine;
            registry_get(&machine->functions, symbol_intern(&machine->symbols, slice_of("exp")))
                ->builtin = exp_instead;
        }
        holds = holds_in(&sandbox, text_string(expression), truth);
        held += holds;
        if (!holds)
            text_format(expression, " at %ld digits", sandbox.machine.arithmetic.digits);
        sandbox_close(&sandbox);
    }
    arb_clear(truth);
    flint_cleanup();
    return held;
}

static void intervals_hold_arbs_and_digits_agree(void) {
    const char *asked = getenv("ARB_TRIALS");
    const int trials = asked ? (int)strtol(asked, NULL, 10) : 3000;
    Text expression = {0};
    unary_count = COUNT_OF(unaries);
    const int held = count_holding(trials, NULL, &expression);
    CHECK(held == trials, "after %d: %s", held, text_string(&expression));
    text_free(&expression);
}

/* This exp claims a slope of at most 1. */
static void a_bound_that_is_too_small_is_caught(void) {
    enum { TRIALS = 500 };
    Builtin careless = *builtin_named(slice_of("exp"));
    careless.operation.composition.above = &(Recipe){METHOD_GENTLE, mpfr_exp, expl, 0};
    Text expression = {0};
    unary_count = 1;
    CU_ASSERT(count_holding(TRIALS, NULL, &expression) == TRIALS);
    random_seed();
    CU_ASSERT(count_holding(TRIALS, &careless, &expression) < TRIALS);
    text_free(&expression);
}

SUITE(arb, TEST(intervals_hold_arbs_and_digits_agree), TEST(a_bound_that_is_too_small_is_caught))
