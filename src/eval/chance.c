#include "eval/chance.h"

#include "eval/failure.h"
#include "eval/values.h"

Value chance_random(const Node *call, Scope *scope) {
    (void)call;
    return random_share(&scope->machine->generator, &scope->machine->arithmetic);
}

Value chance_randint(const Node *call, Scope *scope) {
    Machine *machine = scope->machine;
    Values bounds;
    if (!values_evaluate(&bounds, scope, call->call.arguments, 2, false))
        return value_failed();
    Value result = value_failed();
    const Fault fault = random_whole(&machine->generator, &machine->arithmetic, bounds.items[0],
                                     bounds.items[1], &result);
    result = failure_conclude(machine, call, fault, result, bounds.items, 2);
    values_end(&bounds, machine, 2);
    return result;
}
