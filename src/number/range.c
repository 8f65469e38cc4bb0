#include "number/range.h"

#include <float.h>

#include "number/exact/exact.h"
#include "number/fraction/fraction.h"
#include "number/real/decide.h"

#define TOLERANCE 1e-9

static double roughly(Arithmetic *arithmetic, Value x) {
    return value_is_double(x)  ? x.floating
           : value_is_short(x) ? short_to_double(x)
           : value_is_real(x)  ? decide_roughly(arithmetic, x)
                               : fraction_to_double(arithmetic, x);
}

/* Far from 0, the rounding of a double alone can be more than the tolerance. */
static double nearness(double to, double step) {
    return fmax(fabs(step) * TOLERANCE, fmin(2 * DBL_EPSILON * fabs(to), fabs(step) / 4));
}

static void plan_turns(Range *range, double steps, double tolerance) {
    const double last = floor(steps + tolerance);
    range->last = last < 0 ? -1 : last < 0x1p62 ? (int64_t)last : INT64_MAX - 1;
    range->snaps = steps - last <= tolerance;
}

static Fault count_turns(Range *range, Arithmetic *arithmetic) {
    if (value_is_double(range->to)) {
        const double to = range->to.floating;
        const double step = roughly(arithmetic, range->step);
        if (isinf(to))
            plan_turns(range, to * value_sign(arithmetic, range->step), 0);
        else
            plan_turns(range, (to - roughly(arithmetic, range->from)) / step,
                       nearness(to, step) / fabs(step));
        return FAULT_NONE;
    }
    Formula formula = {arithmetic, FAULT_NONE};
    const Value span =
        formula_operate(&formula, value_share(range->to), OP_SUBTRACT, value_share(range->from));
    const Value steps = range->step.form == FORM_WHOLE && range->step.digits == 1
                            ? span
                            : formula_operate(&formula, span, OP_DIVIDE, value_share(range->step));
    plan_turns(range, roughly(arithmetic, steps), TOLERANCE);
    value_release(arithmetic, steps);
    return formula.fault;
}

static void plan_plain_turns(Range *range) {
    if (!value_is_short(range->from) || !value_is_short(range->step) ||
        !short_align(&range->from, &range->step) || range->from.digits == INT64_MIN)
        return;
    const uint64_t room = INT64_MAX - short_magnitude(range->from.digits);
    const int64_t fitting = (int64_t)(room / short_magnitude(range->step.digits));
    const int64_t unsnapped = range->last + !range->snaps;
    range->plain = fitting < unsnapped ? fitting : unsnapped;
}

static bool is_on_doubles(const Range *range) {
    return value_is_double(range->from) || value_is_double(range->step);
}

Fault range_start(Range *range, Arithmetic *arithmetic, const Value *bounds) {
    *range = (Range){.from = bounds[0], .to = bounds[1], .step = bounds[2], .last = INT64_MAX - 1};
    if (!value_sign(arithmetic, range->step) || value_is_infinite(range->step) ||
        value_is_infinite(range->from))
        return FAULT_DOMAIN;
    if (is_on_doubles(range))
        return FAULT_NONE;
    /* Where the end is short though it does not look it, so is the last value. */
    const Value to = arithmetic->mode == MODE_DEFAULT && !value_is_real(range->to)
                         ? hasty_glance(arithmetic, range->to)
                         : range->to;
    if (value_is_short(to))
        range->to = to;
    const Fault fault = count_turns(range, arithmetic);
    plan_plain_turns(range);
    return fault;
}

/* Here the values are rounded, so each is measured against the end. */
static Fault next_double(Range *range, Arithmetic *arithmetic, int64_t turn, Value *value) {
    double from, step;
    Fault fault = hasty_read_double(arithmetic, range->from, &from);
    if (fault || (fault = hasty_read_double(arithmetic, range->step, &step)))
        return fault;
    const double to = roughly(arithmetic, range->to);
    const double x = from + (double)turn * step;
    const double gap = step > 0 ? to - x : x - to;
    if (gap > fabs(step) || gap > nearness(to, step)) {
        *value = value_of_double(x);
        return FAULT_NONE;
    }
    range->last = turn;
    if (isfinite(to) && gap >= -nearness(to, step))
        *value = value_share(range->to);
    return isfinite(to) ? FAULT_NONE : FAULT_OVERFLOW;
}

static Fault compute_turn(const Range *range, Arithmetic *arithmetic, int64_t turn, Value *value) {
    if (turn == 0) {
        *value = value_share(range->from);
        return FAULT_NONE;
    }
    Value offset;
    Fault fault =
        value_operate(arithmetic, OP_MULTIPLY, value_of_whole(turn), range->step, &offset);
    if (!fault) {
        fault = value_operate(arithmetic, OP_ADD, range->from, offset, value);
        value_release(arithmetic, offset);
    }
    return fault;
}

Fault range_next(Range *range, Arithmetic *arithmetic, Value *value) {
    if (range->turn > range->last)
        return FAULT_NONE;
    const int64_t turn = range->turn++;
    if (is_on_doubles(range))
        return next_double(range, arithmetic, turn, value);
    if (turn < range->last || !range->snaps)
        return compute_turn(range, arithmetic, turn, value);

    /* An end such as sqrt(n) does not make the last of a run of short values another form. */
    Value own = value_none();
    if (!value_is_short(range->to) && arithmetic->mode == MODE_DEFAULT &&
        value_is_short(range->from) && value_is_short(range->step))
        compute_turn(range, arithmetic, turn, &own);
    const bool same = value_is_short(own) && value_compare(arithmetic, own, range->to) == 0;
    *value = same ? own : value_share(range->to);
    value_release(arithmetic, own);
    return FAULT_NONE;
}
