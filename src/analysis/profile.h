/* What the samples of one piece of an integral say about where to cut it. */
#ifndef CALC_ANALYSIS_PROFILE_H
#define CALC_ANALYSIS_PROFILE_H

#include "number/approx.h"

enum { PROFILE_NONE = -1 };

/* Each takes the samples from 0 to `last`, and gives the index of one or PROFILE_NONE. */

/* Where the curve is far rougher than elsewhere, as at a kink, a jump or a singularity. */
long profile_roughest(const Approx *samples, long last);

/* An inner sample that towers over those round it. However small, it may be the foot of a peak. */
long profile_spike(const Approx *samples, long last);

#endif
