#include "analysis/piece.h"

#include <float.h>
#include <stdlib.h>

#include "analysis/profile.h"
#include "base/memory.h"

enum {
    GUARD_BITS = 8,
    SPARE_BITS = 32,
    END_NODES = 2,   /* roughness within so many of an end is that end's */
    DEEPEST = 24000, /* a real can be refined only a little further */
};

void gauge_init(Gauge *gauge, Curve *curve, mpfr_prec_t bits) {
    /* Beside a singularity like 1 / sqrt(x), a bit of the result takes two of the distance. */
    *gauge = (Gauge){.curve = curve,
                     .bits = bits + GUARD_BITS,
                     .precision = 2 * bits + 24,
                     .undefined_at = value_none()};
    rule_init(&gauge->rule, bits, gauge->precision);
    gauge->samples = memory_alloc(((size_t)gauge->rule.order + 1) * sizeof(Approx));
    for (long i = 0; i <= gauge->rule.order; i++)
        approx_init(&gauge->samples[i], gauge->bits + SPARE_BITS);
    mpfr_inits2(gauge->precision, gauge->span, gauge->distance, gauge->factor, NULL);
}

void gauge_clear(Gauge *gauge) {
    mpfr_clears(gauge->span, gauge->distance, gauge->factor, NULL);
    for (long i = 0; i <= gauge->rule.order; i++)
        approx_clear(&gauge->samples[i]);
    free(gauge->samples);
    rule_clear(&gauge->rule);
    value_release(gauge->curve->arithmetic, gauge->undefined_at);
}

void piece_init(Piece *piece, const Gauge *gauge, const Stretch *stretch) {
    *piece = (Piece){.stretch = stretch, .roughest = PROFILE_NONE, .spike = PROFILE_NONE};
    mpfr_inits2(gauge->precision, piece->near, piece->far, piece->value, NULL);
    mpfr_set_zero(piece->near, 1);
    mpfr_set_zero(piece->value, 1);
}

void piece_clear(Piece *piece) {
    mpfr_clears(piece->near, piece->far, piece->value, NULL);
}

static bool is_logarithmic(const Piece *piece) {
    return !mpfr_zero_p(piece->near) && mpfr_get_exp(piece->far) - mpfr_get_exp(piece->near) > 2;
}

static void set_span(const Piece *piece, Gauge *gauge) {
    if (is_logarithmic(piece)) {
        mpfr_div(gauge->span, piece->far, piece->near, MPFR_RNDN);
        mpfr_log(gauge->span, gauge->span, MPFR_RNDN);
    } else {
        mpfr_sub(gauge->span, piece->far, piece->near, MPFR_RNDN);
    }
}

/* A nearer point would round to the start itself, and miss what lies just past a jump there. */
static void reach_next_double(const Piece *piece, mpfr_ptr distance) {
    const Bound step = bound_times(piece->stretch->anchor_size, bound_of(DBL_EPSILON));
    if (bound_at_most(bound_of_mpfr(distance), step) &&
        bound_at_most(step, bound_times(bound_of_mpfr(piece->far), bound_of(FLT_EPSILON))))
        bound_to_mpfr(distance, step);
}

/* Sets the node's distance, and the factor that changes the variable from x to the rule's. The
 * start of a stretch is never sampled, but a point too near for a smooth curve to differ there. */
static void place_node(const Piece *piece, Gauge *gauge, long node) {
    mpfr_ptr distance = gauge->distance;
    mpfr_mul(distance, gauge->span, gauge->rule.nodes[node], MPFR_RNDN);
    if (is_logarithmic(piece)) {
        mpfr_exp(distance, distance, MPFR_RNDN);
        mpfr_mul(distance, distance, piece->near, MPFR_RNDN);
        mpfr_mul(gauge->factor, gauge->span, distance, MPFR_RNDN);
    } else {
        mpfr_add(distance, distance, piece->near, MPFR_RNDN);
        mpfr_set(gauge->factor, gauge->span, MPFR_RNDN);
    }
    if (mpfr_zero_p(distance)) {
        const long size = mpfr_get_exp(piece->far);
        mpfr_div_2si(distance, piece->far, gauge->bits + (size > 0 ? size : 0), MPFR_RNDN);
        if (gauge->curve->on_doubles && !piece->stretch->is_tail)
            reach_next_double(piece, distance);
    }
    for (int i = 0; piece->stretch->is_tail && i < 2; i++)
        mpfr_div(gauge->factor, gauge->factor, distance, MPFR_RNDN);
}

static Bound size_of_x(const Stretch *stretch, mpfr_srcptr distance) {
    const Bound offset = bound_of_mpfr(distance);
    return bound_add(stretch->anchor_size,
                     stretch->is_tail ? bound_over(bound_of(1), offset) : offset);
}

/* At the node's distance, moved toward the middle of the piece by `shift`. */
static Outcome sample_shifted(const Piece *piece, Gauge *gauge, long node, Bound shift) {
    Arithmetic *arithmetic = gauge->curve->arithmetic;
    if (!bound_is_zero(shift)) {
        MPFR_DECL_INIT(step, DBL_MANT_DIG);
        bound_to_mpfr(step, shift);
        mpfr_setsign(step, step, 2 * node > gauge->rule.order, MPFR_RNDN);
        mpfr_add(gauge->distance, gauge->distance, step, MPFR_RNDN);
    }
    const Value x = stretch_point(piece->stretch, arithmetic, gauge->distance);
    const Accuracy accuracy = {gauge->bits,
                               bound_over(gauge->negligible, bound_of_mpfr(gauge->factor))};
    const Wave wave = piece->stretch->wave;
    Approx *y = &gauge->samples[node];
    const Outcome outcome = wave.order ? wave_sample(wave, gauge->curve, x, gauge->bits, y)
                                       : curve_sample(gauge->curve, x, accuracy, y);
    value_release(arithmetic, x);
    gauge->points += (size_t)wave.order + 1;
    return outcome;
}

/* A part of the curve may overflow where the whole has long been negligible: far out in a tail, or
 * close to the start of a stretch, as in 1 / exp(1 / x). */
static bool may_overflow(const Stretch *stretch, mpfr_srcptr distance) {
    return stretch->is_tail ||
           mpfr_get_exp(stretch->length.middle) - mpfr_get_exp(distance) > GUARD_BITS;
}

/* One point with no value adds nothing to an integral, so its neighbour stands in for it. On
 * doubles the nearest neighbour is much further off. */
static Outcome sample_node(const Piece *piece, Gauge *gauge, long node) {
    const Stretch *stretch = piece->stretch;
    Outcome outcome = sample_shifted(piece, gauge, node, BOUND_ZERO);
    if (outcome_has_value(outcome) ||
        (outcome == OUTCOME_OVERFLOW && may_overflow(stretch, gauge->distance)))
        return outcome;
    const Value x = stretch_point(stretch, gauge->curve->arithmetic, gauge->distance);
    const Bound distance = bound_of_mpfr(gauge->distance);
    outcome = sample_shifted(piece, gauge, node,
                             bound_times(distance, bound_power_of_two(16 - gauge->precision)));
    if (!outcome_has_value(outcome)) {
        const Bound size = stretch->is_tail ? distance : size_of_x(stretch, gauge->distance);
        outcome = sample_shifted(piece, gauge, node, bound_times(size, bound_of(DBL_EPSILON)));
        outcome = gauge->curve->on_doubles ? outcome : OUTCOME_UNDEFINED;
    }
    if (outcome_has_value(outcome))
        value_release(gauge->curve->arithmetic, x);
    else
        gauge->undefined_at = x;
    return outcome;
}

/* What the samples of a piece add up to besides its value. */
typedef struct Doubts {
    Bound radius;   /* the largest of a sample */
    Bound rounding; /* that of x on doubles causes */
    Bound lost;     /* where it overflows */
    double last_y;
    Bound last_x;
} Doubts;

static void note_rounding(Doubts *doubts, const Piece *piece, const Gauge *gauge, long node) {
    const double y = mpfr_get_d(gauge->samples[node].middle, MPFR_RNDN);
    const Bound x = size_of_x(piece->stretch, gauge->distance);
    const Bound smaller = bound_at_most(x, doubts->last_x) ? x : doubts->last_x;
    doubts->rounding =
        bound_add(doubts->rounding, bound_times(smaller, bound_of(y / 2 - doubts->last_y / 2)));
    doubts->last_x = x;
    doubts->last_y = y;
}

/* Past an overflow the curve is taken as 0, and its last value says how much that may leave out. */
static void take_node(Piece *piece, Gauge *gauge, long node, Doubts *doubts) {
    enum { SLOWEST_DECAY = 1024 };
    Approx *sample = &gauge->samples[node];
    place_node(piece, gauge, node);
    const Outcome outcome = sample_node(piece, gauge, node);
    gauge->has_vanished |= outcome == OUTCOME_VANISHED;
    if (!outcome_has_value(outcome)) {
        piece->overflows = true;
        mpfr_set_zero(sample->middle, 1);
        sample->radius = BOUND_ZERO;
        doubts->lost = BOUND_ZERO;
        return;
    }
    if (piece->overflows && bound_is_zero(doubts->lost)) {
        const Bound distance = bound_of_mpfr(gauge->distance);
        const Bound reach = piece->stretch->is_tail ? bound_over(bound_of(1), distance) : distance;
        doubts->lost =
            bound_times(bound_of_mpfr(sample->middle), bound_times(reach, bound_of(SLOWEST_DECAY)));
    }
    if (gauge->curve->on_doubles)
        note_rounding(doubts, piece, gauge, node);
    if (node == gauge->rule.order && mpfr_equal_p(piece->far, piece->stretch->length.middle))
        piece->noise = bound_times(bound_of_mpfr(sample->middle), piece->stretch->length.radius);
    mpfr_mul(sample->middle, sample->middle, gauge->factor, MPFR_RNDN);
    sample->radius = bound_times(sample->radius, bound_of_mpfr(gauge->factor));
    doubts->radius =
        bound_at_most(sample->radius, doubts->radius) ? doubts->radius : sample->radius;
    piece->mass = bound_add(piece->mass, bound_times(bound_of_mpfr(sample->middle),
                                                     bound_of_mpfr(gauge->rule.weights[node])));
}

/* An error that the samples' own errors explain will not go by cutting. Those of doubles are not
 * known, but they are of both signs and mostly cancel. */
static void settle_noise(Piece *piece, const Gauge *gauge, const Doubts *doubts) {
    const bool on_doubles = gauge->curve->on_doubles;
    const Bound unsure =
        on_doubles ? bound_times(bound_add(piece->mass, doubts->rounding), bound_of(DBL_EPSILON))
                   : doubts->radius;
    const Bound share = bound_of(on_doubles ? 0.125 : 1);
    piece->noise = bound_add(piece->noise, bound_times(unsure, share));
    if (bound_at_most(piece->error, bound_times(unsure, bound_of(on_doubles ? 1 : 8)))) {
        piece->noise = bound_add(piece->noise, bound_times(piece->error, share));
        piece->error = BOUND_ZERO;
    }
}

void piece_measure(Piece *piece, Gauge *gauge) {
    const long order = gauge->rule.order;
    Doubts doubts = {0};
    piece->mass = piece->noise = BOUND_ZERO;
    piece->overflows = false;
    set_span(piece, gauge);
    for (long node = 0; node <= order && !value_exists(gauge->undefined_at); node++)
        take_node(piece, gauge, node, &doubts);
    piece->error = rule_apply(&gauge->rule, gauge->samples, piece->value);
    settle_noise(piece, gauge, &doubts);
    piece->error = bound_add(piece->error, doubts.lost);
    piece->roughest = profile_roughest(gauge->samples, order);
    piece->spike = profile_spike(gauge->samples, order);
}

/* The curve's size times the distance, so many powers of two from the start of the stretch. */
static Bound weight_at_depth(const Piece *piece, Gauge *gauge, long depth) {
    mpfr_div_2si(gauge->distance, piece->far, depth, MPFR_RNDN);
    return sample_shifted(piece, gauge, 0, BOUND_ZERO) == OUTCOME_VALUE &&
                   approx_sign(gauge->samples)
               ? bound_times(bound_of_mpfr(gauge->samples->middle), bound_of_mpfr(gauge->distance))
               : BOUND_ZERO;
}

bool piece_starts_at_pole(const Piece *piece, Gauge *gauge) {
    const Bound towering =
        bound_times(bound_of_mpfr(gauge->samples[1].middle), bound_power_of_two(gauge->bits / 2));
    if (piece->stretch->is_tail || gauge->curve->on_doubles ||
        bound_at_most(bound_of_mpfr(gauge->samples->middle), towering))
        return false;
    gauge->negligible = BOUND_ZERO;
    const Bound before = weight_at_depth(piece, gauge, HOPELESS_DEPTH);
    return !bound_is_zero(before) &&
           bound_at_most(before, bound_times(weight_at_depth(piece, gauge, 2L * HOPELESS_DEPTH),
                                             bound_of(2)));
}

long piece_depth(const Piece *piece) {
    return mpfr_get_exp(piece->stretch->length.middle) - mpfr_get_exp(piece->far);
}

/* A cut at a node keeps what that node saw in sight of both halves. A spike is left inside one. */
static long node_to_cut_at(const Piece *piece, long order, bool for_spike) {
    if (for_spike)
        return piece->spike + (2 * piece->spike < order ? 2 : -2);
    const long roughest = piece->roughest;
    return roughest == PROFILE_NONE        ? order / 2
           : roughest <= END_NODES         ? order / 4
           : roughest >= order - END_NODES ? order - order / 4
                                           : roughest;
}

/* The depth past which a piece is not cut. On doubles, the point that stands for the start of the
 * stretch must be within their range. */
static long deepest(const Piece *piece, const Gauge *gauge) {
    return gauge->curve->on_doubles
               ? mpfr_get_exp(piece->stretch->length.middle) - DBL_MIN_EXP - gauge->bits
               : DEEPEST;
}

bool piece_find_cut(const Piece *piece, Gauge *gauge, bool for_spike, mpfr_ptr cut) {
    const long order = gauge->rule.order;
    const long depth = piece_depth(piece);
    const long most = deepest(piece, gauge);
    if (mpfr_zero_p(piece->near) && !for_spike && piece->roughest != PROFILE_NONE &&
        piece->roughest <= END_NODES) {
        const long dive = depth < GUARD_BITS ? GUARD_BITS : depth;
        mpfr_div_2si(cut, piece->far, depth + dive < most ? dive : most - depth, MPFR_RNDN);
        return depth < most;
    }
    set_span(piece, gauge);
    place_node(piece, gauge, node_to_cut_at(piece, order, for_spike));
    mpfr_set(cut, gauge->distance, MPFR_RNDN);
    const long finest = piece->overflows ? GUARD_BITS : gauge->precision - 24;
    return (depth < most || !mpfr_zero_p(piece->near)) &&
           (is_logarithmic(piece) || mpfr_get_exp(piece->far) - mpfr_get_exp(gauge->span) < finest);
}
