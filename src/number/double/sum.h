/* A sum of doubles with no rounding until it is read, so neither order nor cancellation matters. */
#ifndef CALC_NUMBER_DOUBLE_SUM_H
#define CALC_NUMBER_DOUBLE_SUM_H

#include <stdint.h>

/* One fixed-point number wide enough for any double, 32 bits to a limb. The spare bits of each limb
 * hold carries, so most additions touch three limbs and no more. A zeroed sum is 0. */
typedef struct DoubleSum {
    int64_t limbs[68];
    uint32_t uncarried;
    double infinite; /* the sum of the infinite terms */
} DoubleSum;

void double_sum_add(DoubleSum *sum, double x);
long double double_sum_total(const DoubleSum *sum);

#endif
