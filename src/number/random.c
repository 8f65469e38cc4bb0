#include "number/random.h"

#include <float.h>
#include <time.h>
#include <unistd.h>

#include "number/double/operators.h"
#include "number/exact/functions.h"
#include "number/fraction/fraction.h"
#include "number/hasty.h"

/* SplitMix64: a counter, with its bits stirred. */
static uint64_t stir(uint64_t bits) {
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

static COLD uint64_t fresh_seed(void) {
    struct timespec now = {0};
    clock_gettime(CLOCK_REALTIME, &now);
    return stir((uint64_t)now.tv_sec << 30 | (uint64_t)now.tv_nsec) + (uint64_t)getpid();
}

uint64_t random_word(Generator *generator) {
    if (UNLIKELY(!generator->seeded))
        *generator = generator_seeded(fresh_seed());
    return stir(generator->state += UINT64_C(0x9E3779B97F4A7C15));
}

/* A remainder would favour the low numbers, so a draw that is too high is thrown away. */
static uint64_t draw_up_to(Generator *generator, uint64_t most) {
    const uint64_t mask = UINT64_MAX >> __builtin_clzll(most | 1);
    for (;;) {
        const uint64_t drawn = random_word(generator) & mask;
        if (drawn <= most)
            return drawn;
    }
}

/* The same at any size, and the same draws where both apply. */
static void draw_long_up_to(Generator *generator, mpz_srcptr most, mpz_ptr drawn) {
    const size_t bits = mpz_sizeinbase(most, 2);
    const size_t count = (bits + 63) / 64;
    Text words = {0};
    do {
        words.length = 0;
        for (size_t i = 0; i < count; i++) {
            const uint64_t word = random_word(generator);
            text_add(&words, (const char *)&word, sizeof word);
        }
        mpz_import(drawn, count, -1, sizeof(uint64_t), 0, 0, words.bytes);
        mpz_fdiv_r_2exp(drawn, drawn, bits);
    } while (mpz_cmp(drawn, most) > 0);
    text_free(&words);
}

static Value in_mode(const Arithmetic *arithmetic, Value decimal) {
    return arithmetic->mode == MODE_DOUBLE ? value_of_double(short_to_double(decimal)) : decimal;
}

Value random_share(Generator *generator, const Arithmetic *arithmetic) {
    const uint64_t digits = draw_up_to(generator, (uint64_t)short_scales[DBL_DIG] - 1);
    return in_mode(arithmetic, value_of_short((int64_t)digits, DBL_DIG));
}

static Fault draw_exactly(Generator *generator, Arithmetic *arithmetic, Value low, Value high,
                          Value *result) {
    Formula formula = {arithmetic, FAULT_NONE};
    mpz_t least, span;
    mpz_inits(least, span, NULL);
    exact_get_whole(&formula, low, least);
    exact_get_whole(&formula, high, span);
    mpz_sub(span, span, least);
    if (mpz_sgn(span) < 0)
        formula_fail(&formula, FAULT_DOMAIN);
    if (!formula.fault) {
        Fraction *fraction = fraction_start(arithmetic);
        mpz_ptr drawn = mpq_numref(fraction->big);
        draw_long_up_to(generator, span, drawn);
        mpz_add(drawn, drawn, least);
        formula.fault = fraction_finish(arithmetic, fraction, result);
    }
    mpz_clears(least, span, NULL);
    return formula.fault;
}

/* A double becomes short, or else cannot be a bound. */
static Fault settle_bound(Value *bound) {
    if (!value_is_double(*bound))
        return FAULT_NONE;
    const double x = bound->floating;
    *bound = hasty_settle(x);
    return value_is_short(*bound)                         ? FAULT_NONE
           : isfinite(x) && fabs(x) >= DOUBLE_WHOLE_LIMIT ? FAULT_PAST_WHOLE
                                                          : FAULT_DOMAIN;
}

Fault random_whole(Generator *generator, Arithmetic *arithmetic, Value low, Value high,
                   Value *result) {
    Fault fault = settle_bound(&low);
    if (fault || (fault = settle_bound(&high)))
        return fault;
    int64_t span;
    if ((low.form | high.form) != FORM_WHOLE ||
        __builtin_sub_overflow(high.digits, low.digits, &span))
        return draw_exactly(generator, arithmetic, low, high, result);
    if (span < 0)
        return FAULT_DOMAIN;
    const int64_t drawn = low.digits + (int64_t)draw_up_to(generator, (uint64_t)span);
    *result = in_mode(arithmetic, value_of_whole(drawn));
    return FAULT_NONE;
}
