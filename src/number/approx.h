/* Values as the numerical methods see them: an MPFR number and how far off it may be. */
#ifndef CALC_NUMBER_APPROX_H
#define CALC_NUMBER_APPROX_H

#include "number/real/bound.h"

typedef struct Approx {
    mpfr_t middle;
    Bound radius; /* 0 for a double, whose error nothing records */
} Approx;

/* A reading is good enough with so many bits right, or with an error below `negligible`. */
typedef struct Accuracy {
    mpfr_prec_t bits;
    Bound negligible;
} Accuracy;

void approx_init(Approx *x, mpfr_prec_t precision); /* to exactly 0 */
void approx_clear(Approx *x);

/* Borrows a finite value, and refines it as far as it must and can. One that is out of reach raises
 * no notice, since its radius tells. One that is taken to be on the boundary 0 is exactly 0. */
void approx_read(Approx *x, Arithmetic *arithmetic, Value value, Accuracy accuracy);

/* After a reading: whether the value was made from one that cannot be refined. */
bool approx_is_limited(Value value);

/* -1 or 1, or 0 if it may be 0. */
int approx_sign(const Approx *x);

static inline bool approx_is_zero(const Approx *x) {
    return mpfr_zero_p(x->middle) && bound_is_zero(x->radius);
}

/* The number itself, as a real with no error. */
Value value_of_mpfr(Arithmetic *arithmetic, mpfr_srcptr x);

/* Borrows x, and gives a share of it; or for a finite double, of a real at its stored value. */
Value value_made_exact(Arithmetic *arithmetic, Value x);

/* A real that keeps the radius, so that asking it for more digits than it has draws a warning. */
Value approx_to_value(Arithmetic *arithmetic, const Approx *x);

/* The short decimal or the fraction that lies within the radius, if it has so few digits that this
 * is no accident; otherwise none. */
Value approx_simplest(Arithmetic *arithmetic, const Approx *x);

#endif
