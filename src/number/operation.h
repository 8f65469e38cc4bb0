/* An operator or a built-in function, and the choice of the arithmetic that it runs on. */
#ifndef CALC_NUMBER_OPERATION_H
#define CALC_NUMBER_OPERATION_H

#include "number/double/functions.h"
#include "number/exact/functions.h"
#include "number/stats/tally.h"

/* What its results are, which says when code that repeats can have them exact. */
typedef enum Kind {
    KIND_REAL,
    KIND_RATIONAL,  /* of rational arguments */
    KIND_ROUNDING,  /* that too, and a decimal of any argument */
    KIND_WHOLE,     /* from whole arguments */
    KIND_SELECTION, /* one of its arguments: `exact` takes every form */
    KIND_STATISTIC,
    KIND_OPERATOR,
} Kind;

typedef struct Operation {
    Kind kind;
    Operator op;
    Statistic statistic;

    /* For the other kinds, one of each pair. */
    DoubleUnary *double_unary;
    DoubleFunction *on_doubles;
    Composition composition;
    ExactFunction *exact;
} Operation;

/* As in arithmetic.h. The caller has checked the count. */
Fault operation_apply(Arithmetic *arithmetic, const Operation *operation, const Value *arguments,
                      size_t count, Value *result);
Fault operation_of_operator(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result);

ExactFunction operation_clamp;

#endif
