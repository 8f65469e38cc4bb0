/* Each built-in by its definition, on MPFR with bits to spare. It shares no code with calc. */
#ifndef CALC_TESTS_REFERENCE_H
#define CALC_TESTS_REFERENCE_H

#include <stdbool.h>
#include <stdio.h>

#include <mpfr.h>

enum { REFERENCE_BITS = 400, REFERENCE_ARGUMENTS = 5 };

/* The result is NaN outside the domain, and at a pole. Returns false for an unknown name. */
bool reference_apply(const char *name, const double *arguments, size_t count, mpfr_t result);

#endif
