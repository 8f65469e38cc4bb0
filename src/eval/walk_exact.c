/* The walker on GMP and MPFR numbers. */
#include "number/exact/operators.h"

#define KIND NUMBER_EXACT
#define AS_KIND exact
typedef Exact *Number;

#include "eval/walk_expression.h"

#include "eval/walk_call.h"

#include "eval/walk_statement.h"

static ALWAYS_INLINE Number operate(const Node *node, Machine *machine, Operator op, Number a,
                                    Number b) {
    ExactContext *context = &machine->arithmetic.exact;
    Exact *exact = exact_new(context);
    Value result;
    const Fault fault = value_from_exact(&machine->arithmetic, exact,
                                         exact_operate(context, op, exact, a, b), &result);
    if (fault)
        fail_fault(machine, node, fault, (Value[]){wrap(a), wrap(b)}, 2);
    release(machine, a);
    release(machine, b);
    return result.exact;
}

static ALWAYS_INLINE bool compare(Machine *machine, Operator op, Number a, Number b) {
    const int order = exact_compare(a, b);
    release(machine, a);
    release(machine, b);
    return double_compare(op, order, 0);
}

static ALWAYS_INLINE Number negate(Machine *machine, Number x) {
    Exact *result = exact_new(&machine->arithmetic.exact);
    exact_negate(&machine->arithmetic.exact, result, x);
    release(machine, x);
    return result;
}

static ALWAYS_INLINE bool is_true(Number x) {
    return exact_sign(x) != 0;
}

static ALWAYS_INLINE bool test_in_place(const Node *condition, bool *truth) {
    (void)condition;
    *truth = false;
    return false;
}

static ALWAYS_INLINE Progress range_value(const Node *loop, Machine *machine, const Value *range,
                                          double turn, Number *value) {
    ExactContext *context = &machine->arithmetic.exact;
    Progress progress;
    *value = exact_new(context);
    const Fault fault = exact_range_value(context, range, turn, *value, &progress);
    if (fault) {
        fail_fault(machine, loop, fault, NULL, 0);
        release(machine, *value);
        *value = none();
    }
    return progress;
}

Runner walk_choose_exact(Node *node) {
    return choose(node);
}
