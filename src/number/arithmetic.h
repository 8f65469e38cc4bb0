/* Arithmetic on values of any form. A function borrows its operands, and gives the caller a share
 * of its result, to be ended with value_release. After a fault it leaves the result alone. */
#ifndef CALC_NUMBER_ARITHMETIC_H
#define CALC_NUMBER_ARITHMETIC_H

#include "number/hasty.h"

static inline Value value_of_count(const Arithmetic *arithmetic, size_t count) {
    return arithmetic->mode == MODE_DOUBLE ? value_of_double((double)count)
                                           : value_of_whole((int64_t)count);
}

static inline Value value_of_truth(const Arithmetic *arithmetic, bool truth) {
    return arithmetic->truths[truth];
}

Value value_of_constant(Arithmetic *arithmetic, Constant constant);

/* Takes an optional minus and a well-formed literal. */
Fault value_read(Arithmetic *arithmetic, Slice numeral, Value *result);

/* Each gives -1, 0 or 1. The order is the true one, and suits sorting. The language's comparisons
 * also let a double equal what it stands for; see twin.h. */
int value_sign(Arithmetic *arithmetic, Value value);
int value_order(Arithmetic *arithmetic, Value a, Value b);
int value_compare(Arithmetic *arithmetic, Value a, Value b);

/* For an arithmetic operator or a comparison. */
Fault value_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result);
Fault value_negate(Arithmetic *arithmetic, Value x, Value *result);

#endif
