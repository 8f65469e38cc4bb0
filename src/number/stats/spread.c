#include "number/stats/spread.h"

#include "number/hasty.h"

/* The sum of the products of two series' distances from their means. */
static Value joint_scatter(const Sum *products, const Spread *x, const Spread *y, Formula *formula,
                           size_t count) {
    const Value sum = sum_over(&x->sum, formula, 1);
    const Value excess =
        formula_operate(formula, sum, OP_MULTIPLY, sum_over(&y->sum, formula, count));
    return formula_operate(formula, sum_over(products, formula, 1), OP_SUBTRACT, excess);
}

static Value exact_scatter(const Spread *spread, Formula *formula, size_t count) {
    return joint_scatter(&spread->squares, spread, spread, formula, count);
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

static Value shift(const Spread *spread, Formula *formula, Value x) {
    return formula_operate(formula, value_share(x), OP_SUBTRACT, value_share(spread->first));
}

static long double shift_double(const Spread *spread, Formula *formula, Value x) {
    return (long double)to_double(formula, value_share(x)) - spread->origin;
}

/* `doubles` turns it to them even if x is not one. */
static void add(Spread *spread, Formula *formula, Value x, size_t count, bool doubles) {
    if (value_is_infinite(x))
        formula_fail(formula, FAULT_DOMAIN);
    if (formula->fault)
        return;
    if (count == 0)
        spread->first = value_share(x);
    if (doubles && !spread->on_doubles)
        turn_to_doubles(spread, formula, count);
    if (spread->on_doubles) {
        /* Welford's update */
        const long double shifted = shift_double(spread, formula, x);
        const long double step = shifted - spread->mean;
        spread->mean += step / (count + 1);
        spread->scatter += step * (shifted - spread->mean);
        return;
    }
    const Value shifted = shift(spread, formula, x);
    sum_add(&spread->squares, formula,
            formula_operate(formula, value_share(shifted), OP_MULTIPLY, value_share(shifted)));
    sum_add(&spread->sum, formula, shifted);
}

void spread_add(Spread *spread, Formula *formula, Value x, size_t count) {
    add(spread, formula, x, count, value_is_double(x));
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

static Value exact_joint_scatter(const Pairing *pairing, Formula *formula, size_t count) {
    return joint_scatter(&pairing->products, &pairing->x, &pairing->y, formula, count);
}

void pairing_add(Pairing *pairing, Formula *formula, Value x, Value y, size_t count) {
    const bool doubles = value_is_double(x) || value_is_double(y);
    if (doubles && !pairing->x.on_doubles && count)
        pairing->scatter = to_double(formula, exact_joint_scatter(pairing, formula, count));
    add(&pairing->x, formula, x, count, doubles);
    add(&pairing->y, formula, y, count, doubles);
    if (formula->fault)
        return;
    if (!pairing->x.on_doubles) {
        const Value shifted = shift(&pairing->x, formula, x);
        sum_add(&pairing->products, formula,
                formula_operate(formula, shifted, OP_MULTIPLY, shift(&pairing->y, formula, y)));
    } else if (count) {
        /* Welford's update, from the means that count this pair already */
        const long double dx = shift_double(&pairing->x, formula, x) - pairing->x.mean;
        const long double dy = shift_double(&pairing->y, formula, y) - pairing->y.mean;
        pairing->scatter += dx * dy * (count + 1) / count;
    }
}

Value pairing_correlation(const Pairing *pairing, Formula *formula, size_t count) {
    if (pairing->x.on_doubles) {
        const long double scale = sqrtl(pairing->x.scatter) * sqrtl(pairing->y.scatter);
        if (scale == 0 || !isfinite(scale))
            return formula_fail(formula, scale == 0 ? FAULT_CONSTANT : FAULT_OVERFLOW);
        return value_of_double(fmax(-1, fmin(1, (double)(pairing->scatter / scale))));
    }
    const Value of_x = exact_scatter(&pairing->x, formula, count);
    const Value square =
        formula_operate(formula, of_x, OP_MULTIPLY, exact_scatter(&pairing->y, formula, count));
    if (exact_sign(formula->arithmetic, square) == 0)
        formula_fail(formula, FAULT_CONSTANT);
    const Value scale = formula_apply(formula, &recipe_sqrt, square);
    return formula_operate(formula, exact_joint_scatter(pairing, formula, count), OP_DIVIDE, scale);
}

void pairing_free(Pairing *pairing, Arithmetic *arithmetic) {
    spread_free(&pairing->x, arithmetic);
    spread_free(&pairing->y, arithmetic);
    sum_free(&pairing->products, arithmetic);
}
