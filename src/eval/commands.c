#include "eval/commands.h"

#include "eval/derivative.h"
#include "eval/failure.h"
#include "eval/result.h"
#include "eval/values.h"
#include "eval/walk.h"
#include "number/text/format.h"

static Text *pending(const Machine *machine) {
    return &machine->reporter->results->pending;
}

/* A statement prints all of its text or none. */
static Flow finish_output(Machine *machine) {
    if (machine->failed)
        output_discard(machine->reporter->results);
    else if (!output_commit(machine->reporter->results))
        fail_quietly(machine);
    return machine->failed ? FLOW_FAILED : FLOW_NEXT;
}

static void check_printing(Machine *machine, const Node *at, Fault fault) {
    failure_heed(machine, at);
    if (fault == FAULT_DOMAIN)
        fail(machine, at, "a whole-number format cannot print an infinite value");
    else if (fault)
        fail_fault(machine, at, fault, NULL, 0);
}

static void add_value(Machine *machine, const Node *at, Value value) {
    print_value(&machine->arithmetic, pending(machine), value, machine->settings.style);
    failure_heed(machine, at);
}

Flow command_show(const Node *node, Machine *machine, Value value) {
    if (machine->settings.testing) {
        machine->verdict = walk_judge(node, machine, value_share(value));
    } else {
        result_add(machine, node, pending(machine), value, machine->settings.dialect.mark);
        if (!machine->failed)
            machine_end_answer(machine, node);
        finish_output(machine);
    }
    if (machine->failed) {
        value_release(&machine->arithmetic, value);
        return machine_abandon(machine, node);
    }
    value_store(&machine->arithmetic, &machine->ans->value, value);
    return FLOW_NEXT;
}

/* An item that values_evaluate left as none: a string, or a column. */
static void add_text_item(Machine *machine, const Node *item) {
    if (item->kind == NODE_STRING) {
        format_add_string(pending(machine), ast_string(item));
        return;
    }
    const Slice cell = machine->cells->text(plan_of(item)->variable->column, item);
    text_add(pending(machine), cell.bytes, cell.length);
}

/* The items are all evaluated first, because a function among them may print too. */
Flow command_print(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    const size_t count = ast_count(node->children);
    Values values;
    if (!values_evaluate(&values, scope, node->children, count, true))
        return FLOW_FAILED;
    const Value *value = values.items;
    for (const Node *item = node->children; item && !machine->failed; item = item->next, value++) {
        if (item != node->children)
            text_add_char(pending(machine), ' ');
        if (!value_exists(*value))
            add_text_item(machine, item);
        else
            add_value(machine, item, *value);
    }
    text_add_char(pending(machine), '\n');
    values_end(&values, machine, count);
    return finish_output(machine);
}

static void add_converted(Scope *scope, const Conversion *conversion, const Node *item,
                          Value *value) {
    Machine *machine = scope->machine;
    if (!value_exists(*value) && conversion->letter == 's') {
        const size_t start = pending(machine)->length;
        add_text_item(machine, item);
        if (!machine->failed)
            format_fit_text(pending(machine), start, conversion);
        return;
    }
    if (!value_exists(*value))
        *value = evaluate(item, scope);
    if (!machine->failed)
        check_printing(machine, item,
                       format_add_value(&machine->arithmetic, pending(machine), conversion, *value,
                                        machine->settings.style));
}

/* The parser has checked the items against the format. */
Flow command_printf(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    const Node *items = node->children->next;
    const size_t count = ast_count(items);
    Values values;
    if (!values_evaluate(&values, scope, items, count, true))
        return FLOW_FAILED;
    Slice format = ast_string(node->children);
    Conversion conversion;
    for (Value *value = values.items;
         !machine->failed && format_next(&format, pending(machine), &conversion) != FORMAT_END;
         items = items->next)
        add_converted(scope, &conversion, items, value++);
    values_end(&values, machine, count);
    return finish_output(machine);
}

Flow command_assert(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    const Verdict verdict = walk_test(node->children, scope);
    if (verdict != VERDICT_FALSE)
        return verdict == VERDICT_TRUE ? FLOW_NEXT : FLOW_FAILED;
    if (failure_is_excused(machine, FAULT_DOMAIN))
        return FLOW_FAILED;
    Text message = {0};
    if (node->children->next) {
        text_add_string(&message, ": ");
        format_add_string(&message, ast_string(node->children->next));
    }
    fail(machine, node, "assertion failed%s", text_string(&message));
    text_free(&message);
    return FLOW_FAILED;
}

/* The parser allows undef only outside functions, so the one removed is not running. */
Flow command_undef(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    const Symbol *name = node->definition.name;
    Variable *variable = variables_get(&machine->variables, name);
    if (registry_get(&machine->functions, name)->user)
        registry_define(&machine->functions, &machine->arithmetic, name, NULL);
    else if (variable_is_defined(variable))
        variable_unset(variable, &machine->arithmetic);
    else if (registry_remove(&machine->functions, name))
        registry_drop_derivatives(&machine->functions, &machine->arithmetic);
    else
        fail(machine, node, "nothing is named '%s'", symbol_brief(name).text);
    return machine->failed ? FLOW_FAILED : FLOW_NEXT;
}

Flow command_der(const Node *node, Scope *scope) {
    Machine *machine = scope->machine;
    derivative_print(machine, node, pending(machine));
    text_add_char(pending(machine), '\n');
    return finish_output(machine);
}
