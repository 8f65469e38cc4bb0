#include "draw/track.h"

#include <math.h>
#include <stdlib.h>

#include "base/memory.h"

enum {
    MOST_STEPS = 500,
    HALVINGS = 20,       /* of a step, in search of an edge, a jump or a summit */
    PROBE_HALVINGS = 10, /* of a step, to the points beside a summit that tell if it is a pole */
    TAIL = 8, /* one point in so many, at the top and at the bottom, is not of the bulk */
};

typedef struct Tracker {
    Subject *subject;
    Interval across;
    Step step;
    Interval bulk; /* of the values */
} Tracker;

static Vertex point_at(const Tracker *tracker, Coordinate x) {
    const bool inside = x >= tracker->across.low && x <= tracker->across.high;
    return (Vertex){x, inside ? tracker->subject->at(tracker->subject, x) : NAN};
}

static Vertex point_between(const Tracker *tracker, Vertex a, Vertex b) {
    return point_at(tracker, (a.x + b.x) / 2);
}

static void add(Track *track, Vertex point) {
    track->points = memory_reserve(track->points, &track->capacity, track->count + 1, sizeof point);
    track->points[track->count++] = point;
}

/* Round numbers, since some functions have a value, or lack one, only there. Each step also has a
 * point at an irregular place, or a wave that fits the steps would pass for a slow one. */
static Track scan(const Tracker *tracker) {
    static const Coordinate golden = 0.6180339887498949L;
    const Axis grid = axis_within(tracker->across, tracker->step);
    Track track = {0};
    Coordinate x = tracker->across.low;
    add(&track, point_at(tracker, x));
    for (int64_t tick = grid.first; x < tracker->across.high; tick++) {
        const Coordinate next = fminl(step_times(grid.step, tick), tracker->across.high);
        const Coordinate share = 0.25L + fmodl(golden * (tick - grid.first), 1) / 2;
        if (next > x) {
            add(&track, point_at(tracker, x + (next - x) * share));
            add(&track, point_at(tracker, x = next));
        }
    }
    return track;
}

static int order_values(const void *a, const void *b) {
    const Coordinate x = *(const Coordinate *)a, y = *(const Coordinate *)b;
    return (x > y) - (x < y);
}

static Interval bulk_of(const Track *track) {
    Coordinate *values = memory_zeroed(track->count, sizeof *values);
    size_t count = 0;
    for (size_t i = 0; i < track->count; i++)
        if (isfinite(track->points[i].y))
            values[count++] = track->points[i].y;
    qsort(values, count, sizeof *values, order_values);
    const Interval bulk = count ? (Interval){values[count / TAIL], values[count - 1 - count / TAIL]}
                                : (Interval){INFINITY, -INFINITY};
    free(values);
    return bulk;
}

/* One of the two has no value. The line goes right up to the gap, as a half circle must. */
static void add_edge(const Tracker *tracker, Track *track, Vertex a, Vertex b) {
    for (int i = 0; i < HALVINGS; i++) {
        const Vertex middle = point_between(tracker, a, b);
        *(!isnan(middle.y) == !isnan(a.y) ? &a : &b) = middle;
    }
    add(track, a);
    add(track, b);
}

static Coordinate rise(Vertex a, Vertex b) {
    return a.y == b.y ? 0 : fabsl(b.y - a.y);
}

/* A steep line rises less in a shorter stretch. A jump or a pole does not. */
static void add_any_break(const Tracker *tracker, Track *track, Vertex a, Vertex b) {
    const Coordinate whole = rise(a, b);
    for (int i = 0; i < HALVINGS; i++) {
        const Vertex middle = point_between(tracker, a, b);
        if (isnan(middle.y)) {
            add_edge(tracker, track, a, middle);
            add_edge(tracker, track, middle, b);
            return;
        }
        *(rise(a, middle) < rise(middle, b) ? &a : &b) = middle;
        if (rise(a, b) < whole * 0.6L)
            return;
    }
    add(track, a);
    add(track, (Vertex){a.x, NAN});
    add(track, b);
}

static Coordinate steepness(const Vertex *from) {
    return rise(from[0], from[1]) / (from[1].x - from[0].x);
}

/* Whether the stretch that starts at that point rises enough to be seen, and unlike those beside
 * it. */
static bool may_break(const Tracker *tracker, const Track *track, size_t i) {
    const Vertex *from = track->points + i;
    if (rise(from[0], from[1]) <= (tracker->bulk.high - tracker->bulk.low) / MOST_STEPS ||
        (isfinite(from[0].y - from[1].y) &&
         interval_is_narrow((Interval){fminl(from[0].y, from[1].y), fmaxl(from[0].y, from[1].y)})))
        return false;
    return i == 0 || i + 2 == track->count ||
           !(steepness(from) < 2 * steepness(from - 1) &&
             steepness(from) < 2 * steepness(from + 1));
}

static Track with_breaks(const Tracker *tracker, const Track *scanned) {
    Track track = {0};
    add(&track, scanned->points[0]);
    for (size_t i = 0; i + 1 < scanned->count; i++) {
        const Vertex a = scanned->points[i], b = scanned->points[i + 1];
        if (!isnan(a.y) != !isnan(b.y))
            add_edge(tracker, &track, a, b);
        else if (!isnan(a.y) && may_break(tracker, scanned, i))
            add_any_break(tracker, &track, a, b);
        add(&track, b);
    }
    return track;
}

/* In the rest, `up` is 1 for the top of the picture, and -1 for the bottom. */
static bool is_above(Vertex a, Vertex b, int up) {
    return a.y * up > b.y * up;
}

static Vertex climb(const Tracker *tracker, Vertex left, Vertex top, Vertex right, int up) {
    for (int i = 0; i < HALVINGS; i++) {
        const Vertex before = point_between(tracker, left, top);
        const Vertex after = point_between(tracker, top, right);
        if (is_above(before, top, up) && !is_above(after, before, up)) {
            right = top;
            top = before;
        } else if (is_above(after, top, up)) {
            left = top;
            top = after;
        } else {
            left = before;
            right = after;
        }
    }
    return top;
}

/* A peak is level at its top. Right beside a pole the curve is already past the bulk, and yet has
 * much of its height still to gain. */
static bool is_pole(const Tracker *tracker, Vertex top, Coordinate rim, int up) {
    const Coordinate near = ldexpl(step_times(tracker->step, 1), -PROBE_HALVINGS);
    const Coordinate beside =
        fmaxl(point_at(tracker, top.x - near).y * up, point_at(tracker, top.x + near).y * up);
    const Coordinate height = (top.y - rim) * up, gained = beside - rim * up;
    return isinf(height) || (gained > 0 && gained < height * 0.8L);
}

/* How far the view must reach that way. A summit that stands out is moved to its true top. */
static Coordinate reach(const Tracker *tracker, Track *track, int up) {
    const Coordinate rim = up > 0 ? tracker->bulk.high : tracker->bulk.low;
    const Coordinate margin = (tracker->bulk.high - tracker->bulk.low) / 2;
    Coordinate farthest = rim * up;
    for (size_t i = 0; i < track->count; i++) {
        Vertex *point = &track->points[i];
        const Vertex left = point[i ? -1 : 0], right = point[i + 1 < track->count];
        if (isnan(point->y) || is_above(left, *point, up) || is_above(right, *point, up))
            continue;
        const bool stands_out = (point->y - rim) * up > margin;
        if (stands_out && left.y + right.y != 2 * point->y)
            *point = climb(tracker, left, *point, right, up);
        farthest =
            fmaxl(farthest, stands_out && is_pole(tracker, *point, rim, up) ? rim * up + margin
                                                                            : point->y * up);
    }
    return farthest * up;
}

Track track_follow(Subject *subject, Interval across) {
    Tracker tracker = {subject, across,
                       .step = step_at_least((across.high - across.low) / MOST_STEPS)};
    Track scanned = scan(&tracker);
    tracker.bulk = bulk_of(&scanned);
    Track track = with_breaks(&tracker, &scanned);
    track_free(&scanned);
    track.view = tracker.bulk;
    if (!track_is_empty(&track)) {
        track.view.low = reach(&tracker, &track, -1);
        track.view.high = reach(&tracker, &track, 1);
    }
    return track;
}

void track_free(Track *track) {
    free(track->points);
}
