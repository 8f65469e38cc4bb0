#include "number/arithmetic.h"

void arithmetic_init(Arithmetic *arithmetic, NumberKind kind, long digits) {
    *arithmetic = (Arithmetic){.kind = kind};
    if (kind == NUMBER_EXACT)
        exact_context_init(&arithmetic->exact, digits);
}

void arithmetic_free(Arithmetic *arithmetic) {
    if (arithmetic->kind == NUMBER_EXACT)
        exact_context_free(&arithmetic->exact);
    text_free(&arithmetic->digits);
}

Value value_of_constant(Arithmetic *arithmetic, Constant constant) {
    if (arithmetic->kind == NUMBER_REAL)
        return (Value){.real = double_constant(constant)};
    return (Value){.exact = exact_constant(&arithmetic->exact, constant)};
}

Fault value_from_exact(Arithmetic *arithmetic, Exact *exact, Fault fault, Value *result) {
    if (fault)
        exact_release(&arithmetic->exact, exact);
    result->exact = fault ? NULL : exact;
    return fault;
}

Fault value_read(Arithmetic *arithmetic, Slice numeral, Value *result) {
    const Numeral scanned = numeral_scan(numeral);
    if (arithmetic->kind == NUMBER_REAL) {
        const Fault fault = numeral_to_double(&scanned, &result->real);
        if (fault == FAULT_OVERFLOW)
            *result = value_none(NUMBER_REAL);
        return fault;
    }
    Exact *exact = exact_new(&arithmetic->exact);
    return value_from_exact(arithmetic, exact, exact_read(&arithmetic->exact, exact, &scanned),
                            result);
}
