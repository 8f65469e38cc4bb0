/* Values of whichever kind the run uses, for code that is written once for both. A function that
 * returns a value gives the caller a share of it, to be ended with value_release. */
#ifndef CALC_NUMBER_ARITHMETIC_H
#define CALC_NUMBER_ARITHMETIC_H

#include "number/double/operators.h"
#include "number/exact/exact.h"

typedef struct Arithmetic {
    NumberKind kind;
    ExactContext exact;
    Text digits; /* scratch space for printing */
} Arithmetic;

/* `digits` is the width of exact arithmetic. */
void arithmetic_init(Arithmetic *arithmetic, NumberKind kind, long digits);
void arithmetic_free(Arithmetic *arithmetic);

/* These take the kind apart, so that where it is a constant the other kind's code is dropped. */
static inline Value value_none(NumberKind kind) {
    return kind == NUMBER_REAL ? (Value){.real = (double)NAN} : (Value){.exact = NULL};
}

static inline bool value_is_none(NumberKind kind, Value value) {
    return kind == NUMBER_REAL ? isnan(value.real) : !value.exact;
}

static inline Value value_share(NumberKind kind, Value value) {
    if (kind == NUMBER_EXACT)
        exact_share(value.exact);
    return value;
}

static inline void value_release(NumberKind kind, Arithmetic *arithmetic, Value value) {
    if (kind == NUMBER_EXACT)
        exact_release(&arithmetic->exact, value.exact);
}

/* Releases what the slot held, and gives it the caller's share of `value`. */
static inline void value_store(NumberKind kind, Arithmetic *arithmetic, Value *slot, Value value) {
    value_release(kind, arithmetic, *slot);
    *slot = value;
}

static inline Value value_of_count(NumberKind kind, Arithmetic *arithmetic, size_t count) {
    if (kind == NUMBER_REAL)
        return (Value){.real = (double)count};
    Exact *exact = exact_new(&arithmetic->exact);
    mpz_set_ui(exact_as_whole(exact), count);
    return (Value){.exact = exact};
}

static inline int value_sign(NumberKind kind, Value value) {
    return kind == NUMBER_REAL ? (value.real > 0) - (value.real < 0) : exact_sign(value.exact);
}

static inline bool value_is_infinite(NumberKind kind, Value value) {
    return kind == NUMBER_REAL ? isinf(value.real) : exact_is_infinite(value.exact);
}

Value value_of_constant(Arithmetic *arithmetic, Constant constant);

/* There is a result after FAULT_NONE and FAULT_INEXACT, and none after any other fault. */
Fault value_read(Arithmetic *arithmetic, Slice numeral, Value *result);

/* Hands a newly computed exact number over as the result, or releases it after a fault. */
Fault value_from_exact(Arithmetic *arithmetic, Exact *exact, Fault fault, Value *result);

#endif
