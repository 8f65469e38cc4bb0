/* A value: two words, which travel in registers. Only src/number looks inside one. */
#ifndef CALC_NUMBER_VALUE_H
#define CALC_NUMBER_VALUE_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

#include "base/compiler.h"
#include "number/operator.h"

/* The form of a short decimal is its number of places. Each other form is a bit of its own, so that
 * the | of two says what an operation has to deal with. */
typedef enum Form {
    FORM_WHOLE = 0,
    FORM_MOST_PLACES = 18,
    FORM_DOUBLE = 32,
    FORM_EXACT = 64,   /* a fraction or a real */
    FORM_NONE = 128,   /* a variable that is not set, or a call that gave no result */
    FORM_FAILED = 256, /* an error has been reported */
} Form;

typedef struct Exact Exact;

typedef struct Value {
    union {
        int64_t digits; /* may end in zeros, so one number has several spellings */
        double floating;
        Exact *exact;
    };
    size_t form;
} Value;

static inline Value value_none(void) {
    return (Value){.form = FORM_NONE};
}

static inline Value value_failed(void) {
    return (Value){.form = FORM_FAILED};
}

static inline bool value_exists(Value value) {
    return value.form < FORM_NONE;
}

static inline bool value_is_failed(Value value) {
    return value.form == FORM_FAILED;
}

static inline bool value_is_short(Value value) {
    return value.form < FORM_DOUBLE;
}

static inline bool value_is_double(Value value) {
    return value.form == FORM_DOUBLE;
}

static inline bool value_is_infinite(Value value) {
    return value_is_double(value) && isinf(value.floating);
}

static inline bool value_holds_memory(Value value) {
    return value.form == FORM_EXACT;
}

static inline Value value_of_short(int64_t digits, size_t places) {
    return (Value){.digits = digits, .form = places};
}

/* Copies it a word at a time. GCC keeps a value that was copied whole in twice the registers. */
static ALWAYS_INLINE Value value_at(const Value *place) {
    return (Value){.digits = place->digits, .form = place->form};
}

static inline Value value_of_whole(int64_t whole) {
    return value_of_short(whole, FORM_WHOLE);
}

static inline Value value_of_double(double x) {
    return (Value){.floating = x, .form = FORM_DOUBLE};
}

static inline Value value_of_exact(Exact *x) {
    return (Value){.exact = x, .form = FORM_EXACT};
}

/* Why there is no result. The evaluator puts it into words. */
typedef enum Fault {
    FAULT_NONE,
    FAULT_DIVISION_BY_ZERO,
    FAULT_DOMAIN,
    FAULT_OVERFLOW,
    FAULT_PAST_DOUBLE, /* an operand is too large to be read as a double */
    FAULT_PAST_WHOLE,  /* 2^53 or more, where a double cannot tell whole numbers apart */
    FAULT_TOO_LARGE,   /* past LIMIT_EXACT_DIGITS */
    FAULT_TOO_SMALL,
    FAULT_TOO_FEW,  /* a statistic lacks the values it needs */
    FAULT_CONSTANT, /* or needs them to vary */
    FAULT_INEXACT,  /* there is a result, but some of its digits mean nothing */
} Fault;

typedef enum Constant {
    CONSTANT_NONE,
    CONSTANT_PI,
    CONSTANT_E,
    CONSTANT_TAU,
    CONSTANT_INF
} Constant;

/* Which way to round. A half goes away from zero. */
typedef enum Direction { DIRECTION_DOWN, DIRECTION_UP, DIRECTION_IN, DIRECTION_NEAREST } Direction;

#endif
