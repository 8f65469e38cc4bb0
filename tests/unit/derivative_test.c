/* Derivatives against numeric slopes. At 120 digits, a central difference of width 1e-35 is good to
 * far more than the 25 digits compared. */
#include "derive/derive.h"
#include "syntax/parse.h"
#include "tests/unit/check.h"

static const char agreement[] = "def slope x = (f(x + 1e-35) - f(x - 1e-35)) / 2e-35\n"
                                "def bend x = (f(x + 1e-35) - 2 f(x) + f(x - 1e-35)) / 1e-70\n"
                                "def near(a, b) = abs(a - b) <= 1e-25 * (1 + abs(b))\n"
                                "def inner t = t * x + k\n"
                                "k = 1.75\n";

static void open_precise(Sandbox *sandbox) {
    Settings settings = sandbox_settings(MODE_EXACT);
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
        for (size_t count = builtin->operation.statistic ? 2 : builtin->arity.least;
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

/* A host with no evaluator behind it, in which every function is a built-in with the same rule. */
static bool resolve_as_builtin(Host *host, const Node *call, Target *target) {
    (void)host;
    *target = (Target){call->call.name, NULL};
    return true;
}

static const Symbol *same_name(Host *host, const Symbol *name) {
    (void)host;
    return name;
}

static bool has_name(Host *host, const Symbol *name) {
    return host && name;
}

static SlopeRule the_one_rule(Host *host, const Symbol *builtin) {
    (void)host, (void)builtin;
    return (SlopeRule){"-(k + 1)! * !k / (k % 2 + f)^(2 / 3)", .any_number = true};
}

static bool never_folds(Host *host, const Symbol *builtin, mpq_srcptr argument, mpq_ptr result) {
    (void)host, (void)builtin, (void)argument, (void)result;
    return false;
}

static bool never_interrupted(Host *host) {
    return !host;
}

static void must_not_fail(Host *host, const Node *at, const char *message) {
    (void)host;
    CHECK(false, "%s: %s", at->source->text.bytes, message);
}

static Tree parse(Syntax syntax, Slice text) {
    Input input;
    Parser parser;
    input_from_memory(&input, "test", text);
    parser_open(&parser, syntax, &input);
    CU_ASSERT_FATAL(parser_next(&parser) == PARSED_STATEMENT);
    const Tree tree = tree_take(&parser.tree);
    parser_close(&parser);
    input_close(&input);
    return tree;
}

static bool same_tree(const Node *a, const Node *b) {
    if (a->kind != b->kind || a->op != b->op || a->span.start != b->span.start ||
        a->span.end != b->span.end)
        return false;
    if (a->kind == NODE_BINARY)
        return same_tree(a->binary.left, b->binary.left) &&
               same_tree(a->binary.right, b->binary.right);
    Children of_a = ast_children(a);
    Children of_b = ast_children(b);
    for (;;) {
        a = ast_next_child(&of_a);
        b = ast_next_child(&of_b);
        if (!a || !b || !same_tree(a, b))
            return a == b;
    }
}

/* So what `der` prints is what f' runs, and a message marks the right part of it. */
static void a_slope_is_the_tree_that_its_text_parses_to(void) {
    Sandbox sandbox;
    open_precise(&sandbox);
    Host host = {.syntax = machine_syntax(&sandbox.machine),
                 .stack = sandbox.machine.stack,
                 .resolve = resolve_as_builtin,
                 .variable = same_name,
                 .has_constant = has_name,
                 .has_builtin = has_name,
                 .rule = the_one_rule,
                 .fold = never_folds,
                 .interrupted = never_interrupted,
                 .fail = must_not_fail};
    Text text = {0};
    for (int i = 0; i < 1000; i++) {
        text.length = 0;
        text_add_string(&text, "def f x = ");
        add_expression(&text, 1 + i % 4);
        Tree function = parse(host.syntax, text_slice(&text));
        const Node *root = function.root;
        Tree slope;
        CU_ASSERT_FATAL(derive(
            &host, &(Request){{root->definition.name, root}, 1, NULL, 1 + i % 2, root}, &slope));
        Tree parsed = parse(host.syntax, text_slice(&slope.source->text));
        CHECK(same_tree(slope.root->definition.body, parsed.root->children), "%s",
              text_string(&slope.source->text));
        tree_free(&parsed);
        tree_free(&slope);
        tree_free(&function);
    }
    text_free(&text);
    sandbox_close(&sandbox);
}

SUITE(derivative, TEST(every_differentiable_builtin), TEST(random_expressions),
      TEST(a_slope_is_the_tree_that_its_text_parses_to))
