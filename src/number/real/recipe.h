/* How a real is made from its operands, and how far their errors can move it. */
#ifndef CALC_NUMBER_REAL_RECIPE_H
#define CALC_NUMBER_REAL_RECIPE_H

#include "number/real/bound.h"

/* What is known of a function f, from which its error is bounded. */
typedef enum Method {
    METHOD_ENDS,    /* monotonic on a domain that is one interval, so both ends are computed */
    METHOD_CONCAVE, /* that too, and |f'(x)| <= |f(x) / x|, which falls as |x| grows */
    METHOD_GENTLE,  /* |f'| <= 1 */
    METHOD_WAVE,    /* that too, |f| <= 1, and its period is 2 pi */
    METHOD_LOG,     /* |f'(x)| <= 1.5 / x */
    METHOD_GROWTH,  /* |f'| <= |f| */
    METHOD_GAMMA,   /* |f'| <= |f * digamma| */
    METHOD_LGAMMA,  /* |f'| <= |digamma| */

    /* The operators */
    METHOD_SUM,
    METHOD_DIFFERENCE,
    METHOD_PRODUCT,
    METHOD_QUOTIENT,
    METHOD_POWER,
} Method;

/* Is within an ulp, and returns 0 only if it is exact, as MPFR's functions do. */
typedef int RoundedFunction(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);
typedef long double LongFunction(long double x);

typedef struct Recipe {
    Method method;
    RoundedFunction *rounded;
    LongFunction *estimate; /* within ESTIMATE_ULPS; may be NULL */
    /* If not 0, f comes as near to a constant as exp(-2 |x|^tail), which no size in the record
     * shows. */
    int tail;
} Recipe;

extern const Recipe recipe_same, recipe_abs, recipe_pi, recipe_sqrt, recipe_exp, recipe_log,
    recipe_atan;
extern const Recipe recipe_operators[OP_POWER + 1]; /* but the remainder */
extern const Recipe recipe_roundings[DIRECTION_NEAREST + 1];

/* An operand, as far as a bound needs it. */
typedef struct Operand {
    Bound size, radius;
    bool negative;
    Bound to_pole; /* for the gamma methods: how far it is from 0, -1, -2, ... */
} Operand;

/* How far the true result can be from that of the operands' midpoints, which has this size. It is
 * infinite where the method cannot tell, as it is near any edge of the domain. */
Bound recipe_spread(Method method, const Operand *a, const Operand *b, Bound size);

static inline bool recipe_is_monotonic(const Recipe *recipe) {
    return recipe->method == METHOD_ENDS || recipe->method == METHOD_CONCAVE;
}

#endif
