#include "analysis/stretch.h"

#include <stdlib.h>

#include "base/memory.h"
#include "number/exact/exact.h"

enum { ROUGH_BITS = 24, GUESSED_STOPS = 32, MOST_STOPS = 64 };

/* The points at which stretches start, in order. The first and the last are the bounds. */
typedef struct Stops {
    Curve *curve;
    Value items[MOST_STOPS]; /* shares */
    size_t count, most;
    mpfr_prec_t bits; /* of the samples */
    Approx reading;
} Stops;

static Value combine(Arithmetic *arithmetic, Value a, Operator op, Value b) {
    return formula_operate(&(Formula){arithmetic, FAULT_NONE}, value_share(a), op, value_share(b));
}

/* Reads b - a, and returns its sign; 0 if that is in doubt. */
static int read_gap(Approx *gap, Arithmetic *arithmetic, Value a, Value b, mpfr_prec_t bits) {
    if (value_is_infinite(a) || value_is_infinite(b))
        return exact_compare(arithmetic, b, a);
    const Value difference = combine(arithmetic, b, OP_SUBTRACT, a);
    const unsigned notices = arithmetic->notices;
    approx_read(gap, arithmetic, difference, (Accuracy){bits, BOUND_ZERO});
    arithmetic->notices = notices | (arithmetic->notices & NOTICE_INTERRUPTED);
    value_release(arithmetic, difference);
    return approx_sign(gap);
}

/* A tail may overflow far out, where it has long been negligible, but only a tail may. */
static bool overflows_at(Stops *stops, Value x) {
    return curve_sample(stops->curve, x, (Accuracy){1, BOUND_INFINITE}, &stops->reading) ==
           OUTCOME_OVERFLOW;
}

/* Returns where it now is, or NULL. */
static Value *add_stop(Stops *stops, Value x, bool may_overflow) {
    Arithmetic *arithmetic = stops->curve->arithmetic;
    size_t at = 0;
    int order = 1;
    while (at < stops->count &&
           (order = read_gap(&stops->reading, arithmetic, stops->items[at], x, ROUGH_BITS)) > 0)
        at++;
    if (order >= 0 || at == 0 || stops->count >= stops->most ||
        (may_overflow && overflows_at(stops, x)))
        return NULL;
    for (size_t i = stops->count++; i > at; i--)
        stops->items[i] = stops->items[i - 1];
    stops->items[at] = value_share(x);
    return &stops->items[at];
}

/* A root's error tells whether it is a stop already. After that it would only blur the samples. */
static void add_root(Stops *stops, Value root, bool may_overflow) {
    Arithmetic *arithmetic = stops->curve->arithmetic;
    Value *stop = add_stop(stops, root, may_overflow);
    if (!stop || !value_is_real(root))
        return;
    approx_read(&stops->reading, arithmetic, root,
                (Accuracy){mpfr_get_prec(stops->reading.middle), BOUND_ZERO});
    value_store(arithmetic, stop, value_of_mpfr(arithmetic, stops->reading.middle));
}

static Stretch *add_stretch(Stretches *stretches, Stops *stops, Value anchor, int side) {
    Stretch *stretch = &stretches->items[stretches->count++];
    approx_read(&stops->reading, stops->curve->arithmetic, anchor,
                (Accuracy){ROUGH_BITS, BOUND_ZERO});
    *stretch = (Stretch){.anchor = value_share(anchor),
                         .anchor_size = bound_of_mpfr(stops->reading.middle),
                         .side = side};
    approx_init(&stretch->length, mpfr_get_prec(stops->reading.middle));
    return stretch;
}

/* The wave's lead takes the first step of the tail, which then starts that much further out. */
static void add_lead(Stretches *stretches, Stops *stops, Stretch *tail) {
    Arithmetic *arithmetic = stops->curve->arithmetic;
    const Value start = stretch_point(tail, arithmetic, tail->length.middle);
    Stretch *lead = add_stretch(stretches, stops, start, tail->side);
    lead->wave = tail->wave;
    lead->wave.is_lead = true;
    mpfr_set_d(lead->length.middle, fabs(tail->wave.step), MPFR_RNDN);
    const Value step = value_made_exact(arithmetic, value_of_double(tail->wave.step));
    value_store(arithmetic, &tail->anchor, combine(arithmetic, tail->anchor, OP_ADD, step));
    value_release(arithmetic, step);
    value_release(arithmetic, start);
}

/* Two stretches, which meet halfway; or one that goes a little way toward infinity, and a tail. */
static void add_between(Stretches *stretches, Stops *stops, Value a, Value b) {
    if (value_is_infinite(a) || value_is_infinite(b)) {
        const int side = value_is_infinite(b) ? 1 : -1;
        Stretch *start = add_stretch(stretches, stops, side > 0 ? a : b, side);
        Stretch *tail = add_stretch(stretches, stops, start->anchor, side);
        mpfr_srcptr anchor = stops->reading.middle;
        long reach = mpfr_zero_p(anchor) || mpfr_get_exp(anchor) < 0 ? 0 : mpfr_get_exp(anchor);
        tail->wave = wave_find(stops->curve, side, stops->bits);
        /* An average cancels a wave only where its height changes little within the span. */
        while (ldexp(1, (int)reach) < 2 * fabs(tail->wave.step) * (double)tail->wave.order)
            reach++;
        mpfr_set_ui_2exp(start->length.middle, 1, reach, MPFR_RNDN);
        mpfr_set_ui_2exp(tail->length.middle, 1, -reach, MPFR_RNDN);
        tail->is_tail = true;
        if (tail->wave.order)
            add_lead(stretches, stops, tail);
        return;
    }
    for (int side = 1; side >= -1; side -= 2) {
        Approx *length = &add_stretch(stretches, stops, side > 0 ? a : b, side)->length;
        read_gap(length, stops->curve->arithmetic, a, b, mpfr_get_prec(length->middle));
        mpfr_div_2ui(length->middle, length->middle, 1, MPFR_RNDN);
    }
}

void stretches_init(Stretches *stretches, Curve *curve, Value low, Value high, Landmarks landmarks,
                    mpfr_prec_t bits, mpfr_prec_t precision) {
    Arithmetic *arithmetic = curve->arithmetic;
    Stops stops = {.curve = curve,
                   .items = {value_share(low), value_share(high)},
                   .count = 2,
                   .most = GUESSED_STOPS,
                   .bits = bits};
    approx_init(&stops.reading, precision);
    const bool apart = read_gap(&stops.reading, arithmetic, low, high, ROUGH_BITS) > 0;
    const bool has_tail = value_is_infinite(low) || value_is_infinite(high);
    add_stop(&stops, value_of_whole(0), false);
    for (size_t i = 0; i < landmarks.guess_count; i++) {
        const Value negative =
            combine(arithmetic, value_of_whole(0), OP_SUBTRACT, landmarks.guesses[i]);
        add_stop(&stops, landmarks.guesses[i], has_tail);
        add_stop(&stops, negative, has_tail);
        value_release(arithmetic, negative);
    }
    stops.most = MOST_STOPS;
    for (size_t i = 0; i < landmarks.root_count; i++)
        add_root(&stops, landmarks.roots[i], has_tail);
    *stretches = (Stretches){memory_alloc(2 * stops.count * sizeof(Stretch)), 0};
    for (size_t i = 1; apart && i < stops.count; i++)
        add_between(stretches, &stops, stops.items[i - 1], stops.items[i]);
    for (size_t i = 0; i < stops.count; i++)
        value_release(arithmetic, stops.items[i]);
    approx_clear(&stops.reading);
}

void stretches_clear(Stretches *stretches, Arithmetic *arithmetic) {
    for (size_t i = 0; i < stretches->count; i++) {
        value_release(arithmetic, stretches->items[i].anchor);
        approx_clear(&stretches->items[i].length);
    }
    free(stretches->items);
}

Value stretch_point(const Stretch *stretch, Arithmetic *arithmetic, mpfr_srcptr distance) {
    mpfr_t offset;
    mpfr_init2(offset, mpfr_get_prec(distance));
    if (stretch->is_tail)
        mpfr_si_div(offset, stretch->side, distance, MPFR_RNDN);
    else
        mpfr_setsign(offset, distance, stretch->side < 0, MPFR_RNDN);
    const Value value = value_of_mpfr(arithmetic, offset);
    mpfr_clear(offset);
    if (bound_is_zero(stretch->anchor_size) && value_is_short(stretch->anchor))
        return value;
    return formula_operate(&(Formula){arithmetic, FAULT_NONE}, value_share(stretch->anchor), OP_ADD,
                           value);
}
