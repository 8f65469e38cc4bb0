/* A formula gives one number outside a loop, and a double some ulps away inside one. So that the
 * two still compare equal, an exact result remembers what a loop would have got: its twins. There
 * are two, since a loop may compute a variable afresh, or read the one an earlier statement set. */
#ifndef CALC_NUMBER_TWIN_H
#define CALC_NUMBER_TWIN_H

#include "number/context.h"

typedef enum Twin { TWIN_AFRESH, TWIN_FROM_VARIABLES } Twin;

/* Short, a double, or none if it is not known. */
Value twin_of(Arithmetic *arithmetic, Value x, Twin twin);

/* Takes a new result, and returns it with its twins. A short one becomes a fraction to hold them.
 */
Value twin_attach(Arithmetic *arithmetic, Value result, Value afresh, Value from_variables);

/* Whether x, which is not a double, is to count as equal to this one. */
bool twin_matches(Arithmetic *arithmetic, Value x, double near);

#endif
