#include "number/real/record.h"

#include "base/limits.h"

/* A record this light is always kept, so that a long one in some variable does not cost every later
 * formula its proof. */
enum { LIGHT_BYTES = 64 << 10 };

static size_t leaf_bytes(Value value) {
    if (!value_holds_memory(value) || value_is_real(value))
        return 0;
    const Fraction *fraction = (const Fraction *)value.exact;
    const size_t limbs = fraction->small.below ? 0
                                               : mpz_size(mpq_numref(fraction->big)) +
                                                     mpz_size(mpq_denref(fraction->big));
    return sizeof(Fraction) + limbs * sizeof(mp_limb_t);
}

static void count_bytes(Arithmetic *arithmetic, Real *real) {
    arithmetic->record_bytes -= real->bytes;
    real->bytes = sizeof(Real) + (size_t)real->width / 8 + leaf_bytes(real->operands[0]) +
                  leaf_bytes(real->operands[1]);
    arithmetic->record_bytes += real->bytes;
}

static size_t weight_of(Value value) {
    return value_is_real(value) ? real_of(value)->weight : 0;
}

Real *record_new(Arithmetic *arithmetic, const Recipe *recipe, Value a, Value b) {
    Real *real = (Real *)exact_new(arithmetic, EXACT_REAL, sizeof(Real));
    const size_t weight = 1 + weight_of(a) + weight_of(b);
    real->recipe = recipe;
    real->operands[0] = value_share(a);
    real->operands[1] = value_share(b);
    real->estimate = ESTIMATE_NONE;
    real->width = 0;
    real->weight = weight < LIMIT_RECORDS ? weight : LIMIT_RECORDS;
    real->bytes = 0;
    arithmetic->records++;
    count_bytes(arithmetic, real);
    return real;
}

static void span(Real *real, long highest, long lowest) {
    real->highest = highest > real->highest ? highest : real->highest;
    real->lowest = lowest < real->lowest ? lowest : real->lowest;
}

/* A fraction's denominator counts too: 1 + 10^-900 hides that small a part. */
static Ball take_operand(Arithmetic *arithmetic, Real *real, size_t index, mpfr_prec_t width) {
    const Value value = real->operands[index];
    if (value_is_real(value)) {
        const Real *operand = real_of(value);
        span(real, operand->highest, operand->lowest);
        real->limited |= operand->limited;
        return (Ball){operand->middle, operand->radius};
    }
    const bool apart = real->recipe->method < METHOD_SUM || real->recipe->method == METHOD_POWER;
    const Ball ball = ball_of_leaf(arithmetic, value, width, apart, index);
    Ratio ratio;
    if (mpfr_regular_p(ball.middle))
        span(real, mpfr_get_exp(ball.middle), mpfr_get_exp(ball.middle));
    if (value_holds_memory(value) && !fraction_get_ratio(value, &ratio))
        span(real, 0, -(long)mpz_sizeinbase(mpq_denref(((const Fraction *)value.exact)->big), 2));
    return ball;
}

/* A ball round 0 has no size of its own. */
static void span_own_sizes(Real *real, mpfr_srcptr argument) {
    if (mpfr_regular_p(real->middle) &&
        bound_at_most(real->radius, bound_power_of_two(mpfr_get_exp(real->middle) - 2)))
        span(real, mpfr_get_exp(real->middle), mpfr_get_exp(real->middle));
    if (real->recipe->tail && mpfr_number_p(argument)) {
        const double bits = 3 * pow(fabs(mpfr_get_d(argument, MPFR_RNDN)), real->recipe->tail);
        span(real, 0, -(long)fmin(bits, LIMIT_EXACT_BITS));
    }
}

/* Its operands have the width already. */
static void compute_step(Arithmetic *arithmetic, Real *real, mpfr_prec_t width) {
    if (real->has_middle)
        mpfr_set_prec(real->middle, width);
    else
        mpfr_init2(real->middle, width);
    real->has_middle = true;
    real->width = width;
    real->highest = real->lowest = 0;
    real->limited = false;
    const Ball a = take_operand(arithmetic, real, 0, width);
    const Ball b = take_operand(arithmetic, real, 1, width);
    real->radius = ball_compute(real->middle, real->recipe, a, b);
    span_own_sizes(real, a.middle);
    if (estimate_is_used(arithmetic))
        real->estimate = estimate_of_ball(real->middle, real->radius);
    count_bytes(arithmetic, real);
}

void record_compute(Arithmetic *arithmetic, Real *real, mpfr_prec_t width) {
    for (size_t i = 0; i < COUNT_OF(real->operands); i++)
        if (value_is_real(real->operands[i]))
            record_refine(arithmetic, real_of(real->operands[i]), width);
    compute_step(arithmetic, real, width);
}

static bool is_narrower(const Real *real, mpfr_prec_t width) {
    return real->recipe && real->width < width;
}

static Real *narrower_operand(const Real *real, mpfr_prec_t width) {
    for (size_t i = 0; i < COUNT_OF(real->operands); i++)
        if (value_is_real(real->operands[i]) && is_narrower(real_of(real->operands[i]), width))
            return real_of(real->operands[i]);
    return NULL;
}

static bool is_interrupted(Arithmetic *arithmetic) {
    if (arithmetic->interrupted && arithmetic->interrupted(arithmetic))
        arithmetic->notices |= NOTICE_INTERRUPTED;
    return arithmetic->notices & NOTICE_INTERRUPTED;
}

/* The path from the top is kept in the `next` links, which a live real has no other use for. */
void record_refine(Arithmetic *arithmetic, Real *real, mpfr_prec_t width) {
    if (!is_narrower(real, width))
        return;
    const Real *const top = real;
    real->exact.next = NULL;
    while (real) {
        Real *operand = narrower_operand(real, width);
        if (operand) {
            operand->exact.next = &real->exact;
            real = operand;
            continue;
        }
        if (top->width && is_interrupted(arithmetic))
            return;
        compute_step(arithmetic, real, width);
        /* Only one that never had a finite radius can leave its domain now. */
        if (!mpfr_number_p(real->middle)) {
            mpfr_set_zero(real->middle, 1);
            real->radius = BOUND_INFINITE;
        }
        if (bound_is_zero(real->radius))
            record_freeze(arithmetic, real);
        real = (Real *)real->exact.next;
    }
}

void record_freeze(Arithmetic *arithmetic, Real *real) {
    real->recipe = NULL;
    real->limited = !bound_is_zero(real->radius);
    real->weight = 0;
    for (size_t i = 0; i < COUNT_OF(real->operands); i++)
        value_store(arithmetic, &real->operands[i], value_of_whole(0));
    count_bytes(arithmetic, real);
}

void record_abandon(Arithmetic *arithmetic, Real *real) {
    for (size_t i = 0; i < COUNT_OF(real->operands); i++)
        if (value_is_real(real->operands[i]) &&
            bound_is_infinite(real_of(real->operands[i])->radius))
            record_freeze(arithmetic, real_of(real->operands[i]));
    record_freeze(arithmetic, real);
}

void record_apply_cap(Arithmetic *arithmetic, Real *real) {
    if ((arithmetic->records <= LIMIT_RECORDS && arithmetic->record_bytes <= LIMIT_RECORD_BYTES) ||
        real->weight <= LIGHT_BYTES / real->bytes)
        return;
    record_refine(arithmetic, real, arithmetic->width);
    record_freeze(arithmetic, real);
}

mpfr_prec_t record_affordable_width(const Arithmetic *arithmetic, const Real *real) {
    const size_t steps = real->weight < arithmetic->records ? real->weight : arithmetic->records;
    return (mpfr_prec_t)(LIMIT_RECORD_BYTES / (steps + 1) * 8);
}

Exact *record_retire(Arithmetic *arithmetic, Real *real, Exact *list) {
    arithmetic->records--;
    arithmetic->record_bytes -= real->bytes;
    for (size_t i = 0; i < COUNT_OF(real->operands); i++) {
        const Value operand = real->operands[i];
        if (value_holds_memory(operand) && --operand.exact->owners == 0) {
            operand.exact->next = list;
            list = operand.exact;
        }
    }
    return list;
}

void record_clear(Real *real) {
    if (real->has_middle)
        mpfr_clear(real->middle);
}
