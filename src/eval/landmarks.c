#include "eval/landmarks.h"

#include "eval/walk.h"

enum { MOST_FUNCTIONS = 16, DEEPEST = 64 };

typedef struct Hunt {
    Sampler *sampler;
    Mentions *found;
    const Function *functions[MOST_FUNCTIONS]; /* met so far */
    size_t function_count;
    const Function *inside; /* NULL in the expression itself */
} Hunt;

static bool is_parameter(const Function *function, const Variable *variable) {
    for (size_t i = 0; function && i < function->shape.parameters; i++)
        if (function->shape.slots[i].variable == variable)
            return true;
    return false;
}

/* What a variable is in the caller's scope, or none. Borrowed. */
static Value known_value(const Hunt *hunt, const Node *node) {
    Variable *variable = plan_of(node)->variable;
    return variable == plan_of(hunt->sampler->name)->variable ||
                   is_parameter(hunt->inside, variable)
               ? value_none()
               : *scope_find(hunt->sampler->scope, variable);
}

static bool is_plain_call(const Node *call) {
    const Callable *callable = plan_of(call)->callable;
    return !call->primes && !callable->user && callable->builtin && !callable->builtin->special &&
           callable->builtin->arity.least == 1 && ast_count(call->call.arguments) == 1;
}

/* Whether it can be evaluated in the caller's scope, and gives the same wherever x is. */
static bool is_constant(const Hunt *hunt, const Node *node) {
    if (node->kind == NODE_VARIABLE) {
        const Variable *variable = plan_of(node)->variable;
        if (hunt->inside && variable->rebindable)
            return false;
        return value_exists(known_value(hunt, node)) ||
               (variable->constant && !variable->rebindable && !variable->column &&
                !variable->unset);
    }
    if (node->kind == NODE_CALL && plan_of(node)->use == USE_OVER_ROWS)
        return true;
    if (!ast_is_expression(node) || (node->kind == NODE_CALL && !is_plain_call(node)))
        return false;
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        if (!is_constant(hunt, child))
            return false;
    return true;
}

/* Takes the share. */
static void add(Hunt *hunt, Value value) {
    Arithmetic *arithmetic = hunt->sampler->curve.arithmetic;
    if (value_exists(value) && !value_is_infinite(value) && hunt->found->count < MOST_LANDMARKS)
        hunt->found->numbers[hunt->found->count++] = value_made_exact(arithmetic, value);
    value_release(arithmetic, value);
}

static void add_constant(Hunt *hunt, const Node *node) {
    Machine *machine = hunt->sampler->scope->machine;
    Trial trial = {.excuses = true, .outer = machine->trial};
    machine->trial = &trial;
    add(hunt, machine->failed ? value_none() : evaluate(node, hunt->sampler->scope));
    machine->trial = trial.outer;
    if (trial.excused)
        machine->failed = machine->failed_quietly = false;
}

static void note_call(Hunt *hunt, const Callable *callable) {
    const Function *function = callable->user;
    hunt->found->has_method |=
        !function && callable->builtin && callable->builtin->trait == TRAIT_VARIES;
    for (size_t i = 0; i < hunt->function_count; i++)
        if (hunt->functions[i] == function)
            return;
    if (function && hunt->function_count < MOST_FUNCTIONS)
        hunt->functions[hunt->function_count++] = function;
}

static void search(Hunt *hunt, const Node *node);

/* The longest constant start of a chain is one number. An exponent is no place. */
static void search_chain(Hunt *hunt, const Node *top) {
    const Node *link = ast_chain_start(top);
    const Node *start = link->binary.left;
    if (is_constant(hunt, start))
        for (; start != top && is_constant(hunt, link->binary.right); link = link->binary.outer)
            start = link;
    if (start->kind == NODE_BINARY)
        add_constant(hunt, start);
    else
        search(hunt, start);
    for (; link != top->binary.outer; link = link->binary.outer)
        if (link->op != OP_POWER || link->binary.right->kind != NODE_NUMBER)
            search(hunt, link->binary.right);
}

static void search(Hunt *hunt, const Node *node) {
    if (hunt->found->count == MOST_LANDMARKS || node->height > DEEPEST)
        return;
    if (node->kind == NODE_BINARY) {
        search_chain(hunt, node);
    } else if (is_constant(hunt, node)) {
        add_constant(hunt, node);
    } else if (node->kind == NODE_VARIABLE) {
        add(hunt, value_share(known_value(hunt, node)));
    } else {
        if (node->kind == NODE_CALL)
            note_call(hunt, plan_of(node)->callable);
        Children children = ast_children(node);
        for (const Node *child; (child = ast_next_child(&children));)
            search(hunt, child);
    }
}

/* The quick arithmetic of doubles logs nothing, so it is turned off while crossings are sought. */
static void set_quick(const Node *node, bool quick) {
    if (node->height > DEEPEST)
        return;
    if (node->kind == NODE_BINARY)
        plan_of(node)->evaluate = quick ? walk_choose_binary(node) : walk_chain;
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        set_quick(child, quick);
}

static void set_all_quick(const Hunt *hunt, bool quick) {
    set_quick(hunt->sampler->expression, quick);
    for (size_t i = 0; i < hunt->function_count; i++)
        set_quick(hunt->functions[i]->body, quick);
}

void landmarks_find(Sampler *sampler, Value low, Value high, Mentions *found) {
    *found = (Mentions){0};
    Hunt hunt = {.sampler = sampler, .found = found};
    search(&hunt, sampler->expression);
    for (size_t i = 0; i < hunt.function_count; i++) {
        hunt.inside = hunt.functions[i];
        search(&hunt, hunt.inside->body);
    }
    set_all_quick(&hunt, false);
    crossings_find(sampler, low, high, &found->crossings);
    set_all_quick(&hunt, true);
}

void landmarks_clear(Mentions *found, Arithmetic *arithmetic) {
    for (size_t i = 0; i < found->count; i++)
        value_release(arithmetic, found->numbers[i]);
    for (size_t i = 0; i < found->crossings.count; i++)
        value_release(arithmetic, found->crossings.places[i]);
}
