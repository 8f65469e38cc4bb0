/* Refining a real until a question about it is decided. The asker answers for both ends of its
 * interval, and narrows that for as long as the answers differ. */
#ifndef CALC_NUMBER_REAL_INQUIRY_H
#define CALC_NUMBER_REAL_INQUIRY_H

#include "number/real/record.h"

typedef struct Inquiry {
    Arithmetic *arithmetic;
    Real *real;
    mpfr_t low, high; /* finite; well outside the ball, so that what is decided has a margin */
    bool unproved;
} Inquiry;

void inquiry_open(Inquiry *inquiry, Arithmetic *arithmetic, Real *real);
void inquiry_close(Inquiry *inquiry);

/* `bits` are those of the answer, beyond which the limits on the width are counted.
 *
 * Returns false if the value is to be taken as on the boundary that lies between the ends. Where
 * that is 0, both ends become 0 instead. Where it is out of reach, both become the midpoint. */
bool inquiry_narrow(Inquiry *inquiry, mpfr_prec_t bits);

/* The end that is further from 0. */
static inline mpfr_srcptr inquiry_outer(const Inquiry *inquiry) {
    return mpfr_cmpabs(inquiry->low, inquiry->high) > 0 ? inquiry->low : inquiry->high;
}

#endif
