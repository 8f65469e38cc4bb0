#include "eval/solve.h"

#include <float.h>

#include "analysis/root.h"
#include "eval/failure.h"
#include "eval/sampler.h"

enum { SCAN_STEPS = 1000 };

/* A test is 0 wherever it is false, which would pass for a root. */
static bool is_test(const Node *node) {
    if (node->kind == NODE_CALL && plan_of(node)->use != USE_OVER_ROWS && !node->primes &&
        plan_of(node)->callable->user)
        node = plan_of(node)->callable->user->body;
    return (node->kind == NODE_BINARY || node->kind == NODE_UNARY) &&
           operator_gives_truth(node->op);
}

static void add_findings(Text *text, const Sampler *sampler, const RootSearch *search) {
    static const char *const sides[2][2] = {
        {"the expression is positive", "the expression is negative"},
        {"the left side is the greater", "the left side is the smaller"}};
    const size_t points = search->below + search->above;
    if (search->has_break)
        text_format(text, "the sign changes near %s, but at a pole or a jump%s",
                    sampler_show(sampler, value_of_double(search->first_break), PLACE_DIGITS).text,
                    sampler->curve.on_doubles ? ", which may be the rounding of doubles" : "");
    else if (!points)
        text_format(text, "none of the %zu points tried has a sign", search->undefined);
    else
        text_format(text,
                    search->undefined ? "%s at %zu of the points tried, and the rest have no sign"
                                      : "%s at all %zu points tried",
                    sides[sampler->subtracted != NULL][search->below > 0], points);
}

static void fail_no_root(Sampler *sampler, const RootSearch *search) {
    Machine *machine = sampler->scope->machine;
    if (failure_is_excused(machine, FAULT_DOMAIN) ||
        (!search->below && !search->above && sampler_report_failure(sampler, sampler->low)))
        return;
    Text why = {0};
    add_findings(&why, sampler, search);
    fail(machine, sampler->call, "no root found from %s to %s: %s",
         sampler_show(sampler, sampler->low, DBL_DIG).text,
         sampler_show(sampler, sampler->high, DBL_DIG).text, text_string(&why));
    text_free(&why);
}

static Value solve(Sampler *sampler) {
    Machine *machine = sampler->scope->machine;
    const Node *given = sampler->expression;
    if (given->kind == NODE_BINARY && given->op == OP_EQUAL) {
        sampler->expression = given->binary.left;
        sampler->subtracted = given->binary.right;
    } else if (is_test(given)) {
        fail(machine, given,
             "this is only true or false; 'solve' needs a value to make 0, or a == b written in "
             "the call");
    }
    if (!sampler_order_bounds(sampler))
        return value_failed();
    const RootSearch search = root_find(&sampler->curve, sampler->low, sampler->high, SCAN_STEPS);
    if (!machine->failed && !value_exists(search.root))
        fail_no_root(sampler, &search);
    return sampler_finish(sampler, search.root);
}

Value solve_call(const Node *call, Scope *scope) {
    return sampler_run(call, scope, solve);
}
