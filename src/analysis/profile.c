#include "analysis/profile.h"

#include <stdlib.h>

#include "base/memory.h"

static Bound size_of(const Approx *sample) {
    return bound_add(bound_of_mpfr(sample->middle), sample->radius);
}

/* The nodes are evenly spaced in an angle, of which the curve is an even function at both ends. */
static void take_second_differences(double *values, long last) {
    double before = values[1];
    const double mirrored = values[last - 1];
    for (long i = 0; i <= last; i++) {
        const double own = values[i];
        values[i] = before - 2 * own + (i < last ? values[i + 1] : mirrored);
        before = own;
    }
}

long profile_roughest(const Approx *samples, long last) {
    enum { ROUNDS = 3, STANDS_OUT = 32 };
    mpfr_srcptr largest = samples->middle;
    for (long i = 0; i <= last; i++)
        largest = mpfr_cmpabs(samples[i].middle, largest) > 0 ? samples[i].middle : largest;
    double *values = memory_alloc(((size_t)last + 1) * sizeof *values);
    for (long i = 0; i <= last; i++) {
        const Bound share = bound_over(bound_of_mpfr(samples[i].middle), bound_of_mpfr(largest));
        values[i] = mpfr_sgn(samples[i].middle) * bound_in_units(share, 0);
    }
    for (int round = 0; round < ROUNDS; round++)
        take_second_differences(values, last);
    long roughest = 0, smooth = 0;
    for (long i = 0; i <= last; i++)
        roughest = fabs(values[i]) > fabs(values[roughest]) ? i : roughest;
    for (long i = 0; i <= last; i++)
        smooth += fabs(values[i]) * STANDS_OUT < fabs(values[roughest]);
    free(values);
    return 2 * smooth > last ? roughest : PROFILE_NONE;
}

/* It is compared with the next samples but one, since a peak may lie midway between two. */
long profile_spike(const Approx *samples, long last) {
    enum { TOWERS_BITS = 16 };
    for (long i = 1; i < last; i++) {
        const Bound foot =
            bound_times(bound_of_mpfr(samples[i].middle), bound_power_of_two(-TOWERS_BITS));
        if (bound_at_most(size_of(&samples[i > 1 ? i - 2 : 0]), foot) &&
            bound_at_most(size_of(&samples[i < last - 1 ? i + 2 : last]), foot) &&
            approx_sign(&samples[i]))
            return i;
    }
    return PROFILE_NONE;
}
