#include "number/exact/functions.h"

/* A divisor of 0 inside a function is a pole of that function. */
static Value divide_at_no_pole(Formula *formula, Value a, Value b) {
    const Value quotient = formula_operate(formula, a, OP_DIVIDE, b);
    if (formula->fault == FAULT_DIVISION_BY_ZERO)
        formula->fault = FAULT_DOMAIN;
    return quotient;
}

static Value of_reciprocal(Formula *formula, const Recipe *recipe, Value x) {
    const Value reciprocal =
        exact_sign(formula->arithmetic, x)
            ? formula_operate(formula, value_of_whole(1), OP_DIVIDE, value_share(x))
            : value_of_double(HUGE_VAL);
    const Value result = formula_apply(formula, recipe, reciprocal);
    return value_is_infinite(result) ? formula_fail(formula, FAULT_DOMAIN) : result;
}

Value exact_compose(Formula *formula, const Composition *composition, Value x) {
    if (composition->of_reciprocal)
        return of_reciprocal(formula, composition->above, x);
    const Value above = composition->above
                            ? formula_apply(formula, composition->above, value_share(x))
                            : value_of_whole(1);
    if (!composition->below)
        return above;
    return divide_at_no_pole(formula, above,
                             formula_apply(formula, composition->below, value_share(x)));
}

static Value pi_times(Formula *formula, Value x) {
    return formula_operate(formula, x, OP_MULTIPLY, formula_constant(formula, CONSTANT_PI));
}

Value exact_radians(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    return pi_times(formula, formula_operate(formula, value_share(arguments[0]), OP_DIVIDE,
                                             value_of_whole(180)));
}

Value exact_degrees(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    const Value scaled =
        formula_operate(formula, value_share(arguments[0]), OP_MULTIPLY, value_of_whole(180));
    return formula_operate(formula, scaled, OP_DIVIDE, formula_constant(formula, CONSTANT_PI));
}

Value exact_log(Formula *formula, const Value *arguments, size_t count) {
    const Value natural = formula_apply(formula, &recipe_log, value_share(arguments[0]));
    if (count == 1)
        return natural;
    return divide_at_no_pole(formula, natural,
                             formula_apply(formula, &recipe_log, value_share(arguments[1])));
}

Value exact_hypot(Formula *formula, const Value *arguments, size_t count) {
    Value sum = value_of_whole(0);
    for (size_t i = 0; i < count; i++) {
        const Value square = formula_operate(formula, value_share(arguments[i]), OP_MULTIPLY,
                                             value_share(arguments[i]));
        sum = formula_operate(formula, sum, OP_ADD, square);
    }
    return formula_apply(formula, &recipe_sqrt, sum);
}

Value exact_atan2(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    const Value y = arguments[0];
    const Value x = arguments[1];
    const int64_t up = exact_sign(formula->arithmetic, y);
    const int64_t right = exact_sign(formula->arithmetic, x);
    if (right == 0)
        return pi_times(formula, value_of_short(5 * up, 1));
    const Value slope = up == 0 || (value_is_infinite(x) && value_is_infinite(y))
                            ? value_of_whole(up * right)
                            : formula_operate(formula, value_share(y), OP_DIVIDE, value_share(x));
    const Value angle = formula_apply(formula, &recipe_atan, slope);
    if (right > 0)
        return angle;
    return formula_operate(formula, angle, up < 0 ? OP_SUBTRACT : OP_ADD,
                           formula_constant(formula, CONSTANT_PI));
}
