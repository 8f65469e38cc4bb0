#include "analysis/rule.h"

#include <stdlib.h>

#include "base/memory.h"

enum { LEAST_ORDER = 32, LAST_TERMS = 4 };

static mpfr_srcptr cosine(const Rule *rule, long multiple) {
    const long turn = multiple % (2 * rule->order);
    return rule->cosines[turn <= rule->order ? turn : 2 * rule->order - turn];
}

static void set_weight(const Rule *rule, long i, mpfr_ptr term) {
    mpfr_ptr weight = rule->weights[i];
    mpfr_set_ui(weight, 1, MPFR_RNDN);
    for (long k = 2; k <= rule->order; k += 2) {
        mpfr_div_si(term, cosine(rule, i * k), k * k - 1, MPFR_RNDN);
        mpfr_mul_2ui(term, term, k < rule->order, MPFR_RNDN);
        mpfr_sub(weight, weight, term, MPFR_RNDN);
    }
    mpfr_div_si(weight, weight, i ? rule->order : 2 * rule->order, MPFR_RNDN);
    mpfr_set(rule->weights[rule->order - i], weight, MPFR_RNDN);
}

void rule_init(Rule *rule, mpfr_prec_t bits, mpfr_prec_t precision) {
    const long order = bits > 2L * LEAST_ORDER + 16 ? (bits / 20 + 1) * 8 : LEAST_ORDER;
    const size_t count = (size_t)order + 1;
    mpfr_t *all = memory_alloc(3 * count * sizeof *all);
    *rule = (Rule){order, all, all + count, all + 2 * count};
    for (size_t i = 0; i < 3 * count; i++)
        mpfr_init2(all[i], precision);
    mpfr_t term;
    mpfr_init2(term, precision);
    for (long i = 0; i <= order; i++) {
        if (2 * i <= order) {
            mpfr_const_pi(term, MPFR_RNDN);
            mpfr_mul_si(term, term, order - 2 * i, MPFR_RNDN);
            mpfr_div_si(term, term, 2 * order, MPFR_RNDN);
            mpfr_sin(rule->cosines[i], term, MPFR_RNDN); /* which is exact at 0, 1/2 and 1 */
        } else {
            mpfr_neg(rule->cosines[i], rule->cosines[order - i], MPFR_RNDN);
        }
        mpfr_ui_sub(rule->nodes[i], 1, rule->cosines[i], MPFR_RNDN);
        mpfr_div_2ui(rule->nodes[i], rule->nodes[i], 1, MPFR_RNDN);
    }
    for (long i = 0; 2 * i <= order; i++)
        set_weight(rule, i, term);
    mpfr_clear(term);
}

void rule_clear(Rule *rule) {
    for (long i = 0; i < 3 * (rule->order + 1); i++)
        mpfr_clear(rule->nodes[i]);
    free(rule->nodes);
}

Bound rule_apply(const Rule *rule, const Approx *samples, mpfr_ptr sum) {
    mpfr_t term;
    mpfr_init2(term, mpfr_get_prec(samples->middle));
    Bound error = BOUND_ZERO;
    for (long k = rule->order; k > rule->order - LAST_TERMS; k--) {
        mpfr_set_zero(sum, 1);
        for (long i = 0; i <= rule->order; i++) {
            mpfr_mul(term, samples[i].middle, cosine(rule, i * k), MPFR_RNDN);
            if (i == 0 || i == rule->order)
                mpfr_div_2ui(term, term, 1, MPFR_RNDN);
            mpfr_add(sum, sum, term, MPFR_RNDN);
        }
        error = bound_add(error, bound_of_mpfr(sum));
    }
    mpfr_set_zero(sum, 1);
    for (long i = 0; i <= rule->order; i++) {
        mpfr_mul(term, samples[i].middle, rule->weights[i], MPFR_RNDN);
        mpfr_add(sum, sum, term, MPFR_RNDN);
    }
    mpfr_clear(term);
    return bound_times(error, bound_of(2 / (double)rule->order));
}
