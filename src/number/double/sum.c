#include "number/double/sum.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

#include "base/compiler.h"

enum { LIMB_BITS = 32, LOWEST_EXPONENT = -1074, MOST_UNCARRIED = 1 << 30 };

#define LIMB_BASE ((int64_t)1 << LIMB_BITS)

/* Multiplies by `sign`, and leaves every limb but the last in [0, LIMB_BASE). */
static void carry(DoubleSum *sum, int sign) {
    const size_t last = COUNT_OF(sum->limbs) - 1;
    int64_t carried = 0;
    for (size_t i = 0; i < last; i++) {
        const int64_t limb = sign * sum->limbs[i] + carried;
        sum->limbs[i] = limb & (LIMB_BASE - 1);
        carried = (limb - sum->limbs[i]) / LIMB_BASE;
    }
    sum->limbs[last] = sign * sum->limbs[last] + carried;
    sum->uncarried = 0;
}

void double_sum_add(DoubleSum *sum, double x) {
    if (isinf(x)) {
        sum->infinite += x;
        return;
    }
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    const unsigned exponent = (unsigned)(bits >> 52) & 0x7FF;
    const bool normal = exponent != 0;
    const uint64_t mantissa = (bits & (((uint64_t)1 << 52) - 1)) | (uint64_t)normal << 52;
    const unsigned position = exponent - normal;
    const unsigned shift = position % LIMB_BITS;
    const uint64_t upper = mantissa >> (LIMB_BITS - shift);
    const int64_t sign = x < 0 ? -1 : 1;

    int64_t *limb = &sum->limbs[position / LIMB_BITS];
    limb[0] += sign * (uint32_t)(mantissa << shift);
    limb[1] += sign * (uint32_t)upper;
    limb[2] += sign * (uint32_t)(upper >> LIMB_BITS);
    if (++sum->uncarried == MOST_UNCARRIED)
        carry(sum, 1);
}

long double double_sum_total(const DoubleSum *sum) {
    if (sum->infinite != 0)
        return sum->infinite;
    DoubleSum copy = *sum;
    int top = (int)COUNT_OF(copy.limbs) - 1;
    carry(&copy, 1);
    const int sign = copy.limbs[top] < 0 ? -1 : 1;
    if (sign < 0)
        carry(&copy, sign);

    while (top > 2 && copy.limbs[top] == 0)
        top--;
    long double total = 0;
    for (int i = top; i >= top - 2; i--)
        total = total * LIMB_BASE + copy.limbs[i];
    return sign * ldexpl(total, (top - 2) * LIMB_BITS + LOWEST_EXPONENT);
}
