#include "draw/axis.h"

#include <math.h>
#include <stdlib.h>

#include "number/text/decimal.h"

enum { MOST_TICKS = 12, LABEL_GAP = 4, MOST_PLAIN_DIGITS = 7, MOST_PLAIN_ZEROS = 3 };

Coordinate interval_size(Interval interval) {
    return fmaxl(fabsl(interval.low), fabsl(interval.high));
}

bool interval_is_narrow(Interval interval) {
    return interval.high - interval.low <= interval_size(interval) * 1e-13L;
}

Interval interval_widened(Interval interval) {
    const Coordinate room = interval_size(interval) > 0 ? interval_size(interval) / 10 : 1;
    return interval_is_narrow(interval) ? (Interval){interval.low - room, interval.high + room}
                                        : interval;
}

Step step_next(Step step) {
    return step.digit == 5 ? (Step){1, step.exponent + 1}
                           : (Step){step.digit == 1 ? 2 : 5, step.exponent};
}

Coordinate step_times(Step step, int64_t count) {
    const Coordinate whole = (Coordinate)(count * step.digit);
    const Coordinate power = powl(10, abs(step.exponent));
    return step.exponent < 0 ? whole / power : whole * power;
}

Step step_at_least(Coordinate size) {
    Step step = {1, (int)floorl(log10l(size))};
    while (step_times(step, 1) < size * (1 - 1e-9L))
        step = step_next(step);
    return step;
}

int64_t step_count(Step step, Coordinate x) {
    const Coordinate steps = x / step_times(step, 1);
    const Coordinate nearest = roundl(steps);
    return (int64_t)(fabsl(steps - nearest) <= fabsl(steps) * 2 * DBL_EPSILON ? nearest
                                                                              : floorl(steps));
}

Axis axis_within(Interval interval, Step step) {
    return (Axis){interval, step, -step_count(step, -interval.low),
                  step_count(step, interval.high)};
}

static Step first_step(Interval interval, Step least, int most_steps) {
    return step_at_least(fmaxl((interval.high - interval.low) / most_steps, step_times(least, 1)));
}

Axis axis_across(Interval interval, Step least, size_t columns) {
    for (Axis axis = axis_within(interval, first_step(interval, least, MOST_TICKS));;) {
        const Axis coarser = axis_within(interval, step_next(axis.step));
        const Coordinate pitch =
            step_times(axis.step, 1) / (interval.high - interval.low) * columns;
        if (pitch >= axis_label_width(&axis) + LABEL_GAP || coarser.last <= coarser.first)
            return axis;
        axis = coarser;
    }
}

/* An overshoot that nobody could see does not cost a whole step. */
Axis axis_around(Interval interval, Step least, int most_steps) {
    const Coordinate unseen = (interval.high - interval.low) * 1e-4L;
    for (Step step = first_step(interval, least, most_steps + 1);; step = step_next(step)) {
        const int64_t first = step_count(step, interval.low + unseen);
        const int64_t last = -step_count(step, unseen - interval.high);
        if (last - first <= most_steps)
            return (Axis){{step_times(step, first), step_times(step, last)}, step, first, last};
    }
}

double axis_share(const Axis *axis, Coordinate x) {
    enum { FARTHEST = 10 };
    const Coordinate share = (x - axis->interval.low) / (axis->interval.high - axis->interval.low);
    return (double)fminl(fmaxl(share, -FARTHEST), FARTHEST);
}

double axis_tick_share(const Axis *axis, int64_t tick) {
    return axis_share(axis, step_times(axis->step, tick));
}

static Decimal digits_of(Step step, int64_t tick, char *buffer) {
    return decimal_of_whole((uint64_t)llabs(tick * step.digit), -step.exponent, buffer);
}

/* An exponent is for labels that would be mostly zeros. */
static Layout layout_of(const Axis *axis, char mark) {
    char buffer[DECIMAL_ROOM];
    const int64_t farthest = llabs(axis->first) > llabs(axis->last) ? axis->first : axis->last;
    const long point = digits_of(axis->step, farthest, buffer).point;
    const long exponent = axis->step.exponent;
    if (point < -MOST_PLAIN_ZEROS || (point > MOST_PLAIN_DIGITS && exponent > MOST_PLAIN_ZEROS))
        return (Layout){LAYOUT_SCIENTIFIC, 0, mark, false};
    return (Layout){LAYOUT_FIXED, exponent < 0 ? -exponent : 0, mark, false};
}

void axis_add_label(Text *text, const Axis *axis, int64_t tick, char mark) {
    char buffer[DECIMAL_ROOM];
    const Decimal digits = digits_of(axis->step, tick, buffer);
    Layout layout = layout_of(axis, mark);
    if (layout.form == LAYOUT_SCIENTIFIC && tick == 0)
        layout.form = LAYOUT_FIXED;
    else if (layout.form == LAYOUT_SCIENTIFIC)
        layout.precision = (long)digits.count - 1;
    text_repeat(text, '-', tick < 0);
    decimal_add(text, digits, layout);
}

size_t axis_label_width(const Axis *axis) {
    Text label = {0};
    size_t widest = 0;
    for (int64_t tick = axis->first; tick <= axis->last; tick++) {
        label.length = 0;
        axis_add_label(&label, axis, tick, '.');
        widest = label.length > widest ? label.length : widest;
    }
    text_free(&label);
    return widest;
}
