/* The commonest cases of arithmetic.h, for inlining. Each returns false, and has done nothing, for
 * any other case, which includes an operand that holds memory or does not exist. */
#ifndef CALC_NUMBER_QUICK_H
#define CALC_NUMBER_QUICK_H

#include "number/arithmetic.h"
#include "number/double/operators.h"
#include "number/operation.h"
#include "number/short/short.h"
#include "number/text/numeral.h"

/* A double is moved as its bits, or else the compiler sends every form through its registers. */
static ALWAYS_INLINE double quick_get_double(Value x) {
    double floating;
    memcpy(&floating, &x.digits, sizeof floating);
    return floating;
}

static ALWAYS_INLINE Value quick_of_double(double x) {
    Value value = {.form = FORM_DOUBLE};
    memcpy(&value.digits, &x, sizeof x);
    return value;
}

static ALWAYS_INLINE bool quick_divide(const Arithmetic *arithmetic, Value a, Value b,
                                       Value *result) {
    if (!arithmetic->repeats || arithmetic->mode != MODE_DEFAULT || arithmetic->has_read_long ||
        short_quotient_may_end(a.digits, b.digits))
        return false;
    const double divisor = short_to_double(b);
    *result = quick_of_double(short_to_double(a) / divisor);
    return true;
}

static ALWAYS_INLINE bool quick_on_shorts(Operator op, Value a, Value b, Value *result) {
    int64_t digits;
    if (op == OP_MULTIPLY) {
        if (__builtin_mul_overflow(a.digits, b.digits, &digits))
            return false;
        *result = value_of_short(digits, a.form + b.form);
        return result->form <= FORM_MOST_PLACES;
    }
    if (op == OP_POWER || !short_align(&a, &b))
        return false;
    if (operator_compares(op)) {
        const bool below = a.digits < b.digits;
        *result = value_of_whole(operator_holds(op, below, a.digits > b.digits));
        return true;
    }
    if (op == OP_REMAINDER && b.digits > 0)
        digits = a.digits % b.digits;
    else if (op == OP_REMAINDER ||
             (op == OP_ADD ? __builtin_add_overflow(a.digits, b.digits, &digits)
                           : __builtin_sub_overflow(a.digits, b.digits, &digits)))
        return false;
    *result = value_of_short(digits, a.form);
    return true;
}

/* A product or a quotient of 0 may have underflowed. */
static ALWAYS_INLINE bool quick_on_doubles(const Arithmetic *arithmetic, Operator op, double a,
                                           double b, Value *result) {
    if (operator_compares(op)) {
        const bool below = a < b;
        *result = value_of_truth(arithmetic, operator_holds(op, below, a > b));
        return true;
    }
    *result = quick_of_double(double_unchecked(op, a, b));
    const uint64_t next_exponent = ((uint64_t)result->digits >> 52) + 1;
    return next_exponent &
           (op == OP_ADD || op == OP_SUBTRACT || op == OP_REMAINDER ? 0x7FF : 0x7FE);
}

static ALWAYS_INLINE bool quick_operate(const Arithmetic *arithmetic, Operator op, Value a, Value b,
                                        Value *result) {
    if (op == OP_POWER && b.form == FORM_WHOLE && b.digits == 2) {
        op = OP_MULTIPLY;
        b = a;
    }
    if (LIKELY(a.form & b.form & FORM_DOUBLE))
        return quick_on_doubles(arithmetic, op, quick_get_double(a), quick_get_double(b), result);
    if (LIKELY((a.form | b.form) < FORM_DOUBLE))
        return op == OP_DIVIDE ? quick_divide(arithmetic, a, b, result)
                               : quick_on_shorts(op, a, b, result);
    /* An infinity is exact, so 1^inf and inf^0 must not make a finite double. */
    if (op == OP_POWER && (value_is_infinite(a) || value_is_infinite(b)))
        return false;
    if (value_is_double(a))
        return value_is_short(b) && short_is_sure(b) &&
               quick_on_doubles(arithmetic, op, quick_get_double(a), short_sure_to_double(b),
                                result);
    return value_is_double(b) && value_is_short(a) && short_is_sure(a) &&
           quick_on_doubles(arithmetic, op, short_sure_to_double(a), quick_get_double(b), result);
}

/* For a function of one argument. */
static ALWAYS_INLINE bool quick_apply(const Arithmetic *arithmetic, const Operation *operation,
                                      Value x, Value *result) {
    const bool as_double = value_is_double(x) ||
                           (value_is_short(x) && short_is_sure(x) && operation->kind == KIND_REAL);
    if (!as_double || !operation->double_unary || !arithmetic->repeats ||
        arithmetic->mode == MODE_EXACT)
        return false;
    const double y =
        operation->double_unary(value_is_double(x) ? quick_get_double(x) : short_sure_to_double(x));
    *result = arithmetic->mode == MODE_DOUBLE ? quick_of_double(y) : hasty_settle(y);
    return isnormal(y);
}

static ALWAYS_INLINE bool quick_negate(Value x, Value *result) {
    *result = x;
    if (value_is_double(x))
        result->digits ^= INT64_MIN;
    else if (value_is_short(x) && x.digits != INT64_MIN)
        result->digits = -x.digits;
    else
        return false;
    return true;
}

static ALWAYS_INLINE bool quick_truth(Value x, bool *truth) {
    *truth = x.digits != 0;
    return value_is_short(x) || (value_is_double(x) && x.digits != INT64_MIN); /* not -0 */
}

/* What numeral_plain has read, or none, in the form that this arithmetic gives it. */
static ALWAYS_INLINE Value quick_of_plain(const Arithmetic *arithmetic, Value plain) {
    return UNLIKELY(arithmetic->mode == MODE_DOUBLE) && value_exists(plain)
               ? quick_of_double(short_sure_to_double(plain))
               : plain;
}

/* Reads the usual number, from a slice of a Text. */
static ALWAYS_INLINE bool quick_read(const Arithmetic *arithmetic, Slice text, char mark,
                                     Value *result) {
    *result = quick_of_plain(arithmetic, numeral_plain(text, mark));
    return value_exists(*result);
}

#endif
