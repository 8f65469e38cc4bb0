/* Derivatives against numeric slopes. At 120 digits, a central difference of width 1e-35 is good to
 * far more than the 25 digits compared. */
#include "tests/unit/check.h"

static const char agreement[] = "def slope x = (f(x + 1e-35) - f(x - 1e-35)) / 2e-35\n"
                                "def bend x = (f(x + 1e-35) - 2 f(x) + f(x - 1e-35)) / 1e-70\n"
                                "def near(a, b) = abs(a - b) <= 1e-25 * (1 + abs(b))\n"
                                "def inner t = t * x + k\n"
                                "k = 1.75\n";

static void open_precise(Sandbox *sandbox) {
    Settings settings = sandbox_settings(NUMBER_EXACT);
    settings.width = 120;
    sandbox_open(sandbox, settings);
    sandbox_run(sandbox, slice_of(agreement));
}

static PRINTF_LIKE(2, 3) bool run(Sandbox *sandbox, const char *format, ...) {
    Text program = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&program, format, arguments);
    va_end(arguments);
    const bool succeeded = sandbox_run(sandbox, text_slice(&program));
    text_free(&program);
    return succeeded;
}

static void check_tidy(const char *body, const char *printed) {
    static const char *const untidy[] = {" 0 * ", "(0 * ", " * 0 ", " 1 * ", "(1 * ",
                                         " * 1 ", "^1 ",   "^1)",   " + 0 ", "+ -",
                                         "- -",   "--",    "* -",   "((x))"};
    for (size_t i = 0; i < COUNT_OF(untidy); i++)
        CHECK(!strstr(printed, untidy[i]), "the derivative of %s is %s", body, printed);
}

/* Returns whether f is tame at the point, and so could be checked. */
static bool check_at(Sandbox *sandbox, const char *body, const char *x) {
    if (!run(sandbox, "def f x = %s; assert(abs(f(%s)) + abs(slope(%s)) + abs(bend(%s)) < 1e6)",
             body, x, x, x))
        return false;
    CHECK(run(sandbox, "assert(near(f'(%s), slope(%s))); assert(near(f''(%s), bend(%s))); der f", x,
              x, x, x),
          "%s at %s: %s", body, x, sandbox_messages(sandbox));
    check_tidy(body, sandbox_output(sandbox));
    CHECK(run(sandbox, "def printed x = %s\nassert(near(printed(%s), slope(%s)))",
              sandbox_output(sandbox), x, x),
          "der of %s at %s: %s", body, x, sandbox_messages(sandbox));
    return true;
}

static void every_differentiable_builtin(void) {
    static const char *const points[] = {"0.3", "-0.4", "1.6", "-2.2"};
    static const char *const arguments[] = {"x", "x^2 + 1.1", "3 - x / 2"};
    Sandbox sandbox;
    open_precise(&sandbox);
    for (const Builtin *builtin = builtin_table; builtin < builtin_table + builtin_count;
         builtin++) {
        for (size_t count = builtin->statistic ? 2 : builtin->arity.least;
             (builtin->slopes || builtin->trait == TRAIT_SELECTS) && count <= builtin->arity.most &&
             count <= 3;
             count++) {
            Text body = {0};
            text_add_string(&body, builtin->name);
            for (size_t i = 0; i < count; i++)
                text_format(&body, "%s%s", i ? ", " : "(", arguments[i]);
            text_add_char(&body, ')');
            int checked = 0;
            for (size_t i = 0; i < COUNT_OF(points); i++)
                checked += check_at(&sandbox, text_string(&body), points[i]);
            CHECK(checked, "no point is in the domain of %s", body.bytes);
            text_free(&body);
        }
    }
    sandbox_close(&sandbox);
}

static void add_expression(Text *text, int depth) {
    static const char *const leaves[] = {"x", "x", "x", "k", "2", "3", "0.25", "pi", "e"};
    static const char *const forms[] = {"(@ + @)",
                                        "(@ - @)",
                                        "@ * @",
                                        "@ / (@)",
                                        "(-@)",
                                        "(@)^2",
                                        "(@)^-3",
                                        "(x^2 + 1)^(@)",
                                        "(x^2)^(1/3)",
                                        "2^(@)",
                                        "sqrt(k * (2 + sin(@)))",
                                        "ln(sqrt((1 + x^2) / (1 + (@)^2)))",
                                        "abs(@ + 0.123)",
                                        "x^2 / abs(x)",
                                        "max(@, 0.123)",
                                        "sin(@)",
                                        "exp(@)",
                                        "atan(@)",
                                        "ln(2 + (@)^2)",
                                        "inner(@)",
                                        "cos'(@)",
                                        "(x < 0.5 ? @ : @)",
                                        "(x > 0) * @"};
    add_pattern(text, depth > 0 ? RANDOM_OF(forms) : RANDOM_OF(leaves), add_expression,
                depth - 1 - (int)random_below(2));
}

static void random_expressions(void) {
    static const char *const points[] = {"0.37", "-1.21", "2.03"};
    Sandbox sandbox;
    open_precise(&sandbox);
    Text body = {0};
    int checked = 0;
    for (int i = 0; i < 2000; i++) {
        body.length = 0;
        add_expression(&body, 1 + i % 5);
        checked += check_at(&sandbox, text_string(&body), RANDOM_OF(points));
    }
    CU_ASSERT(checked > 1700);
    text_free(&body);
    sandbox_close(&sandbox);
}

SUITE(derivative, TEST(every_differentiable_builtin), TEST(random_expressions))
