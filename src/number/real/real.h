/* Making reals. An operand may be a rational, a real, or infinite; results are as in arithmetic.h.
 * A real is made only once its operands are known to lie inside the domain. */
#ifndef CALC_NUMBER_REAL_REAL_H
#define CALC_NUMBER_REAL_REAL_H

#include "number/real/recipe.h"

Fault real_apply(Arithmetic *arithmetic, const Recipe *recipe, Value x, Value *result);

/* For an arithmetic operator other than the remainder. */
Fault real_operate(Arithmetic *arithmetic, Operator op, Value a, Value b, Value *result);

/* What becomes of a result below the exact limit: 0 with a notice, or under --exact a fault. */
Fault real_underflow(Arithmetic *arithmetic, Value *result);

/* Sets `fraction` if the value is rational, or a real that MPFR has computed with no error. */
bool real_get_exactly(Arithmetic *arithmetic, Value value, mpq_ptr fraction);

#endif
