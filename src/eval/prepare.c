#include "eval/prepare.h"

#include "base/memory.h"
#include "eval/walk.h"

typedef struct Preparer {
    Machine *machine;
    Literals *literals;
    Function *function; /* NULL outside one */
    bool derived;
} Preparer;

static void prepare(const Preparer *preparer, Node *node);

static NEVER_INLINE void read_literal(const Preparer *preparer, const Node *node) {
    Value *value = &plan_of(node)->literal;
    /* A derivative may be prepared inside a loop. Nobody typed its constants, so their length is no
     * cause for a warning. */
    Arithmetic *arithmetic = &preparer->machine->arithmetic;
    const bool repeated = arithmetic_set_repeats(arithmetic, false);
    const bool had_read_long = arithmetic->has_read_long;
    const unsigned hushed = preparer->derived ? ~arithmetic->muted : 0;
    arithmetic->muted |= hushed;
    *value = failure_read(preparer->machine, ast_place(node), ast_text(node), ast_text(node));
    arithmetic->muted &= ~hushed;
    arithmetic->has_read_long &= had_read_long || !preparer->derived;
    arithmetic_set_repeats(arithmetic, repeated);
    if (!value_holds_memory(*value))
        return;
    Literals *literals = preparer->literals;
    literals->items =
        memory_reserve(literals->items, &literals->capacity, literals->count + 1, sizeof(Value));
    literals->items[literals->count++] = *value;
}

static void prepare_number(const Preparer *preparer, const Node *node) {
    Plan *plan = plan_of(node);
    plan->shared = &plan->literal;
    if (!quick_read(&preparer->machine->arithmetic, ast_text(node), '.', &plan->literal))
        read_literal(preparer, node);
}

/* Inside a function, shape_settle may move it into the scope. */
static void prepare_variable(const Preparer *preparer, const Node *node) {
    Plan *plan = plan_of(node);
    plan->variable = variables_get(&preparer->machine->variables, node->variable.name);
    plan->shared = &plan->variable->value;
}

static void make_rebindable(Machine *machine, const Node *target) {
    Variable *variable = plan_of(target)->variable;
    machine->functions.epoch += !variable->rebindable;
    variable->rebindable = true;
}

/* A derivative calls no function that could see its parameters. */
static void note_rebound(const Preparer *preparer, const Node *target) {
    if (preparer->function && !preparer->derived)
        make_rebindable(preparer->machine, target);
}

/* Whether the user's function of that name wins is not known until the call runs. */
static void note_varied(const Preparer *preparer, const Node *call) {
    const Builtin *builtin = registry_find(&preparer->machine->functions, call->call.name);
    if (builtin && builtin->trait == TRAIT_VARIES && builtin_varying_name(call))
        make_rebindable(preparer->machine, builtin_varying_name(call));
}

static void prepare_chain(const Preparer *preparer, Node *top) {
    Node *link = ast_chain_start(top);
    prepare(preparer, link->binary.left);
    for (;; link = link->binary.outer) {
        prepare(preparer, link->binary.right);
        if (link->bare)
            habits_check_product(preparer->machine, link);
        plan_of(link)->evaluate = walk_choose_binary(link);
        if (link == top)
            return;
    }
}

static void resolve_call(const Preparer *preparer, const Node *call) {
    Plan *plan = plan_of(call);
    if (plan->use == USE_OVER_ROWS)
        return;
    if (!preparer->derived) {
        plan->callable = registry_get(&preparer->machine->functions, call->call.name);
        return;
    }
    plan->callable = arena_alloc(&preparer->function->tree.arena, sizeof(Callable));
    *plan->callable = (Callable){.name = call->call.name,
                                 .builtin = builtin_named(symbol_slice(call->call.name))};
}

static void allow_no_result(const Node *expression) {
    if (expression && expression->kind == NODE_CALL)
        plan_of(expression)->optional = true;
}

/* Marks the statements that a function can end on. */
static void mark_returned(const Node *statement) {
    while (statement) {
        if (statement->kind == NODE_IF) {
            mark_returned(statement->branch.then);
            statement = statement->branch.otherwise;
        } else if (statement->kind == NODE_BLOCK) {
            for (statement = statement->children; statement && statement->next;)
                statement = statement->next;
        } else {
            plan_of(statement)->use = USE_RETURNED;
            return;
        }
    }
}

static void prepare_children(const Preparer *preparer, const Node *node) {
    Children children = ast_children(node);
    for (Node *child; (child = ast_next_child(&children));)
        prepare(preparer, child);
}

static NEVER_INLINE void prepare_as_statement(const Preparer *preparer, const Node *node) {
    Plan *plan = plan_of(node);
    if (plan->use == USE_OPERAND)
        plan->use = preparer->function ? USE_DROPPED : USE_SHOWN;
    if (node->kind == NODE_EXPRESSION || node->kind == NODE_RETURN) {
        allow_no_result(node->children);
        if (node->children)
            prepare(preparer, node->children);
    } else if (node->kind == NODE_ASSIGN) {
        prepare_variable(preparer, node->binary.left);
        prepare(preparer, node->binary.right);
        habits_note_assignment(preparer->machine, node);
    } else {
        prepare_children(preparer, node);
    }
    if (ast_is_assignment(node))
        note_rebound(preparer, node->binary.left);
    else if (node->kind == NODE_FOR)
        note_rebound(preparer, node->loop.variable);
    plan->execute = walk_choose_statement(node);
}

static void prepare(const Preparer *preparer, Node *node) {
    switch (node->kind) {
    case NODE_NUMBER:
        prepare_number(preparer, node);
        break;
    case NODE_VARIABLE:
        prepare_variable(preparer, node);
        plan_of(node)->variable->read = true;
        break;
    case NODE_BINARY:
        prepare_chain(preparer, node);
        return;
    case NODE_CALL:
        resolve_call(preparer, node);
        prepare_children(preparer, node);
        note_varied(preparer, node);
        break;
    case NODE_UNARY:
    case NODE_CONDITIONAL:
    case NODE_TEXT_TEST:
    case NODE_STRING:
        prepare_children(preparer, node);
        break;
    default:
        prepare_as_statement(preparer, node);
        return;
    }
    plan_of(node)->evaluate = walk_choose_expression(node);
}

bool prepare_statement(Machine *machine, Node *statement, Literals *literals) {
    prepare(&(Preparer){.machine = machine, .literals = literals}, statement);
    return !machine->failed;
}

static void prepare_parameters(const Preparer *preparer, const Node *parameter) {
    Shape *shape = &preparer->function->shape;
    shape->slots = memory_zeroed(ast_count(parameter), sizeof(Slot));
    for (; parameter; parameter = parameter->next) {
        prepare_variable(preparer, parameter);
        note_rebound(preparer, parameter);
        Variable *variable = plan_of(parameter)->variable;
        if (variable->mark++)
            fail(preparer->machine, parameter, "two parameters are named '%s'",
                 symbol_brief(variable->name).text);
        shape->slots[shape->parameters++].variable = variable;
    }
    for (size_t i = 0; i < shape->parameters; i++)
        shape->slots[i].variable->mark = 0;
}

Function *prepare_function(Machine *machine, Tree *tree, Origin origin) {
    const Node *definition = tree->root;
    Node *body = definition->definition.body;
    Function *function = memory_alloc(sizeof *function);
    *function = (Function){
        .body = body,
        .tree = tree_take(tree),
        .stack_needed = (size_t)definition->height * STACK_PER_LEVEL,
    };
    const Preparer preparer = {machine, &function->literals, function, origin == ORIGIN_DERIVED};
    prepare_parameters(&preparer, definition->definition.parameters);
    if (body->kind == NODE_BLOCK) {
        mark_returned(body);
        prepare_children(&preparer, body);
        plan_of(body)->evaluate = walk_body;
    } else {
        allow_no_result(body);
        prepare(&preparer, body);
    }
    if (!machine->failed)
        return function;
    function_free(function, &machine->arithmetic);
    return NULL;
}
