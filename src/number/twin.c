#include "number/twin.h"

#include "number/fraction/fraction.h"
#include "number/hasty.h"

Value twin_of(Arithmetic *arithmetic, Value x, Twin twin) {
    if (!value_holds_memory(x))
        return x;
    const bool inherited = twin == TWIN_AFRESH || x.exact->statement == arithmetic->statement;
    if (inherited && value_exists(x.exact->twins[twin]))
        return x.exact->twins[twin];
    const Value near = hasty_glance(arithmetic, x);
    return value_is_infinite(near) ? value_none() : near;
}

static bool is_finite_double(Value x) {
    return value_is_double(x) && isfinite(x.floating);
}

Value twin_attach(Arithmetic *arithmetic, Value result, Value afresh, Value from_variables) {
    if (value_is_short(result) && (is_finite_double(afresh) || is_finite_double(from_variables)))
        result = fraction_box(arithmetic, result);
    if (value_holds_memory(result) && result.exact->owners == 1) {
        result.exact->twins[TWIN_AFRESH] = afresh;
        result.exact->twins[TWIN_FROM_VARIABLES] = from_variables;
    }
    return result;
}

bool twin_matches(Arithmetic *arithmetic, Value x, double near) {
    if (value_is_short(x))
        return short_to_double(x) == near;
    for (size_t i = 0; i < COUNT_OF(x.exact->twins); i++)
        if (value_is_double(x.exact->twins[i]) && x.exact->twins[i].floating == near && near != 0)
            return true;
    /* Comparing loses nothing, so it is no cause for those warnings. */
    const unsigned hushed = (NOTICE_UNDERFLOW | NOTICE_LONG_NUMBER) & ~arithmetic->muted;
    arithmetic->muted |= hushed;
    double own;
    const bool same = near != 0 && !hasty_read_double(arithmetic, x, &own) && own == near;
    arithmetic->muted &= ~hushed;
    return same;
}
