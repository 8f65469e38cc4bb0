/* What the arithmetic of one run shares, and who owns the values that hold memory. */
#ifndef CALC_NUMBER_CONTEXT_H
#define CALC_NUMBER_CONTEXT_H

#include <stdint.h> /* these two first, for MPFR to declare what takes their types */
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

#include "base/text.h"
#include "number/value.h"

typedef enum Mode {
    MODE_DEFAULT, /* exact, but for doubles in code that repeats */
    MODE_EXACT,
    MODE_DOUBLE
} Mode;

/* What the user should hear of a result that stands all the same. */
typedef enum Notice {
    NOTICE_LONG_NUMBER = 1 << 0, /* a double has lost digits of a long number */
    NOTICE_CUT = 1 << 1,         /* and the default form has */
    NOTICE_NOISE = 1 << 2,       /* digits were printed that a double does not have */
    NOTICE_UNDERFLOW = 1 << 3,
    NOTICE_NEAR_WHOLE = 1 << 4, /* a double that just misses a whole number was rounded past it */
    NOTICE_BOUNDARY = 1 << 5,   /* a real was taken to be on a boundary */
    NOTICE_UNPROVED = 1 << 6,
    NOTICE_INTERRUPTED = 1 << 7, /* the exception: the result is to be dropped */
    NOTICE_ESTIMATED = 1 << 8,   /* an error is estimated, and not bounded */
    NOTICE_ROUGH = 1 << 9,       /* a result is rounded to the digits that doubles have left it */
    NOTICE_PERCENT = 1 << 10,    /* a percentile may have been meant as a fraction */
} Notice;

typedef enum ExactKind { EXACT_FRACTION, EXACT_REAL, EXACT_KINDS } ExactKind;

/* How a Fraction and a Real start. Each is shared by its owners, and its value never changes. */
struct Exact {
    size_t owners;
    ExactKind kind;
    Exact *next; /* in a list of those to be freed, or used again */

    /* See hasty.h and twin.h. Each value is short, a double, or none while it is not known. */
    Value hasty;
    Value twins[2];
    size_t statement; /* the one that computed it */
};

/* Operands in GMP's and MPFR's forms. No function keeps one across a call that may use them. */
typedef struct Scratch {
    mpq_t fractions[2];
    mpfr_t leaves[2];
} Scratch;

typedef struct Arithmetic Arithmetic;
struct Arithmetic {
    Mode mode;
    bool repeats;     /* set by whoever runs code that repeats */
    bool flushes;     /* even under --exact, a result below the exact limit is an underflow */
    unsigned notices; /* raised, and not yet heeded by the caller */
    unsigned muted;   /* those that are not to be raised again */
    Value truths[2];

    size_t statement;   /* counts those at the top level */
    size_t exact_steps; /* in this one */
    bool has_read_long; /* a number that a double would change before its tenth decimal */

    long digits;       /* that a result prints by default */
    mpfr_prec_t width; /* the bits with which a real starts */
    bool has_long_double;
    bool (*interrupted)(Arithmetic *arithmetic); /* if set, asked while a real is refined */

    size_t records, record_bytes; /* of all live reals */
    Exact *spares[EXACT_KINDS];
    size_t spare_counts[EXACT_KINDS];
    Value constants[CONSTANT_INF];
    Scratch *scratch;
    Text decimal; /* the digits of the last Decimal that was asked for */
};

/* `digits` matters in MODE_EXACT alone. */
void arithmetic_init(Arithmetic *arithmetic, Mode mode, long digits);
void arithmetic_free(Arithmetic *arithmetic);

Scratch *arithmetic_scratch(Arithmetic *arithmetic);

static inline void arithmetic_notice(Arithmetic *arithmetic, Notice notice) {
    arithmetic->notices |= notice & ~arithmetic->muted;
}

/* Returns what it was, for the caller to put back. */
static inline bool arithmetic_set_repeats(Arithmetic *arithmetic, bool repeats) {
    const bool before = arithmetic->repeats;
    arithmetic->repeats = repeats;
    return before;
}

static inline void arithmetic_start_statement(Arithmetic *arithmetic) {
    arithmetic->statement++;
    arithmetic->exact_steps = 0;
}

static inline mpfr_prec_t bits_for_digits(long digits) {
    return (mpfr_prec_t)((double)digits * 3.3219280948873624) + 1;
}

/* A Fraction or a Real of `size` bytes, with one owner. The rest of it is zeros, or as its last use
 * left it. */
Exact *exact_new(Arithmetic *arithmetic, ExactKind kind, size_t size);

/* For one with no owner. It releases a real's operands in turn, without recursion. */
void exact_discard(Arithmetic *arithmetic, Exact *exact);

static inline Value value_share(Value value) {
    if (UNLIKELY(value_holds_memory(value)))
        value.exact->owners++;
    return value;
}

static inline void value_release(Arithmetic *arithmetic, Value value) {
    if (UNLIKELY(value_holds_memory(value)) && --value.exact->owners == 0)
        exact_discard(arithmetic, value.exact);
}

/* Releases what the slot held, and gives it the caller's share of `value`. */
static inline void value_store(Arithmetic *arithmetic, Value *slot, Value value) {
    const Value old = *slot;
    *slot = value;
    value_release(arithmetic, old);
}

static inline bool value_is_real(Value value) {
    return value_holds_memory(value) && value.exact->kind == EXACT_REAL;
}

/* A short decimal or a fraction. */
static inline bool value_is_rational(Value value) {
    return value_holds_memory(value) ? value.exact->kind == EXACT_FRACTION : value_is_short(value);
}

#endif
