#include "eval/integral.h"

#include "analysis/area.h"
#include "base/limits.h"
#include "eval/failure.h"
#include "eval/landmarks.h"
#include "number/exact/exact.h"

/* Where one method is inside another their costs multiply, so each starts with fewer. */
enum { LEAST_PIECES = 16, LEAST_NESTED_PIECES = 2 };

static void add_place(Text *text, const Sampler *sampler, Value place) {
    text_format(text, value_is_infinite(place) ? "as %s goes to %s" : "near %s = %s",
                symbol_brief(sampler->name->variable.name).text,
                sampler_show(sampler, place, PLACE_DIGITS).text);
}

static void add_trouble(Text *text, const Sampler *sampler, const Area *area) {
    static const char *const causes[] = {
        [TROUBLE_UNDEFINED] = "the expression has no finite value",
        [TROUBLE_END] = "it diverges, or converges too slowly,",
        [TROUBLE_OVERFLOW] = "it has not converged when the expression overflows,",
        [TROUBLE_NOISE] = "the expression's values are too rough",
        [TROUBLE_POINTS] = "the expression oscillates or jumps too much",
        [TROUBLE_VANISHED] =
            "the expression underflows to 0 at every point tried; narrow the bounds",
    };
    if (area->trouble == TROUBLE_POINTS)
        text_format(text, "for the limit of %d points, ", LIMIT_INTEGRAL_POINTS);
    text_add_string(text, causes[area->trouble]);
    if (value_exists(area->place)) {
        text_add_char(text, ' ');
        add_place(text, sampler, area->place);
    }
    if (sampler->curve.on_doubles)
        text_add_string(text, "; it is computed on doubles, so try --exact");
}

/* The limit on points is never passed over, since the next try would take as long. */
static void fail_area(Sampler *sampler, const Area *area) {
    Machine *machine = sampler->scope->machine;
    if ((area->trouble != TROUBLE_POINTS && failure_is_excused(machine, FAULT_DOMAIN)) ||
        (area->trouble == TROUBLE_UNDEFINED && sampler_report_failure(sampler, area->place)))
        return;
    Text why = {0};
    add_trouble(&why, sampler, area);
    fail(machine, sampler->call, "no value for this integral: %s", text_string(&why));
    text_free(&why);
}

static Value find(Sampler *sampler, Value low, Value high) {
    Machine *machine = sampler->scope->machine;
    Arithmetic *arithmetic = &machine->arithmetic;
    Trial *outer = machine->trial;
    Mentions mentions;
    landmarks_find(sampler, low, high, &mentions);
    const Integrand integrand = {
        &sampler->curve,
        low,
        high,
        {mentions.numbers, mentions.count, mentions.crossings.places, mentions.crossings.count},
        outer || mentions.has_method ? LEAST_NESTED_PIECES : LEAST_PIECES};
    Area area = area_find(&integrand, (Demand){.bits = outer ? outer->bits : 0,
                                               .as_double = sampler->gives_double,
                                               .has_inner = mentions.has_method});
    if (outer && area.trouble == TROUBLE_VANISHED) {
        outer->notices |= NOTICE_UNDERFLOW;
        area.value = value_of_whole(0);
    } else if (!machine->failed && !value_exists(area.value)) {
        fail_area(sampler, &area);
    }
    value_release(arithmetic, area.place);
    landmarks_clear(&mentions, arithmetic);
    return area.value;
}

static Value integrate(Sampler *sampler) {
    Machine *machine = sampler->scope->machine;
    Arithmetic *arithmetic = &machine->arithmetic;
    if (arithmetic->digits > LIMIT_INTEGRAL_DIGITS) {
        fail(machine, sampler->call, "an integral has a limit of %d digits", LIMIT_INTEGRAL_DIGITS);
        return value_failed();
    }
    const bool backward = value_order(arithmetic, sampler->low, sampler->high) > 0;
    Value result = backward ? find(sampler, sampler->high, sampler->low)
                            : find(sampler, sampler->low, sampler->high);
    if (backward && value_exists(result))
        result = formula_operate(&(Formula){arithmetic, FAULT_NONE}, value_of_whole(0), OP_SUBTRACT,
                                 result);
    if (arithmetic->mode == MODE_EXACT && !machine->failed)
        arithmetic_notice(arithmetic, NOTICE_ESTIMATED);
    return sampler_finish(sampler, result);
}

Value integral_call(const Node *call, Scope *scope) {
    return sampler_run(call, scope, integrate);
}
