#include "number/stats/tally.h"

#include <stdlib.h>

#include "base/memory.h"
#include "number/stats/rank.h"

static bool is_extreme(const Tally *tally) {
    return tally->statistic == STATISTIC_MIN || tally->statistic == STATISTIC_MAX;
}

static bool keeps_all(const Tally *tally) {
    return tally->statistic >= STATISTIC_MEDIAN && tally->statistic <= STATISTIC_MODE;
}

static bool measures_spread(const Tally *tally) {
    return tally->statistic >= STATISTIC_VARP;
}

void tally_init(Tally *tally, Statistic statistic) {
    *tally = (Tally){.statistic = statistic};
    if (measures_spread(tally))
        tally->spread = memory_zeroed(1, sizeof *tally->spread);
    else if (statistic == STATISTIC_CORRELATION)
        tally->pairing = memory_zeroed(1, sizeof *tally->pairing);
}

/* Borrows the value, as does whoever gets the result. */
static Value as_term(Formula *formula, Value value) {
    if (value_holds_memory(value) && arithmetic_is_hasty(formula->arithmetic))
        formula_fail(formula, hasty_read(formula->arithmetic, value, &value));
    return value;
}

void tally_add_pair(Tally *tally, Arithmetic *arithmetic, Value x, Value y) {
    Formula formula = {arithmetic, tally->fault};
    x = as_term(&formula, x);
    y = as_term(&formula, y);
    pairing_add(tally->pairing, &formula, x, y, tally->count++);
    tally->fault = formula.fault;
}

static void accumulate(Tally *tally, Arithmetic *arithmetic, Value value) {
    Formula formula = {arithmetic, tally->fault};
    value = as_term(&formula, value);
    if (measures_spread(tally))
        spread_add(tally->spread, &formula, value, tally->count);
    else
        sum_add(&tally->sum, &formula, value_share(value));
    tally->fault = formula.fault;
}

void tally_add_slowly(Tally *tally, Arithmetic *arithmetic, Value value) {
    if (is_extreme(tally)) {
        const int wanted = tally->statistic == STATISTIC_MIN ? -1 : 1;
        if (tally->count == 0 || value_order(arithmetic, value, tally->extreme) == wanted)
            value_store(arithmetic, &tally->extreme, value_share(value));
    } else if (keeps_all(tally)) {
        tally->all.values =
            memory_reserve(tally->all.values, &tally->all.capacity, tally->count + 1, sizeof value);
        tally->all.values[tally->count] = value_share(value);
    } else if (tally->statistic != STATISTIC_COUNT) {
        accumulate(tally, arithmetic, value);
    }
    tally->count++;
}

static Fault median(const Tally *tally, Arithmetic *arithmetic, Value *result) {
    Value *values = tally->all.values;
    const size_t half = tally->count / 2;
    const Value upper = rank_select(arithmetic, values, tally->count, half);
    if (tally->count % 2) {
        *result = value_share(upper);
        return FAULT_NONE;
    }
    Value lower;
    tally_all(arithmetic, STATISTIC_MAX, values, half, &lower);
    const Fault fault = tally_all(arithmetic, STATISTIC_MEAN, (Value[]){lower, upper}, 2, result);
    value_release(arithmetic, lower);
    return fault;
}

/* As formula_operate, but in the arithmetic that a program would get, so it takes doubles too. */
static Value operate(Formula *formula, Value a, Operator op, Value b) {
    Value result = value_of_whole(0);
    if (!formula->fault)
        formula->fault = value_operate(formula->arithmetic, op, a, b, &result);
    value_release(formula->arithmetic, a);
    value_release(formula->arithmetic, b);
    return result;
}

/* The whole part of a place from 0 to below `count`. Bisection serves every form of value. */
static size_t rank_at(Arithmetic *arithmetic, Value place, size_t count) {
    size_t rank = 0;
    while (count - rank > 1) {
        const size_t middle = rank + (count - rank) / 2;
        *(value_order(arithmetic, place, value_of_count(arithmetic, middle)) < 0 ? &count : &rank) =
            middle;
    }
    return rank;
}

/* Takes the share of `part`, which is how far to go toward the upper. Adding two shares, in place
 * of a step from the lower, lets either be infinite. */
static Value interpolate(Formula *formula, Value lower, Value upper, Value part) {
    const Value rest =
        operate(formula, value_of_count(formula->arithmetic, 1), OP_SUBTRACT, value_share(part));
    const Value of_lower = operate(formula, value_share(lower), OP_MULTIPLY, rest);
    return operate(formula, of_lower, OP_ADD,
                   operate(formula, value_share(upper), OP_MULTIPLY, part));
}

Fault tally_percentile(Tally *tally, Arithmetic *arithmetic, Value p, Value *result) {
    const size_t count = tally->count;
    if (count == 0)
        return FAULT_TOO_FEW;
    Formula formula = {arithmetic, FAULT_NONE};
    const Value scaled =
        operate(&formula, value_share(p), OP_MULTIPLY, value_of_count(arithmetic, count - 1));
    const Value place = operate(&formula, scaled, OP_DIVIDE, value_of_count(arithmetic, 100));
    const size_t rank = rank_at(arithmetic, place, count);
    const Value part = operate(&formula, place, OP_SUBTRACT, value_of_count(arithmetic, rank));
    Value *values = tally->all.values;
    const Value lower = rank_select(arithmetic, values, count, rank);
    const Value upper = rank + 1 < count && value_sign(arithmetic, part) > 0
                            ? rank_select(arithmetic, values + rank + 1, count - rank - 1, 0)
                            : lower;
    if (value_order(arithmetic, lower, upper) != 0)
        return formula_finish(&formula, interpolate(&formula, lower, upper, part), result);
    value_release(arithmetic, part);
    return formula_finish(&formula, value_share(lower), result);
}

static size_t values_needed(Statistic statistic) {
    if (statistic == STATISTIC_COUNT || statistic == STATISTIC_SUM)
        return 0;
    return statistic >= STATISTIC_VAR || statistic == STATISTIC_CORRELATION ? 2 : 1;
}

static Value result_of(const Tally *tally, Formula *formula) {
    const Statistic statistic = tally->statistic;
    const size_t count = tally->count;
    switch (statistic) {
    case STATISTIC_COUNT:
        return value_of_count(formula->arithmetic, count);
    case STATISTIC_MIN:
    case STATISTIC_MAX:
        return value_share(tally->extreme);
    case STATISTIC_MODE:
        return value_share(rank_commonest(formula->arithmetic, tally->all.values, count));
    case STATISTIC_CORRELATION:
        return pairing_correlation(tally->pairing, formula, count);
    case STATISTIC_SUM:
    case STATISTIC_MEAN:
        return sum_over(&tally->sum, formula, statistic == STATISTIC_SUM ? 1 : count);
    default:
        return spread_result(tally->spread, formula, count, count - (statistic >= STATISTIC_VAR),
                             statistic == STATISTIC_STDDEV || statistic == STATISTIC_STDDEVP);
    }
}

Fault tally_result(Tally *tally, Arithmetic *arithmetic, Value *result) {
    if (tally->count < values_needed(tally->statistic))
        return FAULT_TOO_FEW;
    if (tally->statistic == STATISTIC_MEDIAN)
        return median(tally, arithmetic, result);
    Formula formula = {arithmetic, tally->fault};
    return formula_finish(&formula, result_of(tally, &formula), result);
}

void tally_free(Tally *tally, Arithmetic *arithmetic) {
    if (is_extreme(tally)) {
        value_release(arithmetic, tally->extreme);
    } else if (keeps_all(tally)) {
        for (size_t i = 0; i < tally->count; i++)
            value_release(arithmetic, tally->all.values[i]);
        free(tally->all.values);
    } else if (measures_spread(tally)) {
        spread_free(tally->spread, arithmetic);
        free(tally->spread);
    } else if (tally->statistic == STATISTIC_CORRELATION) {
        pairing_free(tally->pairing, arithmetic);
        free(tally->pairing);
    } else {
        sum_free(&tally->sum, arithmetic);
    }
}

Fault tally_all(Arithmetic *arithmetic, Statistic statistic, const Value *values, size_t count,
                Value *result) {
    Tally tally;
    tally_init(&tally, statistic);
    for (size_t i = 0; i < count; i++)
        tally_add(&tally, arithmetic, values[i]);
    const Fault fault = tally_result(&tally, arithmetic, result);
    tally_free(&tally, arithmetic);
    return fault;
}
