/* Arithmetic on values of any form. A function borrows its operands, and gives the caller a share
 * of its result, to be ended with value_release. After a fault it leaves the result alone. */
#ifndef CALC_NUMBER_ARITHMETIC_H
#define CALC_NUMBER_ARITHMETIC_H

#include "number/double/operators.h"
#include "number/exact/exact.h"

typedef enum Mode { MODE_DOUBLE, MODE_EXACT } Mode;

/* What the user should hear of a result that stands all the same. */
typedef enum Notice {
    NOTICE_LONG_NUMBER = 1 << 0, /* a number has more digits than a double holds */
    NOTICE_NOISE = 1 << 1,       /* digits were printed that a double does not have */
} Notice;

typedef struct Arithmetic {
    Mode mode;
    unsigned notices; /* raised, and not yet heeded by the caller */
    unsigned muted;   /* those that are not to be raised again */
    ExactContext exact;
    Text digits; /* scratch space for printing */
} Arithmetic;

/* `digits` is the width of exact arithmetic. */
void arithmetic_init(Arithmetic *arithmetic, Mode mode, long digits);
void arithmetic_free(Arithmetic *arithmetic);

static inline void arithmetic_notice(Arithmetic *arithmetic, Notice notice) {
    arithmetic->notices |= notice & ~arithmetic->muted;
}

static inline Value value_share(Value value) {
    if (UNLIKELY(value_holds_memory(value)))
        exact_share(value.exact);
    return value;
}

static inline void value_release(Arithmetic *arithmetic, Value value) {
    if (UNLIKELY(value_holds_memory(value)))
        exact_release(&arithmetic->exact, value.exact);
}

/* Releases what the slot held, and gives it the caller's share of `value`. */
static inline void value_store(Arithmetic *arithmetic, Value *slot, Value value) {
    const Value old = *slot;
    *slot = value;
    value_release(arithmetic, old);
}

static inline Value value_of_count(Arithmetic *arithmetic, size_t count) {
    if (arithmetic->mode == MODE_DOUBLE)
        return value_of_double((double)count);
    Exact *exact = exact_new(&arithmetic->exact);
    mpz_set_ui(exact_as_whole(exact), count);
    return value_of_exact(exact);
}

static inline Value value_of_truth(Arithmetic *arithmetic, bool truth) {
    return value_of_count(arithmetic, truth);
}

Value value_of_constant(Arithmetic *arithmetic, Constant constant);
Fault value_read(Arithmetic *arithmetic, Slice numeral, Value *result);

/* -1, 0 or 1. */
int value_sign(Arithmetic *arithmetic, Value value);
bool value_is_infinite(Value value);

/* For an arithmetic operator or a comparison. */
Fault value_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result);
Fault value_negate(Arithmetic *arithmetic, Value x, Value *result);

/* Hands a newly computed exact number over as the result, or releases it after a fault. */
Fault value_from_exact(Arithmetic *arithmetic, Exact *exact, Fault fault, Value *result);

#endif
