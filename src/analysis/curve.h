/* A function of one number, as the methods see it. They ask for its value at exact points, and then
 * for as many bits of that value as they need, so cancellation inside it costs no digits. */
#ifndef CALC_ANALYSIS_CURVE_H
#define CALC_ANALYSIS_CURVE_H

#include "number/approx.h"

typedef enum Outcome {
    OUTCOME_VALUE,
    OUTCOME_VANISHED, /* a 0 that may be an underflow, or a value too small to be told from one */
    OUTCOME_OVERFLOW, /* this and those after it give no value */
    OUTCOME_UNDEFINED,
} Outcome;

typedef struct Curve Curve;
struct Curve {
    Arithmetic *arithmetic;

    /* Borrows x, and gives a share of y with the outcomes that have one. `bits` are those that
     * will be asked of y. */
    Outcome (*evaluate)(Curve *curve, Value x, mpfr_prec_t bits, Value *y);

    bool stopped;     /* set by `evaluate`, which is then asked no more: the result is of no use */
    bool on_doubles;  /* a value has been a double, so x counts only to a double's precision */
    bool on_boundary; /* under --exact, the last sample was taken to be 0 */
};

static inline bool outcome_has_value(Outcome outcome) {
    return outcome <= OUTCOME_VANISHED;
}

/* The first borrows x. */
Outcome curve_sample(Curve *curve, Value x, Accuracy accuracy, Approx *y);
Outcome curve_sample_at(Curve *curve, mpfr_srcptr x, Accuracy accuracy, Approx *y);

/* The point so many equal steps from `low` toward `high`. Borrows both. */
Value curve_step(const Curve *curve, Value low, Value high, long step, long steps);

#endif
