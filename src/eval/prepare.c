#include "eval/prepare.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/failure.h"
#include "eval/walk.h"

typedef struct Preparer {
    Machine *machine;
    Runner (*choose)(Node *node);
    Literals *literals;
    Frequency frequency;

    /* Inside a function */
    Function *function;
    bool derived;
    Variable **rebound;
    size_t rebound_count, rebound_capacity;
} Preparer;

static void prepare(Preparer *preparer, Node *node);

static ALWAYS_INLINE Value read_literal(Machine *machine, const Node *literal, bool typed) {
    Value value;
    if (machine->settings.kind == NUMBER_REAL &&
        numeral_plain_real(ast_text(literal), '.', &value.real))
        return value;
    const Fault fault = value_read(&machine->arithmetic, ast_text(literal), &value);
    if (UNLIKELY(fault && fault != FAULT_INEXACT))
        fail_numeral(machine, ast_place(literal), fault, ast_text(literal));
    else if (UNLIKELY(fault && typed))
        warn_of_input(machine, ast_place(literal), ast_text(literal));
    return value;
}

Value prepare_literal(Machine *machine, const Node *literal) {
    return read_literal(machine, literal, true);
}

static void prepare_number(const Preparer *preparer, Node *node) {
    const bool exact = preparer->machine->settings.kind == NUMBER_EXACT;
    if (exact && preparer->frequency == RUNS_ONCE)
        return;
    node->literal.value = read_literal(preparer->machine, node, !preparer->derived);
    node->literal.slot = &node->literal.value;
    if (exact) {
        node->literal.next_held = preparer->literals->first;
        preparer->literals->first = node;
    }
}

static void prepare_variable(const Preparer *preparer, Node *node) {
    node->variable.resolved = variables_get(&preparer->machine->variables, node->variable.name);
    node->variable.slot = &node->variable.resolved->value;
}

static void note_rebound(Preparer *preparer, const Node *target) {
    Variable *variable = target->variable.resolved;
    if (!preparer->function || variable->marked)
        return;
    preparer->rebound = memory_reserve(preparer->rebound, &preparer->rebound_capacity,
                                       preparer->rebound_count + 1, sizeof(Variable *));
    preparer->rebound[preparer->rebound_count++] = variable;
    variable->marked = true;
}

static void prepare_chain(Preparer *preparer, Node *top) {
    Node *link = ast_chain_start(top);
    prepare(preparer, link->binary.left);
    for (; link != top; link = link->binary.outer) {
        prepare(preparer, link->binary.right);
        link->run = preparer->choose(link);
    }
    prepare(preparer, top->binary.right);
}

static void resolve_call(const Preparer *preparer, Node *call) {
    if (call->use == USE_OVER_ROWS)
        return;
    if (!preparer->derived) {
        call->call.callable = registry_get(&preparer->machine->functions, call->call.name);
        return;
    }
    Callable *fixed = arena_alloc(&preparer->function->tree.arena, sizeof *fixed);
    *fixed = (Callable){.name = call->call.name,
                        .builtin = builtin_named(symbol_slice(call->call.name))};
    call->call.callable = fixed;
}

static void allow_no_result(Node *expression) {
    if (expression && expression->kind == NODE_CALL && expression->use == USE_OPERAND)
        expression->use = USE_OPTIONAL;
}

/* Marks the statements that a function can end on. */
static void mark_returned(Node *statement) {
    while (statement) {
        if (statement->kind == NODE_IF) {
            mark_returned(statement->branch.then);
            statement = statement->branch.otherwise;
        } else if (statement->kind == NODE_BLOCK) {
            for (statement = statement->children; statement && statement->next;)
                statement = statement->next;
        } else {
            statement->use = USE_RETURNED;
            return;
        }
    }
}

static void prepare_children(Preparer *preparer, Node *node) {
    const Frequency outside = preparer->frequency;
    if (node->kind == NODE_WHILE || node->kind == NODE_FOR)
        preparer->frequency = RUNS_OFTEN;
    Children children = ast_children(node);
    for (Node *child; (child = ast_next_child(&children));)
        prepare(preparer, child);
    preparer->frequency = outside;
}

static NEVER_INLINE void prepare_parts_of_statement(Preparer *preparer, Node *node) {
    if (node->use == USE_OPERAND)
        node->use = preparer->function ? USE_DROPPED : USE_SHOWN;
    if (node->kind == NODE_EXPRESSION || node->kind == NODE_RETURN) {
        allow_no_result(node->children);
        if (node->children)
            prepare(preparer, node->children);
        return;
    }
    prepare_children(preparer, node);
    if (ast_is_assignment(node))
        note_rebound(preparer, node->binary.left);
    else if (node->kind == NODE_FOR)
        note_rebound(preparer, node->loop.variable);
}

static void prepare(Preparer *preparer, Node *node) {
    switch (node->kind) {
    case NODE_NUMBER:
        prepare_number(preparer, node);
        break;
    case NODE_VARIABLE:
        prepare_variable(preparer, node);
        break;
    case NODE_BINARY:
        prepare_chain(preparer, node);
        break;
    case NODE_CALL:
        resolve_call(preparer, node);
        prepare_children(preparer, node);
        break;
    case NODE_UNARY:
    case NODE_CONDITIONAL:
        prepare_children(preparer, node);
        break;
    case NODE_STRING:
        return;
    default:
        prepare_parts_of_statement(preparer, node);
    }
    node->run = preparer->choose(node);
}

static Preparer start(Machine *machine, Frequency frequency, Literals *literals) {
    return (Preparer){
        .machine = machine,
        .choose = machine->settings.kind == NUMBER_REAL ? walk_choose_real : walk_choose_exact,
        .literals = literals,
        .frequency = frequency,
    };
}

bool prepare_statement(Machine *machine, Node *statement, Frequency frequency, Literals *literals) {
    Preparer preparer = start(machine, frequency, literals);
    prepare(&preparer, statement);
    return !machine->failed;
}

static void keep_rebound(const Preparer *preparer, Function *function) {
    if (!preparer->rebound)
        return;
    Rebindable *own = &function->own;
    own->count = preparer->rebound_count;
    own->variables = arena_alloc(&function->tree.arena, own->count * sizeof(Variable *));
    for (size_t i = 0; i < own->count; i++) {
        own->variables[i] = preparer->rebound[i];
        own->variables[i]->marked = false;
    }
    free(preparer->rebound);
}

Function *prepare_function(Machine *machine, Tree *tree, Origin origin) {
    Node *definition = tree->root;
    Node *body = definition->definition.body;
    Function *function = memory_alloc(sizeof *function);
    *function = (Function){
        .body = body,
        .tree = tree_take(tree),
        .stack_needed = (size_t)definition->height * STACK_PER_LEVEL,
    };
    Preparer preparer = start(machine, RUNS_OFTEN, &function->literals);
    preparer.function = function;
    preparer.derived = origin == ORIGIN_DERIVED;

    for (Node *parameter = definition->definition.parameters; parameter;
         parameter = parameter->next) {
        prepare(&preparer, parameter);
        note_rebound(&preparer, parameter);
        if (++function->own.parameters != preparer.rebound_count)
            fail(machine, parameter, "two parameters are named '%s'",
                 symbol_brief(parameter->variable.resolved->name).text);
    }
    if (body->kind == NODE_BLOCK) {
        mark_returned(body);
        body->use = USE_RETURNED;
    }
    allow_no_result(body);
    prepare(&preparer, body);
    keep_rebound(&preparer, function);
    if (!machine->failed)
        return function;
    function_free(function, &machine->arithmetic);
    return NULL;
}
