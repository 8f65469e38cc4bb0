#include "number/tally.h"

#include <stdlib.h>

#include "base/memory.h"
#include "number/exact/functions.h"
#include "number/exact/operators.h"

static bool measures_spread(const Tally *tally) {
    return tally->statistic >= STATISTIC_VARP;
}

static bool takes_root(const Tally *tally) {
    return tally->statistic == STATISTIC_STDDEV || tally->statistic == STATISTIC_STDDEVP;
}

/* What the total is divided by. */
static size_t divisor(const Tally *tally) {
    return tally->statistic == STATISTIC_SUM ? 1
                                             : tally->count - (tally->statistic >= STATISTIC_VAR);
}

static int order_reals(const void *a, const void *b) {
    const double x = ((const Value *)a)->floating;
    const double y = ((const Value *)b)->floating;
    return (x > y) - (x < y);
}

static int order_exacts(const void *a, const void *b) {
    return exact_compare(((const Value *)a)->exact, ((const Value *)b)->exact);
}

void tally_init(Tally *tally, Arithmetic *arithmetic, Statistic statistic) {
    tally->statistic = statistic;
    tally->count = tally->capacity = 0;
    tally->fault = FAULT_NONE;
    tally->kept = value_none();
    tally->values = NULL;
    if (arithmetic->mode == MODE_EXACT) {
        tally->exact.sum = value_of_count(arithmetic, 0).exact;
        tally->exact.squares = value_of_count(arithmetic, 0).exact;
    } else if (statistic >= STATISTIC_SUM) { /* min and max, often in loops, skip clearing it */
        tally->sum = (DoubleSum){0};
    }
}

/* Does nothing once the tally has a fault. */
static void operate(Tally *tally, Arithmetic *arithmetic, Operator op, Exact *result,
                    const Exact *a, const Exact *b) {
    if (!tally->fault)
        tally->fault = exact_operate(&arithmetic->exact, op, result, a, b);
}

static void add_to_spread(Tally *tally, Arithmetic *arithmetic, Value value) {
    if (arithmetic->mode == MODE_DOUBLE) {
        /* Welford's update */
        const long double x = (long double)value.floating - tally->kept.floating;
        const long double step = x - tally->spread.mean;
        tally->spread.mean += step / (tally->count + 1);
        tally->spread.squares += step * (x - tally->spread.mean);
        return;
    }
    Exact *x = exact_new(&arithmetic->exact);
    operate(tally, arithmetic, OP_SUBTRACT, x, value.exact, tally->kept.exact);
    operate(tally, arithmetic, OP_ADD, tally->exact.sum, tally->exact.sum, x);
    operate(tally, arithmetic, OP_MULTIPLY, x, x, x);
    operate(tally, arithmetic, OP_ADD, tally->exact.squares, tally->exact.squares, x);
    exact_release(&arithmetic->exact, x);
}

static bool replaces_kept(const Tally *tally, Mode mode, Value value) {
    if (tally->count == 0)
        return true;
    if (tally->statistic != STATISTIC_MIN && tally->statistic != STATISTIC_MAX)
        return false;
    const int order = mode == MODE_DOUBLE ? order_reals(&value, &tally->kept)
                                          : order_exacts(&value, &tally->kept);
    return tally->statistic == STATISTIC_MIN ? order < 0 : order > 0;
}

void tally_add(Tally *tally, Arithmetic *arithmetic, Value value) {
    const Mode mode = arithmetic->mode;
    if (replaces_kept(tally, mode, value))
        value_store(arithmetic, &tally->kept, value_share(value));
    if (tally->statistic == STATISTIC_MEDIAN) {
        tally->values =
            memory_reserve(tally->values, &tally->capacity, tally->count + 1, sizeof value);
        tally->values[tally->count] = value_share(value);
    } else if (measures_spread(tally)) {
        add_to_spread(tally, arithmetic, value);
    } else if (tally->statistic >= STATISTIC_SUM) {
        if (mode == MODE_DOUBLE)
            double_sum_add(&tally->sum, value.floating);
        else
            operate(tally, arithmetic, OP_ADD, tally->exact.sum, tally->exact.sum, value.exact);
    }
    tally->count++;
}

static Fault double_result(const Tally *tally, double *result) {
    long double total =
        measures_spread(tally) ? tally->spread.squares : double_sum_total(&tally->sum);
    total /= divisor(tally);
    *result = (double)(takes_root(tally) ? sqrtl(total) : total);
    if (isnan(*result) || (measures_spread(tally) && isinf(total)))
        return FAULT_DOMAIN;
    return isinf(*result) && isfinite(total) ? FAULT_OVERFLOW : FAULT_NONE;
}

static Fault exact_result(Tally *tally, Arithmetic *arithmetic, Exact *result) {
    Exact *count = value_of_count(arithmetic, tally->count).exact;
    exact_copy(&arithmetic->exact, result, tally->exact.sum);
    if (measures_spread(tally)) {
        operate(tally, arithmetic, OP_MULTIPLY, result, result, result);
        operate(tally, arithmetic, OP_DIVIDE, result, result, count);
        operate(tally, arithmetic, OP_SUBTRACT, result, tally->exact.squares, result);
    }
    mpz_set_ui(exact_as_whole(count), divisor(tally));
    operate(tally, arithmetic, OP_DIVIDE, result, result, count);
    exact_release(&arithmetic->exact, count);
    if (tally->fault || !takes_root(tally))
        return tally->fault;
    return exact_apply(&arithmetic->exact, mpfr_sqrt, false, result, result);
}

static Fault median(Tally *tally, Arithmetic *arithmetic, Value *result) {
    qsort(tally->values, tally->count, sizeof *tally->values,
          arithmetic->mode == MODE_DOUBLE ? order_reals : order_exacts);
    Tally middle;
    tally_init(&middle, arithmetic, STATISTIC_MEAN);
    for (size_t i = (tally->count - 1) / 2; i <= tally->count / 2; i++)
        tally_add(&middle, arithmetic, tally->values[i]);
    const Fault fault = tally_result(&middle, arithmetic, result);
    tally_free(&middle, arithmetic);
    return fault;
}

Fault tally_result(Tally *tally, Arithmetic *arithmetic, Value *result) {
    const Mode mode = arithmetic->mode;
    if (tally->statistic == STATISTIC_COUNT) {
        *result = value_of_count(arithmetic, tally->count);
        return FAULT_NONE;
    }
    if (tally->statistic != STATISTIC_SUM && (tally->count == 0 || divisor(tally) == 0))
        return FAULT_TOO_FEW;
    if (tally->statistic == STATISTIC_MIN || tally->statistic == STATISTIC_MAX) {
        *result = value_share(tally->kept);
        return FAULT_NONE;
    }
    if (tally->statistic == STATISTIC_MEDIAN)
        return median(tally, arithmetic, result);
    if (mode == MODE_DOUBLE) {
        double x;
        const Fault fault = double_result(tally, &x);
        if (!fault)
            *result = value_of_double(x);
        return fault;
    }
    Exact *exact = exact_new(&arithmetic->exact);
    return value_from_exact(arithmetic, exact, exact_result(tally, arithmetic, exact), result);
}

void tally_free(Tally *tally, Arithmetic *arithmetic) {
    if (arithmetic->mode == MODE_EXACT) {
        for (size_t i = 0; tally->values && i < tally->count; i++)
            exact_release(&arithmetic->exact, tally->values[i].exact);
        exact_release(&arithmetic->exact, tally->kept.exact);
        exact_release(&arithmetic->exact, tally->exact.sum);
        exact_release(&arithmetic->exact, tally->exact.squares);
    }
    free(tally->values);
}
