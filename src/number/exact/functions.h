/* The built-in functions on exact numbers that take more than one recipe, or give a fraction. */
#ifndef CALC_NUMBER_EXACT_FUNCTIONS_H
#define CALC_NUMBER_EXACT_FUNCTIONS_H

#include "number/exact/exact.h"

/* Borrows the arguments, whose count the caller has checked. */
typedef Value ExactFunction(Formula *formula, const Value *arguments, size_t count);

/* above(x) / below(x), of which either may be left out. Built so, a function with poles needs no
 * bound of its own. */
typedef struct Composition {
    const Recipe *above, *below;
    bool of_reciprocal; /* it is taken of 1 / x */
} Composition;

Value exact_compose(Formula *formula, const Composition *composition, Value x);

ExactFunction exact_radians, exact_degrees, exact_log, exact_hypot, exact_atan2;

/* In rounding.c */
ExactFunction exact_abs, exact_signum, exact_floor, exact_ceil, exact_trunc, exact_round;
ExactFunction exact_frac, exact_div, exact_mod;

/* In whole.c */
ExactFunction exact_fact, exact_comb, exact_perm, exact_gcd, exact_lcm, exact_powmod;
ExactFunction exact_bitand, exact_bitor, exact_bitxor, exact_bitnot, exact_bitshl, exact_bitshr;

/* Fails with FAULT_DOMAIN unless x, which it borrows, is a whole number. */
void exact_get_whole(Formula *formula, Value x, mpz_ptr whole);

#endif
