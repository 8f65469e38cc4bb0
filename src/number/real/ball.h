/* One step of a real's recipe on MPFR: a midpoint of some width, and a sound bound on its error. */
#ifndef CALC_NUMBER_REAL_BALL_H
#define CALC_NUMBER_REAL_BALL_H

#include "number/real/recipe.h"

typedef struct Ball {
    mpfr_srcptr middle;
    Bound radius;
} Ball;

/* A rational or a double, in that one of the scratch leaves. With `apart`, it gets the bits that
 * keep its ball off every whole number but itself. */
Ball ball_of_leaf(Arithmetic *arithmetic, Value value, mpfr_prec_t width, bool apart,
                  size_t scratch);

/* Sets `middle` at its own precision, and returns the radius. If the midpoint is not finite, the
 * radius is infinite where it overflowed, and otherwise 0. */
Bound ball_compute(mpfr_ptr middle, const Recipe *recipe, Ball a, Ball b);

/* Initialises both, to bounds on the ball. */
void ball_init_ends(Ball ball, mpfr_ptr low, mpfr_ptr high);

#endif
