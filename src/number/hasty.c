#include "number/hasty.h"

#include "number/fraction/fraction.h"
#include "number/real/decide.h"

/* A result of 0 is short only if the value is 0, so a double that is 0 has underflowed. */
static Value find(Arithmetic *arithmetic, Value x, bool patience) {
    if (!value_is_real(x)) {
        Value result;
        return fraction_to_short(x, &result) ? result
                                             : value_of_double(fraction_to_double(arithmetic, x));
    }
    const Value near = decide_double(arithmetic, x, patience);
    return value_is_double(near) && near.floating != 0 ? hasty_settle(near.floating) : near;
}

static Value look_up(Arithmetic *arithmetic, Value x, bool patience) {
    if (!value_holds_memory(x))
        return x;
    if (!value_exists(x.exact->hasty))
        x.exact->hasty = find(arithmetic, x, patience);
    return x.exact->hasty;
}

Value hasty_glance(Arithmetic *arithmetic, Value x) {
    return look_up(arithmetic, x, false);
}

double hasty_glance_double(Arithmetic *arithmetic, Value x) {
    x = hasty_glance(arithmetic, x);
    return value_is_short(x) ? short_to_double(x) : value_is_double(x) ? x.floating : (double)NAN;
}

/* Only in a run that has read a long number: 2^70 is as much a double as it ever was. */
static void watch_long_number(Arithmetic *arithmetic, Value rational, double near) {
    if (!arithmetic->has_read_long || arithmetic->muted & NOTICE_LONG_NUMBER ||
        fabs(near) < NUMERAL_LEAST_LONG)
        return;
    const Rounding rounding = {ROUND_PLACES, FORM_MOST_PLACES};
    const Numeral numeral =
        numeral_of_decimal(fraction_digits(arithmetic, rational, rounding), false);
    if (numeral_is_long(&numeral))
        arithmetic_notice(arithmetic, NOTICE_LONG_NUMBER);
}

Fault hasty_read(Arithmetic *arithmetic, Value x, Value *result) {
    const Value near = look_up(arithmetic, x, true);
    if (value_holds_memory(x) && value_is_double(near)) {
        if (isinf(near.floating))
            return FAULT_PAST_DOUBLE;
        if (fabs(near.floating) < DBL_MIN)
            arithmetic_notice(arithmetic, NOTICE_UNDERFLOW);
        if (!value_is_real(x))
            watch_long_number(arithmetic, x, near.floating);
    }
    *result = value_exists(near) ? near : value_of_whole(0); /* interrupted */
    return FAULT_NONE;
}

Fault hasty_read_double(Arithmetic *arithmetic, Value x, double *result) {
    const Fault fault = hasty_read(arithmetic, x, &x);
    if (fault)
        return fault;
    *result = value_is_short(x) ? short_to_double(x) : x.floating;
    if (value_is_short(x) && !short_is_sure(x))
        watch_long_number(arithmetic, x, *result);
    return FAULT_NONE;
}
