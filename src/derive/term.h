/* Formulas in the form that differentiation works on. Equal terms are one object, so they compare
 * by address and a pass visits each once. Constants are fractions, and never pass through a double.
 */
#ifndef CALC_DERIVE_TERM_H
#define CALC_DERIVE_TERM_H

#include "derive/derive.h"

typedef enum TermKind {
    TERM_NUMBER,
    TERM_VARIABLE,
    TERM_SUM,     /* two parts or more, no two alike but for their coefficients */
    TERM_PRODUCT, /* likewise but for their exponents; a coefficient comes first */
    TERM_POWER,
    TERM_CALL,      /* of a built-in */
    TERM_OPERATION, /* any other operator */
    TERM_CONDITIONAL,
} TermKind;

typedef struct Term Term;

struct Term {
    TermKind kind;
    Operator op;
    union {
        mpq_t number;
        const Symbol *name; /* of a variable or a built-in */
    };
    uint32_t id, hash;
    uint32_t size; /* in nodes, written out; it stops just past the limit */
    uint32_t depth;

    uint32_t place; /* scratch for gathering like parts, 0 between uses */
    uint32_t pass;  /* the pass that left its result in `memo` */
    Term *memo;
    bool expanding; /* of a variable: the user's function of that name is being written out */

    size_t count;
    Term *parts[];
};

typedef struct TermList {
    Term **items; /* owned */
    size_t count, capacity;
} TermList;

/* Owns every term of one derivation. After a failure, whatever makes a term gives zero. */
typedef struct Terms {
    Host *host;
    const Node *site; /* where errors are reported */
    bool failed;
    Arena arena;
    Term **slots;
    size_t count, capacity;
    size_t steps;
    uint32_t passes;
    bool decimals; /* the formula was written with them, so they suit its derivative */
    Term *zero, *one, *minus_one, *half, *minus_half;
    Term *pi, *e; /* the true ones, whatever the variables hold; set by the owner */
    struct {
        const Symbol *abs, *ln, *sqrt, *pi;
    } names;
} Terms;

void terms_init(Terms *terms, Host *host, const Node *site);
void terms_free(Terms *terms);

/* Only the first failure is reported. */
void terms_fail(Terms *terms, const Node *at, const char *format, ...) PRINTF_LIKE(3, 4) COLD;
void terms_fail_constant(Terms *terms, const Node *at) COLD;

/* Both return false once there has been a failure. A step counts work, and checks the stack too. */
bool terms_have_stack(Terms *terms, size_t bytes);
bool terms_step(Terms *terms, size_t steps);

static inline const Symbol *terms_symbol(const Terms *terms, Slice name) {
    return symbol_intern(terms->host->syntax.symbols, name);
}

static inline const Symbol *terms_variable_name(const Terms *terms, const Node *variable) {
    return terms->host->variable(terms->host, variable->variable.name);
}

void term_list_add(TermList *list, Term *term);

Term *term_number(Terms *terms, mpq_srcptr number);
Term *term_whole(Terms *terms, size_t whole);
Term *term_variable(Terms *terms, const Symbol *name);

/* The term of the model's kind, operator or built-in, with exactly these parts. */
Term *term_intern(Terms *terms, const Term *model, Term *const *parts, size_t count);

static inline bool term_is_negative_number(const Term *term) {
    return term->kind == TERM_NUMBER && mpq_sgn(term->number) < 0;
}

/* x^-2 and the like: what is written below the line. */
static inline bool term_is_divisor(const Term *term) {
    return term->kind == TERM_POWER && term_is_negative_number(term->parts[1]);
}

#endif
