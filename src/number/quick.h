/* The commonest cases of arithmetic.h, for inlining. Each returns false, and has done nothing, for
 * any other case, which includes an operand that holds memory or does not exist. */
#ifndef CALC_NUMBER_QUICK_H
#define CALC_NUMBER_QUICK_H

#include "number/arithmetic.h"

static ALWAYS_INLINE bool quick_operate(Arithmetic *arithmetic, Operator op, Value a, Value b,
                                        Value *result) {
    (void)arithmetic;
    if ((a.form | b.form) != FORM_DOUBLE)
        return false;
    *result = value_of_double(
        operator_compares(op) ? operator_holds(op, a.floating<b.floating, a.floating> b.floating)
                              : double_unchecked(op, a.floating, b.floating));
    return isfinite(result->floating);
}

static ALWAYS_INLINE bool quick_negate(Value x, Value *result) {
    *result = value_of_double(-x.floating);
    return x.form == FORM_DOUBLE;
}

static ALWAYS_INLINE bool quick_truth(Value x, bool *truth) {
    *truth = x.floating != 0;
    return x.form == FORM_DOUBLE;
}

/* Reads the usual number, from a slice of a Text; see numeral_plain_real. */
static ALWAYS_INLINE bool quick_read(const Arithmetic *arithmetic, Slice text, char mark,
                                     Value *result) {
    double x;
    if (arithmetic->mode != MODE_DOUBLE || !numeral_plain_real(text, mark, &x))
        return false;
    *result = value_of_double(x);
    return true;
}

#endif
