#include "eval/sampler.h"

#include <fenv.h>
#include <float.h>
#include <limits.h>

#include "eval/shape.h"
#include "eval/values.h"
#include "eval/walk.h"

enum { STACK_FOR_A_METHOD = 64 << 10 };

static void start_afresh(Arithmetic *arithmetic) {
    arithmetic->repeats = false;
    arithmetic->exact_steps = 0;
}

static double nearest_double(Arithmetic *arithmetic, Value x) {
    Approx near;
    approx_init(&near, 2L * DBL_MANT_DIG);
    approx_read(&near, arithmetic, x, (Accuracy){DBL_MANT_DIG + CHAR_BIT, BOUND_ZERO});
    const double result = mpfr_get_d(near.middle, MPFR_RNDN);
    approx_clear(&near);
    return result;
}

static Value subtract(const Sampler *sampler, Scope *scope, Value left) {
    Machine *machine = scope->machine;
    const Value right = evaluate(sampler->subtracted, scope);
    Value result = value_failed();
    if (value_exists(right)) {
        const Fault fault = value_operate(&machine->arithmetic, OP_SUBTRACT, left, right, &result);
        result = failure_conclude(machine, sampler->call, fault, result, NULL, 0);
    }
    value_release(&machine->arithmetic, left);
    value_release(&machine->arithmetic, right);
    return result;
}

static Value evaluate_in_copy(const Sampler *sampler, Value x) {
    const Scope *caller = sampler->scope;
    Machine *machine = caller->machine;
    Arithmetic *arithmetic = &machine->arithmetic;
    if (!failure_heed(machine, sampler->call) || walk_is_interrupted(sampler->call, machine))
        return value_failed();
    const Shape *shape = caller->shape;
    Values values;
    values_start(&values, machine, shape->count);
    for (size_t i = 0; i < shape->count; i++)
        values.items[i] = value_share(caller->values[i]);
    Scope copy = {machine, shape, values.items};
    value_store(arithmetic, home_of(sampler->name, &copy),
                arithmetic->mode == MODE_DOUBLE ? value_of_double(nearest_double(arithmetic, x))
                                                : value_share(x));
    start_afresh(arithmetic);
    Value y = evaluate(sampler->expression, &copy);
    if (sampler->subtracted && value_exists(y))
        y = subtract(sampler, &copy, y);
    values_end(&values, machine, shape->count);
    return y;
}

static Outcome evaluate_at(Curve *curve, Value x, mpfr_prec_t bits, Value *y) {
    Sampler *sampler = (Sampler *)curve;
    Machine *machine = sampler->scope->machine;
    Arithmetic *arithmetic = &machine->arithmetic;
    /* --double looks for no underflow, so there the hardware is asked. */
    const bool asks_hardware = arithmetic->mode == MODE_DOUBLE;
    if (asks_hardware)
        feclearexcept(FE_UNDERFLOW);
    Trial *trial = &sampler->trial;
    *trial = (Trial){.excuses = true, .bits = bits, .log = sampler->log, .outer = machine->trial};
    machine->trial = trial;
    *y = evaluate_in_copy(sampler, x);
    machine->trial = trial->outer;
    if (!machine->failed)
        return trial->notices & NOTICE_UNDERFLOW || (asks_hardware && fetestexcept(FE_UNDERFLOW))
                   ? OUTCOME_VANISHED
                   : OUTCOME_VALUE;
    curve->stopped = !trial->excused;
    if (trial->excused)
        machine->failed = machine->failed_quietly = false;
    return trial->excused == FAULT_OVERFLOW || trial->excused == FAULT_PAST_DOUBLE ||
                   trial->excused == FAULT_TOO_LARGE
               ? OUTCOME_OVERFLOW
               : OUTCOME_UNDEFINED;
}

Brief sampler_show(const Sampler *sampler, Value value, long digits) {
    Machine *machine = sampler->scope->machine;
    const unsigned notices = machine->arithmetic.notices;
    Text text = {0};
    const Layout layout = {LAYOUT_GENERAL, digits, machine->settings.dialect.mark, false};
    print_value(&machine->arithmetic, &text, value, (Style){.layout = layout});
    machine->arithmetic.notices = notices;
    const Brief shown = brief(text_slice(&text));
    text_free(&text);
    return shown;
}

bool sampler_report_failure(Sampler *sampler, Value x) {
    Machine *machine = sampler->scope->machine;
    sampler->trial = (Trial){.bits = DBL_MANT_DIG, .outer = machine->trial};
    machine->trial = &sampler->trial;
    value_release(&machine->arithmetic, evaluate_in_copy(sampler, x));
    machine->trial = sampler->trial.outer;
    if (machine->failed && !machine->failed_quietly) {
        failure_end_trace(machine);
        report(machine->reporter, SEVERITY_NOTE, ast_place(sampler->call),
               "in this call of '%s', at %s = %s", sampler->call->call.name->name,
               symbol_brief(sampler->name->variable.name).text,
               sampler_show(sampler, x, DBL_DIG).text);
    }
    return machine->failed;
}

bool sampler_order_bounds(Sampler *sampler) {
    Machine *machine = sampler->scope->machine;
    const Value low = sampler->low;
    if (value_is_infinite(low) || value_is_infinite(sampler->high)) {
        fail(machine, sampler->call, "'%s' needs finite bounds", sampler->call->call.name->name);
    } else if (value_order(&machine->arithmetic, low, sampler->high) > 0) {
        sampler->low = sampler->high;
        sampler->high = low;
    }
    return failure_heed(machine, sampler->call);
}

Value sampler_finish(Sampler *sampler, Value result) {
    Machine *machine = sampler->scope->machine;
    Arithmetic *arithmetic = &machine->arithmetic;
    Fault fault = FAULT_NONE;
    if ((sampler->gives_double || sampler->curve.on_doubles) && value_exists(result)) {
        const Value simple = value_is_rational(result) ? hasty_glance(arithmetic, result) : result;
        const double near = nearest_double(arithmetic, result);
        fault = isinf(near) ? FAULT_OVERFLOW : FAULT_NONE;
        value_store(arithmetic, &result,
                    arithmetic->mode == MODE_DOUBLE ? value_of_double(near)
                    : value_is_short(simple)        ? simple
                                                    : hasty_settle(near));
    }
    return failure_conclude(machine, sampler->call, fault, result, NULL, 0);
}

/* The methods compute with the bounds exactly, so a double is taken at its stored value. */
static Value evaluate_bound(Sampler *sampler, const Node *node) {
    Machine *machine = sampler->scope->machine;
    const Value bound = machine->failed ? value_failed() : evaluate(node, sampler->scope);
    if (!value_is_double(bound) || value_is_infinite(bound))
        return bound;
    sampler->gives_double = true;
    return value_made_exact(&machine->arithmetic, bound);
}

static Value run_in_slots(const Node *call, Scope *scope, SamplerUse *use) {
    Arithmetic *arithmetic = &scope->machine->arithmetic;
    Sampler sampler = {
        .curve = {arithmetic, evaluate_at, .on_doubles = arithmetic->mode == MODE_DOUBLE},
        .scope = scope,
        .call = call,
        .name = builtin_varying_name(call),
        .expression = call->call.arguments,
        .gives_double = arithmetic_is_hasty(arithmetic),
    };
    const bool repeated = arithmetic->repeats;
    const size_t steps = arithmetic->exact_steps;
    start_afresh(arithmetic);
    sampler.low = evaluate_bound(&sampler, sampler.name->next);
    sampler.high = evaluate_bound(&sampler, sampler.name->next->next);

    /* A trial must hear of an underflow even if the user has been warned of one. */
    const unsigned muted = arithmetic->muted & NOTICE_UNDERFLOW;
    const bool flushed = arithmetic->flushes;
    arithmetic->muted &= ~muted;
    arithmetic->flushes = true;
    const Value result = scope->machine->failed ? value_failed() : use(&sampler);
    arithmetic->flushes = flushed;
    arithmetic->muted |= muted;

    value_release(arithmetic, sampler.low);
    value_release(arithmetic, sampler.high);
    arithmetic->repeats = repeated;
    arithmetic->exact_steps = steps;
    return result;
}

/* The outermost scope has no slots to copy, so there the call runs as a function's body would. */
static Value run_as_function(const Node *call, Scope *outermost, SamplerUse *use) {
    Machine *machine = outermost->machine;
    Function function = {.body = (Node *)call};
    shape_settle(&function, machine->functions.epoch);
    Values values;
    values_start(&values, machine, function.shape.count);
    Scope scope;
    scope_copy(&scope, outermost, &function.shape, values.items);
    const Value result = run_in_slots(call, &scope, use);
    values_end(&values, machine, function.shape.count);
    shape_forget(&function);
    return result;
}

Value sampler_run(const Node *call, Scope *scope, SamplerUse *use) {
    Machine *machine = scope->machine;
    const Builtin *builtin = plan_of(call)->callable->builtin;
    if (!builtin_varying_name(call))
        fail(machine, call, "'%s' needs the name that varies before its bounds, as in %s(%s)",
             builtin->name, builtin->name, builtin->parameters);
    else if (!stack_has(machine->stack,
                        STACK_FOR_A_METHOD + (size_t)call->height * STACK_PER_LEVEL))
        fail_call_depth(machine, call);
    return machine->failed                ? value_failed()
           : scope == &machine->outermost ? run_as_function(call, scope, use)
                                          : run_in_slots(call, scope, use);
}
