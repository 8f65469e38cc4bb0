#include "number/double/operators.h"

Fault double_check(double result, const Value *arguments, size_t count) {
    if (isfinite(result))
        return FAULT_NONE;
    if (isnan(result))
        return FAULT_DOMAIN;
    for (size_t i = 0; i < count; i++)
        if (isinf(arguments[i].floating))
            return FAULT_NONE;
    return FAULT_OVERFLOW;
}

Fault double_operate(Operator op, double a, double b, double *result) {
    *result = double_unchecked(op, a, b);
    if (isfinite(*result))
        return FAULT_NONE;
    if (op == OP_POWER ? a == 0 : (op == OP_DIVIDE || op == OP_REMAINDER) && b == 0)
        return FAULT_DIVISION_BY_ZERO;
    if (op == OP_REMAINDER && isfinite(a) && isfinite(b))
        return FAULT_PAST_WHOLE;
    return double_check(*result, (Value[]){value_of_double(a), value_of_double(b)}, 2);
}

double double_constant(Constant constant) {
    static const double values[] = {
        [CONSTANT_NONE] = (double)NAN, [CONSTANT_PI] = M_PI,      [CONSTANT_E] = M_E,
        [CONSTANT_TAU] = 2 * M_PI,     [CONSTANT_INF] = HUGE_VAL,
    };
    return values[constant];
}
