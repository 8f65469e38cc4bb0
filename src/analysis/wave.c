#include "analysis/wave.h"

#include <float.h>

#include "number/exact/exact.h"

enum {
    GUARD_BITS = 12,
    FAR_BITS = 40,    /* beyond those wanted, so that far out a smooth curve is as good as flat */
    RIPPLE_BITS = 24, /* a change in a step of more than this is a wave's */
    DECAY_BITS = 8,
    TRIAL_ORDER = 10,
    STEPS_AN_OCTAVE = 8,
    LEAST_OCTAVE = -8,
    MOST_OCTAVE = 12,
};

static Value shifted(Arithmetic *arithmetic, Value x, double step, long steps) {
    MPFR_DECL_INIT(offset, 2L * DBL_MANT_DIG);
    mpfr_set_d(offset, step, MPFR_RNDN);
    mpfr_mul_si(offset, offset, steps, MPFR_RNDN);
    return formula_operate(&(Formula){arithmetic, FAULT_NONE}, value_share(x), OP_ADD,
                           value_of_mpfr(arithmetic, offset));
}

/* The weighted sum, and the sum of the sizes of its terms. */
static Outcome add_up(Wave wave, Curve *curve, Value x, mpfr_prec_t bits, Approx *sum,
                      Bound *size) {
    const mpfr_prec_t precision = mpfr_get_prec(sum->middle);
    Approx term;
    approx_init(&term, precision);
    mpfr_t weight, total;
    mpfr_inits2(precision, weight, total, NULL);
    mpfr_set_ui_2exp(weight, 1, -wave.order, MPFR_RNDN);
    mpfr_set_zero(total, 1);
    mpfr_set_zero(sum->middle, 1);
    *size = sum->radius = BOUND_ZERO;
    Outcome outcome = OUTCOME_VALUE;
    for (long i = wave.order; i >= 0; i--) {
        const Value point = shifted(curve->arithmetic, x, wave.step, i);
        outcome = curve_sample(curve, point, (Accuracy){bits + GUARD_BITS, BOUND_ZERO}, &term);
        value_release(curve->arithmetic, point);
        if (!outcome_has_value(outcome))
            break;
        mpfr_add(total, total, weight, MPFR_RNDN);
        mpfr_srcptr factor = wave.is_lead ? total : weight;
        mpfr_mul(term.middle, term.middle, factor, MPFR_RNDN);
        mpfr_add(sum->middle, sum->middle, term.middle, MPFR_RNDN);
        sum->radius = bound_add(sum->radius, bound_times(term.radius, bound_of_mpfr(factor)));
        *size = bound_add(*size, bound_of_mpfr(term.middle));
        mpfr_mul_si(weight, weight, i, MPFR_RNDN);
        mpfr_div_si(weight, weight, wave.order - i + 1, MPFR_RNDN);
    }
    sum->radius =
        bound_add(sum->radius, bound_times(*size, bound_power_of_two(-bits - GUARD_BITS)));
    mpfr_clears(weight, total, NULL);
    approx_clear(&term);
    return outcome;
}

Outcome wave_sample(Wave wave, Curve *curve, Value x, mpfr_prec_t bits, Approx *y) {
    Bound size;
    const Outcome outcome = add_up(wave, curve, x, bits, y, &size);
    if (bound_at_most(bound_add(bound_of_mpfr(y->middle), y->radius),
                      bound_times(size, bound_power_of_two(-bits)))) {
        mpfr_set_zero(y->middle, 1);
        y->radius = BOUND_ZERO;
    }
    return outcome;
}

/* How much an average changes in one step. */
typedef struct Ripple {
    Bound change, size; /* the second is 0 if the curve has no value there */
} Ripple;

static Ripple ripple_at(Wave wave, Curve *curve, long exponent, mpfr_prec_t bits) {
    MPFR_DECL_INIT(far, DBL_MANT_DIG);
    mpfr_set_si_2exp(far, wave.step < 0 ? -1 : 1, exponent, MPFR_RNDN);
    Value x = value_of_mpfr(curve->arithmetic, far);
    Approx sums[2];
    Bound sizes[2] = {BOUND_ZERO, BOUND_ZERO};
    bool defined = true;
    for (int i = 0; i < 2; i++) {
        approx_init(&sums[i], bits + 2L * GUARD_BITS);
        defined = defined && add_up(wave, curve, x, bits, &sums[i], &sizes[i]) == OUTCOME_VALUE;
        value_store(curve->arithmetic, &x, shifted(curve->arithmetic, x, wave.step, 1));
    }
    value_release(curve->arithmetic, x);
    mpfr_sub(far, sums[0].middle, sums[1].middle, MPFR_RNDN);
    approx_clear(&sums[0]);
    approx_clear(&sums[1]);
    return (Ripple){bound_of_mpfr(far), defined ? bound_add(sizes[0], sizes[1]) : BOUND_ZERO};
}

/* By how many bits the average's change is less than `height`. */
static double bits_cancelled(Ripple ripple, Bound height) {
    return bound_is_zero(ripple.size) ? 0
                                      : -log2(bound_in_units(bound_over(ripple.change, height), 0));
}

/* Of the wave, from a step that is no simple part of any usual period; or 0. */
static Bound height_at(Curve *curve, int side, long exponent) {
    const Ripple ripple = ripple_at((Wave){side * 1.37, 0, false}, curve, exponent, RIPPLE_BITS);
    return bits_cancelled(ripple, ripple.size) < RIPPLE_BITS && !bound_is_zero(ripple.size)
               ? ripple.size
               : BOUND_ZERO;
}

/* Gives the wave the least order that is enough, from the bits that each cancels; or 0. */
static Wave with_order(Wave wave, Curve *curve, double rate, mpfr_prec_t bits) {
    const long enough = bits + GUARD_BITS / 2;
    for (wave.order = TRIAL_ORDER / 2 + lround((double)enough / rate); wave.order < 2 * enough;
         wave.order += wave.order / 4) {
        const Ripple ripple = ripple_at(wave, curve, bits + FAR_BITS + 1, bits);
        const double cancelled = bits_cancelled(ripple, ripple.size);
        if (cancelled >= (double)enough)
            return wave;
        if (2 * cancelled < (double)enough)
            break;
    }
    return (Wave){0};
}

bool wave_dies_away(Curve *curve, int side, mpfr_prec_t bits) {
    const long far = bits + FAR_BITS;
    const Bound height = curve->on_doubles ? BOUND_ZERO : height_at(curve, side, far);
    return !bound_is_zero(height) && !curve->on_doubles &&
           bound_at_most(height_at(curve, side, 2 * far),
                         bound_times(height, bound_power_of_two(-DECAY_BITS)));
}

Wave wave_find(Curve *curve, int side, mpfr_prec_t bits) {
    const double least_rate = 0.6; /* a wave and its first overtone allow 1 at best */
    if (!wave_dies_away(curve, side, bits))
        return (Wave){0};

    /* The best step is half a period. Each is taken that does better than the next. */
    Wave last = {0};
    double last_rate = 0;
    for (int i = LEAST_OCTAVE * STEPS_AN_OCTAVE; i <= MOST_OCTAVE * STEPS_AN_OCTAVE; i++) {
        const Wave wave = {side * exp2((double)i / STEPS_AN_OCTAVE), TRIAL_ORDER, false};
        const Ripple ripple = ripple_at(wave, curve, bits + FAR_BITS, DBL_MANT_DIG);
        const double rate = bits_cancelled(ripple, ripple.size) / TRIAL_ORDER;
        if (last_rate > least_rate && rate < last_rate && last.order) {
            const Wave found = with_order(last, curve, last_rate, bits);
            if (found.order)
                return found;
        }
        last = rate > last_rate ? wave : (Wave){0};
        last_rate = rate;
    }
    return (Wave){0};
}
