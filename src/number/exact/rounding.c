/* The functions on exact numbers that round, or take a sign or a remainder. */
#include <stdlib.h>

#include "base/limits.h"
#include "number/exact/functions.h"
#include "number/real/decide.h"
#include "number/short/short.h"

Value exact_abs(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    const Value x = value_share(arguments[0]);
    if (value_is_real(x))
        return formula_apply(formula, &recipe_abs, x);
    return exact_sign(formula->arithmetic, x) < 0
               ? formula_operate(formula, value_of_whole(0), OP_SUBTRACT, x)
               : x;
}

Value exact_signum(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    return value_of_whole(exact_sign(formula->arithmetic, arguments[0]));
}

/* A huge real stays one: its units are found only if something asks for them, and --exact does not
 * print it in full. */
static Value to_whole(Formula *formula, Value x, Direction direction) {
    enum { SPARE_DIGITS = 10, DEFAULT_DIGITS = 50 };
    Arithmetic *arithmetic = formula->arithmetic;
    const long digits =
        arithmetic->mode == MODE_EXACT ? arithmetic->digits + SPARE_DIGITS : DEFAULT_DIGITS;
    return value_is_real(x) && decide_is_huge(arithmetic, x, bits_for_digits(digits) - 1)
               ? formula_apply(formula, &recipe_roundings[direction], x)
               : formula_to_whole(formula, x, direction);
}

/* Past the limit on digits, one more stands for any number. */
static long get_places(Formula *formula, Value x) {
    enum { BEYOND = LIMIT_EXACT_DIGITS + 1 };
    if (x.form == FORM_WHOLE && short_magnitude(x.digits) < BEYOND)
        return (long)x.digits;
    mpz_t whole;
    mpz_init(whole);
    exact_get_whole(formula, x, whole);
    const long places =
        mpz_cmpabs_ui(whole, BEYOND) < 0 ? mpz_get_si(whole) : mpz_sgn(whole) * (long)BEYOND;
    mpz_clear(whole);
    return places;
}

static Value to_places(Formula *formula, const Value *arguments, size_t count,
                       Direction direction) {
    const Value x = arguments[0];
    const long places = count == 2 ? get_places(formula, arguments[1]) : 0;
    if (value_is_short(x) && places >= 0)
        return short_round(x, (size_t)places, direction);
    if (value_is_infinite(x) || places > LIMIT_EXACT_DIGITS)
        return value_share(x);
    if (places == 0)
        return to_whole(formula, value_share(x), direction);
    if (places < -LIMIT_EXACT_DIGITS &&
        (direction == DIRECTION_IN || direction == DIRECTION_NEAREST))
        return value_of_whole(0);

    const Value scale =
        formula_operate(formula, value_of_whole(10), OP_POWER, value_of_whole(labs(places)));
    const Value scaled = formula_operate(formula, value_share(x),
                                         places > 0 ? OP_MULTIPLY : OP_DIVIDE, value_share(scale));
    return formula_operate(formula, to_whole(formula, scaled, direction),
                           places > 0 ? OP_DIVIDE : OP_MULTIPLY, scale);
}

Value exact_floor(Formula *formula, const Value *arguments, size_t count) {
    return to_places(formula, arguments, count, DIRECTION_DOWN);
}

Value exact_ceil(Formula *formula, const Value *arguments, size_t count) {
    return to_places(formula, arguments, count, DIRECTION_UP);
}

Value exact_trunc(Formula *formula, const Value *arguments, size_t count) {
    return to_places(formula, arguments, count, DIRECTION_IN);
}

Value exact_round(Formula *formula, const Value *arguments, size_t count) {
    return to_places(formula, arguments, count, DIRECTION_NEAREST);
}

Value exact_frac(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    return formula_operate(formula, value_share(arguments[0]), OP_REMAINDER, value_of_whole(1));
}

static Value whole_quotient(Formula *formula, Value a, Value b, Direction direction) {
    if (value_is_short(a) && value_is_short(b) && short_align(&a, &b) && b.digits > 0)
        return value_of_whole(a.digits / b.digits -
                              (direction == DIRECTION_DOWN && a.digits % b.digits < 0));
    const Value quotient = formula_operate(formula, value_share(a), OP_DIVIDE, value_share(b));
    if (value_is_infinite(a) || value_is_infinite(b))
        formula_fail(formula, FAULT_DOMAIN);
    return formula_to_whole(formula, quotient, direction);
}

Value exact_div(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    return whole_quotient(formula, arguments[0], arguments[1], DIRECTION_IN);
}

Value exact_mod(Formula *formula, const Value *arguments, size_t count) {
    (void)count;
    const Value a = arguments[0];
    const Value b = arguments[1];
    if (value_is_short(a) && value_is_short(b) && short_sign(a) != -short_sign(b))
        return formula_operate(formula, a, OP_REMAINDER, b);
    const Value taken = formula_operate(formula, whole_quotient(formula, a, b, DIRECTION_DOWN),
                                        OP_MULTIPLY, value_share(b));
    return formula_operate(formula, value_share(a), OP_SUBTRACT, taken);
}
