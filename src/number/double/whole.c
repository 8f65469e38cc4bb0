/* The whole-number and bit functions on doubles. */
#include <float.h>

#include "number/double/functions.h"
#include "number/double/operators.h"

static bool is_count(double x) {
    return x >= 0 && isfinite(x) && x == floor(x);
}

/* n * (n - 1) * ..., with k factors, each also divided by its place if `choose`. Every partial
 * result is whole, so it is exact while it fits a long double. */
static double falling_product(double n, double k, bool choose) {
    long double product = 1;
    for (int i = 0; i < k && product <= DBL_MAX; i++)
        product = product * ((long double)n - i) / (choose ? i + 1 : 1);
    return (double)product;
}

double double_fact(double x) {
    return is_count(x) ? falling_product(x, x, false) : (double)NAN;
}

static Fault count_ways(const Value *arguments, bool choose, double *result) {
    const double n = arguments[0].floating;
    const double k = arguments[1].floating;
    if (!is_count(n) || !is_count(k))
        return FAULT_DOMAIN;
    *result = k > n ? 0 : falling_product(n, choose ? fmin(k, n - k) : k, choose);
    return FAULT_NONE;
}

Fault double_comb(const Value *arguments, size_t count, double *result) {
    (void)count;
    return count_ways(arguments, true, result);
}

Fault double_perm(const Value *arguments, size_t count, double *result) {
    (void)count;
    return count_ways(arguments, false, result);
}

Fault double_div(const Value *arguments, size_t count, double *result) {
    (void)count;
    const double a = arguments[0].floating;
    const double b = arguments[1].floating;
    double rest;
    const Fault fault = double_operate(OP_REMAINDER, a, b, &rest);
    *result = round((double)(((long double)a - rest) / b));
    return fault;
}

Fault double_mod(const Value *arguments, size_t count, double *result) {
    (void)count;
    const double b = arguments[1].floating;
    const Fault fault = double_operate(OP_REMAINDER, arguments[0].floating, b, result);
    if (*result != 0 && (*result < 0) != (b < 0))
        *result += b;
    return fault;
}

static Fault check_whole(const Value *arguments, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const double x = arguments[i].floating;
        if (!is_count(fabs(x)))
            return FAULT_DOMAIN;
        if (fabs(x) >= DOUBLE_WHOLE_LIMIT)
            return FAULT_PAST_WHOLE;
    }
    return FAULT_NONE;
}

static uint64_t magnitude(Value value) {
    return (uint64_t)fabs(value.floating);
}

static uint64_t common_divisor(uint64_t a, uint64_t b) {
    while (b) {
        const uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

Fault double_gcd(const Value *arguments, size_t count, double *result) {
    const Fault fault = check_whole(arguments, count);
    uint64_t divisor = 0;
    for (size_t i = 0; !fault && i < count; i++)
        divisor = common_divisor(divisor, magnitude(arguments[i]));
    *result = (double)divisor;
    return fault;
}

Fault double_lcm(const Value *arguments, size_t count, double *result) {
    const Fault fault = check_whole(arguments, count);
    *result = 0;
    for (size_t i = 0; i < count; i++)
        if (fault || arguments[i].floating == 0)
            return fault;

    /* The multiple is kept as factors, so the divisors stay exact after it has passed 2^53. Each is
     * at least 2, which bounds their number. */
    uint64_t factors[DBL_MAX_EXP];
    size_t factor_count = 0;
    long double multiple = 1;
    for (size_t i = 0; i < count && multiple <= DBL_MAX; i++) {
        uint64_t rest = magnitude(arguments[i]);
        for (size_t j = 0; j < factor_count; j++)
            rest /= common_divisor(factors[j], rest);
        if (rest > 1)
            factors[factor_count++] = rest;
        multiple *= rest;
    }
    *result = (double)multiple;
    return FAULT_NONE;
}

/* a * b % m, for a and b below m, and m below 2^53. Eleven bits of b at a time stay within 64. */
static uint64_t multiply_modulo(uint64_t a, uint64_t b, uint64_t m) {
    enum { STEP = 11 };
    uint64_t product = 0;
    for (; b; b >>= STEP, a = (a << STEP) % m)
        product = (product + a * (b % (1 << STEP))) % m;
    return product;
}

/* By Euclid's algorithm, for a below m and with no factor in common. */
static uint64_t inverse_modulo(int64_t a, int64_t m) {
    int64_t rests[] = {m, a};
    int64_t factors[] = {0, 1}; /* each rest is its factor times a, modulo m */
    size_t last = 0;
    for (; rests[!last]; last = !last) {
        factors[last] -= rests[last] / rests[!last] * factors[!last];
        rests[last] %= rests[!last];
    }
    return (uint64_t)((factors[last] + m) % m);
}

Fault double_powmod(const Value *arguments, size_t count, double *result) {
    const Fault fault = check_whole(arguments, count);
    if (fault)
        return fault;
    const uint64_t m = magnitude(arguments[2]);
    if (m == 0)
        return FAULT_DIVISION_BY_ZERO;
    uint64_t base = magnitude(arguments[0]) % m;
    if (arguments[0].floating < 0)
        base = (m - base) % m;
    if (arguments[1].floating < 0) {
        if (common_divisor(base, m) != 1)
            return FAULT_DOMAIN;
        base = inverse_modulo((int64_t)base, (int64_t)m);
    }
    uint64_t power = 1 % m;
    for (uint64_t n = magnitude(arguments[1]); n; n /= 2, base = multiply_modulo(base, base, m))
        if (n % 2)
            power = multiply_modulo(power, base, m);
    *result = (double)power + (power ? fmin(arguments[2].floating, 0) : 0);
    return FAULT_NONE;
}

static int64_t bits_of(Value value) {
    return (int64_t)value.floating;
}

Fault double_bitand(const Value *arguments, size_t count, double *result) {
    const Fault fault = check_whole(arguments, count);
    *result = fault ? 0 : (double)(bits_of(arguments[0]) & bits_of(arguments[1]));
    return fault;
}

Fault double_bitor(const Value *arguments, size_t count, double *result) {
    const Fault fault = check_whole(arguments, count);
    *result = fault ? 0 : (double)(bits_of(arguments[0]) | bits_of(arguments[1]));
    return fault;
}

Fault double_bitxor(const Value *arguments, size_t count, double *result) {
    const Fault fault = check_whole(arguments, count);
    *result = fault ? 0 : (double)(bits_of(arguments[0]) ^ bits_of(arguments[1]));
    return fault;
}

/* For a number, and a count of bits. */
static Fault check_counted(const Value *arguments) {
    return arguments[1].floating < 0 ? FAULT_DOMAIN : check_whole(arguments, 2);
}

Fault double_bitnot(const Value *arguments, size_t count, double *result) {
    (void)count;
    const Fault fault = check_counted(arguments);
    if (fault)
        return fault;
    const uint64_t mask = (UINT64_C(1) << (int)fmin(arguments[1].floating, 63)) - 1;
    *result = (double)(~(uint64_t)bits_of(arguments[0]) & mask);
    return *result < DOUBLE_WHOLE_LIMIT ? FAULT_NONE : FAULT_PAST_WHOLE;
}

static Fault shift(const Value *arguments, int direction, double *result) {
    const Fault fault = check_counted(arguments);
    if (fault)
        return fault;
    *result = floor(ldexp(arguments[0].floating, direction * (int)fmin(arguments[1].floating, 64)));
    return fabs(*result) < DOUBLE_WHOLE_LIMIT ? FAULT_NONE : FAULT_PAST_WHOLE;
}

Fault double_bitshl(const Value *arguments, size_t count, double *result) {
    (void)count;
    return shift(arguments, 1, result);
}

Fault double_bitshr(const Value *arguments, size_t count, double *result) {
    (void)count;
    return shift(arguments, -1, result);
}
