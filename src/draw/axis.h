/* Round numbers, and the axes that are marked with them. */
#ifndef CALC_DRAW_AXIS_H
#define CALC_DRAW_AXIS_H

#include <float.h>
#include <stdint.h>

#include "base/text.h"

/* Wider than a double where the machine allows, so that exp(1000) can be drawn. */
typedef long double Coordinate;

/* A finite coordinate is 0 or has a size between these, so no sum or step leaves the type. */
#define COORDINATE_MOST (LDBL_MAX / 1e3L)
#define COORDINATE_LEAST (LDBL_MIN * 1e30L)

typedef struct Interval {
    Coordinate low, high;
} Interval;

Coordinate interval_size(Interval interval); /* of the end that is farther from 0 */

/* Whether its ends are too close, for their size, to have labels and points between them. */
bool interval_is_narrow(Interval interval);

/* A narrow one gets room on both sides. Any other stays as it is. */
Interval interval_widened(Interval interval);

/* 1, 2 or 5 times a power of ten. */
typedef struct Step {
    int digit, exponent;
} Step;

/* For the `least` of an axis. */
#define STEP_ANY ((Step){0, 0})
#define STEP_WHOLE ((Step){1, 0})

Step step_at_least(Coordinate size);
Step step_next(Step step);
Coordinate step_times(Step step, int64_t count);

/* The steps from 0 to x, rounded down. An x that misses a step by a double's rounding is on it. */
int64_t step_count(Step step, Coordinate x);

/* Its ticks are at `first` through `last` times the step. */
typedef struct Axis {
    Interval interval;
    Step step;
    int64_t first, last;
} Axis;

/* Over just that interval. */
Axis axis_within(Interval interval, Step step);

/* The same, with as many ticks as have room for their labels side by side in so many columns. */
Axis axis_across(Interval interval, Step least, size_t columns);

/* Grown to end on ticks, with at most so many steps between them, which must be 2 or more. */
Axis axis_around(Interval interval, Step least, int most_steps);

/* How far along it x is: 0 at the low end and 1 at the high. One far outside is brought nearer. */
double axis_share(const Axis *axis, Coordinate x);
double axis_tick_share(const Axis *axis, int64_t tick);

/* Appends a tick's exact value, in a form that all of them share, with that decimal mark. */
void axis_add_label(Text *text, const Axis *axis, int64_t tick, char mark);
size_t axis_label_width(const Axis *axis); /* of the widest */

#endif
