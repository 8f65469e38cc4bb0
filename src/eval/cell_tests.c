#include "eval/cell_tests.h"

#include "eval/failure.h"
#include "eval/unknown.h"
#include "number/text/format.h"
#include "table/date.h"

Value cell_test_missing(const Node *call, Scope *scope) {
    Machine *machine = scope->machine;
    const Node *argument = call->call.arguments;
    Column *column = argument->kind == NODE_VARIABLE ? plan_of(argument)->variable->column : NULL;
    if (!column) {
        fail(machine, call, "the argument of 'missing' must be a column of a table");
        return value_failed();
    }
    const bool missing =
        !value_exists(*home_of(argument, scope)) && machine->cells->is_missing(column, argument);
    return machine->failed ? value_failed() : value_of_truth(&machine->arithmetic, missing);
}

/* The two sides of a text test, as written and as text. */
typedef struct Sides {
    const Node *test, *name, *string;
    Column *column;
    Slice cell, text;
} Sides;

/* If it fails, its answer means nothing. */
typedef bool TextTest(Machine *machine, const Sides *sides);

static COLD void fail_not_text(const Scope *scope, const Node *name) {
    Machine *machine = scope->machine;
    if (name->kind == NODE_UNARY && name->op == OP_NOT)
        fail(machine, name, "this '!' applies to the column alone; write != or !(...)");
    else if (name->kind != NODE_VARIABLE)
        fail(machine, name, "only a column can be tested against a string");
    else if (value_exists(*home_of(name, scope)) || variable_is_defined(plan_of(name)->variable))
        fail(machine, name,
             "'%s' holds a number here; only a column can be tested against a string",
             symbol_brief(name->variable.name).text);
    else
        fail_unknown_variable(scope, ast_place(name), name->variable.name);
}

static ALWAYS_INLINE Value run_text_test(Scope *scope, Sides sides, TextTest *test) {
    Machine *machine = scope->machine;
    if (sides.name->kind != NODE_VARIABLE || !plan_is_cell(sides.name, scope))
        fail_not_text(scope, sides.name);
    else if (sides.string->kind != NODE_STRING)
        fail(machine, sides.string, "this must be a string, in double quotes");
    if (machine->failed)
        return value_failed();
    sides.column = plan_of(sides.name)->variable->column;
    sides.cell = machine->cells->text(sides.column, sides.name);
    sides.text = ast_string(sides.string);
    Text unescaped = {0};
    if (UNLIKELY(memchr(sides.text.bytes, '\\', sides.text.length) != NULL)) {
        format_add_string(&unescaped, sides.text);
        sides.text = text_slice(&unescaped);
    }
    const bool holds = !machine->failed && test(machine, &sides);
    text_free(&unescaped);
    return machine->failed ? value_failed() : value_of_truth(&machine->arithmetic, holds);
}

static bool has_text_at(const Sides *sides, size_t at) {
    return at + sides->text.length <= sides->cell.length &&
           slice_equal((Slice){sides->cell.bytes + at, sides->text.length}, sides->text);
}

static bool starts(Machine *machine, const Sides *sides) {
    (void)machine;
    return has_text_at(sides, 0);
}

static bool contains(Machine *machine, const Sides *sides) {
    (void)machine;
    for (size_t at = 0; at < sides->cell.length; at++)
        if (sides->cell.bytes[at] == sides->text.bytes[0] && has_text_at(sides, at))
            return true;
    return sides->text.length == 0;
}

/* Gives -1, 0 or 1, as the cell is before the string's date, within it, or after it. */
static int order_dates(Machine *machine, const Sides *sides) {
    Date date, bound;
    if (!date_read(sides->text, &bound)) {
        fail(machine, sides->string,
             "only dates have an order, and this is no ISO date such as \"2026-01-31\"");
        return 0;
    }
    if (!date_read(sides->cell, &date)) {
        machine->cells->refuse(sides->column, sides->name,
                               machine->cells->is_missing(sides->column, sides->name)
                                   ? "is a missing value; test for one with missing()"
                                   : "is not an ISO date such as 2026-01-31, so it has no order");
        return 0;
    }
    const int order = date_order(&date, &bound);
    if (order == 0 && date.period > bound.period)
        machine->cells->refuse(sides->column, sides->name,
                               "is too vague to be before or after a date within it");
    return order;
}

static bool compares(Machine *machine, const Sides *sides) {
    const Operator op = sides->test->op;
    if (op == OP_EQUAL || op == OP_UNEQUAL)
        return slice_equal(sides->cell, sides->text) == (op == OP_EQUAL);
    const int order = order_dates(machine, sides);
    const int left = sides->test->children == sides->name ? order : -order;
    return operator_holds(op, left<0, left> 0);
}

static Sides sides_of_call(const Node *call) {
    return (Sides){
        .test = call, .name = call->call.arguments, .string = call->call.arguments->next};
}

Value cell_test_contains(const Node *call, Scope *scope) {
    return run_text_test(scope, sides_of_call(call), contains);
}

Value cell_test_starts(const Node *call, Scope *scope) {
    return run_text_test(scope, sides_of_call(call), starts);
}

Value cell_test_compare(const Node *test, Scope *scope) {
    const Node *left = test->children;
    const bool reversed = left->kind == NODE_STRING;
    return run_text_test(scope,
                         (Sides){.test = test,
                                 .name = reversed ? left->next : left,
                                 .string = reversed ? left : left->next},
                         compares);
}
