/* The whole-number and bit functions on exact numbers. Each judges the size of its result first. */
#include <math.h>

#include "base/limits.h"
#include "number/exact/functions.h"
#include "number/fraction/fraction.h"
#include "number/real/decide.h"

void exact_get_whole(Formula *formula, Value x, mpz_ptr whole) {
    Arithmetic *arithmetic = formula->arithmetic;
    Value decided = value_none();
    if (value_is_real(x) && decide_whole(arithmetic, x, &decided))
        x = decided;
    if (value_is_rational(x) && fraction_is_whole(x))
        mpz_set(whole, mpq_numref(fraction_view(arithmetic, x, 0)));
    else
        formula_fail(formula, FAULT_DOMAIN);
    value_release(arithmetic, decided);
}

/* Combines `next` into `total`. */
typedef Fault WholeStep(mpz_ptr total, mpz_srcptr next);

static void get_operand(Formula *formula, mpz_ptr whole, Value value, bool signs_allowed) {
    exact_get_whole(formula, value, whole);
    if (!signs_allowed && mpz_sgn(whole) < 0)
        formula_fail(formula, FAULT_DOMAIN);
    mpz_abs(whole, whole);
}

static Value fold(Formula *formula, const Value *arguments, size_t count, bool signs_allowed,
                  WholeStep *step) {
    Fraction *fraction = fraction_start(formula->arithmetic);
    mpz_ptr total = mpq_numref(fraction->big);
    mpz_t next;
    mpz_init(next);
    get_operand(formula, total, arguments[0], signs_allowed);
    for (size_t i = 1; !formula->fault && i < count; i++) {
        get_operand(formula, next, arguments[i], signs_allowed);
        if (!formula->fault)
            formula->fault = step(total, next);
        if (mpz_sizeinbase(total, 2) > LIMIT_EXACT_BITS)
            formula_fail(formula, FAULT_TOO_LARGE);
    }
    mpz_clear(next);
    Value result = value_of_whole(0);
    formula_fail(formula, fraction_finish(formula->arithmetic, fraction, &result));
    return result;
}

/* Whether n * (n - 1) * ..., with k factors and over k! if `choose`, is past the limit. */
static bool ways_are_too_many(mpz_srcptr n, mpz_srcptr k, bool choose) {
    if (mpz_cmp_ui(k, LIMIT_EXACT_BITS) > 0)
        return true;
    const double factors = mpz_get_d(k);
    long exponent;
    const double leading = mpz_get_d_2exp(&exponent, n);
    /* For a large n the factors are as good as equal, and the difference of lgammas is all noise.
     */
    double nats = exponent > 45 ? factors * (log(leading) + (double)exponent * M_LN2)
                                : lgamma(mpz_get_d(n) + 1) - lgamma(mpz_get_d(n) - factors + 1);
    if (choose)
        nats -= lgamma(factors + 1);
    return nats / M_LN2 > LIMIT_EXACT_BITS;
}

static Fault count_ways(mpz_ptr n, mpz_srcptr k, bool choose) {
    if (mpz_cmp(k, n) > 0) {
        mpz_set_ui(n, 0);
        return FAULT_NONE;
    }
    mpz_t other;
    mpz_init(other);
    mpz_sub(other, n, k);
    mpz_srcptr fewer = mpz_cmp(other, k) < 0 ? other : k;
    const bool too_many = ways_are_too_many(n, choose ? fewer : k, choose);
    if (!too_many) {
        /* The first sieves up to n where it can, and is quadratic in k where it cannot. */
        if (mpz_fits_ulong_p(n) && mpz_get_ui(fewer) > mpz_get_ui(n) / 16)
            mpz_bin_uiui(n, mpz_get_ui(n), mpz_get_ui(fewer));
        else
            mpz_bin_ui(n, n, mpz_get_ui(fewer));
        if (!choose) {
            mpz_fac_ui(other, mpz_get_ui(k));
            mpz_mul(n, n, other);
        }
    }
    mpz_clear(other);
    return too_many ? FAULT_TOO_LARGE : FAULT_NONE;
}

static Fault comb_step(mpz_ptr total, mpz_srcptr next) {
    return count_ways(total, next, true);
}

static Fault perm_step(mpz_ptr total, mpz_srcptr next) {
    return count_ways(total, next, false);
}

static Fault shl_step(mpz_ptr total, mpz_srcptr next) {
    if (mpz_sgn(total) == 0)
        return FAULT_NONE;
    if (mpz_cmp_ui(next, LIMIT_EXACT_BITS - mpz_sizeinbase(total, 2)) > 0)
        return FAULT_TOO_LARGE;
    mpz_mul_2exp(total, total, mpz_get_ui(next));
    return FAULT_NONE;
}

static Fault shr_step(mpz_ptr total, mpz_srcptr next) {
    mpz_fdiv_q_2exp(total, total,
                    mpz_cmp_ui(next, LIMIT_EXACT_BITS) > 0 ? LIMIT_EXACT_BITS : mpz_get_ui(next));
    return FAULT_NONE;
}

/* A step that is one GMP call, and at most doubles the length. */
#define PLAIN_STEP(name, operation)                                                                \
    static Fault name(mpz_ptr total, mpz_srcptr next) {                                            \
        operation(total, total, next);                                                             \
        return FAULT_NONE;                                                                         \
    }

PLAIN_STEP(gcd_step, mpz_gcd)
PLAIN_STEP(lcm_step, mpz_lcm)
PLAIN_STEP(and_step, mpz_and)
PLAIN_STEP(or_step, mpz_ior)
PLAIN_STEP(xor_step, mpz_xor)

#define FOLDED(name, step, signs_allowed)                                                          \
    Value name(Formula *formula, const Value *arguments, size_t count) {                           \
        return fold(formula, arguments, count, signs_allowed, step);                               \
    }

FOLDED(exact_comb, comb_step, false)
FOLDED(exact_perm, perm_step, false)
FOLDED(exact_gcd, gcd_step, true)
FOLDED(exact_lcm, lcm_step, true)
FOLDED(exact_bitand, and_step, false)
FOLDED(exact_bitor, or_step, false)
FOLDED(exact_bitxor, xor_step, false)
FOLDED(exact_bitshl, shl_step, false)
FOLDED(exact_bitshr, shr_step, false)

Value exact_fact(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    return exact_perm(formula, (Value[]){arguments[0], arguments[0]}, 2);
}
