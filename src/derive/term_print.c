#include "derive/term_print.h"

#include <float.h>

#include "eval/failure.h"
#include "number/exact/digits.h"
#include "syntax/spell.h"

typedef struct Printer {
    Terms *terms;
    Text *text;
    Reader reader;
    Dialect dialect;
} Printer;

static void add_term(const Printer *printer, const Term *term, Precedence least);

static void add(const Printer *printer, const char *string) {
    text_add_string(printer->text, string);
}

/* Whether the number is written as one literal: a whole number, or a decimal where they suit. */
static bool is_literal(const Printer *printer, mpq_srcptr number) {
    if (mpz_cmp_ui(mpq_denref(number), 1) == 0 || !printer->terms->decimals)
        return mpz_cmp_ui(mpq_denref(number), 1) == 0;
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 10, mpz_sizeinbase(mpq_denref(number), 2));
    const bool ends = mpz_divisible_p(power, mpq_denref(number));
    mpz_clear(power);
    return ends;
}

/* Every digit of the magnitude of above / below, which must end. `below` may be NULL for 1. */
static void add_literal(const Printer *printer, mpz_srcptr above, mpz_srcptr below) {
    Arithmetic *exact = &printer->terms->exact;
    Exact *x = exact_new(&exact->exact);
    mpz_set(exact_as_whole(x), above);
    if (below)
        mpq_set_den(x->fraction, below);
    const Rounding all = {ROUND_PLACES, (long)mpz_sizeinbase(mpq_denref(x->fraction), 2)};
    Decimal decimal;
    exact_rounded_digits(&exact->exact, x, all, &exact->digits, &decimal);
    const long digits = decimal.count > DBL_DIG ? (long)decimal.count : DBL_DIG;
    decimal_add(printer->text, decimal,
                (Layout){LAYOUT_GENERAL, digits, printer->dialect.mark, false});
    exact_release(&exact->exact, x);
}

/* A number, a product or a divisor, seen as a sign and factors above and below the line. */
typedef struct Fraction {
    mpq_srcptr coefficient;
    bool literal; /* the coefficient is all above the line */
    const Term *const *factors;
    size_t count, above, below; /* the last two count the coefficient's parts too */
} Fraction;

static Fraction fraction_of(const Printer *printer, const Term *const *term) {
    const bool product = (*term)->kind == TERM_PRODUCT;
    Fraction fraction = {
        .coefficient = printer->terms->one->number,
        .factors = product ? (const Term *const *)(*term)->parts : term,
        .count = product ? (*term)->count : 1,
    };
    if (fraction.factors[0]->kind == TERM_NUMBER) {
        fraction.coefficient = fraction.factors++[0] -> number;
        fraction.count--;
    }
    for (size_t i = 0; i < fraction.count; i++)
        fraction.below += term_is_divisor(fraction.factors[i]);
    fraction.above = fraction.count - fraction.below;
    fraction.literal = is_literal(printer, fraction.coefficient);
    fraction.below += !fraction.literal;
    return fraction;
}

static bool shows_coefficient(const Fraction *fraction) {
    return fraction->above == 0 || mpz_cmpabs_ui(mpq_numref(fraction->coefficient), 1) != 0 ||
           (fraction->literal && mpz_cmp_ui(mpq_denref(fraction->coefficient), 1) != 0);
}

static bool is_negative(const Term *term) {
    return term_is_negative_number(term->kind == TERM_PRODUCT ? term->parts[0] : term);
}

static bool can_call(const Printer *printer, const char *builtin) {
    Machine *machine = printer->terms->machine;
    const Callable *callable =
        registry_get(&machine->functions, symbol_intern(&machine->symbols, slice_of(builtin)));
    return printer->reader == READER_CALC || (callable->builtin && !callable->user);
}

static bool is_root(const Printer *printer, const Term *term) {
    return term->kind == TERM_POWER &&
           (term->parts[1] == printer->terms->half ||
            term->parts[1] == printer->terms->minus_half) &&
           can_call(printer, "sqrt");
}

static void add_root(const Printer *printer, const Term *root) {
    add(printer, "sqrt(");
    add_term(printer, root->parts[0], PRECEDENCE_CONDITIONAL);
    add(printer, ")");
}

static void add_divisor(const Printer *printer, const Term *divisor) {
    const Term *exponent = divisor->parts[1];
    if (is_root(printer, divisor)) {
        add_root(printer, divisor);
        return;
    }
    if (exponent == printer->terms->minus_one) {
        add_term(printer, divisor->parts[0], PRECEDENCE_PREFIX);
        return;
    }
    add_term(printer, divisor->parts[0], PRECEDENCE_POSTFIX);
    if (is_literal(printer, exponent->number)) {
        add(printer, "^");
        add_literal(printer, mpq_numref(exponent->number), mpq_denref(exponent->number));
        return;
    }
    add(printer, "^(");
    add_literal(printer, mpq_numref(exponent->number), NULL);
    add(printer, " / ");
    add_literal(printer, mpq_denref(exponent->number), NULL);
    add(printer, ")");
}

static void add_factors(const Printer *printer, const Fraction *fraction, bool divisors,
                        bool started) {
    for (size_t i = 0; i < fraction->count; i++) {
        if (term_is_divisor(fraction->factors[i]) != divisors)
            continue;
        add(printer, started ? " * " : "");
        started = true;
        if (divisors)
            add_divisor(printer, fraction->factors[i]);
        else
            add_term(printer, fraction->factors[i], PRECEDENCE_PREFIX);
    }
}

/* Any term that is not a sum, without its sign. */
static void add_magnitude(const Printer *printer, const Term *term) {
    const Fraction fraction = fraction_of(printer, &term);
    mpz_srcptr denominator = mpq_denref(fraction.coefficient);
    if (shows_coefficient(&fraction))
        add_literal(printer, mpq_numref(fraction.coefficient),
                    fraction.literal ? denominator : NULL);
    add_factors(printer, &fraction, false, shows_coefficient(&fraction));
    if (!fraction.below)
        return;
    add(printer, fraction.below > 1 ? " / (" : " / ");
    if (!fraction.literal)
        add_literal(printer, denominator, NULL);
    add_factors(printer, &fraction, true, !fraction.literal);
    add(printer, fraction.below > 1 ? ")" : "");
}

static bool is_written_as_fraction(const Term *term) {
    return term->kind == TERM_NUMBER || term->kind == TERM_PRODUCT || term_is_divisor(term);
}

static Precedence precedence_of(const Printer *printer, const Term *term) {
    if (is_written_as_fraction(term)) {
        const Fraction fraction = fraction_of(printer, &term);
        if (fraction.below || fraction.above + shows_coefficient(&fraction) > 1)
            return PRECEDENCE_PRODUCT;
        return is_negative(term) ? PRECEDENCE_PREFIX : PRECEDENCE_OPERAND;
    }
    if (is_root(printer, term))
        return PRECEDENCE_OPERAND;
    return term->kind == TERM_SUM           ? PRECEDENCE_SUM
           : term->kind == TERM_POWER       ? PRECEDENCE_POWER
           : term->kind == TERM_OPERATION   ? operator_precedence(term->op)
           : term->kind == TERM_CONDITIONAL ? PRECEDENCE_CONDITIONAL
                                            : PRECEDENCE_OPERAND;
}

static void add_sum(const Printer *printer, const Term *sum) {
    add_term(printer, sum->parts[0], PRECEDENCE_SUM);
    for (size_t i = 1; i < sum->count; i++) {
        add(printer, is_negative(sum->parts[i]) ? " - " : " + ");
        if (is_negative(sum->parts[i]))
            add_magnitude(printer, sum->parts[i]);
        else
            add_term(printer, sum->parts[i], PRECEDENCE_PRODUCT);
    }
}

static void add_call(const Printer *printer, const Term *call) {
    const char *name = call->builtin->name;
    if (!can_call(printer, name))
        fail(printer->terms->machine, printer->terms->site,
             "the derivative needs the built-in '%s', which is hidden or removed", name);
    text_format(printer->text, "%s(", name);
    for (size_t i = 0; i < call->count; i++) {
        if (i)
            text_format(printer->text, "%c ", printer->dialect.separator);
        add_term(printer, call->parts[i], PRECEDENCE_CONDITIONAL);
    }
    add(printer, ")");
}

static void add_operation(const Printer *printer, const Term *term) {
    const Precedence own = operator_precedence(term->op);
    const Precedence tighter = (Precedence)(own + 1);
    if (own == PRECEDENCE_PREFIX) {
        add(printer, operator_spelling(term->op));
        add_term(printer, term->parts[0], own);
        return;
    }
    add_term(printer, term->parts[0],
             own == PRECEDENCE_COMPARISON || own == PRECEDENCE_POSTFIX ? tighter : own);
    text_format(printer->text, term->count == 1 ? "%s" : " %s ", operator_spelling(term->op));
    if (term->count == 2)
        add_term(printer, term->parts[1], tighter);
}

static void add_term(const Printer *printer, const Term *term, Precedence least) {
    if (!terms_step(printer->terms, 0))
        return;
    const bool grouped = precedence_of(printer, term) < least;
    add(printer, grouped ? "(" : "");
    if (is_written_as_fraction(term)) {
        add(printer, is_negative(term) ? "-" : "");
        add_magnitude(printer, term);
    } else if (term->kind == TERM_VARIABLE) {
        add(printer, term->variable->name->name);
    } else if (term->kind == TERM_SUM) {
        add_sum(printer, term);
    } else if (is_root(printer, term)) {
        add_root(printer, term);
    } else if (term->kind == TERM_POWER) {
        add_term(printer, term->parts[0], PRECEDENCE_POSTFIX);
        add(printer, "^");
        add_term(printer, term->parts[1], PRECEDENCE_PREFIX);
    } else if (term->kind == TERM_CALL) {
        add_call(printer, term);
    } else if (term->kind == TERM_OPERATION) {
        add_operation(printer, term);
    } else {
        add_term(printer, term->parts[0], PRECEDENCE_OR);
        add(printer, " ? ");
        add_term(printer, term->parts[1], PRECEDENCE_CONDITIONAL);
        add(printer, " : ");
        add_term(printer, term->parts[2], PRECEDENCE_CONDITIONAL);
    }
    add(printer, grouped ? ")" : "");
}

void term_print(Terms *terms, const Term *term, Reader reader, Text *text) {
    const Dialect dialect =
        reader == READER_USER ? terms->machine->settings.dialect : DIALECT_STANDARD;
    add_term(&(Printer){terms, text, reader, dialect}, term, PRECEDENCE_CONDITIONAL);
}
