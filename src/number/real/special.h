/* Functions that MPFR lacks, or that need a guard. */
#ifndef CALC_NUMBER_REAL_SPECIAL_H
#define CALC_NUMBER_REAL_SPECIAL_H

#include "number/real/recipe.h"

RoundedFunction rounded_sind, rounded_cosd, rounded_lgamma, rounded_erf, rounded_erfc;

#endif
