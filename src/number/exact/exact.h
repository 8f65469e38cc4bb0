/* Exact arithmetic, each result in the cheapest form that holds it: a short decimal, a fraction or
 * a real. An operand may also be infinite. Results are as in arithmetic.h. */
#ifndef CALC_NUMBER_EXACT_EXACT_H
#define CALC_NUMBER_EXACT_EXACT_H

#include "number/real/recipe.h"

/* For an arithmetic operator. */
Fault exact_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result);

/* These take finite doubles too, at their stored values. Each gives -1, 0 or 1. */
int exact_sign(Arithmetic *arithmetic, Value x);
int exact_compare(Arithmetic *arithmetic, Value a, Value b);

/* To a whole number, which is rational unless it is infinite. */
Fault exact_to_whole(Arithmetic *arithmetic, Value x, Direction direction, Value *result);

/* A calculation of several steps. Each takes the shares of its operands, so steps nest as in a
 * formula. After a fault they give 0 and compute nothing. */
typedef struct Formula {
    Arithmetic *arithmetic;
    Fault fault; /* the first */
} Formula;

Value formula_operate(Formula *formula, Value a, Operator op, Value b);
Value formula_apply(Formula *formula, const Recipe *recipe, Value x);
Value formula_to_whole(Formula *formula, Value x, Direction direction);
Value formula_constant(Formula *formula, Constant constant);
Value formula_fail(Formula *formula, Fault fault);

/* Hands over the value of the last step, unless there was a fault. */
Fault formula_finish(const Formula *formula, Value value, Value *result);

#endif
