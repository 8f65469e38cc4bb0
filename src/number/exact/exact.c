#include "number/exact/exact.h"

#include "number/fraction/fraction.h"
#include "number/real/decide.h"
#include "number/real/real.h"

static Fault remainder_of_reals(Arithmetic *arithmetic, Value a, Value b, Value *result) {
    Formula formula = {arithmetic, FAULT_NONE};
    const Value quotient = formula_operate(&formula, value_share(a), OP_DIVIDE, value_share(b));
    if (value_is_infinite(a) || value_is_infinite(b))
        formula_fail(&formula, FAULT_DOMAIN);
    const Value times = formula_to_whole(&formula, quotient, DIRECTION_IN);
    const Value taken = formula_operate(&formula, times, OP_MULTIPLY, value_share(b));
    return formula_finish(&formula, formula_operate(&formula, value_share(a), OP_SUBTRACT, taken),
                          result);
}

Fault exact_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result) {
    Value value;
    if (value_is_short(a) && value_is_short(b) && short_operate(op, a, b, &value)) {
        *result = value;
        return FAULT_NONE;
    }
    if (value_is_rational(a) && value_is_rational(b))
        return fraction_operate(arithmetic, op, a, b, result);
    return op == OP_REMAINDER ? remainder_of_reals(arithmetic, a, b, result)
                              : real_operate(arithmetic, op, a, b, result);
}

int exact_sign(Arithmetic *arithmetic, Value x) {
    return value_is_double(x) ? (x.floating > 0) - (x.floating < 0)
           : value_is_real(x) ? decide_sign(arithmetic, x)
                              : fraction_sign(x);
}

int exact_compare(Arithmetic *arithmetic, Value a, Value b) {
    if (value_is_short(a) && value_is_short(b))
        return short_compare(a, b);
    if (value_is_infinite(a) || value_is_infinite(b)) {
        const double x = value_is_infinite(a) ? a.floating : 0;
        const double y = value_is_infinite(b) ? b.floating : 0;
        return (x > y) - (x < y);
    }
    return value_is_real(a) || value_is_real(b) ? decide_order(arithmetic, a, b)
                                                : fraction_compare(arithmetic, a, b);
}

Fault exact_to_whole(Arithmetic *arithmetic, Value x, Direction direction, Value *result) {
    if (value_holds_memory(x))
        return value_is_real(x) ? decide_rounding(arithmetic, x, direction, result)
                                : fraction_round(arithmetic, x, direction, result);
    *result = value_is_short(x) ? short_round(x, 0, direction) : x;
    return FAULT_NONE;
}

Value formula_operate(Formula *formula, Value a, Operator op, Value b) {
    Value result = value_of_whole(0);
    if (!formula->fault)
        formula->fault = exact_operate(formula->arithmetic, op, a, b, &result);
    value_release(formula->arithmetic, a);
    value_release(formula->arithmetic, b);
    return result;
}

Value formula_apply(Formula *formula, const Recipe *recipe, Value x) {
    Value result = value_of_whole(0);
    if (!formula->fault)
        formula->fault = real_apply(formula->arithmetic, recipe, x, &result);
    value_release(formula->arithmetic, x);
    return result;
}

Value formula_to_whole(Formula *formula, Value x, Direction direction) {
    Value result = value_of_whole(0);
    if (!formula->fault)
        formula->fault = exact_to_whole(formula->arithmetic, x, direction, &result);
    value_release(formula->arithmetic, x);
    return result;
}

static Value compute_constant(Arithmetic *arithmetic, Constant constant) {
    Formula formula = {arithmetic, FAULT_NONE};
    if (constant == CONSTANT_TAU)
        return formula_operate(&formula, value_of_whole(2), OP_MULTIPLY,
                               formula_constant(&formula, CONSTANT_PI));
    return formula_apply(&formula, constant == CONSTANT_E ? &recipe_exp : &recipe_pi,
                         value_of_whole(1));
}

Value formula_constant(Formula *formula, Constant constant) {
    if (constant == CONSTANT_INF)
        return value_of_double(HUGE_VAL);
    Value *kept = &formula->arithmetic->constants[constant];
    if (!value_exists(*kept))
        *kept = compute_constant(formula->arithmetic, constant);
    return value_share(*kept);
}

Value formula_fail(Formula *formula, Fault fault) {
    if (!formula->fault)
        formula->fault = fault;
    return value_of_whole(0);
}

Fault formula_finish(const Formula *formula, Value value, Value *result) {
    if (formula->fault)
        value_release(formula->arithmetic, value);
    else
        *result = value;
    return formula->fault;
}
