/* A real: a midpoint, a bound on its error, and the record of how it was made, from which it can be
 * computed again at a greater width. Records share their operands, and may be very deep. */
#ifndef CALC_NUMBER_REAL_RECORD_H
#define CALC_NUMBER_REAL_RECORD_H

#include "number/fraction/fraction.h"
#include "number/real/ball.h"
#include "number/real/estimate.h"

typedef struct Real {
    Exact exact;
    const Recipe *recipe; /* NULL once it is frozen: exact, or past the cap on records */
    Value operands[2];    /* shares; a function's second is 0 */
    Estimate estimate;

    mpfr_prec_t width; /* at which the rest was computed; 0 if there is only the estimate */
    mpfr_t middle;
    Bound radius;
    long highest, lowest; /* binary exponents that span the sizes in the record, and 1 */
    bool limited;         /* something in the record is frozen with an error */
    bool has_middle;

    size_t weight; /* the steps in the record, were none shared; it stops at the cap */
    size_t bytes;  /* as counted against the cap */
} Real;

static inline Real *real_of(Value value) {
    return (Real *)value.exact;
}

/* It has no estimate and no width yet. */
Real *record_new(Arithmetic *arithmetic, const Recipe *recipe, Value a, Value b);

/* Computes its own step anew, after refining its operands. The midpoint may not be finite. */
void record_compute(Arithmetic *arithmetic, Real *real, mpfr_prec_t width);

/* Brings the whole record to at least this width. If interrupted, it raises that notice, and goes
 * no further than it must to have a ball. */
void record_refine(Arithmetic *arithmetic, Real *real, mpfr_prec_t width);

/* Drops the record, and keeps the ball. */
void record_freeze(Arithmetic *arithmetic, Real *real);

/* For one whose radius has stayed infinite. Freezes it, and any operand that is the cause, so that
 * the next question does not cost the same again. */
void record_abandon(Arithmetic *arithmetic, Real *real);

/* Freezes a new real if the records have grown past their cap. */
void record_apply_cap(Arithmetic *arithmetic, Real *real);

/* The greatest width at which its record stays within the cap. */
mpfr_prec_t record_affordable_width(const Arithmetic *arithmetic, const Real *real);

/* For exact_discard. Puts the operands that now have no owner before `list`, and returns that. */
Exact *record_retire(Arithmetic *arithmetic, Real *real, Exact *list);
void record_clear(Real *real);

#endif
