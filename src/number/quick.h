/* The commonest cases of arithmetic.h, for inlining. Each returns false, and has done nothing, for
 * any other case, which includes an operand that holds memory or does not exist. */
#ifndef CALC_NUMBER_QUICK_H
#define CALC_NUMBER_QUICK_H

#include "number/arithmetic.h"
#include "number/double/operators.h"
#include "number/short/short.h"
#include "number/text/numeral.h"

static ALWAYS_INLINE bool quick_on_shorts(const Arithmetic *arithmetic, Operator op, Value a,
                                          Value b, Value *result) {
    if (op == OP_POWER && b.form == FORM_WHOLE && b.digits == 2) {
        op = OP_MULTIPLY;
        b = a;
    }
    int64_t digits = 0;
    if (op == OP_MULTIPLY) {
        const bool overflows = __builtin_mul_overflow(a.digits, b.digits, &digits);
        *result = value_of_short(digits, a.form + b.form);
        return !overflows && result->form <= FORM_MOST_PLACES;
    }
    if (op == OP_POWER || op == OP_DIVIDE || !short_align(&a, &b))
        return false;
    if (operator_compares(op)) {
        const bool below = a.digits < b.digits;
        *result = value_of_whole(operator_holds(op, below, a.digits > b.digits));
        return true;
    }
    (void)arithmetic;
    if (op == OP_REMAINDER && b.digits > 0)
        digits = a.digits % b.digits;
    else if (op == OP_REMAINDER ||
             (op == OP_ADD ? __builtin_add_overflow(a.digits, b.digits, &digits)
                           : __builtin_sub_overflow(a.digits, b.digits, &digits)))
        return false;
    *result = value_of_short(digits, a.form);
    return true;
}

static ALWAYS_INLINE bool quick_on_doubles(const Arithmetic *arithmetic, Operator op, double a,
                                           double b, Value *result) {
    if (operator_compares(op)) {
        const bool below = a < b;
        *result = value_of_truth(arithmetic, operator_holds(op, below, a > b));
        return true;
    }
    const double x = double_unchecked(op, a, b);
    *result = value_of_double(x);
    if (op == OP_ADD || op == OP_SUBTRACT || op == OP_REMAINDER)
        return isfinite(x);
    return isnormal(x) || (x == 0 && (a == 0 || b == 0));
}

static ALWAYS_INLINE bool quick_operate(const Arithmetic *arithmetic, Operator op, Value a, Value b,
                                        Value *result) {
    const size_t forms = a.form | b.form;
    if (forms < FORM_DOUBLE)
        return quick_on_shorts(arithmetic, op, a, b, result);
    if (a.form & b.form & FORM_DOUBLE)
        return quick_on_doubles(arithmetic, op, a.floating, b.floating, result);
    /* Only an infinite double is met under --exact, and 1 / inf must not make a finite one. */
    const Value decimal = value_is_double(a) ? b : a;
    if (forms >= FORM_EXACT || !short_is_sure(decimal) ||
        ((op == OP_DIVIDE || op == OP_POWER) && value_is_infinite(value_is_double(a) ? a : b)))
        return false;
    const double near = short_sure_to_double(decimal);
    return quick_on_doubles(arithmetic, op, value_is_double(a) ? a.floating : near,
                            value_is_double(a) ? near : b.floating, result);
}

static ALWAYS_INLINE bool quick_negate(Value x, Value *result) {
    if (value_is_double(x))
        *result = value_of_double(-x.floating);
    else if (value_is_short(x) && x.digits != INT64_MIN)
        *result = value_of_short(-x.digits, x.form);
    else
        return false;
    return true;
}

static ALWAYS_INLINE bool quick_truth(Value x, bool *truth) {
    *truth = value_is_short(x) ? x.digits != 0 : x.floating != 0;
    return x.form <= FORM_DOUBLE;
}

/* Reads the usual number, from a slice of a Text; see numeral_plain. */
static ALWAYS_INLINE bool quick_read(const Arithmetic *arithmetic, Slice text, char mark,
                                     Value *result) {
    if (!numeral_plain(text, mark, result))
        return false;
    if (arithmetic->mode == MODE_DOUBLE)
        *result = value_of_double(short_sure_to_double(*result));
    return true;
}

#endif
