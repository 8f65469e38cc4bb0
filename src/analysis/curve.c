#include "analysis/curve.h"

#include "number/exact/exact.h"

Outcome curve_sample(Curve *curve, Value x, Accuracy accuracy, Approx *y) {
    Arithmetic *arithmetic = curve->arithmetic;
    Value value;
    const Outcome outcome =
        curve->stopped ? OUTCOME_UNDEFINED : curve->evaluate(curve, x, accuracy.bits, &value);
    if (!outcome_has_value(outcome))
        return outcome;
    if (value_is_infinite(value))
        return OUTCOME_UNDEFINED;
    curve->on_doubles |= value_is_double(value);
    approx_read(y, arithmetic, value, accuracy);
    const bool vanished = approx_is_zero(y) ? outcome == OUTCOME_VANISHED
                                            : !approx_sign(y) && !approx_is_limited(value);
    value_release(arithmetic, value);
    curve->on_boundary = arithmetic->notices & NOTICE_BOUNDARY;
    arithmetic->notices &= ~(unsigned)NOTICE_BOUNDARY;
    return bound_is_infinite(y->radius) ? OUTCOME_UNDEFINED
           : vanished                   ? OUTCOME_VANISHED
                                        : OUTCOME_VALUE;
}

Outcome curve_sample_at(Curve *curve, mpfr_srcptr x, Accuracy accuracy, Approx *y) {
    const Value point = value_of_mpfr(curve->arithmetic, x);
    const Outcome outcome = curve_sample(curve, point, accuracy, y);
    value_release(curve->arithmetic, point);
    return outcome;
}

Value curve_step(const Curve *curve, Value low, Value high, long step, long steps) {
    if (step == 0 || step == steps)
        return value_share(step ? high : low);
    Formula formula = {curve->arithmetic, FAULT_NONE};
    Value x = formula_operate(&formula, value_share(high), OP_SUBTRACT, value_share(low));
    x = formula_operate(&formula, x, OP_MULTIPLY, value_of_whole(step));
    x = formula_operate(&formula, x, OP_DIVIDE, value_of_whole(steps));
    x = formula_operate(&formula, x, OP_ADD, value_share(low));
    return formula.fault ? value_share(low) : x;
}
