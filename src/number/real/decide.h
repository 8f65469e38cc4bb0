/* Questions about a real. Each is answered truly, or as on a boundary, or with NOTICE_UNPROVED. */
#ifndef CALC_NUMBER_REAL_DECIDE_H
#define CALC_NUMBER_REAL_DECIDE_H

#include "number/context.h"
#include "number/text/decimal.h"

int decide_sign(Arithmetic *arithmetic, Value real);

/* For finite values, of which one or both are real. */
int decide_order(Arithmetic *arithmetic, Value a, Value b);

/* Whether it is a whole number, which is then the result. If not, its ball is left well clear of
 * any. One of more digits than may be refined counts as not whole. */
bool decide_whole(Arithmetic *arithmetic, Value real, Value *result);

/* The result is rational. */
Fault decide_rounding(Arithmetic *arithmetic, Value real, Direction direction, Value *result);

/* The digits of its magnitude. */
Decimal decide_digits(Arithmetic *arithmetic, Value real, Rounding rounding, bool *negative);

/* The nearest double, which is infinite if it is too large, or a short 0. It is none if that is not
 * decided: after an interrupt, or without `patience` at the first width. */
Value decide_double(Arithmetic *arithmetic, Value real, bool patience);

/* A double near its midpoint, with no refining beyond the first width. */
double decide_roughly(Arithmetic *arithmetic, Value real);

/* Whether its midpoint has more bits than this before the point. */
bool decide_is_huge(Arithmetic *arithmetic, Value real, mpfr_prec_t bits);

#endif
