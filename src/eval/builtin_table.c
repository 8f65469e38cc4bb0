#include "eval/builtin.h"
#include "eval/cell_tests.h"

/* A function of x whose exact result is rounded, and one whose exact result is a fraction. */
#define ROUNDED(name, real, rounded)                                                               \
    name, "x", {1, 1}, .double_unary = (real), .rounded_unary = (rounded)
#define FRACTION(name, real, fraction)                                                             \
    name, "x", {1, 1}, .double_unary = (real), .exact = (fraction)

/* Implemented by real_NAME and exact_NAME. */
#define SEVERAL(name, parameters, least, most)                                                     \
#name, parameters, {least, most }, .real = double_##name, .exact = exact_##name

#define STATISTIC(name, kind) name, "x, ...", {1, ARITY_UNBOUNDED}, .statistic = (kind)
#define SAMPLE(name, kind) name, "x, y, ...", {2, ARITY_UNBOUNDED}, .statistic = (kind)

// clang-format off
const Builtin builtin_table[] = {
    {ROUNDED("sqrt", sqrt, mpfr_sqrt), .slopes = "1 / (2 * sqrt(x))", .help = "square root"},
    {ROUNDED("cbrt", double_cbrt, mpfr_cbrt), .slopes = "1 / (3 * cbrt(x)^2)", .help = "cube root"},
    {SEVERAL(pow, "x, y", 2, 2), .slopes = "y * x^(y - 1); x^y * ln(x)", .help = "x^y"},
    {ROUNDED("exp", exp, mpfr_exp), .slopes = "exp(x)", .help = "e^x"},
    {ROUNDED("expm1", expm1, mpfr_expm1), .slopes = "exp(x)", .help = "e^x - 1, accurate near 0"},
    {ROUNDED("ln", log, mpfr_log), .slopes = "1 / x", .help = "natural logarithm"},
    {SEVERAL(log, "x[, b]", 1, 2), .slopes = "1 / (x * ln(b)); -ln(x) / (b * ln(b)^2)",
     .help = "natural logarithm, or logarithm to base b"},
    {ROUNDED("log2", log2, mpfr_log2), .slopes = "1 / (x * ln(2))", .help = "logarithm to base 2"},
    {ROUNDED("log10", log10, mpfr_log10), .slopes = "1 / (x * ln(10))", .help = "logarithm to base 10"},
    {ROUNDED("log1p", log1p, mpfr_log1p), .slopes = "1 / (1 + x)", .help = "ln(1 + x), accurate near 0"},
    {SEVERAL(hypot, "x, ...", 1, ARITY_UNBOUNDED), .slopes = "x / f",
     .help = "square root of the sum of the squares"},

    {ROUNDED("sin", sin, mpfr_sin), .slopes = "cos(x)", TRAIT_PERIODIC, "sine of x radians"},
    {ROUNDED("cos", cos, mpfr_cos), .slopes = "-sin(x)", TRAIT_PERIODIC, "cosine of x radians"},
    {ROUNDED("tan", tan, mpfr_tan), .slopes = "sec(x)^2", TRAIT_PERIODIC, "tangent of x radians"},
    {ROUNDED("cot", double_cot, mpfr_cot), .slopes = "-csc(x)^2", TRAIT_PERIODIC, "1 / tan(x)"},
    {ROUNDED("sec", double_sec, mpfr_sec), .slopes = "sec(x) * tan(x)", TRAIT_PERIODIC, "1 / cos(x)"},
    {ROUNDED("csc", double_csc, mpfr_csc), .slopes = "-csc(x) * cot(x)", TRAIT_PERIODIC, "1 / sin(x)"},
    {ROUNDED("asin", asin, mpfr_asin), .slopes = "1 / sqrt(1 - x^2)", .help = "inverse sine"},
    {ROUNDED("acos", acos, mpfr_acos), .slopes = "-1 / sqrt(1 - x^2)", .help = "inverse cosine"},
    {ROUNDED("atan", atan, mpfr_atan), .slopes = "1 / (1 + x^2)", .help = "inverse tangent"},
    {ROUNDED("acot", double_acot, rounded_acot), .slopes = "-1 / (1 + x^2)", .help = "atan(1 / x)"},
    {ROUNDED("asec", double_asec, rounded_asec), .slopes = "1 / (abs(x) * sqrt(x^2 - 1))",
     .help = "acos(1 / x)"},
    {ROUNDED("acsc", double_acsc, rounded_acsc), .slopes = "-1 / (abs(x) * sqrt(x^2 - 1))",
     .help = "asin(1 / x)"},
    {SEVERAL(atan2, "y, x", 2, 2), .slopes = "x / (x^2 + y^2); -y / (x^2 + y^2)",
     .help = "angle of the point (x, y), from -pi to pi"},

    {ROUNDED("sind", double_sind, rounded_sind), .slopes = "pi * cosd(x) / 180", TRAIT_PERIODIC,
     "sine of x degrees"},
    {ROUNDED("cosd", double_cosd, rounded_cosd), .slopes = "-pi * sind(x) / 180", TRAIT_PERIODIC,
     "cosine of x degrees"},
    {ROUNDED("tand", double_tand, rounded_tand), .slopes = "pi / (180 * cosd(x)^2)", TRAIT_PERIODIC,
     "tangent of x degrees"},
    {ROUNDED("radians", double_radians, rounded_radians), .slopes = "pi / 180",
     .help = "x degrees in radians"},
    {ROUNDED("degrees", double_degrees, rounded_degrees), .slopes = "180 / pi",
     .help = "x radians in degrees"},

    {ROUNDED("sinh", sinh, mpfr_sinh), .slopes = "cosh(x)", .help = "hyperbolic sine"},
    {ROUNDED("cosh", cosh, mpfr_cosh), .slopes = "sinh(x)", .help = "hyperbolic cosine"},
    {ROUNDED("tanh", tanh, mpfr_tanh), .slopes = "sech(x)^2", .help = "hyperbolic tangent"},
    {ROUNDED("coth", double_coth, mpfr_coth), .slopes = "-csch(x)^2", .help = "1 / tanh(x)"},
    {ROUNDED("sech", double_sech, mpfr_sech), .slopes = "-sech(x) * tanh(x)", .help = "1 / cosh(x)"},
    {ROUNDED("csch", double_csch, mpfr_csch), .slopes = "-csch(x) * coth(x)", .help = "1 / sinh(x)"},
    {ROUNDED("asinh", asinh, mpfr_asinh), .slopes = "1 / sqrt(x^2 + 1)", .help = "inverse of sinh"},
    {ROUNDED("acosh", acosh, mpfr_acosh), .slopes = "1 / sqrt(x^2 - 1)", .help = "inverse of cosh"},
    {ROUNDED("atanh", atanh, mpfr_atanh), .slopes = "1 / (1 - x^2)", .help = "inverse of tanh"},
    {ROUNDED("acoth", double_acoth, rounded_acoth), .slopes = "1 / (1 - x^2)", .help = "atanh(1 / x)"},
    {ROUNDED("asech", double_asech, rounded_asech), .slopes = "-1 / (x * sqrt(1 - x^2))",
     .help = "acosh(1 / x)"},
    {ROUNDED("acsch", double_acsch, rounded_acsch), .slopes = "-1 / (abs(x) * sqrt(1 + x^2))",
     .help = "asinh(1 / x)"},

    {FRACTION("abs", fabs, exact_abs), .slopes = "x / abs(x)", .help = "absolute value"},
    {FRACTION("sign", double_sign, exact_signum), .help = "-1, 0 or 1"},
    {FRACTION("floor", floor, exact_floor), .help = "greatest whole number not above x"},
    {FRACTION("ceil", ceil, exact_ceil), .help = "least whole number not below x"},
    {FRACTION("trunc", trunc, exact_trunc), .help = "x without its fraction"},
    {FRACTION("frac", double_frac, exact_frac), .help = "x - trunc(x)"},
    {SEVERAL(round, "x[, places]", 1, 2), .help = "x to so many decimals; halves go away from zero"},
    {SEVERAL(clamp, "x, lo, hi", 3, 3), .trait = TRAIT_SELECTS, "x, held between lo and hi"},

    {SEVERAL(div, "a, b", 2, 2), .help = "a / b, truncated"},
    {SEVERAL(mod, "a, b", 2, 2), .help = "remainder with the sign of b"},
    {FRACTION("fact", double_fact, exact_fact), .help = "x!"},
    {SEVERAL(comb, "n, k", 2, 2), .help = "ways to choose k of n"},
    {SEVERAL(perm, "n, k", 2, 2), .help = "ways to choose k of n in order"},
    {SEVERAL(gcd, "x, ...", 1, ARITY_UNBOUNDED), .help = "greatest common divisor"},
    {SEVERAL(lcm, "x, ...", 1, ARITY_UNBOUNDED), .help = "least common multiple"},

    {SEVERAL(bitand, "a, b", 2, 2), .help = "bits set in both"},
    {SEVERAL(bitor, "a, b", 2, 2), .help = "bits set in either"},
    {SEVERAL(bitxor, "a, b", 2, 2), .help = "bits set in just one"},
    {SEVERAL(bitshl, "a, n", 2, 2), .help = "a shifted left by n bits"},
    {SEVERAL(bitshr, "a, n", 2, 2), .help = "a shifted right by n bits"},

    {ROUNDED("gamma", double_gamma, mpfr_gamma), .help = "gamma function; gamma(n + 1) is n!"},
    {ROUNDED("lgamma", double_lgamma, rounded_lgamma), .help = "ln(abs(gamma(x)))"},
    {ROUNDED("erf", erf, mpfr_erf), .slopes = "2 * exp(-x^2) / sqrt(pi)", .help = "error function"},
    {ROUNDED("erfc", double_erfc, mpfr_erfc), .slopes = "-2 * exp(-x^2) / sqrt(pi)",
     .help = "1 - erf(x), accurate for large x"},

    {STATISTIC("min", STATISTIC_MIN), .trait = TRAIT_SELECTS, "least value"},
    {STATISTIC("max", STATISTIC_MAX), .trait = TRAIT_SELECTS, "greatest value"},
    {STATISTIC("sum", STATISTIC_SUM), .slopes = "1", .help = "sum, rounded only once"},
    {STATISTIC("avg", STATISTIC_MEAN), .slopes = "1 / n", .help = "arithmetic mean"},
    {STATISTIC("mean", STATISTIC_MEAN), .slopes = "1 / n", .help = "the same as avg"},
    {STATISTIC("median", STATISTIC_MEDIAN), .help = "middle value, or the mean of the middle two"},
    {STATISTIC("count", STATISTIC_COUNT), .slopes = "0", .help = "number of values"},
    {STATISTIC("varp", STATISTIC_VARP), .slopes = "2 * (x - m) / n", .help = "variance of a population"},
    {STATISTIC("stddevp", STATISTIC_STDDEVP), .slopes = "(x - m) / (n * f)",
     .help = "standard deviation of a population"},
    {SAMPLE("var", STATISTIC_VAR), .slopes = "2 * (x - m) / (n - 1)", .help = "variance of a sample"},
    {SAMPLE("stddev", STATISTIC_STDDEV), .slopes = "(x - m) / ((n - 1) * f)",
     .help = "standard deviation of a sample"},

    {"missing", "column", {1, 1}, .special = cell_test_missing,
     .help = "1 if this row's cell is empty or NA, else 0"},
};
// clang-format on

const Builtin *const builtin_factorial = &(const Builtin){FRACTION("!", double_fact, exact_fact)};
const size_t builtin_count = COUNT_OF(builtin_table);
