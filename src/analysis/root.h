/* The lowest root of a curve that a scan of equal steps brackets; or failing that, one between the
 * scan and the end of the curve's domain. */
#ifndef CALC_ANALYSIS_ROOT_H
#define CALC_ANALYSIS_ROOT_H

#include "analysis/curve.h"

typedef struct RootSearch {
    /* A share: exact if it is a point of the scan or a simple number, a double if the curve is on
     * doubles, and otherwise a real that cannot be refined. None if there is no root. */
    Value root;

    /* What the scan met. */
    size_t below, above, undefined;
    bool has_break;
    double first_break; /* where the sign changes with no root */
} RootSearch;

/* Borrows the bounds, which are finite and in order. */
RootSearch root_find(Curve *curve, Value low, Value high, long steps);

#endif
