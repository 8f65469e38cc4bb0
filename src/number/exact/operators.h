/* The operators on exact numbers. A fraction that meets a rounded number is rounded first. */
#ifndef CALC_MODE_EXACT_OPERATORS_H
#define CALC_MODE_EXACT_OPERATORS_H

#include "number/exact/exact.h"

/* The result may be one of the operands. */
Fault exact_operate(const ExactContext *context, Operator op, Exact *result, const Exact *a,
                    const Exact *b);
void exact_negate(const ExactContext *context, Exact *result, const Exact *x);

/* Negative, zero or positive, as a is below, at or above b. */
int exact_compare(const Exact *a, const Exact *b);

/* a / b, truncated. */
Fault exact_quotient(const ExactContext *context, mpz_ptr quotient, const Exact *a, const Exact *b);

/* As double_range_value. */
Fault exact_range_value(ExactContext *context, const Value *range, double turn, Exact *value,
                        Progress *progress);

#endif
