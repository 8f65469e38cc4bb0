#include "eval/plot.h"

#include "eval/easel.h"
#include "eval/failure.h"
#include "eval/sampler.h"
#include "syntax/infix.h"

typedef struct Sitter {
    Subject subject; /* first, so that its `at` can find the rest */
    Sampler *sampler;
    Interval across;
} Sitter;

/* The decimal that x stands for, so that a round number is exactly that. */
static Value decimal_near(Arithmetic *arithmetic, Coordinate x) {
    enum { DIGITS = LDBL_DIG > DBL_DECIMAL_DIG ? DBL_DECIMAL_DIG : DBL_DIG };
    if (x == 0)
        return value_of_whole(0);
    const Step unit = {1, (int)floorl(log10l(fabsl(x))) + 1 - DIGITS};
    return easel_value(arithmetic, unit, llroundl(x / step_times(unit, 1)));
}

static Coordinate value_of_curve(Subject *subject, Coordinate at) {
    const Sitter *sitter = (const Sitter *)subject;
    Sampler *sampler = sitter->sampler;
    Arithmetic *arithmetic = sampler->curve.arithmetic;
    const Value x = at == sitter->across.low    ? value_share(sampler->low)
                    : at == sitter->across.high ? value_share(sampler->high)
                                                : decimal_near(arithmetic, at);
    Approx near;
    approx_init(&near, LDBL_MANT_DIG);
    const Outcome outcome = curve_sample(&sampler->curve, x, EASEL_ACCURACY, &near);
    const Coordinate y = outcome_has_value(outcome) ? easel_coordinate(&near) : NAN;
    approx_clear(&near);
    value_release(arithmetic, x);
    return y;
}

static bool read_bounds(Sampler *sampler, Interval *across) {
    Machine *machine = sampler->scope->machine;
    if (!sampler_order_bounds(sampler))
        return false;
    across->low = easel_read(&machine->arithmetic, sampler->low);
    across->high = easel_read(&machine->arithmetic, sampler->high);
    if (isinf(across->low) || isinf(across->high))
        fail(machine, sampler->call, "a bound is too large to draw; scale the variable");
    else if (interval_is_narrow(*across))
        fail(machine, sampler->call,
             "the bounds are too close together to draw between; they must differ within 13 "
             "digits");
    return failure_heed(machine, sampler->call);
}

/* One empty curve among others is a warning. With nothing to draw, the first is an error, which
 * starts with its cause where there is one. */
static void check_curves(Sampler *sampler, const Plot *plot) {
    Machine *machine = sampler->scope->machine;
    bool draws = false;
    for (size_t i = 0; i < plot->count; i++)
        draws |= !track_is_empty(&plot->tracks[i]);
    const Node *curve = sampler->expression = sampler->call->call.arguments;
    for (size_t i = 0; i < plot->count && !machine->failed; i++, curve = curve->next) {
        if (!track_is_empty(&plot->tracks[i]))
            continue;
        const Severity severity = draws                                           ? SEVERITY_WARNING
                                  : sampler_report_failure(sampler, sampler->low) ? SEVERITY_NOTE
                                                                                  : SEVERITY_ERROR;
        report(machine->reporter, severity,
               severity == SEVERITY_NOTE ? (Place){0} : ast_place(curve),
               "'%s' has no value that can be drawn from %s to %s",
               brief(text_slice(&plot->labels[i])).text,
               sampler_show(sampler, sampler->low, DBL_DIG).text,
               sampler_show(sampler, sampler->high, DBL_DIG).text);
        machine->failed = !draws || machine->reporter->strict;
    }
}

static Value plot_curves(Sampler *sampler) {
    Machine *machine = sampler->scope->machine;
    const Dialect dialect = machine->settings.dialect;
    Plot plot = {0};
    if (!read_bounds(sampler, &plot.across))
        return value_failed();
    plot.captions = easel_captions(machine, sampler->call, sampler->name);
    Sitter sitter = {{value_of_curve}, sampler, plot.across};
    for (; sampler->expression != sampler->name; sampler->expression = sampler->expression->next) {
        infix_add_sparingly(&plot.labels[plot.count], sampler->expression, dialect);
        plot.tracks[plot.count++] = track_follow(&sitter.subject, plot.across);
    }
    if (failure_heed(machine, sampler->call))
        check_curves(sampler, &plot);
    Text *text = easel_start(machine, sampler->call);
    if (text && machine->svg)
        plot_add_svg(text, &plot);
    else if (text)
        plot_add_text(text, &plot, easel_screen(machine));
    plot_free(&plot);
    return easel_finish(machine);
}

Value plot_call(const Node *call, Scope *scope) {
    if (!plan_of(call)->optional)
        return easel_refuse_value(call, scope);
    if (ast_count(call->call.arguments) <= LIMIT_CURVES + 3)
        return sampler_run(call, scope, plot_curves);
    fail(scope->machine, call, "a plot has a limit of %d curves", LIMIT_CURVES);
    return value_failed();
}
