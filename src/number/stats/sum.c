#include "number/stats/sum.h"

#include <stdlib.h>

#include "base/memory.h"
#include "number/hasty.h"

/* Adds x to a double, and returns exactly what rounding left out (Knuth's two-sum). Where a step
 * overflows, that is all of x. */
static double add_with_error(double *total, double x) {
    const double rounded = *total + x;
    const double part = rounded - *total;
    const double error = (*total - (rounded - part)) + (x - part);
    if (!isfinite(error))
        return x;
    *total = rounded;
    return error;
}

static void add_double(Sum *sum, double x) {
    sum->has_doubles = true;
    const double lost = add_with_error(&sum->low, add_with_error(&sum->high, x));
    if (lost == 0)
        return;
    if (!sum->spilled)
        sum->spilled = memory_zeroed(1, sizeof *sum->spilled);
    double_sum_add(sum->spilled, lost);
}

void sum_add_slowly(Sum *sum, Formula *formula, Value x) {
    if (value_is_double(x)) {
        add_double(sum, x.floating);
        return;
    }
    sum->rest = formula_operate(formula, sum->rest, OP_ADD, value_is_short(x) ? sum->decimal : x);
    if (value_is_short(x))
        sum->decimal = x;
}

/* Takes the share of the exact part. */
static Value double_over(const Sum *sum, Formula *formula, Value exact, size_t count) {
    DoubleSum all = sum->spilled ? *sum->spilled : (DoubleSum){0};
    double near = 0;
    if (all.infinite == 0)
        formula_fail(formula, hasty_read_double(formula->arithmetic, exact, &near));
    value_release(formula->arithmetic, exact);
    double_sum_add(&all, near);
    double_sum_add(&all, sum->high);
    double_sum_add(&all, sum->low);
    const long double total = double_sum_total(&all) / count;
    if (isnan(total) || (isfinite(total) && isinf((double)total)))
        return formula_fail(formula, isnan(total) ? FAULT_DOMAIN : FAULT_OVERFLOW);
    return value_of_double((double)total);
}

Value sum_over(const Sum *sum, Formula *formula, size_t count) {
    const Value exact = formula_operate(formula, value_share(sum->rest), OP_ADD, sum->decimal);
    if (sum->has_doubles || formula->arithmetic->mode == MODE_DOUBLE)
        return double_over(sum, formula, exact, count);
    return count == 1 ? exact
                      : formula_operate(formula, exact, OP_DIVIDE, value_of_whole((int64_t)count));
}

void sum_free(Sum *sum, Arithmetic *arithmetic) {
    value_release(arithmetic, sum->rest);
    free(sum->spilled);
}
