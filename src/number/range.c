#include "number/range.h"

#include "number/exact/operators.h"

Fault range_start(Range *range, Arithmetic *arithmetic, const Value *bounds) {
    *range = (Range){.bounds = bounds};
    return !value_sign(arithmetic, bounds[2]) || value_is_infinite(bounds[2]) ||
                   value_is_infinite(bounds[0])
               ? FAULT_DOMAIN
               : FAULT_NONE;
}

Fault range_next(Range *range, Arithmetic *arithmetic, Value *value) {
    if (range->ended)
        return FAULT_NONE;
    const double turn = (double)range->turn++;
    Value next = value_of_count(arithmetic, 0);
    Progress progress;
    Fault fault;
    if (arithmetic->mode == MODE_DOUBLE) {
        progress = double_range_value(range->bounds, turn, &next.floating);
        fault = progress == PROGRESS_BEFORE_END || isfinite(next.floating) ? FAULT_NONE
                                                                           : FAULT_OVERFLOW;
    } else {
        fault = exact_range_value(&arithmetic->exact, range->bounds, turn, next.exact, &progress);
    }
    range->ended = progress != PROGRESS_BEFORE_END;
    if (fault || progress == PROGRESS_PAST_END)
        value_release(arithmetic, next);
    else
        *value = next;
    return fault;
}
