#include "number/stats/spread.h"

#include "number/hasty.h"

static Value exact_scatter(const Spread *spread, Formula *formula, size_t count) {
    const Value sum = sum_over(&spread->sum, formula, 1);
    const Value excess =
        formula_operate(formula, sum, OP_MULTIPLY, sum_over(&spread->sum, formula, count));
    return formula_operate(formula, sum_over(&spread->squares, formula, 1), OP_SUBTRACT, excess);
}

/* Takes the share. */
static double to_double(Formula *formula, Value x) {
    double near = 0;
    formula_fail(formula, hasty_read_double(formula->arithmetic, x, &near));
    value_release(formula->arithmetic, x);
    return near;
}

static void turn_to_doubles(Spread *spread, Formula *formula, size_t count) {
    spread->on_doubles = true;
    spread->origin = to_double(formula, value_share(spread->first));
    if (count) {
        spread->mean = to_double(formula, sum_over(&spread->sum, formula, count));
        spread->scatter = to_double(formula, exact_scatter(spread, formula, count));
    }
}

void spread_add(Spread *spread, Formula *formula, Value x, size_t count) {
    if (value_is_infinite(x))
        formula_fail(formula, FAULT_DOMAIN);
    if (formula->fault)
        return;
    if (count == 0)
        spread->first = value_share(x);
    if (value_is_double(x) && !spread->on_doubles)
        turn_to_doubles(spread, formula, count);
    if (spread->on_doubles) {
        /* Welford's update */
        const long double shifted =
            (long double)to_double(formula, value_share(x)) - spread->origin;
        const long double step = shifted - spread->mean;
        spread->mean += step / (count + 1);
        spread->scatter += step * (shifted - spread->mean);
        return;
    }
    const Value shifted =
        formula_operate(formula, value_share(x), OP_SUBTRACT, value_share(spread->first));
    sum_add(&spread->squares, formula,
            formula_operate(formula, value_share(shifted), OP_MULTIPLY, value_share(shifted)));
    sum_add(&spread->sum, formula, shifted);
}

Value spread_result(const Spread *spread, Formula *formula, size_t count, size_t divisor,
                    bool root) {
    if (spread->on_doubles) {
        const long double variance = spread->scatter / divisor;
        const double result = (double)(root ? sqrtl(variance) : variance);
        return isfinite(result) ? value_of_double(result) : formula_fail(formula, FAULT_OVERFLOW);
    }
    const Value variance = formula_operate(formula, exact_scatter(spread, formula, count),
                                           OP_DIVIDE, value_of_whole((int64_t)divisor));
    return root ? formula_apply(formula, &recipe_sqrt, variance) : variance;
}

void spread_free(Spread *spread, Arithmetic *arithmetic) {
    value_release(arithmetic, spread->first);
    sum_free(&spread->sum, arithmetic);
    sum_free(&spread->squares, arithmetic);
}
