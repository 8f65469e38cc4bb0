#include "eval/over_rows.h"

#include "eval/failure.h"

static bool check_percent(Machine *machine, const Node *argument, Value p) {
    Arithmetic *arithmetic = &machine->arithmetic;
    const int sign = value_sign(arithmetic, p);
    if (sign > 0 && value_order(arithmetic, p, value_of_count(arithmetic, 1)) < 0)
        arithmetic_notice(arithmetic, NOTICE_PERCENT);
    if ((sign < 0 || value_order(arithmetic, p, value_of_count(arithmetic, 100)) > 0) &&
        !failure_is_excused(machine, FAULT_DOMAIN))
        fail(machine, argument, "a percentile goes from 0 to 100");
    return failure_heed(machine, argument);
}

/* Its second argument is END's to evaluate, so one call can give many percentiles. */
static Value percentile(const Node *call, Scope *scope) {
    Machine *machine = scope->machine;
    const Node *argument = call->call.arguments->next;
    const Value p = evaluate(argument, scope);
    if (!value_exists(p))
        return p;
    Value result = value_failed();
    const Fault fault =
        check_percent(machine, argument, p)
            ? tally_percentile(plan_of(call)->tally, &machine->arithmetic, p, &result)
            : FAULT_NONE;
    value_release(&machine->arithmetic, p);
    return failure_conclude(machine, call, fault, result, NULL, 0);
}

Value over_rows_result(const Node *call, Scope *scope) {
    if (plan_of(call)->use != USE_OVER_ROWS) {
        fail(scope->machine, call,
             "'%s' runs over the rows of a table; give --rows, and write it in --end",
             call->call.name->name);
        return value_failed();
    }
    Tally *tally = plan_of(call)->tally;
    if (tally->statistic == STATISTIC_PERCENTILE)
        return percentile(call, scope);
    Value result = value_failed();
    const Fault fault = tally_result(tally, &scope->machine->arithmetic, &result);
    return failure_conclude(scope->machine, call, fault, result, NULL, 0);
}
