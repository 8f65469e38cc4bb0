#include "eval/crossings.h"

#include <float.h>
#include <stdlib.h>

#include "analysis/root.h"
#include "base/memory.h"
#include "number/exact/exact.h"

enum {
    MOST_ENTRIES = 256,
    EQUAL_STEPS = 8,
    SCALES = 8, /* the points 2^(2^n), their reciprocals and the negatives of both */
    MOST_POINTS = EQUAL_STEPS + 1 + 4 * SCALES,
    CHECKS = 8,
};

/* An operation, as the same from one evaluation to the next. */
typedef struct Turn {
    const Node *node;
    size_t earlier; /* runs of that node */
} Turn;

typedef struct Entry {
    Turn turn;
    Value a, b; /* shares */
} Entry;

struct Log {
    Entry entries[MOST_ENTRIES];
    size_t count;
};

/* Where an operation last had a sign. */
typedef struct Sighting {
    Turn turn;
    int sign;
    double x;
} Sighting;

typedef struct Watch {
    Curve curve; /* of the operation `followed`; first, so that its `evaluate` can find the rest */
    Turn followed;
    Sampler *sampler;
    Log log;
    Sighting sightings[MOST_ENTRIES];
    size_t sighting_count, tries;
    Approx reading;
    Crossings *found;
} Watch;

static bool is_same(Turn a, Turn b) {
    return a.node == b.node && a.earlier == b.earlier;
}

void crossings_note(Log *log, const Node *node, Value a, Value b) {
    if (log->count == MOST_ENTRIES ||
        (node->op != OP_ADD && node->op != OP_SUBTRACT && !operator_gives_truth(node->op)))
        return;
    Turn turn = {node, 0};
    for (size_t i = 0; i < log->count; i++)
        turn.earlier += log->entries[i].turn.node == node;
    log->entries[log->count++] = (Entry){turn, value_share(a), value_share(b)};
}

static void empty_log(Watch *watch) {
    while (watch->log.count) {
        const Entry *entry = &watch->log.entries[--watch->log.count];
        value_release(watch->curve.arithmetic, entry->a);
        value_release(watch->curve.arithmetic, entry->b);
    }
}

/* What came before a failure is logged all the same. */
static void fill_log(Watch *watch, Value x) {
    Sampler *sampler = watch->sampler;
    Value y;
    empty_log(watch);
    sampler->log = &watch->log;
    if (!sampler->curve.stopped &&
        outcome_has_value(sampler->curve.evaluate(&sampler->curve, x, DBL_MANT_DIG, &y)))
        value_release(watch->curve.arithmetic, y);
    sampler->log = NULL;
    watch->curve.stopped = sampler->curve.stopped;
}

/* A share of the sum, or else of the difference; or none. */
static Value balance_of(Arithmetic *arithmetic, const Entry *entry) {
    Formula formula = {arithmetic, FAULT_NONE};
    const Value balance = formula_operate(&formula, value_share(entry->a),
                                          entry->turn.node->op == OP_ADD ? OP_ADD : OP_SUBTRACT,
                                          value_share(entry->b));
    return formula.fault || value_is_infinite(balance) ? value_none() : balance;
}

static Outcome evaluate_followed(Curve *curve, Value x, mpfr_prec_t bits, Value *y) {
    (void)bits;
    Watch *watch = (Watch *)curve;
    fill_log(watch, x);
    *y = value_none();
    for (size_t i = 0; i < watch->log.count; i++)
        if (is_same(watch->log.entries[i].turn, watch->followed))
            *y = balance_of(curve->arithmetic, &watch->log.entries[i]);
    return value_exists(*y) ? OUTCOME_VALUE : OUTCOME_UNDEFINED;
}

/* Takes the share. A sign that would take work to tell is 0. */
static int glance_at_sign(Watch *watch, Value value) {
    if (!value_exists(value))
        return 0;
    approx_read(&watch->reading, watch->curve.arithmetic, value,
                (Accuracy){1, bound_power_of_two(1L << 20)});
    value_release(watch->curve.arithmetic, value);
    return approx_sign(&watch->reading);
}

/* One crossing among the many of a wave is no landmark. */
static bool keeps_sign(Watch *watch, Value from, Value to, int sign) {
    for (long step = 1; step < CHECKS; step++) {
        const Value x = curve_step(&watch->curve, from, to, step, CHECKS);
        Value y;
        evaluate_followed(&watch->curve, x, 1, &y);
        value_release(watch->curve.arithmetic, x);
        if (glance_at_sign(watch, y) == -sign)
            return false;
    }
    return true;
}

static Value exact_point(const Watch *watch, double x) {
    return value_made_exact(watch->curve.arithmetic, value_of_double(x));
}

static void follow(Watch *watch, Sighting before, double x) {
    Arithmetic *arithmetic = watch->curve.arithmetic;
    const Value low = exact_point(watch, before.x);
    const Value high = exact_point(watch, x);
    watch->followed = before.turn;
    watch->curve.on_doubles = arithmetic->mode == MODE_DOUBLE;
    Value root = root_find(&watch->curve, low, high, 1).root;
    if (value_exists(root)) {
        value_store(arithmetic, &root, value_made_exact(arithmetic, root));
        if (keeps_sign(watch, low, root, before.sign) &&
            keeps_sign(watch, root, high, -before.sign))
            watch->found->places[watch->found->count++] = value_share(root);
    }
    value_release(arithmetic, root);
    value_release(arithmetic, high);
    value_release(arithmetic, low);
}

static Sighting *sighting_of(Watch *watch, Turn turn) {
    for (size_t i = 0; i < watch->sighting_count; i++)
        if (is_same(watch->sightings[i].turn, turn))
            return &watch->sightings[i];
    if (watch->sighting_count == MOST_ENTRIES)
        return NULL;
    watch->sightings[watch->sighting_count] = (Sighting){.turn = turn};
    return &watch->sightings[watch->sighting_count++];
}

static void visit(Watch *watch, double x) {
    Arithmetic *arithmetic = watch->curve.arithmetic;
    const Value point = exact_point(watch, x);
    fill_log(watch, point);
    value_release(arithmetic, point);
    Sighting changed[MOST_CROSSINGS];
    size_t count = 0;
    for (size_t i = 0; i < watch->log.count; i++) {
        const Entry *entry = &watch->log.entries[i];
        const int sign = glance_at_sign(watch, balance_of(arithmetic, entry));
        Sighting *last = sign ? sighting_of(watch, entry->turn) : NULL;
        if (!last)
            continue;
        if (last->sign == -sign && watch->tries++ < MOST_CROSSINGS)
            changed[count++] = *last;
        *last = (Sighting){entry->turn, sign, x};
    }
    for (size_t i = 0; i < count; i++)
        follow(watch, changed[i], x);
}

static int compare_points(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Equal steps, and points of every size. They keep off 0 and the bounds, as the integral does. */
static size_t choose_points(double low, double high, double *points) {
    const double margin = 0x1p-30;
    size_t count = 0;
    for (int step = 0; step <= EQUAL_STEPS; step++) {
        const double share = margin + (1 - 3 * margin) * step / EQUAL_STEPS;
        points[count] = low * (1 - share) + high * share;
        count += low < points[count] && points[count] < high;
    }
    for (int i = 0; i < 4 * SCALES; i++) {
        const int exponent = 1 << i / 4;
        points[count] = ldexp(i & 1 ? -1 : 1, i & 2 ? 1 - exponent : exponent);
        count += low < points[count] && points[count] < high &&
                 (isinf(high - low) || fabs(points[count]) > (high - low) * margin);
    }
    qsort(points, count, sizeof *points, compare_points);
    return count;
}

static double roughly(Watch *watch, Value bound) {
    if (value_is_infinite(bound))
        return bound.floating;
    approx_read(&watch->reading, watch->curve.arithmetic, bound,
                (Accuracy){DBL_MANT_DIG, BOUND_ZERO});
    return mpfr_get_d(watch->reading.middle, MPFR_RNDN);
}

void crossings_find(Sampler *sampler, Value low, Value high, Crossings *found) {
    Arithmetic *arithmetic = sampler->curve.arithmetic;
    const unsigned notices = arithmetic->notices;
    Watch *watch = memory_alloc(sizeof *watch);
    watch->curve = (Curve){.arithmetic = arithmetic, .evaluate = evaluate_followed};
    watch->sampler = sampler;
    watch->log.count = watch->sighting_count = watch->tries = found->count = 0;
    watch->found = found;
    approx_init(&watch->reading, DBL_MANT_DIG);
    double points[MOST_POINTS];
    const size_t count = choose_points(roughly(watch, low), roughly(watch, high), points);

    /* What the search raises is not about the user's result. */
    for (size_t i = 0; i < count; i++) {
        visit(watch, points[i]);
        arithmetic->notices = notices | (arithmetic->notices & NOTICE_INTERRUPTED);
        if (!watch->log.count && !watch->sighting_count && !sampler->trial.excused)
            break; /* it has no such operation */
    }
    empty_log(watch);
    approx_clear(&watch->reading);
    free(watch);
}
