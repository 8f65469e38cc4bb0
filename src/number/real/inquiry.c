#include "number/real/inquiry.h"

#include "base/limits.h"

enum { MARGIN = 4, SPARE_BITS = 64 };

typedef enum Climb { CLIMB_MADE, CLIMB_ON_BOUNDARY, CLIMB_OUT_OF_REACH } Climb;

static long least(long a, long b) {
    return a < b ? a : b;
}

static long greatest(long a, long b) {
    return a > b ? a : b;
}

/* Refines the real once, if it may. */
static Climb climb(Arithmetic *arithmetic, Real *real, mpfr_prec_t bits) {
    const long beyond = bits_for_digits(arithmetic->mode == MODE_EXACT ? LIMIT_BOUNDARY_DIGITS_EXACT
                                                                       : LIMIT_BOUNDARY_DIGITS);
    const long most = least(bits + bits_for_digits(LIMIT_REFINING_DIGITS),
                            greatest(record_affordable_width(arithmetic, real), bits + beyond));
    /* Cancelling a few terms of a series in x leaves a power of x. */
    const long enough = least(most, bits + beyond + 4 * (real->highest - real->lowest));
    if (real->width >= enough &&
        bound_at_most(real->radius, bound_power_of_two(real->lowest - bits - beyond / 2)))
        return CLIMB_ON_BOUNDARY;
    if (!real->recipe || real->width >= most)
        return CLIMB_OUT_OF_REACH;

    const Bound before = real->radius;
    const long wider = greatest(2 * real->width, bits) + SPARE_BITS;
    record_refine(arithmetic, real, least(wider, real->width < enough ? enough : most));
    /* If what is frozen sets the error, no width will help. */
    const bool stuck =
        real->limited && !bound_at_most(bound_times(real->radius, bound_of(2)), before);
    return stuck || arithmetic->notices & NOTICE_INTERRUPTED ? CLIMB_OUT_OF_REACH : CLIMB_MADE;
}

static void set_ends(Inquiry *inquiry, Bound radius) {
    ball_init_ends((Ball){inquiry->real->middle, bound_times(radius, bound_of(MARGIN))},
                   inquiry->low, inquiry->high);
}

static void give_up(Inquiry *inquiry) {
    Arithmetic *arithmetic = inquiry->arithmetic;
    inquiry->unproved = true;
    set_ends(inquiry, BOUND_ZERO);
    if (!(arithmetic->notices & NOTICE_INTERRUPTED))
        arithmetic_notice(arithmetic, NOTICE_UNPROVED);
}

/* Sets the ends, after the climbs that it takes to make them finite. */
static void find_ends(Inquiry *inquiry, mpfr_prec_t bits) {
    Arithmetic *arithmetic = inquiry->arithmetic;
    Real *real = inquiry->real;
    while (bound_is_infinite(real->radius)) {
        if (climb(arithmetic, real, bits) == CLIMB_MADE)
            continue;
        if (!(arithmetic->notices & NOTICE_INTERRUPTED))
            record_abandon(arithmetic, real);
        give_up(inquiry);
        return;
    }
    set_ends(inquiry, real->radius);
}

void inquiry_open(Inquiry *inquiry, Arithmetic *arithmetic, Real *real) {
    inquiry->arithmetic = arithmetic;
    inquiry->real = real;
    inquiry->unproved = false;
    record_refine(arithmetic, real, arithmetic->width);
    find_ends(inquiry, arithmetic->width);
}

void inquiry_close(Inquiry *inquiry) {
    mpfr_clears(inquiry->low, inquiry->high, NULL);
}

bool inquiry_narrow(Inquiry *inquiry, mpfr_prec_t bits) {
    Arithmetic *arithmetic = inquiry->arithmetic;
    bits = greatest(bits, arithmetic->width);
    const Climb outcome = climb(arithmetic, inquiry->real, bits);
    if (outcome == CLIMB_ON_BOUNDARY) {
        if (arithmetic->mode == MODE_EXACT)
            arithmetic_notice(arithmetic, NOTICE_BOUNDARY);
        if (mpfr_sgn(inquiry->low) > 0 || mpfr_sgn(inquiry->high) < 0)
            return false;
        mpfr_set_zero(inquiry->low, 1);
        mpfr_set_zero(inquiry->high, 1);
        return true;
    }
    inquiry_close(inquiry);
    if (outcome == CLIMB_MADE)
        find_ends(inquiry, bits);
    else
        give_up(inquiry);
    return true;
}
