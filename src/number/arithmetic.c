#include "number/arithmetic.h"

#include "number/double/operators.h"
#include "number/fraction/fraction.h"
#include "number/operation.h"
#include "number/twin.h"

Value value_of_constant(Arithmetic *arithmetic, Constant constant) {
    return arithmetic->mode == MODE_DOUBLE
               ? value_of_double(double_constant(constant))
               : formula_constant(&(Formula){arithmetic, FAULT_NONE}, constant);
}

static Fault read_double(Arithmetic *arithmetic, const Numeral *numeral, Value *result) {
    double x;
    const Fault fault = numeral_to_double(numeral, &x);
    if (fault == FAULT_OVERFLOW)
        return fault;
    if (fault)
        arithmetic_notice(arithmetic, NOTICE_LONG_NUMBER);
    if (fabs(x) < DBL_MIN && numeral->count)
        arithmetic_notice(arithmetic, NOTICE_UNDERFLOW);
    *result = value_of_double(x);
    return FAULT_NONE;
}

Fault value_read(Arithmetic *arithmetic, Slice numeral, Value *result) {
    const Numeral scanned = numeral_scan(numeral);
    Value decimal;
    const bool is_short = arithmetic->mode != MODE_DOUBLE && numeral_to_short(&scanned, &decimal);
    if (arithmetic->mode == MODE_DEFAULT && !arithmetic->has_read_long)
        arithmetic->has_read_long = numeral_is_long(&scanned);
    if (is_short) {
        *result = decimal;
        return FAULT_NONE;
    }
    if (arithmetic->mode == MODE_DOUBLE ||
        (arithmetic->mode == MODE_DEFAULT && arithmetic->repeats && scanned.base == 10))
        return read_double(arithmetic, &scanned, result);
    return fraction_read(arithmetic, &scanned, result);
}

int value_sign(Arithmetic *arithmetic, Value value) {
    return exact_sign(arithmetic, value);
}

int value_order(Arithmetic *arithmetic, Value a, Value b) {
    if (value_is_short(a) && value_is_short(b))
        return short_compare(a, b);
    if (value_is_double(a) && value_is_double(b))
        return (a.floating > b.floating) - (a.floating < b.floating);
    /* Rounding to the nearest keeps any order that it does not lose. */
    if (value_is_double(a) || value_is_double(b) || arithmetic_is_hasty(arithmetic)) {
        const double x = hasty_glance_double(arithmetic, a);
        const double y = hasty_glance_double(arithmetic, b);
        if (islessgreater(x, y))
            return x < y ? -1 : 1;
        if ((a.form | b.form) == FORM_DOUBLE && fabs(x) < DOUBLE_WHOLE_LIMIT)
            return 0;
    }
    return exact_compare(arithmetic, a, b);
}

int value_compare(Arithmetic *arithmetic, Value a, Value b) {
    if (value_is_double(a) != value_is_double(b)) {
        const Value near = value_is_double(a) ? a : b;
        if (isfinite(near.floating) &&
            twin_matches(arithmetic, value_is_double(a) ? b : a, near.floating))
            return 0;
    }
    return value_order(arithmetic, a, b);
}

Fault value_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result) {
    if (!operator_compares(op))
        return operation_of_operator(arithmetic, op, a, b, result);
    const int order = value_compare(arithmetic, a, b);
    const bool below = order < 0;
    *result = value_of_truth(arithmetic, operator_holds(op, below, order > 0));
    return FAULT_NONE;
}

Fault value_negate(Arithmetic *arithmetic, Value x, Value *result) {
    return value_operate(arithmetic, OP_SUBTRACT, value_of_count(arithmetic, 0), x, result);
}
