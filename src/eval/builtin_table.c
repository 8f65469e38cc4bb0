#include "eval/builtin.h"
#include "eval/cell_tests.h"
#include "eval/chance.h"
#include "eval/histogram.h"
#include "eval/integral.h"
#include "eval/over_rows.h"
#include "eval/plot.h"
#include "eval/solve.h"
#include "number/real/special.h"

/* How the error of a real is bounded, and its function in MPFR and on long doubles. */
#define TAILED(method, rounded, estimate, tail)                                                    \
    &(const Recipe) {                                                                              \
        METHOD_##method, rounded, estimate, tail                                                   \
    }
#define BY(method, rounded, estimate) TAILED(method, rounded, estimate, 0)

#define SIN BY(WAVE, mpfr_sin, sinl)
#define COS BY(WAVE, mpfr_cos, cosl)
#define ASIN BY(ENDS, mpfr_asin, asinl)
#define ACOS BY(ENDS, mpfr_acos, acosl)
#define SIND BY(GENTLE, rounded_sind, long_sind)
#define COSD BY(GENTLE, rounded_cosd, long_cosd)
#define TANH TAILED(CONCAVE, mpfr_tanh, tanhl, 1)
#define SECH BY(GROWTH, mpfr_sech, long_sech)
#define ASINH BY(CONCAVE, mpfr_asinh, asinhl)
#define ACOSH BY(ENDS, mpfr_acosh, acoshl)
#define ATANH BY(ENDS, mpfr_atanh, atanhl)

/* A function of x: on doubles, and as a Composition or an ExactFunction. */
#define UNARY(name, kind, function, ...)                                                           \
    name, "x", {1, 1}, {                                                                           \
        KIND_##kind, .double_unary = (function), __VA_ARGS__                                       \
    }
#define REAL(name, function, recipe) UNARY(name, REAL, function, .composition.above = (recipe))
#define RATIO(name, function, above, below)                                                        \
    UNARY(name, REAL, function, .composition = {above, below, false})
#define OF_RECIPROCAL(name, function, recipe)                                                      \
    UNARY(name, REAL, function, .composition = {recipe, NULL, true})

/* Implemented by double_NAME and exact_NAME. */
#define SEVERAL(name, kind, parameters, least, most)                                               \
#name, parameters, {least, most }, {                                                           \
        KIND_##kind, .on_doubles = double_##name, .exact = exact_##name                            \
    }

#define STATISTIC(name, which)                                                                     \
    name, "x, ...", {1, ARITY_UNBOUNDED}, {                                                        \
        KIND_STATISTIC, .statistic = (which)                                                       \
    }
#define SAMPLE(name, which)                                                                        \
    name, "x, y, ...", {2, ARITY_UNBOUNDED}, {                                                     \
        KIND_STATISTIC, .statistic = (which)                                                       \
    }

// clang-format off
const Builtin builtin_table[] = {
    {REAL("sqrt", sqrt, &recipe_sqrt), .slopes = "1 / (2 * sqrt(x))", .help = "square root"},
    {REAL("cbrt", double_cbrt, BY(CONCAVE, mpfr_cbrt, cbrtl)), .slopes = "1 / (3 * cbrt(x)^2)",
     .help = "cube root"},
    {"pow", "x, y", {2, 2}, {KIND_OPERATOR, .op = OP_POWER}, .slopes = "y * x^(y - 1); x^y * ln(x)",
     .help = "x^y"},
    {REAL("exp", exp, &recipe_exp), .slopes = "exp(x)", .help = "e^x"},
    {REAL("expm1", expm1, TAILED(ENDS, mpfr_expm1, expm1l, 1)), .slopes = "exp(x)",
     .help = "e^x - 1, accurate near 0"},
    {REAL("ln", log, &recipe_log), .slopes = "1 / x", .help = "natural logarithm"},
    {SEVERAL(log, REAL, "x[, b]", 1, 2), .slopes = "1 / (x * ln(b)); -ln(x) / (b * ln(b)^2)",
     .help = "natural logarithm, or logarithm to base b"},
    {REAL("log2", log2, BY(LOG, mpfr_log2, log2l)), .slopes = "1 / (x * ln(2))",
     .help = "logarithm to base 2"},
    {REAL("log10", log10, BY(LOG, mpfr_log10, log10l)), .slopes = "1 / (x * ln(10))",
     .help = "logarithm to base 10"},
    {REAL("log1p", log1p, BY(ENDS, mpfr_log1p, log1pl)), .slopes = "1 / (1 + x)",
     .help = "ln(1 + x), accurate near 0"},
    {SEVERAL(hypot, REAL, "x, ...", 1, ARITY_UNBOUNDED), .slopes = "x / f",
     .help = "square root of the sum of the squares"},

    {REAL("sin", sin, SIN), .slopes = "cos(x)", .help = "sine of x radians"},
    {REAL("cos", cos, COS), .slopes = "-sin(x)", .help = "cosine of x radians"},
    {RATIO("tan", tan, SIN, COS), .slopes = "sec(x)^2", .help = "tangent of x radians"},
    {RATIO("cot", double_cot, COS, SIN), .slopes = "-csc(x)^2", .help = "1 / tan(x)"},
    {RATIO("sec", double_sec, NULL, COS), .slopes = "sec(x) * tan(x)", .help = "1 / cos(x)"},
    {RATIO("csc", double_csc, NULL, SIN), .slopes = "-csc(x) * cot(x)", .help = "1 / sin(x)"},
    {REAL("asin", asin, ASIN), .slopes = "1 / sqrt(1 - x^2)", .help = "inverse sine"},
    {REAL("acos", acos, ACOS), .slopes = "-1 / sqrt(1 - x^2)", .help = "inverse cosine"},
    {REAL("atan", atan, &recipe_atan), .slopes = "1 / (1 + x^2)", .help = "inverse tangent"},
    {OF_RECIPROCAL("acot", double_acot, &recipe_atan), .slopes = "-1 / (1 + x^2)",
     .help = "atan(1 / x)"},
    {OF_RECIPROCAL("asec", double_asec, ACOS), .slopes = "1 / (abs(x) * sqrt(x^2 - 1))",
     .help = "acos(1 / x)"},
    {OF_RECIPROCAL("acsc", double_acsc, ASIN), .slopes = "-1 / (abs(x) * sqrt(x^2 - 1))",
     .help = "asin(1 / x)"},
    {SEVERAL(atan2, REAL, "y, x", 2, 2), .slopes = "x / (x^2 + y^2); -y / (x^2 + y^2)",
     .help = "angle of the point (x, y), from -pi to pi"},

    {REAL("sind", double_sind, SIND), .slopes = "pi * cosd(x) / 180",
     TRAIT_UNFOLDED, "sine of x degrees"},
    {REAL("cosd", double_cosd, COSD), .slopes = "-pi * sind(x) / 180",
     TRAIT_UNFOLDED, "cosine of x degrees"},
    {RATIO("tand", double_tand, SIND, COSD), .slopes = "pi / (180 * cosd(x)^2)",
     TRAIT_UNFOLDED, "tangent of x degrees"},
    {UNARY("radians", REAL, double_radians, .exact = exact_radians), .slopes = "pi / 180",
     TRAIT_UNFOLDED, "x degrees in radians"},
    {UNARY("degrees", REAL, double_degrees, .exact = exact_degrees), .slopes = "180 / pi",
     TRAIT_UNFOLDED, "x radians in degrees"},

    {REAL("sinh", sinh, BY(ENDS, mpfr_sinh, sinhl)), .slopes = "cosh(x)",
     .help = "hyperbolic sine"},
    {REAL("cosh", cosh, BY(GROWTH, mpfr_cosh, coshl)), .slopes = "sinh(x)",
     .help = "hyperbolic cosine"},
    {REAL("tanh", tanh, TANH), .slopes = "sech(x)^2", .help = "hyperbolic tangent"},
    {RATIO("coth", double_coth, NULL, TANH), .slopes = "-csch(x)^2", .help = "1 / tanh(x)"},
    {REAL("sech", double_sech, SECH), .slopes = "-sech(x) * tanh(x)", .help = "1 / cosh(x)"},
    {RATIO("csch", double_csch, SECH, TANH), .slopes = "-csch(x) * coth(x)", .help = "1 / sinh(x)"},
    {REAL("asinh", asinh, ASINH), .slopes = "1 / sqrt(x^2 + 1)", .help = "inverse of sinh"},
    {REAL("acosh", acosh, ACOSH), .slopes = "1 / sqrt(x^2 - 1)", .help = "inverse of cosh"},
    {REAL("atanh", atanh, ATANH), .slopes = "1 / (1 - x^2)", .help = "inverse of tanh"},
    {OF_RECIPROCAL("acoth", double_acoth, ATANH), .slopes = "1 / (1 - x^2)",
     .help = "atanh(1 / x)"},
    {OF_RECIPROCAL("asech", double_asech, ACOSH), .slopes = "-1 / (x * sqrt(1 - x^2))",
     .help = "acosh(1 / x)"},
    {OF_RECIPROCAL("acsch", double_acsch, ASINH), .slopes = "-1 / (abs(x) * sqrt(1 + x^2))",
     .help = "asinh(1 / x)"},

    {UNARY("abs", RATIONAL, fabs, .exact = exact_abs), .slopes = "x / abs(x)",
     .help = "absolute value"},
    {UNARY("sign", RATIONAL, double_sign, .exact = exact_signum), .help = "-1, 0 or 1"},
    {SEVERAL(floor, ROUNDING, "x[, places]", 1, 2),
     .help = "x rounded down, to a whole number or so many decimals"},
    {SEVERAL(ceil, ROUNDING, "x[, places]", 1, 2), .help = "x rounded up"},
    {SEVERAL(trunc, ROUNDING, "x[, places]", 1, 2), .help = "x rounded toward zero"},
    {UNARY("frac", RATIONAL, double_frac, .exact = exact_frac), .help = "x - trunc(x)"},
    {SEVERAL(round, ROUNDING, "x[, places]", 1, 2),
     .trait = TRAIT_UNFOLDED, "x to so many decimals; halves go away from zero"},
    {"clamp", "x, lo, hi", {3, 3}, {KIND_SELECTION, .exact = operation_clamp},
     .trait = TRAIT_SELECTS, "x, held between lo and hi"},

    {SEVERAL(div, RATIONAL, "a, b", 2, 2), .help = "a / b, truncated"},
    {SEVERAL(mod, RATIONAL, "a, b", 2, 2), .help = "remainder with the sign of b"},
    {SEVERAL(powmod, WHOLE, "a, n, m", 3, 3), .help = "mod(a^n, m), however large a^n is"},
    {UNARY("fact", WHOLE, double_fact, .exact = exact_fact), .help = "x!"},
    {SEVERAL(comb, WHOLE, "n, k", 2, 2), .help = "ways to choose k of n"},
    {SEVERAL(perm, WHOLE, "n, k", 2, 2), .help = "ways to choose k of n in order"},
    {SEVERAL(gcd, WHOLE, "x, ...", 1, ARITY_UNBOUNDED), .help = "greatest common divisor"},
    {SEVERAL(lcm, WHOLE, "x, ...", 1, ARITY_UNBOUNDED), .help = "least common multiple"},

    {SEVERAL(bitand, WHOLE, "a, b", 2, 2), .help = "bits set in both"},
    {SEVERAL(bitor, WHOLE, "a, b", 2, 2), .help = "bits set in either"},
    {SEVERAL(bitxor, WHOLE, "a, b", 2, 2), .help = "bits set in just one"},
    {SEVERAL(bitnot, WHOLE, "x, bits", 2, 2), .help = "so many of the low bits of x, each flipped"},
    {SEVERAL(bitshl, WHOLE, "a, n", 2, 2), .help = "a shifted left by n bits"},
    {SEVERAL(bitshr, WHOLE, "a, n", 2, 2), .help = "a shifted right by n bits"},

    {"random", "", {0, 0}, .special = chance_random, .trait = TRAIT_RANDOM,
     "a random number from 0 to below 1"},
    {"randint", "lo, hi", {2, 2}, .special = chance_randint, .trait = TRAIT_RANDOM,
     "a random whole number from lo through hi"},

    {REAL("gamma", double_gamma, BY(GAMMA, mpfr_gamma, NULL)),
     .help = "gamma function; gamma(n + 1) is n!"},
    {REAL("lgamma", double_lgamma, BY(LGAMMA, rounded_lgamma, NULL)), .help = "ln(abs(gamma(x)))"},
    {REAL("erf", erf, TAILED(CONCAVE, rounded_erf, erfl, 2)), .slopes = "2 * exp(-x^2) / sqrt(pi)",
     .help = "error function"},
    {REAL("erfc", double_erfc, TAILED(ENDS, rounded_erfc, erfcl, 2)),
     .slopes = "-2 * exp(-x^2) / sqrt(pi)",
     .help = "1 - erf(x), accurate for large x"},

    {STATISTIC("min", STATISTIC_MIN), .trait = TRAIT_SELECTS, "least value"},
    {STATISTIC("max", STATISTIC_MAX), .trait = TRAIT_SELECTS, "greatest value"},
    {STATISTIC("sum", STATISTIC_SUM), .slopes = "1", .help = "sum, rounded only once"},
    {STATISTIC("avg", STATISTIC_MEAN), .slopes = "1 / n", .help = "arithmetic mean"},
    {STATISTIC("mean", STATISTIC_MEAN), .slopes = "1 / n", .help = "the same as avg"},
    {STATISTIC("median", STATISTIC_MEDIAN), .help = "middle value, or the mean of the middle two"},
    {STATISTIC("mode", STATISTIC_MODE), .help = "least of the commonest values"},
    {STATISTIC("count", STATISTIC_COUNT), .slopes = "0", .help = "number of values"},
    {STATISTIC("varp", STATISTIC_VARP), .slopes = "2 * (x - m) / n",
     .help = "variance of a population"},
    {STATISTIC("stddevp", STATISTIC_STDDEVP), .slopes = "(x - m) / (n * f)",
     .help = "standard deviation of a population"},
    {SAMPLE("var", STATISTIC_VAR), .slopes = "2 * (x - m) / (n - 1)",
     .help = "variance of a sample"},
    {SAMPLE("stddev", STATISTIC_STDDEV), .slopes = "(x - m) / ((n - 1) * f)",
     .help = "standard deviation of a sample"},
    {"percentile", "x, p", {2, 2}, {KIND_STATISTIC, .statistic = STATISTIC_PERCENTILE},
     .special = over_rows_result, .help = "value p percent of the way through a table's rows, in order"},
    {"corr", "x, y", {2, 2}, {KIND_STATISTIC, .statistic = STATISTIC_CORRELATION},
     .special = over_rows_result, .help = "Pearson's correlation over a table's rows"},

    {"solve", "expr, x, lo, hi", {4, 4}, .special = solve_call, .trait = TRAIT_VARIES,
     "lowest x at which expr is 0, or a == b holds"},
    {"integral", "expr, x, a, b", {4, 4}, .special = integral_call, .trait = TRAIT_VARIES,
     "integral of expr as x goes from a to b"},
    {"plot", "expr, ..., x, lo, hi", {4, ARITY_UNBOUNDED}, .special = plot_call,
     .trait = TRAIT_VARIES, "draws each expr as x goes from lo to hi"},
    /* The median's tally is the one that keeps every value. */
    {"histogram", "expr", {1, 1}, {KIND_STATISTIC, .statistic = STATISTIC_MEDIAN},
     .special = histogram_call, .help = "in END, draws how expr is spread over the rows"},

    {"missing", "column", {1, 1}, .special = cell_test_missing,
     .help = "1 if this row's cell is empty or NA, else 0"},
    {"contains", "column, text", {2, 2}, .special = cell_test_contains, .trait = TRAIT_TEXTUAL,
     "1 if this row's cell has the string in it, else 0"},
    {"starts", "column, text", {2, 2}, .special = cell_test_starts, .trait = TRAIT_TEXTUAL,
     "1 if it starts with the string, else 0"},
};
// clang-format on

const Builtin *const builtin_factorial =
    &(const Builtin){UNARY("!", WHOLE, double_fact, .exact = exact_fact), .help = "fact(x)"};
const size_t builtin_count = COUNT_OF(builtin_table);
