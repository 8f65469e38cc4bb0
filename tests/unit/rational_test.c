/* Seeded programs against a model of the rule for numbers: GMP's fractions, and in code that
 * repeats a double for whatever is not a short decimal. */
#include <stdlib.h>

#include "number/fraction/fraction.h"
#include "tests/unit/check.h"

typedef struct Model {
    mpq_t value;
    bool is_double;
} Model;

typedef enum Setting { AT_TOP, IN_LOOP, IN_RECURSION, IN_TABLE, IN_EXACT_LOOP, SETTINGS } Setting;

static bool repeats;   /* in the model */
static bool undefined; /* the expression so far: it has no result, or the model does not know it */
static Text before, header, row;
static Setting setting;

static bool is_short(mpq_srcptr x) {
    mpq_t digits, ten;
    mpq_inits(digits, ten, NULL);
    mpq_set(digits, x);
    mpq_set_ui(ten, 10, 1);
    for (int places = 0; places < 18 && mpz_cmp_ui(mpq_denref(digits), 1) != 0; places++)
        mpq_mul(digits, digits, ten);
    const bool fits = mpz_cmp_ui(mpq_denref(digits), 1) == 0 &&
                      mpz_cmp_d(mpq_numref(digits), 0x1p63) < 0 &&
                      mpz_cmp_d(mpq_numref(digits), -0x1p63) >= 0;
    mpq_clears(digits, ten, NULL);
    return fits;
}

static double nearest(const Model *x) {
    MPFR_DECL_INIT(near, DBL_MANT_DIG);
    mpfr_set_q(near, x->value, MPFR_RNDN);
    return mpfr_get_d(near, MPFR_RNDN);
}

static void set_double(Model *x, double value) {
    undefined |= value != 0 && !isnormal(value);
    mpq_set_d(x->value, undefined ? 0 : value);
    x->is_double = true;
}

/* Written in place, set by an earlier statement, or read from a cell. */
static void add_leaf(Text *text, Model *x) {
    static const char *const edges[] = {
        "9223372036854775807",  "9223372036854775808", "9007199254740993",
        "4611686018427387904",  "3037000500",          "1000000000000000000",
        "999999999999999999",   "3814697265625",       "262144",
        "18446744073709551616", "7450580596923828125", "500000000000000000000"};
    Text digits = {0};
    if (random_below(6) == 0)
        text_add_string(&digits, RANDOM_OF(edges));
    else
        text_format(&digits, "%llu",
                    (unsigned long long)(random_bits() >> (30 + random_below(33))));
    text_repeat(&digits, '0', random_below(4) ? 0 : random_below(12));
    const size_t places = random_below(3) ? random_below(4) : random_below(22);
    mpq_set_str(x->value, text_string(&digits), 10);
    mpz_ui_pow_ui(mpq_denref(x->value), 10, places);
    mpq_canonicalize(x->value);
    if (digits.length <= places)
        text_insert(&digits, 0, '0', places + 1 - digits.length);
    text_insert(&digits, digits.length - places, '.', places > 0);

    const size_t id = before.length + header.length;
    if (random_below(3) == 0) {
        text_add_string(text, text_string(&digits));
    } else if (setting == IN_TABLE) {
        text_format(text, "c%zu", id);
        text_format(&header, ",c%zu", id);
        text_format(&row, ",%s", text_string(&digits));
        if (!is_short(x->value))
            set_double(x, nearest(x));
    } else {
        text_format(text, "v%zu", id);
        text_format(&before, "v%zu = %s; ", id, text_string(&digits));
    }
    text_free(&digits);
}

static void set_rounded_quotient(mpq_ptr result, mpq_srcptr a, mpq_srcptr b, bool down) {
    mpq_div(result, a, b);
    (down ? mpz_fdiv_q : mpz_tdiv_q)(mpq_numref(result), mpq_numref(result), mpq_denref(result));
    mpz_set_ui(mpq_denref(result), 1);
}

static void set_exactly(mpq_ptr x, char op, mpq_srcptr a, mpq_srcptr b) {
    if (op == '%' || op == 'm') {
        set_rounded_quotient(x, a, b, op == 'm');
        mpq_mul(x, x, b);
        mpq_sub(x, a, x);
    } else if (op == 'd') {
        set_rounded_quotient(x, a, b, false);
    } else if (op == '<' || op == '=') {
        mpq_set_ui(x, op == '<' ? mpq_cmp(a, b) < 0 : mpq_equal(a, b) != 0, 1);
    } else if (op == '^') {
        mpq_mul(x, a, a);
        mpq_mul(x, x, a);
    } else if (op == 'x') {
        mpq_set(x, mpq_cmp(a, b) > 0 ? a : b);
    } else if (op == 'a') {
        mpq_add(x, a, b);
        mpq_div_2exp(x, x, 1);
    } else if (op == 'f') {
        mpz_mul_ui(mpq_numref(x), mpq_numref(a), 100);
        mpz_fdiv_q(mpq_numref(x), mpq_numref(x), mpq_denref(a));
        mpz_set_ui(mpq_denref(x), 100);
        mpq_canonicalize(x);
    } else {
        (op == '+' ? mpq_add : op == '-' ? mpq_sub : op == '*' ? mpq_mul : mpq_div)(x, a, b);
    }
}

static void apply(Model *x, char op, const Model *a, const Model *b) {
    undefined |= strchr("/%md", op) && mpq_sgn(b->value) == 0;
    if (undefined)
        return;
    set_exactly(x->value, op, a->value, b->value);
    const bool shorts = !a->is_double && !b->is_double && is_short(a->value) && is_short(b->value);
    if (!repeats || (shorts && is_short(x->value)))
        return;
    const double p = nearest(a), q = nearest(b);
    undefined |= !strchr("+-*/", op);
    set_double(x, op == '+' ? p + q : op == '-' ? p - q : op == '*' ? p * q : p / q);
}

/* Initialises x. */
static void add_expression(Text *text, Model *x, int depth) {
    static const char *const forms[] = {"+(@ + @)",     "-(@ - @)",   "*(@ * @)",   "/(@ / @)",
                                        "%(@ % @)",     "mmod(@, @)", "ddiv(@, @)", "<(@ < @)",
                                        "=(@ == @)",    "^(@^3)",     "xmax(@, @)", "aavg(@, @)",
                                        "ffloor(@, 2)", "-(@ - @)"};
    *x = (Model){.is_double = false};
    mpq_init(x->value);
    if (depth <= 0) {
        add_leaf(text, x);
        return;
    }
    const char *form = RANDOM_OF(forms);
    Model operands[2];
    size_t count = 0;
    for (const char *c = form + 1; *c; c++) {
        if (*c == '@')
            add_expression(text, &operands[count++], depth - 1 - (int)random_below(2));
        else
            text_add_char(text, *c);
    }
    if (!count)
        abort(); /* every form has an operand */
    apply(x, form[0], &operands[0], &operands[count - 1]);
    while (count)
        mpq_clear(operands[--count].value);
}

static bool run(Sandbox *sandbox, const char *expression, Text *program) {
    static const char *const frames[] = {
        [AT_TOP] = "r = %s",
        [IN_LOOP] = "for i = 1 to 1 { r = %s }",
        [IN_RECURSION] = "def f n = n ? f(0) : %s; r = f(1)",
        [IN_TABLE] = "r = %s",
        [IN_EXACT_LOOP] = "while 1 { r = %s; break }",
    };
    text_add_string(program, text_string(&before));
    text_format(program, frames[setting], expression);
    if (setting != IN_TABLE)
        return sandbox_run(sandbox, text_slice(program));
    text_format(&header, "\n%s\n", text_string(&row));
    Input table;
    input_from_memory(&table, "table", text_slice(&header));
    return sandbox_run_rows(sandbox, text_slice(program), &table,
                            &(RowsOptions){.table = {.mark = '.', .header = HEADER_PRESENT}});
}

static bool agrees(const char *expression, const Model *expected) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(setting == IN_EXACT_LOOP ? MODE_EXACT : MODE_DEFAULT));
    Text program = {0};
    bool holds = run(&sandbox, expression, &program);
    const Value found = sandbox_value(&sandbox, "r");
    holds = holds && value_is_double(found) == expected->is_double && !value_is_real(found) &&
            mpq_equal(fraction_view(&sandbox.machine.arithmetic, found, 0), expected->value);
    CHECK(holds, "%s with %s is not %.17g %s", text_string(&program), text_string(&header),
          nearest(expected), sandbox_messages(&sandbox));
    text_free(&program);
    sandbox_close(&sandbox);
    return holds;
}

static void programs_follow_the_rule(void) {
    enum { TRIALS = 40000 };
    Text expression = {0};
    int checked = 0;
    bool holds = true;
    for (int i = 0; holds && i < TRIALS; i++) {
        setting = (Setting)(i % SETTINGS);
        repeats = setting != AT_TOP && setting != IN_EXACT_LOOP;
        undefined = false;
        expression.length = before.length = header.length = row.length = 0;
        text_add_string(&header, "name");
        text_add_string(&row, "only");
        Model model;
        add_expression(&expression, &model, 1 + (int)random_below(3));
        if (!undefined) {
            holds = agrees(text_string(&expression), &model);
            checked++;
        }
        mpq_clear(model.value);
    }
    CU_ASSERT(!holds || checked > TRIALS / 2);
    text_free(&expression);
    text_free(&before);
    text_free(&header);
    text_free(&row);
}

static int64_t with_twos_and_fives(int64_t digits) {
    int64_t more;
    for (size_t i = random_below(30); i > 0; i--)
        if (!__builtin_mul_overflow(digits, random_below(4) ? 5 : -2, &more))
            digits = more;
    return digits;
}

static void quotients_end_when_a_power_of_ten_makes_them_whole(void) {
    mpz_t x, y, power;
    mpz_inits(x, y, power, NULL);
    mpz_ui_pow_ui(power, 10, 64);
    char text[24];
    for (int i = 0; i < 100000; i++) {
        const int64_t a = (int64_t)random_bits() >> random_below(64);
        const int64_t b = with_twos_and_fives(1 + (int64_t)random_below(i % 2 ? 30 : 1000000));
        snprintf(text, sizeof text, "%lld", (long long)a);
        mpz_set_str(x, text, 10);
        snprintf(text, sizeof text, "%lld", (long long)b);
        mpz_set_str(y, text, 10);
        mpz_mul(x, x, power);
        if (!CHECK(short_quotient_may_end(a, b) == !!mpz_divisible_p(x, y), "%lld / %s",
                   (long long)a, text))
            break;
    }
    mpz_clears(x, y, power, NULL);
}

static void short_decimals_convert_as_strtod_does(void) {
    char text[40];
    for (int i = 0; i < 500000; i++) {
        const Value x =
            value_of_short((int64_t)random_bits() >> random_below(20), random_below(19));
        snprintf(text, sizeof text, "%llde-%zu", (long long)x.digits, x.form);
        if (!CHECK(short_to_double(x) == strtod(text, NULL), "%s", text))
            break;
    }
}

/* MPFR rounds a tie to even, so the fraction is first moved out by a hair. */
static void fractions_print_their_true_digits(void) {
    Arithmetic arithmetic;
    arithmetic_init(&arithmetic, MODE_DEFAULT, 0);
    MPFR_DECL_INIT(near, 600);
    Text found = {0};
    char expected[200];
    for (int i = 0; i < 100000; i++) {
        const Ratio ratio = {(int64_t)(random_bits() >> (1 + random_below(63)) | 1),
                             (int64_t)(random_bits() >> (2 + random_below(62))) + 1};
        const Value x = fraction_of_ratio(&arithmetic, ratio);
        const int precision = (int)random_below(50);
        mpfr_set_q(near, fraction_view(&arithmetic, x, 0), MPFR_RNDU);
        mpfr_nextabove(near);
        mpfr_snprintf(expected, sizeof expected, i % 2 ? "%.*Rf" : "%.*Re", precision, near);
        found.length = 0;
        print_value(
            &arithmetic, &found, x,
            (Style){.layout = {i % 2 ? LAYOUT_FIXED : LAYOUT_SCIENTIFIC, precision, '.', false}});
        value_release(&arithmetic, x);
        if (!CHECK_TEXT(text_string(&found), expected, "a fraction"))
            break;
    }
    text_free(&found);
    arithmetic_free(&arithmetic);
}

SUITE(rational, TEST(programs_follow_the_rule), TEST(fractions_print_their_true_digits),
      TEST(quotients_end_when_a_power_of_ten_makes_them_whole),
      TEST(short_decimals_convert_as_strtod_does))
