/* A tail that oscillates without end, as sin(x) / x does, by Euler's transformation. The curve is
 * replaced by a binomial average of its values a step apart, in which the wave cancels. That moves
 * some of the area to before the tail, where one step's length of running totals makes it good.
 * This holds for any step, so a poor one costs time or a refusal, and no digits. */
#ifndef CALC_ANALYSIS_WAVE_H
#define CALC_ANALYSIS_WAVE_H

#include "analysis/curve.h"

typedef struct Wave {
    double step;  /* signed, toward the infinite bound */
    long order;   /* one less than the values averaged; 0 if there is no wave */
    bool is_lead; /* the running totals, and not the average */
} Wave;

/* A quick look, toward the infinity on this side. */
bool wave_dies_away(Curve *curve, int side, mpfr_prec_t bits);

/* Finds none unless the wave dies away, and an average cancels it to so many bits. */
Wave wave_find(Curve *curve, int side, mpfr_prec_t bits);

/* As curve_sample. An average in which all those bits cancel is exactly 0. */
Outcome wave_sample(Wave wave, Curve *curve, Value x, mpfr_prec_t bits, Approx *y);

#endif
