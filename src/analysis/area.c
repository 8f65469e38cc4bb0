#include "analysis/area.h"

#include <float.h>

enum {
    /* Bits beyond those printed. The first leave a few dozen digits in hand for printf and for
     * later arithmetic, and the second make it very unlikely that the last digit is undecided. */
    WANTED_EXTRA = 64,
    NEEDED_EXTRA = 24,
    SAFETY_BITS = 3, /* the error is an estimate */

    /* On doubles: what counts as all of their digits, and what is still worth a warning. */
    DOUBLE_SOUND_BITS = 48,
    DOUBLE_LEAST_BITS = 30,

    MOST_RUNS = 3
};

static bool has_bits(const Quadrature *run, Bound size, long bits) {
    return run->trouble != TROUBLE_UNDEFINED && run->trouble != TROUBLE_VANISHED &&
           bound_at_most(run->sum.radius, bound_times(size, bound_power_of_two(-bits)));
}

static bool is_right(const Quadrature *run, long bits) {
    return has_bits(run, bound_of_mpfr(run->sum.middle), bits);
}

static bool may_be_zero(const Quadrature *run) {
    return bound_at_most(bound_of_mpfr(run->sum.middle),
                         bound_times(run->sum.radius, bound_power_of_two(SAFETY_BITS)));
}

static bool is_zero(const Quadrature *run, long bits) {
    return may_be_zero(run) && has_bits(run, run->mass, bits);
}

/* Whether more bits would help: the error is that of the samples, or was all that was aimed at. */
static bool has_cancelled(const Quadrature *run, Aim aim, Demand demand) {
    return !is_right(run, aim.needed) &&
           (has_bits(run, run->mass, aim.wanted - SAFETY_BITS) ||
            (demand.has_inner && run->trouble == TROUBLE_NOISE && !may_be_zero(run)));
}

/* Where the parts of the curve cancel, it is run again with the bits that this has lost. A sum that
 * has lost all of them gets one such chance before it is taken as 0. */
static void recover_cancelled(Quadrature *run, const Integrand *integrand, Aim aim, Demand demand) {
    Arithmetic *arithmetic = integrand->curve->arithmetic;
    for (int runs = 1;
         runs < MOST_RUNS && has_cancelled(run, aim, demand) && (runs == 1 || !may_be_zero(run));
         runs++) {
        const Bound error = bound_over(run->sum.radius, bound_of_mpfr(run->sum.middle));
        aim.wanted += !may_be_zero(run)
                          ? aim.needed + NEEDED_EXTRA + error.exponent + ilogb(error.scaled)
                      : demand.is_costly ? WANTED_EXTRA
                                         : 4L * WANTED_EXTRA;
        Quadrature next;
        quadrature_run(&next, integrand, aim);
        const bool better = has_bits(&next, run->sum.radius, 1);
        quadrature_clear(better ? run : &next, arithmetic);
        if (!better)
            return;
        *run = next;
    }
}

/* The rounding errors of the curve's values have cost digits, so only the others are given. */
static Value keep_sure_digits(const Quadrature *run, Arithmetic *arithmetic) {
    const Bound error = bound_over(bound_times(run->sum.radius, bound_power_of_two(SAFETY_BITS)),
                                   bound_of_mpfr(run->sum.middle));
    char digits[3 * DBL_DIG];
    mpfr_snprintf(digits, sizeof digits, "%.*Re", (int)-log10(bound_in_units(error, 0)) - 1,
                  run->sum.middle);
    arithmetic_notice(arithmetic, NOTICE_ROUGH);
    MPFR_DECL_INIT(rounded, 2L * DBL_MANT_DIG);
    mpfr_set_str(rounded, digits, 10, MPFR_RNDN);
    return value_of_mpfr(arithmetic, rounded);
}

static Value judge_doubles(Quadrature *run, Arithmetic *arithmetic, bool is_inner) {
    if (is_zero(run, DOUBLE_SOUND_BITS - NEEDED_EXTRA / 4))
        return value_of_whole(0);
    if (!has_bits(run, is_inner ? run->mass : bound_of_mpfr(run->sum.middle), DOUBLE_LEAST_BITS))
        return value_none();
    return is_inner || is_right(run, DOUBLE_SOUND_BITS) ? value_of_mpfr(arithmetic, run->sum.middle)
                                                        : keep_sure_digits(run, arithmetic);
}

static Value judge(Quadrature *run, Arithmetic *arithmetic, Aim aim, Demand demand) {
    /* Inner integrals that are all 0 leave nothing but their errors. */
    const bool only_noise = demand.has_inner && run->trouble == TROUBLE_NOISE && may_be_zero(run);
    if (demand.bits ? bound_is_zero(run->mass) && is_zero(run, 0)
                    : only_noise || is_zero(run, aim.needed))
        return value_of_whole(0);
    if (demand.bits ? !only_noise && !has_bits(run, run->mass, DBL_MANT_DIG)
                    : !is_right(run, aim.needed - NEEDED_EXTRA + 2L * SAFETY_BITS))
        return value_none();
    run->sum.radius = bound_times(run->sum.radius, bound_power_of_two(SAFETY_BITS));
    return approx_to_value(arithmetic, &run->sum);
}

static Aim aim_for(const Arithmetic *arithmetic, Demand demand) {
    const mpfr_prec_t printed =
        bits_for_digits(arithmetic->digits > DBL_DIG ? arithmetic->digits : DBL_DIG);
    const mpfr_prec_t needed = printed + NEEDED_EXTRA;
    if (!demand.bits)
        return (Aim){demand.is_costly || demand.as_double ? needed + 2L * SAFETY_BITS
                                                          : printed + WANTED_EXTRA,
                     needed};
    const mpfr_prec_t least = DBL_MANT_DIG + NEEDED_EXTRA;
    const mpfr_prec_t wanted = demand.bits > least ? demand.bits : least;
    return (Aim){wanted, wanted < needed ? wanted : needed};
}

static bool has_wave(const Integrand *integrand) {
    return (value_is_infinite(integrand->low) &&
            wave_dies_away(integrand->curve, -1, DBL_MANT_DIG)) ||
           (value_is_infinite(integrand->high) &&
            wave_dies_away(integrand->curve, 1, DBL_MANT_DIG));
}

Area area_find(const Integrand *integrand, Demand demand) {
    Curve *curve = integrand->curve;
    Arithmetic *arithmetic = curve->arithmetic;
    demand.is_costly = demand.has_inner || (!demand.bits && has_wave(integrand));
    const Aim exact = aim_for(arithmetic, demand);
    const Aim on_doubles = {DBL_MANT_DIG, DBL_MANT_DIG};
    const bool knew_doubles = curve->on_doubles;
    Quadrature run;
    quadrature_run(&run, integrand, knew_doubles ? on_doubles : exact);
    if (!curve->on_doubles && !demand.bits)
        recover_cancelled(&run, integrand, exact, demand);
    if (curve->on_doubles && !knew_doubles) {
        quadrature_clear(&run, arithmetic);
        quadrature_run(&run, integrand, on_doubles);
    }
    const Value value = curve->stopped      ? value_none()
                        : curve->on_doubles ? judge_doubles(&run, arithmetic, demand.bits)
                                            : judge(&run, arithmetic, exact, demand);
    const Area area = value_exists(value) ? (Area){value, TROUBLE_NONE, value_none()}
                                          : (Area){value, run.trouble, value_share(run.place)};
    quadrature_clear(&run, arithmetic);
    return area;
}
