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

/* Which operands may be negative. */
typedef enum Signs { SIGNS_NONE, SIGNS_FIRST, SIGNS_ALL, SIGNS_DROPPED } Signs;

static void get_operand(Formula *formula, mpz_ptr whole, const Value *arguments, size_t index,
                        Signs signs) {
    exact_get_whole(formula, arguments[index], whole);
    if (signs == SIGNS_DROPPED)
        mpz_abs(whole, whole);
    if (mpz_sgn(whole) < 0 && (signs == SIGNS_NONE || (signs == SIGNS_FIRST && index)))
        formula_fail(formula, FAULT_DOMAIN);
}

static Value finish(Formula *formula, Fraction *fraction) {
    Value result = value_of_whole(0);
    formula_fail(formula, fraction_finish(formula->arithmetic, fraction, &result));
    return result;
}

static Value fold(Formula *formula, const Value *arguments, size_t count, Signs signs,
                  WholeStep *step) {
    Fraction *fraction = fraction_start(formula->arithmetic);
    mpz_ptr total = mpq_numref(fraction->big);
    mpz_t next;
    mpz_init(next);
    get_operand(formula, total, arguments, 0, signs);
    for (size_t i = 1; !formula->fault && i < count; i++) {
        get_operand(formula, next, arguments, i, signs);
        if (!formula->fault)
            formula->fault = step(total, next);
        if (mpz_sizeinbase(total, 2) > LIMIT_EXACT_BITS)
            formula_fail(formula, FAULT_TOO_LARGE);
    }
    mpz_clear(next);
    return finish(formula, fraction);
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

static Fault not_step(mpz_ptr total, mpz_srcptr next) {
    const bool too_many = mpz_cmp_ui(next, LIMIT_EXACT_BITS) > 0;
    mpz_com(total, total);
    if (!too_many)
        mpz_fdiv_r_2exp(total, total, mpz_get_ui(next));
    return mpz_sgn(total) < 0 ? FAULT_TOO_LARGE : FAULT_NONE;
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

#define FOLDED(name, step, signs)                                                                  \
    Value name(Formula *formula, const Value *arguments, size_t count) {                           \
        return fold(formula, arguments, count, signs, step);                                       \
    }

FOLDED(exact_comb, comb_step, SIGNS_NONE)
FOLDED(exact_perm, perm_step, SIGNS_NONE)
FOLDED(exact_gcd, gcd_step, SIGNS_DROPPED)
FOLDED(exact_lcm, lcm_step, SIGNS_DROPPED)
FOLDED(exact_bitand, and_step, SIGNS_ALL)
FOLDED(exact_bitor, or_step, SIGNS_ALL)
FOLDED(exact_bitxor, xor_step, SIGNS_ALL)
FOLDED(exact_bitnot, not_step, SIGNS_FIRST)
FOLDED(exact_bitshl, shl_step, SIGNS_FIRST)
FOLDED(exact_bitshr, shr_step, SIGNS_FIRST)

Value exact_fact(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    return exact_perm(formula, (Value[]){arguments[0], arguments[0]}, 2);
}

/* As mpz_powm, which cannot be stopped and may take hours on long numbers. */
static void raise_bit_by_bit(Arithmetic *arithmetic, mpz_ptr a, mpz_srcptr n, mpz_srcptr m) {
    mpz_t base;
    mpz_init_set(base, a);
    mpz_set_ui(a, 1);
    for (size_t bit = mpz_sizeinbase(n, 2); bit--;) {
        if (arithmetic->interrupted && arithmetic->interrupted(arithmetic)) {
            arithmetic_notice(arithmetic, NOTICE_INTERRUPTED);
            break;
        }
        mpz_mul(a, a, a);
        if (mpz_tstbit(n, bit))
            mpz_mul(a, a, base);
        mpz_mod(a, a, m);
    }
    mpz_clear(base);
}

/* Changes n, and leaves the result in a. */
static Fault raise_modulo(Arithmetic *arithmetic, mpz_ptr a, mpz_ptr n, mpz_srcptr m) {
    enum { LONG_MODULUS_BITS = 8192 };
    if (mpz_sgn(m) == 0)
        return FAULT_DIVISION_BY_ZERO;
    if (mpz_sgn(n) < 0 && !mpz_invert(a, a, m))
        return FAULT_DOMAIN;
    mpz_abs(n, n);
    mpz_mod(a, a, m);
    if (mpz_sizeinbase(m, 2) > LONG_MODULUS_BITS)
        raise_bit_by_bit(arithmetic, a, n, m);
    else
        mpz_powm(a, a, n, m);
    mpz_fdiv_r(a, a, m);
    return FAULT_NONE;
}

Value exact_powmod(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    Fraction *fraction = fraction_start(formula->arithmetic);
    mpz_ptr a = mpq_numref(fraction->big);
    mpz_t n, m;
    mpz_inits(n, m, NULL);
    exact_get_whole(formula, arguments[0], a);
    exact_get_whole(formula, arguments[1], n);
    exact_get_whole(formula, arguments[2], m);
    if (!formula->fault)
        formula->fault = raise_modulo(formula->arithmetic, a, n, m);
    mpz_clears(n, m, NULL);
    return finish(formula, fraction);
}
