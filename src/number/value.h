/* What both kinds of arithmetic have in common. */
#ifndef CALC_NUMBER_VALUE_H
#define CALC_NUMBER_VALUE_H

#include <stdbool.h>

/* A run uses one kind throughout, so a value carries no tag. */
typedef enum NumberKind { NUMBER_REAL, NUMBER_EXACT } NumberKind;

typedef struct Exact Exact;

/* No result is ever NaN, so NaN (or NULL) stands for "no value". */
typedef union Value {
    double real;
    Exact *exact;
} Value;

typedef enum Operator {
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_POWER,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_LESS,
    OP_AT_MOST,
    OP_GREATER,
    OP_AT_LEAST,
    OP_AND,
    OP_OR,
    OP_NEGATE,
    OP_PLUS,
    OP_NOT,
    OP_FACTORIAL,
} Operator;

enum { OPERATOR_COUNT = OP_FACTORIAL + 1 };

static inline bool operator_compares(Operator op) {
    return op >= OP_EQUAL && op <= OP_AT_LEAST;
}

static inline bool operator_gives_truth(Operator op) {
    return operator_compares(op) || op == OP_AND || op == OP_OR || op == OP_NOT;
}

/* Why there is no result. The evaluator puts it into words. */
typedef enum Fault {
    FAULT_NONE,
    FAULT_DIVISION_BY_ZERO,
    FAULT_DOMAIN,
    FAULT_OVERFLOW,
    FAULT_PAST_WHOLE, /* 2^53 or more, where a double cannot tell whole numbers apart */
    FAULT_TOO_LARGE,  /* past LIMIT_EXACT_DIGITS */
    FAULT_TOO_SMALL,
    FAULT_PAST_WIDTH, /* needs more digits than the working width holds */
    FAULT_TOO_FEW,    /* a statistic lacks the values it needs */
    FAULT_INEXACT,    /* there is a result, but some of its digits mean nothing */
} Fault;

typedef enum Constant {
    CONSTANT_NONE,
    CONSTANT_PI,
    CONSTANT_E,
    CONSTANT_TAU,
    CONSTANT_INF
} Constant;

/* Where a `for` loop's next value stands. Within this share of a step of the end, it is the end. */
#define RANGE_TOLERANCE 1e-9
typedef enum Progress { PROGRESS_BEFORE_END, PROGRESS_AT_END, PROGRESS_PAST_END } Progress;

#endif
