/* The built-in functions on exact numbers that MPFR lacks, or whose results are fractions. */
#ifndef CALC_MODE_EXACT_FUNCTIONS_H
#define CALC_MODE_EXACT_FUNCTIONS_H

#include "number/exact/exact.h"

/* Shaped as MPFR's own functions are, so those serve as they stand. The return value is unused. */
typedef int RoundedUnary(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);

/* The caller has checked the count. The result is none of the arguments. */
typedef Fault ExactFunction(const ExactContext *context, const Value *arguments, size_t count,
                            Exact *result);

/* A periodic function refuses an argument whose place in the period is not known. */
Fault exact_apply(const ExactContext *context, RoundedUnary *function, bool periodic,
                  const Exact *x, Exact *result);

RoundedUnary rounded_acot, rounded_asec, rounded_acsc, rounded_acoth, rounded_asech, rounded_acsch;
RoundedUnary rounded_sind, rounded_cosd, rounded_tand, rounded_radians, rounded_degrees;
RoundedUnary rounded_lgamma;
ExactFunction exact_pow, exact_log, exact_hypot, exact_atan2;

/* In exact_rounding.c */
ExactFunction exact_abs, exact_signum, exact_floor, exact_ceil, exact_trunc, exact_frac;
ExactFunction exact_round, exact_clamp;

/* In exact_whole.c */
ExactFunction exact_div, exact_mod, exact_fact, exact_comb, exact_perm, exact_gcd, exact_lcm;
ExactFunction exact_bitand, exact_bitor, exact_bitxor, exact_bitshl, exact_bitshr;

#endif
