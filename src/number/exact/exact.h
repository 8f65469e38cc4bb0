/* Exact arithmetic: fractions on GMP, and MPFR numbers for what no fraction of a fair size holds.
 */
#ifndef CALC_MODE_EXACT_EXACT_H
#define CALC_MODE_EXACT_EXACT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

#include "number/text/numeral.h"
#include "number/value.h"

/* Shared by its owners, and never changed once it has more than one. */
struct Exact {
    size_t owners;
    bool is_rounded; /* which of the next two holds the number */
    mpq_t fraction;
    mpfr_t rounded; /* set up at first use: at a million digits it is not small */
    bool has_rounded;
    Exact *next_spare;
};

typedef struct ExactContext {
    long digits; /* what a result prints by default */
    long
        trusted_digits; /* the most that is ever shown of a rounded number: half the guard digits */
    mpfr_prec_t bits;   /* the working width, guard digits included */
    size_t denominator_bits;
    Exact *spares; /* released numbers, whose memory the next ones use */
    size_t spare_count;
    Exact *constants[CONSTANT_INF + 1];
} ExactContext;

void exact_context_init(ExactContext *context, long digits);
void exact_context_free(ExactContext *context);

/* A number with one owner and no particular value. */
Exact *exact_new(ExactContext *context);
void exact_release(ExactContext *context, Exact *x); /* accepts NULL */

static inline Exact *exact_share(Exact *x) {
    if (x)
        x->owners++;
    return x;
}

/* Computed at first use. The context keeps its own share. */
Exact *exact_constant(ExactContext *context, Constant constant);

/* To set a number: take one of its forms, write to that, and call exact_settle. It applies the size
 * limit, and rounds a fraction whose denominator has grown too long. */
mpq_ptr exact_as_fraction(Exact *x);
mpz_ptr exact_as_whole(Exact *x);
mpfr_ptr exact_as_rounded(const ExactContext *context, Exact *x);
Fault exact_settle(const ExactContext *context, Exact *x);

void exact_copy(const ExactContext *context, Exact *result, const Exact *x);
Fault exact_read(const ExactContext *context, Exact *result, const Numeral *numeral);

/* Initialises `wide` to x, with enough bits that a function of it is right to the working width
 * wherever x lies. The caller clears it. */
void exact_widen(const ExactContext *context, mpfr_ptr wide, const Exact *x);

/* Spare bits for the steps inside one function, so that an exact answer comes out exact. */
enum { EXACT_STEP_BITS = 64 };

int exact_sign(const Exact *x);
bool exact_is_infinite(const Exact *x);
bool exact_is_whole_fraction(const Exact *x);

/* Whether x is rounded and so large that its units are among the digits it does not know. */
bool exact_is_vague(const ExactContext *context, const Exact *x);

/* FAULT_DOMAIN unless x is a whole number. */
Fault exact_get_whole(const ExactContext *context, mpz_ptr whole, const Exact *x);

#endif
