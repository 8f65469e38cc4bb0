#include "number/arithmetic.h"

#include "number/exact/operators.h"

void arithmetic_init(Arithmetic *arithmetic, Mode mode, long digits) {
    *arithmetic = (Arithmetic){.mode = mode};
    if (mode == MODE_EXACT)
        exact_context_init(&arithmetic->exact, digits);
}

void arithmetic_free(Arithmetic *arithmetic) {
    if (arithmetic->mode == MODE_EXACT)
        exact_context_free(&arithmetic->exact);
    text_free(&arithmetic->digits);
}

Value value_of_constant(Arithmetic *arithmetic, Constant constant) {
    return arithmetic->mode == MODE_DOUBLE
               ? value_of_double(double_constant(constant))
               : value_of_exact(exact_constant(&arithmetic->exact, constant));
}

Fault value_from_exact(Arithmetic *arithmetic, Exact *exact, Fault fault, Value *result) {
    if (fault)
        exact_release(&arithmetic->exact, exact);
    else
        *result = value_of_exact(exact);
    return fault;
}

Fault value_read(Arithmetic *arithmetic, Slice numeral, Value *result) {
    const Numeral scanned = numeral_scan(numeral);
    if (arithmetic->mode == MODE_DOUBLE) {
        double x;
        const Fault fault = numeral_to_double(&scanned, &x);
        if (fault == FAULT_OVERFLOW)
            return fault;
        if (fault)
            arithmetic_notice(arithmetic, NOTICE_LONG_NUMBER);
        *result = value_of_double(x);
        return FAULT_NONE;
    }
    Exact *exact = exact_new(&arithmetic->exact);
    return value_from_exact(arithmetic, exact, exact_read(&arithmetic->exact, exact, &scanned),
                            result);
}

int value_sign(Arithmetic *arithmetic, Value value) {
    (void)arithmetic;
    return value.form == FORM_DOUBLE ? (value.floating > 0) - (value.floating < 0)
                                     : exact_sign(value.exact);
}

bool value_is_infinite(Value value) {
    return value.form == FORM_DOUBLE ? isinf(value.floating) : exact_is_infinite(value.exact);
}

Fault value_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result) {
    if (operator_compares(op)) {
        const int order = a.form == FORM_DOUBLE
                              ? (a.floating > b.floating) - (a.floating < b.floating)
                              : exact_compare(a.exact, b.exact);
        *result = value_of_truth(arithmetic, operator_holds(op, order<0, order> 0));
        return FAULT_NONE;
    }
    if (a.form == FORM_DOUBLE) {
        double x;
        const Fault fault = double_operate(op, a.floating, b.floating, &x);
        if (!fault)
            *result = value_of_double(x);
        return fault;
    }
    Exact *exact = exact_new(&arithmetic->exact);
    return value_from_exact(arithmetic, exact,
                            exact_operate(&arithmetic->exact, op, exact, a.exact, b.exact), result);
}

Fault value_negate(Arithmetic *arithmetic, Value x, Value *result) {
    if (x.form == FORM_DOUBLE) {
        *result = value_of_double(-x.floating);
    } else {
        *result = value_of_exact(exact_new(&arithmetic->exact));
        exact_negate(&arithmetic->exact, result->exact, x.exact);
    }
    return FAULT_NONE;
}
