#include "analysis/quadrature.h"

#include <float.h>
#include <stdlib.h>

#include "analysis/piece.h"
#include "analysis/profile.h"
#include "base/limits.h"
#include "base/memory.h"

enum {
    EASY_PIECES = 150,   /* measured before the aim is lowered */
    SPIKY_PIECES = 2000, /* and before spikes too small to matter are let be */
    ROUND_BITS = 8,      /* a round cuts the pieces whose errors are this near to the largest */
};

typedef struct Work {
    Gauge gauge;
    Aim aim;
    Piece *pieces;
    size_t count, capacity, measured;
    bool has_pole;
    Bound sure_mass; /* of the pieces that are nearly right */

    /* Over all pieces, as of the last survey. */
    Bound mass, error, noise, worst;
} Work;

static bool is_halted(const Work *work) {
    const Curve *curve = work->gauge.curve;
    return value_exists(work->gauge.undefined_at) || curve->stopped || work->has_pole ||
           work->gauge.points > LIMIT_INTEGRAL_POINTS ||
           (curve->on_doubles && work->aim.wanted > DBL_MANT_DIG);
}

static Piece *add_piece(Work *work, const Stretch *stretch) {
    work->pieces = memory_reserve(work->pieces, &work->capacity, work->count + 1, sizeof(Piece));
    piece_init(&work->pieces[work->count], &work->gauge, stretch);
    return &work->pieces[work->count++];
}

static void count_sure_mass(Work *work, const Piece *piece) {
    if (bound_at_most(bound_add(piece->error, piece->noise),
                      bound_times(piece->mass, bound_power_of_two(-ROUND_BITS))))
        work->sure_mass = bound_add(work->sure_mass, piece->mass);
}

static void measure(Work *work, Piece *piece) {
    const long spare = 2L * ROUND_BITS;
    work->gauge.negligible =
        bound_times(work->sure_mass, bound_power_of_two(-work->gauge.bits - spare));
    piece_measure(piece, &work->gauge);
    work->measured++;
}

static void give_up(Piece *piece) {
    piece->noise = bound_add(piece->noise, piece->error);
    piece->error = BOUND_ZERO;
    piece->spike = PROFILE_NONE;
    piece->given_up = true;
}

/* Equal pieces; or for a tail, ones that each reach 16 times as far. */
static void lay_out(Work *work, const Stretch *stretch, long pieces) {
    for (long i = pieces; i > 0 && !is_halted(work); i--) {
        Piece *piece = add_piece(work, stretch);
        mpfr_ptr ends[] = {piece->near, piece->far};
        for (long end = i == 1; end < 2; end++) {
            const long step = i - 1 + end;
            mpfr_set_si(ends[end], stretch->is_tail ? pieces : step, MPFR_RNDN);
            mpfr_div_si(ends[end], ends[end], pieces, MPFR_RNDN);
            mpfr_mul(ends[end], ends[end], stretch->length.middle, MPFR_RNDN);
            mpfr_div_2si(ends[end], ends[end], stretch->is_tail ? 4 * (pieces - step) : 0,
                         MPFR_RNDN);
        }
        measure(work, piece);
        if (i == 1 && !is_halted(work) && piece_starts_at_pole(piece, &work->gauge)) {
            work->has_pole = true;
            piece->error = BOUND_INFINITE;
            give_up(piece);
        }
        count_sure_mass(work, piece);
    }
}

/* A tail counts for as much as lies before it. */
static Bound extent_of(const Stretch *stretch) {
    const Bound length = bound_of_mpfr(stretch->length.middle);
    return stretch->is_tail ? bound_over(bound_of(1), length) : length;
}

static void lay_out_all(Work *work, const Stretches *stretches, long least_pieces) {
    const Stretch *const end = stretches->items + stretches->count;
    Bound whole = BOUND_ZERO;
    for (const Stretch *stretch = stretches->items; stretch < end; stretch++)
        whole = bound_add(whole, extent_of(stretch));
    for (const Stretch *stretch = stretches->items; stretch < end; stretch++) {
        const double share = bound_in_units(bound_over(extent_of(stretch), whole), 0);
        lay_out(work, stretch, lround(fmax(1, share * (double)least_pieces)));
    }
}

static void cut(Work *work, size_t index, bool for_spike) {
    Piece *outer = add_piece(work, work->pieces[index].stretch);
    Piece *inner = &work->pieces[index];
    if (!piece_find_cut(inner, &work->gauge, for_spike, outer->near)) {
        piece_clear(&work->pieces[--work->count]);
        give_up(inner);
        return;
    }
    const bool deep = mpfr_zero_p(inner->near) && piece_depth(inner) > HOPELESS_DEPTH;
    const Bound before = inner->error;
    mpfr_set(outer->far, inner->far, MPFR_RNDN);
    mpfr_set(inner->far, outer->near, MPFR_RNDN);
    measure(work, outer);
    measure(work, inner);
    if (deep && bound_at_most(before, bound_times(inner->error, bound_of(2))))
        give_up(inner);
}

static void survey(Work *work, mpfr_ptr sum) {
    work->mass = work->sure_mass = work->error = work->noise = work->worst = BOUND_ZERO;
    mpfr_set_zero(sum, 1);
    for (size_t i = 0; i < work->count; i++) {
        const Piece *piece = &work->pieces[i];
        mpfr_add(sum, sum, piece->value, MPFR_RNDN);
        work->mass = bound_add(work->mass, piece->mass);
        work->error = bound_add(work->error, piece->error);
        work->noise = bound_add(work->noise, piece->noise);
        work->worst = bound_at_most(piece->error, work->worst) ? work->worst : piece->error;
        count_sure_mass(work, piece);
    }
}

static Bound larger(Bound a, Bound b) {
    return bound_at_most(a, b) ? b : a;
}

static Bound tolerance_of(const Work *work, mpfr_srcptr sum) {
    const Bound wanted = bound_times(work->mass, bound_power_of_two(-work->aim.wanted));
    const Bound needed = bound_times(bound_of_mpfr(sum), bound_power_of_two(-work->aim.needed - 1));
    return larger(work->measured > EASY_PIECES ? larger(wanted, needed) : wanted, work->noise);
}

/* Returns whether there was a piece to cut. */
static bool cut_round(Work *work, Bound tolerance) {
    const bool settled = bound_at_most(work->error, tolerance);
    const Bound least = larger(bound_over(tolerance, bound_of(2 * (double)work->count)),
                               bound_times(work->worst, bound_power_of_two(-ROUND_BITS)));
    bool any = false;
    for (size_t i = 0, count = work->count; i < count && !is_halted(work); i++) {
        const Piece *piece = &work->pieces[i];
        const bool wrong = !settled && bound_at_most(least, piece->error);
        if (wrong || (settled && piece->spike != PROFILE_NONE && work->measured < SPIKY_PIECES)) {
            cut(work, i, !wrong);
            any = true;
        }
    }
    return any;
}

static void blame(const Work *work, Quadrature *result) {
    Arithmetic *arithmetic = work->gauge.curve->arithmetic;
    const Piece *worst = work->pieces;
    for (const Piece *piece = worst; piece < work->pieces + work->count; piece++)
        if (!bound_at_most(bound_add(piece->error, piece->noise),
                           bound_add(worst->error, worst->noise)))
            worst = piece;
    const Stretch *stretch = worst->stretch;
    result->trouble = work->gauge.points > LIMIT_INTEGRAL_POINTS ? TROUBLE_POINTS
                      : worst->overflows                         ? TROUBLE_OVERFLOW
                      : worst->given_up                          ? TROUBLE_END
                                                                 : TROUBLE_NOISE;
    result->place = !mpfr_zero_p(worst->near) || worst->overflows
                        ? stretch_point(stretch, arithmetic, worst->far)
                    : stretch->is_tail ? value_of_double(stretch->side * HUGE_VAL)
                                       : value_share(stretch->anchor);
}

static void conclude(const Work *work, Quadrature *result) {
    result->mass = work->mass;
    result->sum.radius = bound_add(bound_add(work->error, work->noise),
                                   bound_times(work->mass, bound_power_of_two(-work->gauge.bits)));
    if (value_exists(work->gauge.undefined_at)) {
        result->trouble = TROUBLE_UNDEFINED;
        result->place = value_share(work->gauge.undefined_at);
    } else if (bound_is_zero(work->mass) && work->gauge.has_vanished) {
        result->trouble = TROUBLE_VANISHED;
    } else if (work->count) {
        blame(work, result);
    }
}

void quadrature_run(Quadrature *result, const Integrand *integrand, Aim aim) {
    Work work = {.aim = aim};
    gauge_init(&work.gauge, integrand->curve, aim.wanted);
    *result = (Quadrature){.place = value_none()};
    approx_init(&result->sum, work.gauge.precision);
    Stretches stretches;
    stretches_init(&stretches, integrand->curve, integrand->low, integrand->high,
                   integrand->landmarks, work.gauge.bits, work.gauge.precision);
    lay_out_all(&work, &stretches, integrand->least_pieces);
    do
        survey(&work, result->sum.middle);
    while (cut_round(&work, tolerance_of(&work, result->sum.middle)));
    conclude(&work, result);
    for (size_t i = 0; i < work.count; i++)
        piece_clear(&work.pieces[i]);
    free(work.pieces);
    stretches_clear(&stretches, integrand->curve->arithmetic);
    gauge_clear(&work.gauge);
}

void quadrature_clear(Quadrature *result, Arithmetic *arithmetic) {
    approx_clear(&result->sum);
    value_release(arithmetic, result->place);
}
