#include "derive/simplify.h"

#include <assert.h>
#include <stdlib.h>

/* Nobody writes out 7^100, or expands (2 * x)^20. */
enum { FOLDED_POWER_BITS = 64, MOST_DISTRIBUTED_POWER = 4, FOLDED_ARGUMENT_BITS = 10 };

static bool is_whole(const Term *term) {
    return term->kind == TERM_NUMBER && mpz_cmp_ui(mpq_denref(term->number), 1) == 0;
}

static bool is_abs(const Terms *terms, const Term *term) {
    return term->kind == TERM_CALL && term->name == terms->names.abs;
}

static size_t bits_of(mpq_srcptr number) {
    return mpz_sizeinbase(mpq_numref(number), 2) + mpz_sizeinbase(mpq_denref(number), 2) - 1;
}

static Term *fold(Terms *terms, void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const Term *a,
                  const Term *b) {
    mpq_t number;
    mpq_init(number);
    operation(number, a->number, b->number);
    Term *term = term_number(terms, number);
    mpq_clear(number);
    return term;
}

/* Like parts, each with its total: a coefficient in a sum, an exponent in a product. A part knows
 * its place in the lists, so nothing else may be simplified until join. */
typedef struct Gathering {
    TermList parts, totals;
} Gathering;

static void gather(Terms *terms, Gathering *gathering, Term *part, Term *amount) {
    if (part->place) {
        assert(part->place <= gathering->totals.count);
        Term **total = &gathering->totals.items[part->place - 1];
        *total = fold(terms, mpq_add, *total, amount);
        return;
    }
    term_list_add(&gathering->parts, part);
    term_list_add(&gathering->totals, amount);
    part->place = (uint32_t)gathering->parts.count;
}

/* Ends the gathering, and replaces each total by the part joined with it. */
static void join(Terms *terms, const Gathering *gathering, Term *(*with)(Terms *, Term *, Term *)) {
    Term *const *parts = gathering->parts.items;
    Term **totals = gathering->totals.items;
    for (size_t i = 0; i < gathering->parts.count; i++)
        parts[i]->place = 0;
    for (size_t i = 0; i < gathering->parts.count; i++)
        totals[i] = with(terms, parts[i], totals[i]);
}

/* Gives the joined parts that are not `neutral`, and frees the rest of the gathering. */
static TermList take_joined(const Gathering *gathering, const Term *neutral) {
    TermList joined = gathering->totals;
    joined.count = 0;
    for (size_t i = 0; i < gathering->totals.count; i++)
        if (joined.items[i] != neutral)
            joined.items[joined.count++] = joined.items[i];
    free(gathering->parts.items);
    return joined;
}

static Term *finish(Terms *terms, TermKind kind, TermList *parts, Term *neutral) {
    Term *term = parts->count == 0 ? neutral
                 : parts->count == 1
                     ? parts->items[0]
                     : term_intern(terms, &(Term){.kind = kind}, parts->items, parts->count);
    free(parts->items);
    return term;
}

/* Only a sign is carried into an inner sum: 1e16 * (x - y) would lose digits if multiplied out. */
static void gather_addend(Terms *terms, Gathering *gathering, Term *part, Term *sign) {
    Term *coefficient = sign;
    if (part->kind == TERM_NUMBER) {
        coefficient = sign == terms->one ? part : fold(terms, mpq_mul, sign, part);
        part = terms->one;
    } else if (part->kind == TERM_PRODUCT && part->parts[0]->kind == TERM_NUMBER) {
        coefficient = fold(terms, mpq_mul, sign, part->parts[0]);
        part = part->count == 2 ? part->parts[1]
                                : term_intern(terms, part, part->parts + 1, part->count - 1);
    }
    if (part->kind == TERM_SUM && (coefficient == terms->one || coefficient == terms->minus_one)) {
        for (size_t i = 0; i < part->count && terms_step(terms, 1); i++)
            gather_addend(terms, gathering, part->parts[i], coefficient);
    } else if (coefficient != terms->zero) {
        gather(terms, gathering, part, coefficient);
    }
}

static Term *sum(Terms *terms, Term *const *parts, size_t count) {
    Gathering gathering = {0};
    for (size_t i = 0; i < count && terms_step(terms, 1); i++)
        gather_addend(terms, &gathering, parts[i], terms->one);
    join(terms, &gathering, term_multiply);
    TermList joined = take_joined(&gathering, terms->zero);
    return finish(terms, TERM_SUM, &joined, terms->zero);
}

static void gather_factor(Terms *terms, Gathering *gathering, Term *part, Term **coefficient) {
    if (part->kind == TERM_NUMBER)
        *coefficient = *coefficient == terms->one ? part : fold(terms, mpq_mul, *coefficient, part);
    else if (part->kind == TERM_PRODUCT)
        for (size_t i = 0; i < part->count && terms_step(terms, 1); i++)
            gather_factor(terms, gathering, part->parts[i], coefficient);
    else if (part->kind == TERM_POWER && part->parts[1]->kind == TERM_NUMBER)
        gather(terms, gathering, part->parts[0], part->parts[1]);
    else
        gather(terms, gathering, part, terms->one);
}

/* x^2 / abs(x) becomes abs(x), which also has a value at 0. */
static void cancel_abs(Terms *terms, const Gathering *gathering) {
    Term **totals = gathering->totals.items;
    for (size_t i = 0; i < gathering->parts.count; i++) {
        const Term *part = gathering->parts.items[i];
        if (!is_abs(terms, part) || totals[i] != terms->minus_one || !part->parts[0]->place)
            continue;
        Term **inner = &totals[part->parts[0]->place - 1];
        if (is_whole(*inner) && mpq_cmp_si((*inner)->number, 2, 1) >= 0) {
            *inner = fold(terms, mpq_sub, *inner, term_whole(terms, 2));
            totals[i] = terms->one;
        }
    }
}

/* The order people use: 2 * n * x^2 * sin(x). */
static int rank_of(const Term *factor) {
    if (factor->kind == TERM_POWER && factor->parts[0]->kind != TERM_NUMBER)
        return factor->parts[0]->kind == TERM_VARIABLE ? 2 : 4;
    return factor->kind == TERM_NUMBER     ? 0
           : factor->kind == TERM_VARIABLE ? 1
           : factor->kind == TERM_POWER    ? 3
                                           : 4;
}

static int order_factors(const void *a, const void *b) {
    const Term *x = *(Term *const *)a;
    const Term *y = *(Term *const *)b;
    if (rank_of(x) != rank_of(y))
        return rank_of(x) - rank_of(y);
    if (x->kind == TERM_VARIABLE)
        return strcmp(x->name->name, y->name->name);
    return (x->id > y->id) - (x->id < y->id);
}

static Term *product(Terms *terms, Term *const *parts, size_t count) {
    Gathering gathering = {0};
    Term *coefficient = terms->one;
    for (size_t i = 0; i < count && terms_step(terms, 1); i++)
        gather_factor(terms, &gathering, parts[i], &coefficient);
    cancel_abs(terms, &gathering);
    join(terms, &gathering, term_power);

    /* Joining exponents can free a number, a product or another base: 2^0.5 * 2^0.5, abs(x)^2. */
    bool settled = true;
    for (size_t i = 0; i < gathering.parts.count; i++) {
        const Term *base = gathering.parts.items[i];
        const Term *power = gathering.totals.items[i];
        settled &= power == terms->one || (power->kind == TERM_POWER && power->parts[0] == base) ||
                   (power == base && base->kind != TERM_NUMBER && base->kind != TERM_PRODUCT);
    }
    TermList joined = take_joined(&gathering, terms->one);
    if (coefficient == terms->zero)
        joined.count = 0;
    if (coefficient != terms->one)
        term_list_add(&joined, coefficient);
    if (!settled)
        return simplify_list(terms, &(Term){.kind = TERM_PRODUCT}, &joined);
    if (joined.count > 1)
        qsort(joined.items, joined.count, sizeof(Term *), order_factors);
    return finish(terms, TERM_PRODUCT, &joined, terms->one);
}

static bool folds(const Terms *terms, const Term *base, long exponent) {
    return (base != terms->zero || exponent > 0) &&
           (exponent == -1 ||
            (bits_of(base->number) - 1) * (size_t)labs(exponent) <= FOLDED_POWER_BITS);
}

static Term *folded_power(Terms *terms, const Term *base, long exponent) {
    mpq_t number;
    mpq_init(number);
    mpz_pow_ui(mpq_numref(number), mpq_numref(base->number), (unsigned long)labs(exponent));
    mpz_pow_ui(mpq_denref(number), mpq_denref(base->number), (unsigned long)labs(exponent));
    if (exponent < 0)
        mpq_inv(number, number);
    Term *term = term_number(terms, number);
    mpq_clear(number);
    return term;
}

Term *term_power(Terms *terms, Term *base, Term *exponent) {
    if (exponent == terms->zero || base == terms->one || !terms_step(terms, 1))
        return terms->one;
    if (exponent == terms->one)
        return base;
    /* These laws hold for every base only when the exponent is whole. */
    if (is_whole(exponent) && bits_of(exponent->number) < 16) {
        const long times = mpz_get_si(mpq_numref(exponent->number));
        if (base->kind == TERM_NUMBER && folds(terms, base, times))
            return folded_power(terms, base, times);
        if (base->kind == TERM_POWER && base->parts[1]->kind == TERM_NUMBER)
            return term_power(terms, base->parts[0],
                              fold(terms, mpq_mul, base->parts[1], exponent));
        if (is_abs(terms, base) && times % 2 == 0)
            return term_power(terms, base->parts[0], exponent);
        if (base->kind == TERM_PRODUCT && labs(times) <= MOST_DISTRIBUTED_POWER &&
            (base->parts[0]->kind != TERM_NUMBER || folds(terms, base->parts[0], times))) {
            TermList factors = {0};
            for (size_t i = 0; i < base->count; i++)
                term_list_add(&factors, term_power(terms, base->parts[i], exponent));
            return simplify_list(terms, base, &factors);
        }
    }
    return term_intern(terms, &(Term){.kind = TERM_POWER}, (Term *[]){base, exponent}, 2);
}

/* The value of a built-in at a small number, if that is exactly a small number too. Else NULL. */
static Term *folded_call(Terms *terms, const Symbol *builtin, const Term *argument) {
    mpq_t number;
    mpq_init(number);
    const bool folded = terms->host->fold(terms->host, builtin, argument->number, number) &&
                        bits_of(number) <= FOLDED_POWER_BITS;
    Term *term = folded ? term_number(terms, number) : NULL;
    mpq_clear(number);
    return term;
}

static Term *call(Terms *terms, const Term *model, Term *const *parts, size_t count) {
    const Symbol *builtin = model->name;
    if (count == 1 && parts[0] == terms->e && builtin == terms->names.ln)
        return terms->one;
    Term *folded = NULL;
    if (count == 1 && is_whole(parts[0]) && bits_of(parts[0]->number) <= FOLDED_ARGUMENT_BITS)
        folded = folded_call(terms, builtin, parts[0]);
    /* As a power, a root joins with other powers of its base. It is still printed as sqrt. */
    if (!folded && builtin == terms->names.sqrt)
        return term_power(terms, parts[0], terms->half);
    return folded ? folded : term_intern(terms, model, parts, count);
}

/* `order` is negative, zero or positive, as the left operand is below, at or above the right. */
static bool holds(Operator comparison, int order) {
    return order < 0 ? comparison == OP_LESS || comparison == OP_AT_MOST || comparison == OP_UNEQUAL
           : order > 0
               ? comparison == OP_GREATER || comparison == OP_AT_LEAST || comparison == OP_UNEQUAL
               : comparison == OP_EQUAL || comparison == OP_AT_MOST || comparison == OP_AT_LEAST;
}

static Term *operation(Terms *terms, const Term *model, Term *const *parts, size_t count) {
    if (!operator_compares(model->op) || parts[0]->kind != TERM_NUMBER ||
        parts[1]->kind != TERM_NUMBER)
        return term_intern(terms, model, parts, count);
    return holds(model->op, mpq_cmp(parts[0]->number, parts[1]->number)) ? terms->one : terms->zero;
}

Term *simplify(Terms *terms, const Term *model, Term *const *parts, size_t count) {
    if (terms->failed)
        return terms->zero;
    switch (model->kind) {
    case TERM_SUM:
        return sum(terms, parts, count);
    case TERM_PRODUCT:
        return product(terms, parts, count);
    case TERM_POWER:
        return term_power(terms, parts[0], parts[1]);
    case TERM_CALL:
        return call(terms, model, parts, count);
    case TERM_OPERATION:
        return operation(terms, model, parts, count);
    case TERM_CONDITIONAL:
        if (parts[0]->kind == TERM_NUMBER || parts[1] == parts[2])
            return parts[0] == terms->zero ? parts[2] : parts[1];
        break;
    default:
        break;
    }
    return term_intern(terms, model, parts, count);
}

Term *simplify_list(Terms *terms, const Term *model, TermList *parts) {
    Term *term = simplify(terms, model, parts->items, parts->count);
    free(parts->items);
    *parts = (TermList){0};
    return term;
}

Term *term_add(Terms *terms, Term *a, Term *b) {
    return sum(terms, (Term *[]){a, b}, 2);
}

Term *term_multiply(Terms *terms, Term *a, Term *b) {
    return a == terms->one ? b : b == terms->one ? a : product(terms, (Term *[]){a, b}, 2);
}

Term *term_multiply_out(Terms *terms, Term *term) {
    for (size_t i = 0; term->kind == TERM_PRODUCT && i < term->count; i++) {
        Term *inner = term->parts[i];
        if (inner->kind != TERM_SUM)
            continue;
        Term *rest = term_multiply(terms, term, term_power(terms, inner, terms->minus_one));
        TermList addends = {0};
        for (size_t j = 0; j < inner->count; j++)
            term_list_add(&addends, term_multiply(terms, rest, inner->parts[j]));
        return simplify_list(terms, inner, &addends);
    }
    return term;
}

Term *term_call(Terms *terms, const char *builtin, Term *argument) {
    return simplify(terms,
                    &(Term){.kind = TERM_CALL, .name = terms_symbol(terms, slice_of(builtin))},
                    &argument, 1);
}
