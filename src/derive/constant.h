/* A formula's constants, between the text of a literal and a fraction, with every digit kept. */
#ifndef CALC_DERIVE_CONSTANT_H
#define CALC_DERIVE_CONSTANT_H

#include <gmp.h>

#include "number/text/numeral.h"

/* Returns false, with no work done, for one that is sure to pass LIMIT_DERIVATIVE_DIGITS. */
bool constant_read(const Numeral *numeral, mpq_ptr number);

/* Whether its decimal digits end. */
bool constant_ends(mpq_srcptr number);

/* Appends the magnitude of above / below, whose digits must end. `below` may be NULL for 1. */
void constant_add(Text *text, mpz_srcptr above, mpz_srcptr below, char mark);

#endif
