/* The walker's statements, for one kind of number, and the choice of a function for any node.
 * Include it after walk_call.h. The including file also defines range_value, declared below. */
#include "eval/commands.h"

/* As double_range_value. After a failure the value is none. */
static ALWAYS_INLINE Progress range_value(const Node *loop, Machine *machine, const Value *range,
                                          double turn, Number *value);

static ALWAYS_INLINE Flow execute(const Node *node, Machine *machine) {
    return node->run.statement(node, machine);
}

static ALWAYS_INLINE Flow execute_block(const Node *block, Machine *machine) {
    for (const Node *statement = block->children; statement; statement = statement->next) {
        const Flow flow = execute(statement, machine);
        if (flow != FLOW_NEXT)
            return flow;
    }
    return FLOW_NEXT;
}

static Flow run_block(const Node *node, Machine *machine) {
    return execute_block(node, machine);
}

/* A function's block. It gives none, with no failure, if the function ends without a result. */
static Number run_body(const Node *node, Machine *machine) {
    return execute_block(node, machine) == FLOW_RETURN ? machine->result.AS_KIND : none();
}

static Flow run_return(const Node *node, Machine *machine) {
    machine->result = wrap(node->children ? evaluate(node->children, machine) : none());
    return machine->failed ? FLOW_FAILED : FLOW_RETURN;
}

static Flow run_expression(const Node *node, Machine *machine) {
    const Number value = evaluate(node->children, machine);
    if (is_none(value))
        return machine->failed ? machine_abandon(machine, node) : FLOW_NEXT;
    if (node->use == USE_SHOWN)
        return command_show(node, machine, wrap(value));
    release(machine, value);
    return FLOW_NEXT;
}

static ALWAYS_INLINE Flow assign(const Node *node, Machine *machine, Number value) {
    if (is_none(value))
        return machine_abandon(machine, node);
    value_store(KIND, &machine->arithmetic, node->binary.left->variable.slot, wrap(value));
    return FLOW_NEXT;
}

static Flow run_assign(const Node *node, Machine *machine) {
    return assign(node, machine, evaluate(node->binary.right, machine));
}

static Flow run_update(const Node *node, Machine *machine) {
    const Number old = evaluate(node->binary.left, machine);
    return assign(node, machine, is_none(old) ? old : apply_link(node, machine, old));
}

static Flow run_default(const Node *node, Machine *machine) {
    const Node *target = node->binary.left;
    const Variable *variable = target->variable.resolved;
    const bool set = !value_is_none(KIND, variable->value) ||
                     (variable->column && !variable->unset &&
                      !machine->cells->is_missing(variable->column, target));
    return machine->failed ? FLOW_FAILED : set ? FLOW_NEXT : run_assign(node, machine);
}

static Flow run_if(const Node *node, Machine *machine) {
    const Verdict verdict = test(node->branch.condition, machine);
    if (verdict == VERDICT_TRUE)
        return execute_block(node->branch.then, machine);
    if (verdict == VERDICT_NONE)
        return FLOW_FAILED;
    return node->branch.otherwise ? execute(node->branch.otherwise, machine) : FLOW_NEXT;
}

/* One turn of a loop. FLOW_NEXT means that there may be another. */
static ALWAYS_INLINE Flow take_turn(const Node *loop, const Node *body, Machine *machine) {
    if (is_interrupted(loop, machine))
        return FLOW_FAILED;
    const Flow flow = execute_block(body, machine);
    return flow == FLOW_CONTINUE ? FLOW_NEXT : flow;
}

static Flow run_while(const Node *node, Machine *machine) {
    for (;;) {
        const Verdict verdict = test(node->branch.condition, machine);
        if (verdict != VERDICT_TRUE)
            return verdict == VERDICT_NONE ? FLOW_FAILED : FLOW_NEXT;
        const Flow flow = take_turn(node, node->branch.then, machine);
        if (flow != FLOW_NEXT)
            return flow == FLOW_BREAK ? FLOW_NEXT : flow;
    }
}

static Flow loop_over(const Node *node, Machine *machine, const Value *range) {
    if (!value_sign(KIND, range[2]) || value_is_infinite(KIND, range[2]) ||
        value_is_infinite(KIND, range[0])) {
        fail(machine, node, "a loop needs a finite start, and a finite step that is not 0");
        return FLOW_FAILED;
    }
    for (int64_t turn = 0;; turn++) {
        Number value;
        const Progress progress = range_value(node, machine, range, (double)turn, &value);
        if (is_none(value))
            return FLOW_FAILED;
        if (progress == PROGRESS_PAST_END) {
            release(machine, value);
            return FLOW_NEXT;
        }
        value_store(KIND, &machine->arithmetic, node->loop.variable->variable.slot, wrap(value));
        const Flow flow = take_turn(node, node->loop.body, machine);
        if (flow != FLOW_NEXT || progress == PROGRESS_AT_END)
            return flow == FLOW_BREAK ? FLOW_NEXT : flow;
    }
}

static Flow run_for(const Node *node, Machine *machine) {
    Value range[3];
    size_t count = 0;
    for (const Node *part = node->loop.range; count < COUNT_OF(range) && !machine->failed;
         count++) {
        range[count] = wrap(part ? evaluate(part, machine) : of_truth(machine, true));
        part = part ? part->next : NULL;
    }
    const Flow flow = machine->failed ? FLOW_FAILED : loop_over(node, machine, range);
    while (count--)
        release(machine, range[count].AS_KIND);
    return flow;
}

static Flow run_jump(const Node *node, Machine *machine) {
    (void)machine;
    return node->kind == NODE_BREAK ? FLOW_BREAK : FLOW_CONTINUE;
}

/* The function that serves any node of its kind. */
static inline Runner choose(const Node *node) {
    static const Runner by_kind[] = {
        [NODE_NUMBER] = {.AS_KIND = run_literal},
        [NODE_VARIABLE] = {.AS_KIND = run_variable},
        [NODE_UNARY] = {.AS_KIND = run_unary},
        [NODE_BINARY] = {.AS_KIND = run_chain},
        [NODE_CONDITIONAL] = {.AS_KIND = run_conditional},
        [NODE_EXPRESSION] = {.statement = run_expression},
        [NODE_ASSIGN] = {.statement = run_assign},
        [NODE_UPDATE] = {.statement = run_update},
        [NODE_DEFAULT] = {.statement = run_default},
        [NODE_IF] = {.statement = run_if},
        [NODE_WHILE] = {.statement = run_while},
        [NODE_FOR] = {.statement = run_for},
        [NODE_UNDEF] = {.statement = command_undef},
        [NODE_DER] = {.statement = command_der},
        [NODE_BLOCK] = {.statement = run_block},
        [NODE_BREAK] = {.statement = run_jump},
        [NODE_CONTINUE] = {.statement = run_jump},
        [NODE_RETURN] = {.statement = run_return},
        [NODE_PRINT] = {.statement = command_print},
        [NODE_PRINTF] = {.statement = command_printf},
        [NODE_ASSERT] = {.statement = command_assert},
    };
    if (node->kind == NODE_CALL)
        return evaluator(choose_call(node));
    if (node->use == USE_RETURNED && node->kind == NODE_BLOCK)
        return evaluator(run_body);
    return by_kind[node->use == USE_RETURNED && node->kind == NODE_EXPRESSION ? NODE_RETURN
                                                                              : node->kind];
}
