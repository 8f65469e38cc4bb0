#include "derive/term.h"

#include <stdlib.h>

#include "base/limits.h"
#include "base/memory.h"

/* A new term costs more steps than finding an old one, so the limit on steps bounds memory too. */
enum { STEPS_PER_TERM = 8, STACK_PER_STEP = 16 << 10 };

/* In lowest terms. */
static Term *fraction(Terms *terms, long above, unsigned long below) {
    mpq_t number;
    mpq_init(number);
    mpq_set_si(number, above, below);
    Term *term = term_number(terms, number);
    mpq_clear(number);
    return term;
}

void terms_init(Terms *terms, Host *host, const Node *site) {
    *terms = (Terms){.host = host, .site = site};
    terms->names.abs = terms_symbol(terms, slice_of("abs"));
    terms->names.ln = terms_symbol(terms, slice_of("ln"));
    terms->names.sqrt = terms_symbol(terms, slice_of("sqrt"));
    terms->names.pi = terms_symbol(terms, slice_of("pi"));
    terms->zero = fraction(terms, 0, 1);
    terms->one = fraction(terms, 1, 1);
    terms->minus_one = fraction(terms, -1, 1);
    terms->half = fraction(terms, 1, 2);
    terms->minus_half = fraction(terms, -1, 2);
}

void terms_free(Terms *terms) {
    for (size_t i = 0; i < terms->capacity; i++)
        if (terms->slots[i] && terms->slots[i]->kind == TERM_NUMBER)
            mpq_clear(terms->slots[i]->number);
    free(terms->slots);
    arena_free(&terms->arena);
}

void terms_fail(Terms *terms, const Node *at, const char *format, ...) {
    if (terms->failed)
        return;
    terms->failed = true;
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    terms->host->fail(terms->host, at, text_string(&message));
    text_free(&message);
}

void terms_fail_constant(Terms *terms, const Node *at) {
    terms_fail(terms, at, "a constant in the derivative is past the limit of %d digits",
               LIMIT_DERIVATIVE_DIGITS);
}

bool terms_have_stack(Terms *terms, size_t bytes) {
    if (!stack_has(terms->host->stack, bytes))
        terms_fail(terms, terms->site,
                   "the derivative is past the depth limit that the stack sets");
    return !terms->failed;
}

bool terms_step(Terms *terms, size_t steps) {
    terms->steps += steps;
    if (terms->steps > LIMIT_DERIVATIVE_STEPS)
        terms_fail(terms, terms->site,
                   "the derivative is past the limit of %d nodes before it is simplified",
                   LIMIT_DERIVATIVE_NODES);
    else if (terms->host->interrupted(terms->host))
        terms_fail(terms, terms->site, "interrupted");
    return terms_have_stack(terms, STACK_PER_STEP);
}

void term_list_add(TermList *list, Term *term) {
    list->items = memory_reserve(list->items, &list->capacity, list->count + 1, sizeof(Term *));
    list->items[list->count++] = term;
}

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

static uint64_t mix_whole(uint64_t hash, mpz_srcptr whole) {
    for (size_t i = 0; i < mpz_size(whole); i++)
        hash = mix(hash, mpz_getlimbn(whole, (mp_size_t)i));
    return mix(hash, mpz_sgn(whole) < 0);
}

/* What tells terms of one kind apart, besides their parts or their number. */
static uintptr_t label_of(const Term *term) {
    return term->kind == TERM_VARIABLE || term->kind == TERM_CALL ? (uintptr_t)term->name
                                                                  : term->op;
}

static uint32_t hash_of(const Term *model, Term *const *parts, size_t count) {
    uint64_t hash = mix(model->kind + 1U, label_of(model) << 3);
    if (model->kind == TERM_NUMBER)
        hash = mix_whole(mix_whole(hash, mpq_numref(model->number)), mpq_denref(model->number));
    for (size_t i = 0; i < count; i++)
        hash = mix(hash, parts[i]->id);
    return (uint32_t)hash;
}

static bool matches(const Term *term, const Term *model, Term *const *parts, size_t count) {
    if (term->kind != model->kind || term->count != count || label_of(term) != label_of(model))
        return false;
    if (term->kind == TERM_NUMBER)
        return mpq_equal(term->number, model->number);
    return count == 0 || memcmp(term->parts, parts, count * sizeof(Term *)) == 0;
}

static void grow(Terms *terms) {
    const size_t capacity = terms->capacity ? 2 * terms->capacity : 256;
    Term **slots = memory_zeroed(capacity, sizeof(Term *));
    for (size_t i = 0; i < terms->capacity; i++) {
        if (!terms->slots[i])
            continue;
        size_t place = terms->slots[i]->hash;
        while (slots[place % capacity])
            place++;
        slots[place % capacity] = terms->slots[i];
    }
    free(terms->slots);
    terms->slots = slots;
    terms->capacity = capacity;
}

static Term *create(Terms *terms, const Term *model, Term *const *parts, size_t count) {
    Term *term = arena_alloc(&terms->arena, sizeof *term + count * sizeof(Term *));
    *term = *model;
    term->id = (uint32_t)terms->count++;
    term->count = count;
    term->size = term->depth = 1;
    term->place = term->pass = 0;
    if (model->kind == TERM_NUMBER) {
        mpq_init(term->number);
        mpq_set(term->number, model->number);
    }
    for (size_t i = 0; i < count; i++) {
        term->parts[i] = parts[i];
        if (term->size <= LIMIT_DERIVATIVE_NODES)
            term->size += parts[i]->size;
        if (term->depth <= parts[i]->depth)
            term->depth = parts[i]->depth + 1;
    }
    if (term->size > LIMIT_DERIVATIVE_NODES)
        term->size = LIMIT_DERIVATIVE_NODES + 1;
    if (term->depth > LIMIT_DERIVATIVE_DEPTH)
        terms_fail(terms, terms->site, "the derivative is past the nesting limit of %d levels",
                   LIMIT_DERIVATIVE_DEPTH);
    terms->steps += STEPS_PER_TERM;
    return term;
}

Term *term_intern(Terms *terms, const Term *model, Term *const *parts, size_t count) {
    if (terms->zero && !terms_step(terms, count))
        return terms->zero;
    if (2 * terms->count >= terms->capacity)
        grow(terms);
    const uint32_t hash = hash_of(model, parts, count);
    for (size_t place = hash;; place++) {
        Term **slot = &terms->slots[place & (terms->capacity - 1)];
        if (!*slot) {
            *slot = create(terms, model, parts, count);
            (*slot)->hash = hash;
            return *slot;
        }
        if ((*slot)->hash == hash && matches(*slot, model, parts, count))
            return *slot;
    }
}

Term *term_number(Terms *terms, mpq_srcptr number) {
    if (mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10) >
        LIMIT_DERIVATIVE_DIGITS)
        terms_fail_constant(terms, terms->site);
    terms->steps += mpz_size(mpq_numref(number)) + mpz_size(mpq_denref(number));
    /* The model only borrows the limbs. */
    return term_intern(terms, &(Term){.kind = TERM_NUMBER, .number = {*number}}, NULL, 0);
}

Term *term_whole(Terms *terms, size_t whole) {
    return fraction(terms, (long)whole, 1);
}

Term *term_variable(Terms *terms, const Symbol *name) {
    return term_intern(terms, &(Term){.kind = TERM_VARIABLE, .name = name}, NULL, 0);
}
