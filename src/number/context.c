#include "number/context.h"

#include <float.h>
#include <stdlib.h>

#include "base/memory.h"
#include "number/fraction/fraction.h"
#include "number/real/record.h"

enum { GUARD_DIGITS = 20, DEFAULT_WIDTH = 127, MOST_SPARES = 64 };

/* Some emulators, valgrind among them, compute a long double as a double. */
static bool long_double_is_wide(void) {
    volatile long double one = 1;
    return (LDBL_MANT_DIG == 64 || LDBL_MANT_DIG == 113) && one + LDBL_EPSILON > one;
}

void arithmetic_init(Arithmetic *arithmetic, Mode mode, long digits) {
    *arithmetic = (Arithmetic){
        .mode = mode,
        .digits = mode == MODE_EXACT ? digits : DBL_DIG,
        .width = mode == MODE_EXACT ? bits_for_digits(digits + GUARD_DIGITS) : DEFAULT_WIDTH,
        .muted = mode == MODE_DOUBLE ? NOTICE_UNDERFLOW : 0,
        .has_long_double = long_double_is_wide(),
    };
    for (int truth = 0; truth < 2; truth++)
        arithmetic->truths[truth] =
            mode == MODE_DOUBLE ? value_of_double(truth) : value_of_whole(truth);
    for (size_t i = 0; i < COUNT_OF(arithmetic->constants); i++)
        arithmetic->constants[i] = value_none();
}

Scratch *arithmetic_scratch(Arithmetic *arithmetic) {
    if (UNLIKELY(!arithmetic->scratch)) {
        Scratch *scratch = arithmetic->scratch = memory_alloc(sizeof *scratch);
        mpq_inits(scratch->fractions[0], scratch->fractions[1], NULL);
        mpfr_inits2(arithmetic->width, scratch->leaves[0], scratch->leaves[1], NULL);
    }
    return arithmetic->scratch;
}

static void destroy(Exact *exact) {
    if (exact->kind == EXACT_REAL)
        record_clear((Real *)exact);
    else
        fraction_clear((Fraction *)exact);
    free(exact);
}

void arithmetic_free(Arithmetic *arithmetic) {
    for (size_t i = 0; i < COUNT_OF(arithmetic->constants); i++)
        value_release(arithmetic, arithmetic->constants[i]);
    for (ExactKind kind = 0; kind < EXACT_KINDS; kind++) {
        for (Exact *spare = arithmetic->spares[kind], *next; spare; spare = next) {
            next = spare->next;
            destroy(spare);
        }
    }
    Scratch *scratch = arithmetic->scratch;
    if (scratch) {
        mpq_clears(scratch->fractions[0], scratch->fractions[1], NULL);
        mpfr_clears(scratch->leaves[0], scratch->leaves[1], NULL);
        mpfr_free_cache();
        free(scratch);
    }
    text_free(&arithmetic->decimal);
}

Exact *exact_new(Arithmetic *arithmetic, ExactKind kind, size_t size) {
    Exact *exact = arithmetic->spares[kind];
    if (exact) {
        arithmetic->spares[kind] = exact->next;
        arithmetic->spare_counts[kind]--;
    } else {
        exact = memory_zeroed(1, size);
        exact->kind = kind;
    }
    exact->owners = 1;
    exact->hasty = exact->twins[0] = exact->twins[1] = value_none();
    exact->statement = arithmetic->statement;
    return exact;
}

/* A long record is freed all at once, and the next one needs as many steps. */
static bool is_worth_keeping(const Arithmetic *arithmetic, const Exact *exact) {
    return exact->kind == EXACT_REAL ? ((const Real *)exact)->width <= arithmetic->width
                                     : arithmetic->spare_counts[exact->kind] < MOST_SPARES;
}

void exact_discard(Arithmetic *arithmetic, Exact *exact) {
    exact->next = NULL;
    for (Exact *rest; exact; exact = rest) {
        rest = exact->kind == EXACT_REAL ? record_retire(arithmetic, (Real *)exact, exact->next)
                                         : exact->next;
        if (!is_worth_keeping(arithmetic, exact)) {
            destroy(exact);
        } else {
            exact->next = arithmetic->spares[exact->kind];
            arithmetic->spares[exact->kind] = exact;
            arithmetic->spare_counts[exact->kind]++;
        }
    }
}
