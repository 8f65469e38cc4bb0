/* The rules of differentiation. */
#include <stdlib.h>

#include "derive/deriver.h"
#include "syntax/parse.h"
#include "syntax/spell.h"

/* One differentiation by one variable. */
typedef struct Pass {
    Deriver *deriver;
    Terms *terms;
    const Term *variable;
    uint32_t number;
} Pass;

static const Term sum_model = {.kind = TERM_SUM};
static const Term product_model = {.kind = TERM_PRODUCT};
static const Term conditional_model = {.kind = TERM_CONDITIONAL};

static Term *slope(const Pass *pass, Term *term);

static bool varies(const Pass *pass, Term *term) {
    return slope(pass, term) != pass->terms->zero;
}

/* An outer slope times an inner one. On a branch where the inner one is 0 the outer one need not
 * exist, as for sqrt(max(x, 0)) below 0, so it moves inside the other branch. */
static Term *chain(Terms *terms, Term *outer, Term *inner) {
    Term *const *parts = inner->parts;
    if (inner->kind != TERM_CONDITIONAL || (parts[1] != terms->zero && parts[2] != terms->zero))
        return term_multiply(terms, outer, inner);
    Term *then = chain(terms, outer, parts[1]);
    return simplify(terms, inner, (Term *[]){parts[0], then, chain(terms, outer, parts[2])}, 3);
}

static Term *sum_rule(const Pass *pass, const Term *sum) {
    TermList slopes = {0};
    for (size_t i = 0; i < sum->count; i++)
        term_list_add(&slopes, slope(pass, sum->parts[i]));
    return simplify_list(pass->terms, &sum_model, &slopes);
}

static Term *product_rule(const Pass *pass, TermList *factors) {
    TermList addends = {0};
    for (size_t i = 0; i < factors->count && terms_step(pass->terms, 1); i++) {
        Term *factor = factors->items[i];
        factors->items[i] = slope(pass, factor);
        term_list_add(&addends,
                      simplify(pass->terms, &product_model, factors->items, factors->count));
        factors->items[i] = factor;
    }
    return simplify_list(pass->terms, &sum_model, &addends);
}

/* u * v^k, for a negative k, gives (u' * v + k * u * v') * v^(k - 1). */
static Term *quotient_rule(const Pass *pass, TermList *above, const Term *divisor) {
    Terms *terms = pass->terms;
    Term *v = divisor->parts[0];
    Term *k = divisor->parts[1];
    Term *u = simplify(terms, &product_model, above->items, above->count);
    Term *first = term_multiply(terms, product_rule(pass, above), v);
    Term *second = simplify(terms, &product_model, (Term *[]){k, u, slope(pass, v)}, 3);
    /* Where its halves cancel, as for x / (x + 1), they would also cancel in their digits. */
    Term *kept = term_add(terms, first, second);
    Term *opened =
        term_add(terms, term_multiply_out(terms, first), term_multiply_out(terms, second));
    return term_multiply(terms, opened->size < kept->size ? opened : kept,
                         term_power(terms, v, term_add(terms, k, terms->minus_one)));
}

static Term *slope_of_product(const Pass *pass, const Term *product) {
    TermList constant = {0};
    TermList varying = {0};
    size_t divisors = 0;
    size_t divisor = 0;
    for (size_t i = 0; i < product->count; i++) {
        Term *factor = product->parts[i];
        if (varies(pass, factor) && term_is_divisor(factor)) {
            divisors++;
            divisor = varying.count;
        }
        term_list_add(varies(pass, factor) ? &varying : &constant, factor);
    }
    if (divisors == 1 && varying.count > 1) {
        const Term *below = varying.items[divisor];
        varying.items[divisor] = varying.items[--varying.count];
        term_list_add(&constant, quotient_rule(pass, &varying, below));
    } else {
        term_list_add(&constant, product_rule(pass, &varying));
    }
    free(varying.items);
    return simplify_list(pass->terms, &product_model, &constant);
}

static Term *power_rule(const Pass *pass, Term *power) {
    Terms *terms = pass->terms;
    Term *u = power->parts[0];
    Term *v = power->parts[1];
    if (!varies(pass, v)) {
        Term *lowered = term_power(terms, u, term_add(terms, v, terms->minus_one));
        return chain(terms, term_multiply(terms, v, lowered), slope(pass, u));
    }
    Term *by_exponent = term_multiply(terms, slope(pass, v), term_call(terms, "ln", u));
    Term *by_base =
        simplify(terms, &product_model,
                 (Term *[]){v, slope(pass, u), term_power(terms, u, terms->minus_one)}, 3);
    return term_multiply(terms, power, term_add(terms, by_exponent, by_base));
}

static const Rule *rule_for(Deriver *deriver, const Symbol *builtin) {
    for (const Rule *rule = deriver->rules; rule; rule = rule->next)
        if (rule->builtin == builtin)
            return rule;
    Host *host = deriver->terms.host;
    Arena *arena = &deriver->terms.arena;
    const SlopeRule given = host->rule(host, builtin);
    Rule *rule = arena_alloc(arena, sizeof *rule);
    *rule = (Rule){.builtin = builtin, .given = given, .next = deriver->rules};
    deriver->rules = rule;
    if (!given.slopes)
        return rule;

    const size_t room = given.any_number ? 1 : given.parameters;
    rule->slopes = arena_alloc(arena, room * sizeof(Tree));
    Syntax syntax = host->syntax;
    syntax.dialect = DIALECT_STANDARD;
    Input input;
    Parser parser;
    input_from_memory(&input, builtin->name, slice_of(given.slopes));
    parser_open(&parser, syntax, &input);
    while (rule->count < room && parser_next(&parser) == PARSED_STATEMENT)
        rule->slopes[rule->count++] = tree_take(&parser.tree);
    parser_close(&parser);
    input_close(&input);
    return rule;
}

void slope_free_rules(Deriver *deriver) {
    for (const Rule *rule = deriver->rules; rule; rule = rule->next)
        for (size_t i = 0; i < rule->count; i++)
            tree_free(&rule->slopes[i]);
}

static const Binding *bind_name(Deriver *deriver, Slice name, Term *value, const Binding *outer) {
    return deriver_bind(deriver, terms_symbol(&deriver->terms, name), value, outer);
}

/* The names that a rule may use, as derive.h lists them. */
static const Binding *bind_call(const Pass *pass, const Rule *rule, Term *call) {
    Deriver *deriver = pass->deriver;
    const Binding *scope = NULL;
    if (!rule->given.any_number) {
        for (size_t i = 0; i < rule->given.parameters; i++)
            scope = bind_name(deriver,
                              pass->terms->host->parameter(pass->terms->host, rule->builtin, i),
                              i < call->count ? call->parts[i] : pass->terms->e, scope);
        return scope;
    }
    const Term mean = {.kind = TERM_CALL, .name = terms_symbol(pass->terms, slice_of("mean"))};
    scope = bind_name(deriver, slice_of("f"), call, scope);
    scope = bind_name(deriver, slice_of("n"), term_whole(pass->terms, call->count), scope);
    return bind_name(deriver, slice_of("m"), simplify(pass->terms, &mean, call->parts, call->count),
                     scope);
}

static Term *chain_rule(const Pass *pass, const Rule *rule, Term *call) {
    const Binding *shared = bind_call(pass, rule, call);
    const bool any_number = rule->given.any_number;
    TermList addends = {0};
    for (size_t i = 0; i < call->count; i++) {
        Term *argument = call->parts[i];
        if (!varies(pass, argument))
            continue;
        const Binding *scope =
            any_number ? bind_name(pass->deriver, slice_of("x"), argument, shared) : shared;
        Term *partial =
            expand_rule(pass->deriver, rule->slopes[any_number ? 0 : i].root->children, scope);
        term_list_add(&addends, chain(pass->terms, partial, slope(pass, argument)));
    }
    return simplify_list(pass->terms, &sum_model, &addends);
}

static Term *slope_of_selected(const Pass *pass, Term *call) {
    static const Term equal = {.kind = TERM_OPERATION, .op = OP_EQUAL};
    Term *result = slope(pass, call->parts[call->count - 1]);
    for (size_t i = call->count - 1; i--;) {
        Term *selected = simplify(pass->terms, &equal, (Term *[]){call->parts[i], call}, 2);
        result = simplify(pass->terms, &conditional_model,
                          (Term *[]){selected, slope(pass, call->parts[i]), result}, 3);
    }
    return result;
}

static Term *refuse(const Pass *pass, const char *name) {
    terms_fail(pass->terms, pass->terms->site, "cannot differentiate '%s': '%s' has no derivative",
               symbol_brief(pass->deriver->subject).text, name);
    return pass->terms->zero;
}

static Term *slope_of_call(const Pass *pass, Term *call) {
    const Rule *rule = rule_for(pass->deriver, call->name);
    if (rule->given.selects)
        return slope_of_selected(pass, call);
    return rule->count ? chain_rule(pass, rule, call) : refuse(pass, call->name->name);
}

static Term *apply_rule(const Pass *pass, Term *term) {
    Terms *terms = pass->terms;
    if (term->kind == TERM_CONDITIONAL)
        return simplify(
            terms, term,
            (Term *[]){term->parts[0], slope(pass, term->parts[1]), slope(pass, term->parts[2])},
            3);
    /* A truth value is a choice between two constants. */
    if (term->kind == TERM_OPERATION && operator_gives_truth(term->op))
        return terms->zero;

    bool constant = true;
    for (size_t i = 0; i < term->count; i++)
        constant &= !varies(pass, term->parts[i]);
    if (constant)
        return terms->zero;
    switch (term->kind) {
    case TERM_SUM:
        return sum_rule(pass, term);
    case TERM_PRODUCT:
        return slope_of_product(pass, term);
    case TERM_POWER:
        return power_rule(pass, term);
    case TERM_CALL:
        return slope_of_call(pass, term);
    default:
        return refuse(pass, operator_spelling(term->op));
    }
}

static Term *slope(const Pass *pass, Term *term) {
    if (term == pass->variable)
        return pass->terms->one;
    if (term->pass != pass->number) {
        term->memo = terms_step(pass->terms, 1) ? apply_rule(pass, term) : pass->terms->zero;
        term->pass = pass->number;
    }
    return term->memo;
}

Term *slope_of(Deriver *deriver, Term *term, const Term *variable) {
    return slope(&(Pass){deriver, &deriver->terms, variable, ++deriver->terms.passes}, term);
}
