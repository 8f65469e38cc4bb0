/* The walker's statements. */
#include "eval/commands.h"
#include "eval/walk.h"
#include "number/range.h"

static ALWAYS_INLINE Flow execute_block(const Node *block, Scope *scope) {
    for (const Node *statement = block->children; statement; statement = statement->next) {
        const Flow flow = execute(statement, scope);
        if (UNLIKELY(flow != FLOW_NEXT))
            return flow;
    }
    return FLOW_NEXT;
}

static Flow run_block(const Node *node, Scope *scope) {
    return execute_block(node, scope);
}

Value walk_body(const Node *node, Scope *scope) {
    const Flow flow = execute_block(node, scope);
    return flow == FLOW_RETURN   ? scope->machine->result
           : flow == FLOW_FAILED ? value_failed()
                                 : value_none();
}

static Flow run_return(const Node *node, Scope *scope) {
    const Value result = node->children ? evaluate(node->children, scope) : value_none();
    scope->machine->result = result;
    return value_is_failed(result) ? FLOW_FAILED : FLOW_RETURN;
}

static Flow run_expression(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    const Value value = evaluate(node->children, scope);
    if (UNLIKELY(!value_exists(value)))
        return value_is_failed(value) ? machine_abandon(machine, node) : FLOW_NEXT;
    if (plan_of(node)->use == USE_SHOWN)
        return command_show(node, machine, value);
    value_release(&machine->arithmetic, value);
    return FLOW_NEXT;
}

static Flow run_assign(const Node *node, Scope *scope) {
    return walk_assign(node, scope, evaluate(node->binary.right, scope));
}

static Flow run_default(const Node *node, Scope *scope) {
    const Machine *machine = scope->machine;
    const Node *target = node->binary.left;
    const Variable *variable = plan_of(target)->variable;
    const bool set = value_exists(*home_of(target, scope)) ||
                     (variable->column && !variable->unset &&
                      !machine->cells->is_missing(variable->column, target));
    return machine->failed ? FLOW_FAILED : set ? FLOW_NEXT : run_assign(node, scope);
}

static Flow run_if(const Node *node, Scope *scope) {
    const Verdict verdict = walk_test(node->branch.condition, scope);
    if (verdict == VERDICT_TRUE)
        return execute_block(node->branch.then, scope);
    if (UNLIKELY(verdict == VERDICT_NONE))
        return FLOW_FAILED;
    return node->branch.otherwise ? execute(node->branch.otherwise, scope) : FLOW_NEXT;
}

/* One turn of a loop. FLOW_NEXT means that there may be another. */
static ALWAYS_INLINE Flow take_turn(const Node *loop, const Node *body, Scope *scope) {
    if (walk_is_interrupted(loop, scope->machine))
        return FLOW_FAILED;
    const Flow flow = execute_block(body, scope);
    return flow == FLOW_CONTINUE ? FLOW_NEXT : flow;
}

static Flow run_while(const Node *node, Scope *scope) {
    Arithmetic *arithmetic = &scope->machine->arithmetic;
    const bool repeated = arithmetic_set_repeats(arithmetic, true);
    Flow flow = FLOW_NEXT;
    while (flow == FLOW_NEXT) {
        const Verdict verdict = walk_test(node->branch.condition, scope);
        flow = verdict == VERDICT_TRUE    ? take_turn(node, node->branch.then, scope)
               : verdict == VERDICT_FALSE ? FLOW_BREAK
                                          : FLOW_FAILED;
    }
    arithmetic_set_repeats(arithmetic, repeated);
    return flow == FLOW_BREAK ? FLOW_NEXT : flow;
}

/* None after the last. */
static Value next_value(const Node *loop, Machine *machine, Range *range) {
    Value value = value_none();
    const Fault fault = range_next(range, &machine->arithmetic, &value);
    return UNLIKELY(fault || machine->arithmetic.notices)
               ? failure_conclude(machine, loop, fault, value, NULL, 0)
               : value;
}

static Flow loop_over(const Node *node, Scope *scope, const Value *bounds) {
    Machine *machine = scope->machine;
    Arithmetic *arithmetic = &machine->arithmetic;
    Range range;
    const Fault fault = range_start(&range, arithmetic, bounds);
    if (fault == FAULT_DOMAIN)
        fail(machine, node, "a loop needs a finite start, and a finite step that is not 0");
    if (value_is_failed(failure_conclude(machine, node, fault, value_none(), NULL, 0)))
        return FLOW_FAILED;
    const bool repeated = arithmetic_set_repeats(arithmetic, true);
    Flow flow = FLOW_NEXT;
    while (flow == FLOW_NEXT) {
        Value value;
        if (!range_next_quickly(&range, &value))
            value = next_value(node, machine, &range);
        if (UNLIKELY(!value_exists(value))) {
            flow = value_is_failed(value) ? FLOW_FAILED : FLOW_BREAK;
        } else {
            value_store(arithmetic, home_of(node->loop.variable, scope), value);
            flow = take_turn(node, node->loop.body, scope);
        }
    }
    arithmetic_set_repeats(arithmetic, repeated);
    return flow == FLOW_BREAK ? FLOW_NEXT : flow;
}

static Flow run_for(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    Value bounds[] = {value_none(), value_none(), value_of_count(&machine->arithmetic, 1)};
    Value *bound = bounds;
    for (const Node *part = node->loop.range; part && !machine->failed; part = part->next)
        *bound++ = evaluate(part, scope);
    const Flow flow = machine->failed ? FLOW_FAILED : loop_over(node, scope, bounds);
    for (size_t i = 0; i < COUNT_OF(bounds); i++)
        value_release(&machine->arithmetic, bounds[i]);
    return flow;
}

static Flow run_jump(const Node *node, Scope *scope) {
    (void)scope;
    return node->kind == NODE_BREAK ? FLOW_BREAK : FLOW_CONTINUE;
}

Executor *walk_choose_statement(const Node *node) {
    static Executor *const by_kind[] = {
        [NODE_EXPRESSION] = run_expression, [NODE_ASSIGN] = run_assign,
        [NODE_DEFAULT] = run_default,       [NODE_IF] = run_if,
        [NODE_WHILE] = run_while,           [NODE_FOR] = run_for,
        [NODE_UNDEF] = command_undef,       [NODE_DER] = command_der,
        [NODE_BLOCK] = run_block,           [NODE_BREAK] = run_jump,
        [NODE_CONTINUE] = run_jump,         [NODE_RETURN] = run_return,
        [NODE_PRINT] = command_print,       [NODE_PRINTF] = command_printf,
        [NODE_ASSERT] = command_assert,
    };
    if (node->kind == NODE_UPDATE)
        return walk_choose_update(node);
    const bool returns = node->kind == NODE_EXPRESSION && plan_of(node)->use == USE_RETURNED;
    return by_kind[returns ? NODE_RETURN : node->kind];
}
