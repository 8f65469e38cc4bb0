/* The built-in functions on doubles that libm lacks, or does not give to within 4 ulp. */
#ifndef CALC_NUMBER_DOUBLE_FUNCTIONS_H
#define CALC_NUMBER_DOUBLE_FUNCTIONS_H

#include <stddef.h>

#include "number/value.h"

/* Gives NaN outside its domain. */
typedef double RealUnary(double x);

/* The caller has checked the count, and passes the result through real_check. */
typedef Fault RealFunction(const Value *arguments, size_t count, double *result);

RealUnary real_cbrt, real_cot, real_sec, real_csc, real_acot, real_asec, real_acsc;
RealUnary real_sind, real_cosd, real_tand, real_radians, real_degrees;
RealUnary real_coth, real_sech, real_csch, real_acoth, real_asech, real_acsch;
RealUnary real_sign, real_frac, real_gamma, real_lgamma, real_erfc;
RealFunction real_pow, real_log, real_hypot, real_atan2, real_round, real_clamp;

/* In real_whole.c */
RealUnary real_fact;
RealFunction real_div, real_mod, real_comb, real_perm, real_gcd, real_lcm;
RealFunction real_bitand, real_bitor, real_bitxor, real_bitshl, real_bitshr;

#endif
