#include "eval/failure.h"

#include "base/limits.h"
#include "eval/unknown.h"
#include "number/double/operators.h"
#include "syntax/spell.h"

enum { MOST_OPERANDS_SHOWN = 4, MOST_DIGITS_SHOWN = 60 };

static PRINTF_LIKE(3, 0) void vfail(Machine *machine, Place place, const char *format,
                                    va_list arguments) {
    if (!machine->failed)
        vreport(machine->reporter, SEVERITY_ERROR, place, format, arguments);
    machine->failed = true;
}

void fail(Machine *machine, const Node *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail(machine, ast_place(at), format, arguments);
    va_end(arguments);
}

void fail_at(Machine *machine, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail(machine, place, format, arguments);
    va_end(arguments);
}

bool failure_is_excused(Machine *machine, Fault fault) {
    if (machine->failed || !machine->trial || !machine->trial->excuses)
        return false;
    machine->trial->excused = fault;
    fail_quietly(machine);
    return true;
}

static void add_digits(Machine *machine, Text *text, Value value, long digits) {
    enum { SPARE_DIGITS = 10 };
    const long most =
        value_is_double(value) ? DBL_DECIMAL_DIG : machine->arithmetic.digits + SPARE_DIGITS;
    const Layout layout = {LAYOUT_GENERAL, digits < most ? digits : most,
                           machine->settings.dialect.mark, false};
    print_value(&machine->arithmetic, text, value, (Style){.layout = layout});
}

/* Domains end at whole numbers. Where an operand only prints as one, as in fact(0.1 * 3 * 10), the
 * digits left out are the cause. */
static void add_operand(Machine *machine, Text *text, Value value, Fault fault) {
    const size_t start = text->length;
    add_digits(machine, text, value, DBL_DIG);
    const char *shown = text_string(text) + start;
    const bool looks_whole = !strpbrk(shown, ".,e") || strstr(shown, "e+");
    const bool surely_whole = value_is_double(value) && fabs(value.floating) >= DOUBLE_WHOLE_LIMIT;
    if (fault == FAULT_DOMAIN && looks_whole && !surely_whole) {
        text->length = start;
        add_digits(machine, text, value, MOST_DIGITS_SHOWN);
    }
}

static void add_grouped_operand(Machine *machine, Text *text, Value value, Fault fault) {
    const size_t grouped = value_sign(&machine->arithmetic, value) < 0;
    text_repeat(text, '(', grouped);
    add_operand(machine, text, value, fault);
    text_repeat(text, ')', grouped);
}

/* The operation as it would be typed with these values. */
static void add_operation(Machine *machine, Text *text, const Node *at, Fault fault,
                          const Value *operands, size_t count) {
    if (at->kind == NODE_CALL) {
        text_format(text, "%s(", at->call.name->name);
        for (size_t i = 0; i < count && i < MOST_OPERANDS_SHOWN; i++) {
            if (i)
                text_format(text, "%c ", machine->settings.dialect.separator);
            add_operand(machine, text, operands[i], fault);
        }
        text_add_string(text, count == 0 || count > MOST_OPERANDS_SHOWN ? "...)" : ")");
    } else if (count == 1 && at->op == OP_NEGATE) {
        text_add_char(text, '-');
        add_grouped_operand(machine, text, operands[0], fault);
    } else if (count) {
        add_grouped_operand(machine, text, operands[0], fault);
        text_format(text, count == 1 || at->op == OP_POWER ? "%s" : " %s ",
                    operator_spelling(at->op));
        if (count == 2)
            add_grouped_operand(machine, text, operands[1], fault);
    } else {
        text_add_string(text, "the result");
    }
}

void fail_fault(Machine *machine, const Node *at, Fault fault, const Value *operands,
                size_t count) {
    if (failure_is_excused(machine, fault))
        return;
    Text text = {0};
    add_operation(machine, &text, at, fault, operands, count);
    machine->arithmetic.notices = 0; /* those of showing the operands */
    const char *operation = text_string(&text);
    switch (fault) {
    case FAULT_DIVISION_BY_ZERO:
        fail(machine, at, "division by zero");
        break;
    case FAULT_OVERFLOW:
        fail(machine, at, "overflow: %s is too large for a double; use --exact", operation);
        break;
    case FAULT_PAST_DOUBLE:
        fail(machine, at,
             "overflow: %s is computed on doubles here, and needs a number too large for one; use "
             "--exact",
             operation);
        break;
    case FAULT_PAST_WHOLE:
        fail(machine, at, "from 2^53 on, a double cannot tell whole numbers apart; use --exact");
        break;
    case FAULT_TOO_LARGE:
    case FAULT_TOO_SMALL:
        fail(machine, at, "%s is too %s: an exact number has a limit of %d digits", operation,
             fault == FAULT_TOO_LARGE ? "large" : "small", LIMIT_EXACT_DIGITS);
        break;
    case FAULT_TOO_FEW:
        fail(machine, at, "too few values for %s", operation);
        break;
    case FAULT_CONSTANT:
        fail(machine, at, "%s is undefined, since an argument is the same in every row", operation);
        break;
    default:
        fail(machine, at, "argument outside the domain: %s is undefined", operation);
    }
    text_free(&text);
}

/* Each warns once a run. As an error, it fails every time. */
static bool take_notice(Machine *machine, Notice notice) {
    Arithmetic *arithmetic = &machine->arithmetic;
    const bool raised = arithmetic->notices & notice;
    if (!machine->reporter->strict)
        arithmetic->muted |= arithmetic->notices & notice;
    arithmetic->notices &= ~(unsigned)notice;
    return raised;
}

static void warn(Machine *machine, Place place, const char *subject, const char *message) {
    report(machine->reporter, SEVERITY_WARNING, place, "%s%s", subject, message);
    machine->failed |= machine->reporter->strict;
}

static const char long_number[] = " has more digits than a double holds; use --exact to keep them";

bool failure_heed_notices(Machine *machine, Place place) {
    static const struct {
        Notice notice;
        const char *message;
    } warnings[] = {
        {NOTICE_CUT, "this result has more digits than the 15 shown; use --exact to print them"},
        {NOTICE_NOISE,
         "digits past the fifteenth are noise in a double; use --exact to compute them"},
        {NOTICE_UNDERFLOW,
         "underflow: a number this small loses its digits, or becomes 0; use --exact"},
        {NOTICE_NEAR_WHOLE, "this double misses a whole number by a rounding error, which changes "
                            "the result; use --exact, or round it first"},
        {NOTICE_BOUNDARY, "a value is too close to a boundary, such as 0 or a whole number, to be "
                          "told from it, and is taken to be on it"},
        {NOTICE_UNPROVED, "the digits from here on are not proved: the calculation is too long or "
                          "too sensitive to refine; raise --digits to check them"},
        {NOTICE_PERCENT, "a percentile goes from 0 to 100, so 0.9 is near the least value; for "
                         "nine tenths, write 90"},
        {NOTICE_ESTIMATED, "an integral's error is estimated, and not proved"},
        {NOTICE_ROUGH, "the rounding errors of doubles have cost this integral some digits, so it "
                       "is given with fewer; use --exact"},
    };
    Arithmetic *arithmetic = &machine->arithmetic;
    if (arithmetic->notices & NOTICE_INTERRUPTED) {
        arithmetic->notices = 0;
        fail_at(machine, place, "interrupted");
        machine->failed_quietly = true;
    }
    if (machine->trial) {
        const unsigned kept = NOTICE_UNDERFLOW | NOTICE_NEAR_WHOLE | NOTICE_BOUNDARY;
        machine->trial->notices |= arithmetic->notices & kept;
        arithmetic->notices &= ~kept;
    }
    if (take_notice(machine, NOTICE_LONG_NUMBER))
        warn(machine, place, "a number here", long_number);
    for (size_t i = 0; i < COUNT_OF(warnings); i++)
        if (take_notice(machine, warnings[i].notice))
            warn(machine, place, "", warnings[i].message);
    return !machine->failed;
}

Value failure_conclude(Machine *machine, const Node *at, Fault fault, Value result,
                       const Value *operands, size_t count) {
    if (failure_heed(machine, at) && fault)
        fail_fault(machine, at, fault, operands, count);
    if (!machine->failed)
        return result;
    value_release(&machine->arithmetic, result);
    return value_failed();
}

Value failure_read(Machine *machine, Place place, Slice numeral, Slice shown) {
    Value value = value_failed();
    const Fault fault = value_read(&machine->arithmetic, numeral, &value);
    if (fault == FAULT_OVERFLOW)
        fail_at(machine, place, "overflow: %s is too large for a double; use --exact",
                brief(shown).text);
    else if (fault)
        fail_at(machine, place, "%s is past the limit of %d digits for an exact number",
                brief(shown).text, LIMIT_EXACT_DIGITS);
    else if (take_notice(machine, NOTICE_LONG_NUMBER))
        warn(machine, place, brief(shown).text, long_number);
    if (machine->arithmetic.notices ? failure_heed_notices(machine, place) : !machine->failed)
        return value;
    value_release(&machine->arithmetic, value);
    return value_failed();
}

bool failure_check_interrupt(Machine *machine, const Node *at) {
    if (machine->interrupted(machine)) {
        fail(machine, at, "interrupted");
        machine->failed_quietly = true;
    }
    return machine->failed;
}

void fail_no_parameter(Machine *machine, const Node *at, const Symbol *function) {
    fail(machine, at, "cannot differentiate '%s': it has no parameter",
         symbol_brief(function).text);
}

void fail_call_depth(Machine *machine, const Node *call) {
    fail(machine, call,
         "calls are past the depth limit that the stack sets; does '%s' recurse without end?",
         symbol_brief(call->call.name).text);
}

bool failure_check_call(const Scope *scope, const Node *call, const Callable *callable,
                        size_t count) {
    Machine *machine = scope->machine;
    if (!callable_exists(callable)) {
        fail_unknown_function(scope, call, callable->name);
        return false;
    }
    const Function *user = callable->user;
    const Arity arity =
        user ? (Arity){user->shape.parameters, user->shape.parameters} : callable->builtin->arity;
    if (count < arity.least || count > arity.most)
        fail_miscounted(machine, call, callable, arity, count);
    else if (call->primes && count == 0)
        fail_no_parameter(machine, call, callable->name);
    else if (call->primes > LIMIT_DERIVATIVE_ORDER)
        fail(machine, call, "a derivative's order is past the limit of %d", LIMIT_DERIVATIVE_ORDER);
    return !machine->failed;
}

static void report_call(Machine *machine, const Node *call) {
    report(machine->reporter, SEVERITY_NOTE, ast_place(call),
           call->primes ? "in this call of the derivative of '%s'" : "in this call of '%s'",
           symbol_brief(call->call.name).text);
}

void failure_note_call(Machine *machine, const Node *call) {
    Trace *trace = &machine->trace;
    if (machine->failed_quietly)
        return;
    if (trace->count < TRACE_INNERMOST)
        report_call(machine, call);
    trace->outermost[trace->count++ % TRACE_OUTERMOST] = call;
}

void failure_end_trace(Machine *machine) {
    Trace *trace = &machine->trace;
    size_t next = TRACE_INNERMOST;
    if (trace->count > next + TRACE_OUTERMOST) {
        next = trace->count - TRACE_OUTERMOST;
        report(machine->reporter, SEVERITY_NOTE, (Place){0}, "calls not shown: %zu",
               next - TRACE_INNERMOST);
    }
    for (; next < trace->count; next++)
        report_call(machine, trace->outermost[next % TRACE_OUTERMOST]);
    trace->count = 0;
}
