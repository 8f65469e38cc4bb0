#include "analysis/bracket.h"

#include <stdlib.h>

enum { DEEPEST = 1 << 15 }; /* how many binary places beside 0 a root is looked for */

/* One call of bracket_close. */
typedef struct Steps {
    Bracket *bracket;
    mpfr_prec_t bits;
    mpfr_t width, step, scratch; /* the first two are signed, and count from `best` */
    Bound last, before_last;     /* the sizes of the steps taken */
    Bound first_width;
    long dive; /* binary places by which the next halving beside 0 goes down */
} Steps;

void bracket_init(Bracket *bracket, Curve *curve, mpfr_prec_t precision) {
    *bracket = (Bracket){.curve = curve, .precision = precision};
    Point *const points[] = {&bracket->best, &bracket->other, &bracket->previous, &bracket->trial};
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        mpfr_init2(points[i]->x, precision);
        approx_init(&points[i]->y, precision);
    }
}

void bracket_clear(Bracket *bracket) {
    Point *const points[] = {&bracket->best, &bracket->other, &bracket->previous, &bracket->trial};
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        mpfr_clear(points[i]->x);
        approx_clear(&points[i]->y);
    }
}

static void copy_point(Point *to, const Point *from) {
    mpfr_set(to->x, from->x, MPFR_RNDN);
    mpfr_set(to->y.middle, from->y.middle, MPFR_RNDN);
    to->y.radius = from->y.radius;
}

static void put_best_first(Bracket *bracket) {
    if (mpfr_cmpabs(bracket->other.y.middle, bracket->best.y.middle) >= 0)
        return;
    copy_point(&bracket->previous, &bracket->best);
    copy_point(&bracket->best, &bracket->other);
    copy_point(&bracket->other, &bracket->previous);
}

static Bound tolerance_of(const Steps *steps) {
    return bound_times(bound_of_mpfr(steps->bracket->best.x), bound_power_of_two(-steps->bits));
}

/* A step too small to count is lengthened, so that it lands past the root and ends the search. */
static bool try_secant(Steps *steps) {
    Bracket *bracket = steps->bracket;
    mpfr_sub(steps->scratch, bracket->previous.y.middle, bracket->best.y.middle, MPFR_RNDN);
    mpfr_sub(steps->step, bracket->best.x, bracket->previous.x, MPFR_RNDN);
    mpfr_mul(steps->step, steps->step, bracket->best.y.middle, MPFR_RNDN);
    mpfr_div(steps->step, steps->step, steps->scratch, MPFR_RNDN);
    const Bound size = bound_of_mpfr(steps->step);
    if (!mpfr_regular_p(steps->step) || mpfr_signbit(steps->step) != mpfr_signbit(steps->width) ||
        !bound_at_most(size, bound_times(bound_of_mpfr(steps->width), bound_of(0.75))) ||
        !bound_at_most(size, bound_times(steps->before_last, bound_of(0.25))) ||
        bound_at_most(steps->last, tolerance_of(steps)))
        return false;
    if (bound_at_most(size, tolerance_of(steps))) {
        bound_to_mpfr(steps->step, tolerance_of(steps));
        mpfr_copysign(steps->step, steps->step, steps->width, MPFR_RNDN);
    }
    steps->before_last = steps->last;
    steps->last = size;
    mpfr_add(bracket->trial.x, bracket->best.x, steps->step, MPFR_RNDN);
    return true;
}

/* Where the ends are of very different sizes, it is their exponents that are halved. */
static void halve(Steps *steps) {
    Bracket *bracket = steps->bracket;
    mpfr_srcptr a = bracket->best.x;
    mpfr_srcptr b = bracket->other.x;
    mpfr_ptr x = bracket->trial.x;
    if (mpfr_zero_p(a) || mpfr_zero_p(b)) {
        mpfr_div_2si(x, mpfr_zero_p(a) ? b : a, steps->dive, MPFR_RNDN);
        steps->dive *= 2;
    } else if (mpfr_signbit(a) == mpfr_signbit(b) && labs(mpfr_get_exp(a) - mpfr_get_exp(b)) > 4) {
        mpfr_mul_2si(x, a, (mpfr_get_exp(b) - mpfr_get_exp(a)) / 2, MPFR_RNDN);
    } else {
        mpfr_add(x, a, b, MPFR_RNDN);
        mpfr_div_2ui(x, x, 1, MPFR_RNDN);
    }
    steps->last = steps->before_last = bound_of_mpfr(steps->width);
}

/* A point that has no value is passed over for others in the bracket. */
static bool sample_trial(Steps *steps) {
    static const double others[] = {0.382, 0.618, 0.1, 0.9};
    Bracket *bracket = steps->bracket;
    const Accuracy accuracy = {steps->bits, BOUND_ZERO};
    for (size_t i = 0;; i++) {
        if (curve_sample_at(bracket->curve, bracket->trial.x, accuracy, &bracket->trial.y) ==
            OUTCOME_VALUE)
            return true;
        if (i == COUNT_OF(others))
            return false;
        mpfr_mul_d(steps->step, steps->width, others[i], MPFR_RNDN);
        mpfr_add(bracket->trial.x, bracket->best.x, steps->step, MPFR_RNDN);
    }
}

static void take_trial(Bracket *bracket) {
    copy_point(&bracket->previous, &bracket->best);
    if (approx_sign(&bracket->trial.y) != approx_sign(&bracket->best.y))
        copy_point(&bracket->other, &bracket->best);
    copy_point(&bracket->best, &bracket->trial);
}

static Closing take_steps(Steps *steps) {
    Bracket *bracket = steps->bracket;
    for (;;) {
        put_best_first(bracket);
        mpfr_sub(steps->width, bracket->other.x, bracket->best.x, MPFR_RNDN);
        const Bound width = bound_of_mpfr(steps->width);
        if (bound_at_most(width, bound_times(tolerance_of(steps), bound_of(2))))
            return CLOSING_NARROW;
        const int sides = mpfr_sgn(bracket->best.x) * mpfr_sgn(bracket->other.x);
        const long depth = sides < 0 ? steps->bits : DEEPEST;
        if (sides <= 0 &&
            bound_at_most(width, bound_times(steps->first_width, bound_power_of_two(-depth))))
            return CLOSING_LOST;
        if (sides < 0 && !bracket->tried_zero) {
            mpfr_set_zero(bracket->trial.x, 1);
            bracket->tried_zero = true;
        } else if (!try_secant(steps)) {
            halve(steps);
        }
        if (!sample_trial(steps))
            return CLOSING_LOST;
        if (!approx_sign(&bracket->trial.y))
            return CLOSING_HIT;
        take_trial(bracket);
    }
}

Closing bracket_close(Bracket *bracket, mpfr_prec_t bits) {
    Steps steps = {.bracket = bracket,
                   .bits = bits,
                   .last = BOUND_INFINITE,
                   .before_last = BOUND_INFINITE,
                   .dive = 1};
    mpfr_inits2(bracket->precision, steps.width, steps.step, steps.scratch, NULL);
    mpfr_sub(steps.width, bracket->other.x, bracket->best.x, MPFR_RNDN);
    steps.first_width = bound_of_mpfr(steps.width);
    copy_point(&bracket->previous, &bracket->other);
    const Closing closing = take_steps(&steps);
    mpfr_clears(steps.width, steps.step, steps.scratch, NULL);
    return closing;
}
