/* Axes against strtold, and tracks against functions whose poles, jumps and peaks are known. */
#include <math.h>
#include <stdlib.h>

#include "draw/track.h"
#include "tests/unit/check.h"

static Interval random_interval(void) {
    const Coordinate size = powl(10, random_between(-200, 200));
    const Coordinate low = size * random_between(-1, 1);
    return (Interval){low, low + size * powl(10, random_between(-12, 1))};
}

static void check_labels(const Axis *axis) {
    for (int64_t tick = axis->first; tick <= axis->last; tick++) {
        Text label = {0};
        axis_add_label(&label, axis, tick, '.');
        const double share = axis_share(axis, strtold(text_string(&label), NULL));
        CHECK(fabs(share - axis_tick_share(axis, tick)) < 1e-3 && fabs(share - 0.5) < 0.501,
              "%s is at %g of the axis", text_string(&label), share);
        text_free(&label);
    }
}

static void labels_are_where_their_values_are(void) {
    for (int trial = 0; trial < 2000; trial++) {
        const Interval given = random_interval();
        const int most = 2 + (int)random_below(8);
        const Axis up = axis_around(given, STEP_ANY, most);
        const Axis across = axis_across(given, STEP_ANY, 15 + random_below(200));
        CHECK(up.last > up.first && up.last - up.first <= most &&
                  axis_share(&up, given.low) > -1e-3 && axis_share(&up, given.high) < 1.001 &&
                  across.last > across.first,
              "from %Lg to %Lg", given.low, given.high);
        check_labels(&up);
        check_labels(&across);
    }
}

typedef struct Shifted {
    Subject subject;
    long double (*function)(long double);
    Coordinate centre;
} Shifted;

static Coordinate shifted_at(Subject *subject, Coordinate x) {
    const Shifted *shifted = (const Shifted *)subject;
    CHECK(x >= -2 && x <= 2, "asked for %Lg", x);
    return shifted->function(x - shifted->centre);
}

static long double reciprocal(long double x) {
    return x == 0 ? NAN : 1 / x;
}

static long double even_pole(long double x) {
    return reciprocal(x * x);
}

static long double needle(long double x) {
    return 1 / (1 + 1e8L * x * x);
}

static long double half_circle(long double x) {
    return sqrtl(1 - x * x);
}

static long double cliff(long double x) {
    return tanhl(1e4L * x);
}

static long double jump(long double x) {
    return x + (x > 0);
}

static long double steep(long double x) {
    return expl(-100 * x * x) * 1e6L;
}

static size_t count_pieces(const Track *track) {
    size_t pieces = 0;
    for (size_t i = 0; i < track->count; i++) {
        const Vertex *point = &track->points[i];
        CHECK(!i || point[-1].x <= point->x, "out of order at %Lg", point->x);
        pieces += !isnan(point->y) && (!i || isnan(point[-1].y));
    }
    return pieces;
}

static void features_are_found_wherever_they_lie(void) {
    static const struct {
        long double (*function)(long double);
        size_t pieces; /* 0 where the picture is the same for one or two */
        Interval low, high;
    } shapes[] = {
        {reciprocal, 2, {-6, -2}, {2, 6}},
        {even_pole, 0, {0.1, 0.3}, {10, 40}},
        {logl, 1, {-3, -1}, {0, 1.1}},
        {needle, 1, {0, 1e-7}, {0.999, 1}},
        {half_circle, 1, {0, 1e-3}, {0.999, 1}},
        {cliff, 1, {-1, -1}, {1, 1}},
        {jump, 2, {-3, -1}, {2, 4}},
        {steep, 1, {0, 1}, {999999, 1e6}},
    };
    for (size_t trial = 0; trial < 50 * COUNT_OF(shapes); trial++) {
        const size_t i = trial % COUNT_OF(shapes);
        Shifted shifted = {{shifted_at}, shapes[i].function, random_between(-0.9, 0.9)};
        Track track = track_follow(&shifted.subject, (Interval){-2, 2});
        const size_t pieces = count_pieces(&track);
        const Interval view = track.view;
        CHECK((!shapes[i].pieces || pieces == shapes[i].pieces) && view.low >= shapes[i].low.low &&
                  view.low <= shapes[i].low.high && view.high >= shapes[i].high.low &&
                  view.high <= shapes[i].high.high,
              "shape %zu at %Lg: %zu pieces, from %Lg to %Lg", i, shifted.centre, pieces, view.low,
              view.high);
        track_free(&track);
    }
}

SUITE(draw, TEST(labels_are_where_their_values_are), TEST(features_are_found_wherever_they_lie))
