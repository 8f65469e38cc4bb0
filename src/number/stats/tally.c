#include "number/stats/tally.h"

#include <stdlib.h>

#include "base/memory.h"
#include "number/stats/rank.h"

static bool is_extreme(const Tally *tally) {
    return tally->statistic == STATISTIC_MIN || tally->statistic == STATISTIC_MAX;
}

static bool measures_spread(const Tally *tally) {
    return tally->statistic >= STATISTIC_VARP;
}

void tally_init(Tally *tally, Statistic statistic) {
    *tally = (Tally){.statistic = statistic};
    if (measures_spread(tally))
        tally->spread = memory_zeroed(1, sizeof *tally->spread);
}

static void accumulate(Tally *tally, Arithmetic *arithmetic, Value value) {
    Formula formula = {arithmetic, tally->fault};
    if (value_holds_memory(value) && arithmetic_is_hasty(arithmetic))
        formula_fail(&formula, hasty_read(arithmetic, value, &value));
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
    } else if (tally->statistic == STATISTIC_MEDIAN) {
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

Fault tally_result(Tally *tally, Arithmetic *arithmetic, Value *result) {
    const Statistic statistic = tally->statistic;
    const size_t divisor =
        statistic == STATISTIC_SUM ? 1 : tally->count - (statistic >= STATISTIC_VAR);
    if (statistic > STATISTIC_COUNT && statistic != STATISTIC_SUM &&
        (tally->count == 0 || divisor == 0))
        return FAULT_TOO_FEW;
    if (statistic == STATISTIC_MEDIAN)
        return median(tally, arithmetic, result);
    Formula formula = {arithmetic, tally->fault};
    const bool root = statistic == STATISTIC_STDDEV || statistic == STATISTIC_STDDEVP;
    const Value value = statistic == STATISTIC_COUNT ? value_of_count(arithmetic, tally->count)
                        : is_extreme(tally)          ? value_share(tally->extreme)
                        : measures_spread(tally)
                            ? spread_result(tally->spread, &formula, tally->count, divisor, root)
                            : sum_over(&tally->sum, &formula, divisor);
    return formula_finish(&formula, value, result);
}

void tally_free(Tally *tally, Arithmetic *arithmetic) {
    if (is_extreme(tally)) {
        value_release(arithmetic, tally->extreme);
    } else if (tally->statistic == STATISTIC_MEDIAN) {
        for (size_t i = 0; i < tally->count; i++)
            value_release(arithmetic, tally->all.values[i]);
        free(tally->all.values);
    } else if (measures_spread(tally)) {
        spread_free(tally->spread, arithmetic);
        free(tally->spread);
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
