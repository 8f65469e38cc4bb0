#include "analysis/root.h"

#include <float.h>

#include "analysis/bracket.h"

enum {
    SIGN_BITS = 8,
    SPARE_BITS = 64,
    MOST_EDGES = 8,
    EDGE_HALVINGS = 128,
    FIRST_BITS = 256, /* a pole costs a step for each bit, so it is told from a root early */
    DOUBLE_BITS = DBL_MANT_DIG + 1,
};

/* Two neighbours in the scan, of which only the first has a value. */
typedef struct Edge {
    long inside, outside;
    int sign;
} Edge;

typedef struct Search {
    Curve *curve;
    Value low, high;
    long steps;
    mpfr_prec_t bits; /* of a root */
    Bracket bracket;
    Approx root, y;
    mpfr_t x;
    Edge edges[MOST_EDGES];
    size_t edge_count;
} Search;

static bool is_zero_at(Search *search, Value x, Outcome *outcome) {
    *outcome = curve_sample(search->curve, x, (Accuracy){SIGN_BITS, BOUND_ZERO}, &search->y);
    const bool zero = *outcome == OUTCOME_VALUE && approx_is_zero(&search->y);
    if (zero && search->curve->on_boundary)
        arithmetic_notice(search->curve->arithmetic, NOTICE_BOUNDARY);
    return zero;
}

/* Samples into `y`, at this distance from `centre`. */
static bool sample_beside(Search *search, mpfr_srcptr centre, int side, Bound distance) {
    bound_to_mpfr(search->x, distance);
    mpfr_mul_si(search->x, search->x, side, MPFR_RNDN);
    mpfr_add(search->x, search->x, centre, MPFR_RNDN);
    return curve_sample_at(search->curve, search->x, (Accuracy){search->bits, BOUND_ZERO},
                           &search->y) == OUTCOME_VALUE;
}

/* Beside a root the curve grows on both sides. Beside a jump it does not, and beside a pole it
 * shrinks. */
static bool is_continuous(Search *search, mpfr_prec_t bits) {
    const Point *const ends[] = {&search->bracket.best, &search->bracket.other};
    const int outward = mpfr_less_p(ends[0]->x, ends[1]->x) ? -1 : 1;
    const Bound distance = bound_times(bound_of_mpfr(ends[0]->x), bound_power_of_two(-bits / 2));
    bool seen = false;
    for (int i = 0; i < 2; i++) {
        if (!sample_beside(search, ends[i]->x, i ? -outward : outward, distance))
            continue;
        if (!bound_at_most(bound_times(bound_of_mpfr(ends[i]->y.middle), bound_of(4)),
                           bound_of_mpfr(search->y.middle)))
            return false;
        seen = true;
    }
    return seen;
}

/* For a midpoint at which the curve is too rough to have a sign, because it uses a value that
 * cannot be refined. Widens the radius until there is a sign on each side that has a value. */
static bool widen(Search *search, Bound scale) {
    Approx *root = &search->root;
    for (long bits = search->bits; bits > SIGN_BITS; bits -= bits / 16 + 2) {
        root->radius = bound_times(scale, bound_power_of_two(-bits));
        int signs = 0, roughs = 0;
        for (int side = -1; side <= 1; side += 2)
            if (sample_beside(search, root->middle, side, root->radius))
                ++*(approx_sign(&search->y) ? &signs : &roughs);
        if (signs && !roughs)
            return true;
    }
    return false;
}

static void set_end(Search *search, Point *end, long step) {
    Arithmetic *arithmetic = search->curve->arithmetic;
    const Value x = curve_step(search->curve, search->low, search->high, step, search->steps);
    approx_read(&search->root, arithmetic, x, (Accuracy){search->bits + SIGN_BITS, BOUND_ZERO});
    mpfr_set(end->x, search->root.middle, MPFR_RNDN);
    curve_sample(search->curve, x, (Accuracy){DOUBLE_BITS, BOUND_ZERO}, &end->y);
    value_release(arithmetic, x);
}

/* The curve changes only from one double to the next, so the bracket is closed to less. */
static Value close_on_doubles(Search *search) {
    Bracket *bracket = &search->bracket;
    const Closing closing = bracket_close(bracket, DOUBLE_BITS);
    if (closing == CLOSING_LOST ||
        (closing == CLOSING_NARROW && !is_continuous(search, DOUBLE_BITS)))
        return value_none();
    mpfr_srcptr x = closing == CLOSING_HIT ? bracket->trial.x : bracket->best.x;
    mpfr_set(search->root.middle, x, MPFR_RNDN);

    /* Rounding makes it 0 at several doubles in a row, and then the simplest is the likeliest. */
    Arithmetic *arithmetic = search->curve->arithmetic;
    search->root.radius =
        bound_times(bound_of_mpfr(x), bound_power_of_two(SIGN_BITS - DOUBLE_BITS));
    Value simplest = approx_simplest(arithmetic, &search->root);
    Outcome outcome;
    if (!value_exists(simplest) || !is_zero_at(search, simplest, &outcome))
        value_store(arithmetic, &simplest, value_of_double(mpfr_get_d(x, MPFR_RNDN)));
    return simplest;
}

/* Closes the bracket to so many bits. Returns whether that settles it, and then sets `found`. */
static bool close_to(Search *search, mpfr_prec_t bits, Value *found) {
    Arithmetic *arithmetic = search->curve->arithmetic;
    Bracket *bracket = &search->bracket;
    Approx *root = &search->root;
    const Closing closing = bracket_close(bracket, bits);
    const bool hit = closing == CLOSING_HIT;
    const bool rough = hit && !approx_is_zero(&bracket->trial.y);
    mpfr_set(root->middle, hit ? bracket->trial.x : bracket->best.x, MPFR_RNDN);
    const Bound size = bound_of_mpfr(mpfr_zero_p(root->middle) ? bracket->best.x : root->middle);
    root->radius = bound_times(size, bound_power_of_two(2 - (hit ? search->bits : bits)));
    if (closing == CLOSING_LOST || (rough && !widen(search, size)))
        return true;

    const Value simplest = approx_simplest(arithmetic, root);
    Outcome outcome = OUTCOME_VALUE;
    if (value_exists(simplest) && is_zero_at(search, simplest, &outcome)) {
        *found = simplest;
        return true;
    }
    value_release(arithmetic, simplest);
    if (!hit && (outcome != OUTCOME_VALUE || !is_continuous(search, bits)))
        return true;
    if (hit || bits == search->bits)
        *found = approx_to_value(arithmetic, root);
    return value_exists(*found);
}

static Value close_between(Search *search, long first, long last) {
    Curve *curve = search->curve;
    const bool on_doubles = curve->on_doubles;
    set_end(search, &search->bracket.best, first);
    set_end(search, &search->bracket.other, last);
    search->bracket.tried_zero = false;
    if (on_doubles)
        return close_on_doubles(search);
    Value found = value_none();
    if (search->bits <= FIRST_BITS || !close_to(search, FIRST_BITS, &found))
        close_to(search, search->bits, &found);
    if (!curve->on_doubles)
        return found;
    value_release(curve->arithmetic, found);
    return close_between(search, first, last);
}

/* For a point of the scan whose value may be 0. A second look asks for all the bits. */
static Value look_again(Search *search, Value x) {
    Arithmetic *arithmetic = search->curve->arithmetic;
    const Accuracy accuracy = {search->bits, BOUND_ZERO};
    if (curve_sample(search->curve, x, accuracy, &search->y) != OUTCOME_VALUE ||
        approx_sign(&search->y))
        return value_none();
    approx_read(&search->root, arithmetic, x, accuracy);
    const Bound offset = search->root.radius;
    const bool widened = widen(
        search, approx_sign(&search->root) ? bound_of_mpfr(search->root.middle) : bound_of(1));
    search->root.radius = bound_add(search->root.radius, offset);
    mpfr_set_zero(search->y.middle, 1);
    return widened ? approx_to_value(arithmetic, &search->root) : value_none();
}

static double place_of(const Bracket *bracket) {
    const bool round_zero = mpfr_sgn(bracket->best.x) * mpfr_sgn(bracket->other.x) <= 0;
    return round_zero ? 0 : mpfr_get_d(bracket->best.x, MPFR_RNDN);
}

static void note_edge(Search *search, Edge edge) {
    if (edge.sign && search->edge_count < MOST_EDGES)
        search->edges[search->edge_count++] = edge;
}

/* Halves the way to where the curve's values end, in search of the other sign. */
static Value approach(Search *search, Edge edge) {
    Curve *curve = search->curve;
    Value inside = curve_step(curve, search->low, search->high, edge.inside, search->steps);
    Value outside = curve_step(curve, search->low, search->high, edge.outside, search->steps);
    Value root = value_none();
    for (int i = 0; i < EDGE_HALVINGS; i++) {
        const Value x = curve_step(curve, inside, outside, 1, 2);
        Outcome outcome;
        const bool crossed = is_zero_at(search, x, &outcome) ||
                             (outcome == OUTCOME_VALUE && approx_sign(&search->y) == -edge.sign);
        value_store(curve->arithmetic, outcome == OUTCOME_VALUE && !crossed ? &inside : &outside,
                    x);
        if (crossed) {
            root = (edge.inside < edge.outside ? root_find(curve, inside, outside, 1)
                                               : root_find(curve, outside, inside, 1))
                       .root;
            break;
        }
    }
    value_release(curve->arithmetic, inside);
    value_release(curve->arithmetic, outside);
    return root;
}

static void scan(Search *search, RootSearch *result) {
    Curve *curve = search->curve;
    long last_step = 0;
    int last_sign = 0;
    bool had_value = true;
    for (long step = 0; step <= search->steps && !value_exists(result->root); step++) {
        const Value x = curve_step(curve, search->low, search->high, step, search->steps);
        Outcome outcome;
        if (is_zero_at(search, x, &outcome))
            result->root = value_share(x);
        else if (outcome == OUTCOME_VALUE && !approx_sign(&search->y))
            result->root = look_again(search, x);
        value_release(curve->arithmetic, x);
        const int sign = outcome == OUTCOME_VALUE ? approx_sign(&search->y) : 0;
        ++*(sign < 0 ? &result->below : sign ? &result->above : &result->undefined);
        if (sign * last_sign < 0) {
            result->root = close_between(search, last_step, step);
            if (!result->has_break)
                result->first_break = place_of(&search->bracket);
            result->has_break = true;
        }
        if (!had_value)
            note_edge(search, (Edge){step, step - 1, sign});
        had_value = outcome_has_value(outcome);
        if (!had_value && last_step == step - 1)
            note_edge(search, (Edge){last_step, step, last_sign});
        last_step = sign ? step : last_step;
        last_sign = sign ? sign : last_sign;
    }
}

RootSearch root_find(Curve *curve, Value low, Value high, long steps) {
    const mpfr_prec_t wanted = curve->arithmetic->width + SPARE_BITS;
    Search search = {.curve = curve,
                     .low = low,
                     .high = high,
                     .steps = steps,
                     .bits = wanted > FIRST_BITS ? wanted : FIRST_BITS};
    const mpfr_prec_t precision = search.bits + SPARE_BITS;
    bracket_init(&search.bracket, curve, precision);
    approx_init(&search.root, precision);
    approx_init(&search.y, precision);
    mpfr_init2(search.x, precision);
    RootSearch result = {.root = value_none()};
    scan(&search, &result);
    for (size_t i = 0; i < search.edge_count && !value_exists(result.root); i++)
        result.root = approach(&search, search.edges[i]);
    mpfr_clear(search.x);
    approx_clear(&search.y);
    approx_clear(&search.root);
    bracket_clear(&search.bracket);
    return result;
}
