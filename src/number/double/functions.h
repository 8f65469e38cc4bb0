/* The built-in functions on doubles that libm lacks, or does not give to within 4 ulp. */
#ifndef CALC_NUMBER_DOUBLE_FUNCTIONS_H
#define CALC_NUMBER_DOUBLE_FUNCTIONS_H

#include <stddef.h>

#include "number/value.h"

#define PI_LONG 3.14159265358979323846264338327950288L

/* Gives NaN outside its domain. */
typedef double DoubleUnary(double x);

/* The caller has checked the count, and passes the result through double_check. */
typedef Fault DoubleFunction(const Value *arguments, size_t count, double *result);

DoubleUnary double_cbrt, double_cot, double_sec, double_csc, double_acot, double_asec, double_acsc;
DoubleUnary double_sind, double_cosd, double_tand, double_radians, double_degrees;
DoubleUnary double_coth, double_sech, double_csch, double_acoth, double_asech, double_acsch;
DoubleUnary double_sign, double_frac, double_gamma, double_lgamma, double_erfc;
DoubleFunction double_log, double_hypot, double_atan2;
DoubleFunction double_floor, double_ceil, double_trunc, double_round;

/* With all the bits that they are computed to. */
long double long_sind(long double x);
long double long_cosd(long double x);
long double long_sech(long double x);

/* In whole.c */
DoubleUnary double_fact;
DoubleFunction double_div, double_mod, double_comb, double_perm, double_gcd, double_lcm;
DoubleFunction double_bitand, double_bitor, double_bitxor, double_bitnot;
DoubleFunction double_bitshl, double_bitshr, double_powmod;

#endif
