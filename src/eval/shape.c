#include "eval/shape.h"

#include <stdlib.h>

#include "base/memory.h"
#include "eval/registry.h"

/* A function whose shape is being worked out. */
typedef struct Draft {
    Function *function;
    size_t capacity;                 /* of its slots */
    size_t first_callee, end_callee; /* in the list that all drafts share */
} Draft;

typedef struct Survey {
    size_t epoch;
    Draft *drafts;
    size_t count, capacity;
    const Function **callees;
    size_t callee_count, callee_capacity;
} Survey;

/* While one shape is worked on, a variable's mark is 1 more than its slot there. */
static void set_marks(const Shape *shape, bool on) {
    for (size_t i = 0; i < shape->count; i++)
        shape->slots[i].variable->mark = on ? (uint32_t)i + 1 : 0;
}

static void add_slot(Draft *draft, Variable *variable, bool inherited) {
    Shape *shape = &draft->function->shape;
    shape->slots = memory_reserve(shape->slots, &draft->capacity, shape->count + 1, sizeof(Slot));
    shape->slots[shape->count++] = (Slot){variable, inherited};
    variable->mark = (uint32_t)shape->count;
}

static void add_draft(Survey *survey, Function *function) {
    if (function->epoch == survey->epoch)
        return;
    function->epoch = survey->epoch;
    function->shape.count = function->shape.parameters;
    survey->drafts =
        memory_reserve(survey->drafts, &survey->capacity, survey->count + 1, sizeof(Draft));
    survey->drafts[survey->count++] = (Draft){function, function->shape.count, 0, 0};
}

static void add_callee(Survey *survey, Function *callee) {
    survey->callees = memory_reserve(survey->callees, &survey->callee_capacity,
                                     survey->callee_count + 1, sizeof(Function *));
    survey->callees[survey->callee_count++] = callee;
    add_draft(survey, callee);
}

static void note_variable(Draft *draft, const Node *node, bool inherited) {
    Variable *variable = plan_of(node)->variable;
    if (variable->rebindable && !variable->mark)
        add_slot(draft, variable, inherited);
}

/* A node is `certain` if it has run by the time that anything written after it does. */
static void study(Survey *survey, size_t index, const Node *node, bool certain) {
    if (node->kind == NODE_VARIABLE) {
        note_variable(&survey->drafts[index], node, true);
    } else if (node->kind == NODE_ASSIGN && certain) {
        study(survey, index, node->binary.right, false);
        note_variable(&survey->drafts[index], node->binary.left, false);
    } else {
        if (node->kind == NODE_CALL && plan_of(node)->use != USE_OVER_ROWS &&
            plan_of(node)->callable->user)
            add_callee(survey, plan_of(node)->callable->user);
        Children children = ast_children(node);
        for (const Node *child; (child = ast_next_child(&children));)
            study(survey, index, child, certain && node->kind == NODE_BLOCK);
    }
}

/* A function must hand on what its callees inherit. Returns whether that asked more of it. */
static bool serve_callees(const Survey *survey, Draft *draft) {
    Shape *shape = &draft->function->shape;
    bool grew = false;
    set_marks(shape, true);
    for (size_t i = draft->first_callee; i < draft->end_callee; i++) {
        const Shape *callee = &survey->callees[i]->shape;
        for (size_t j = callee->parameters; j < callee->count; j++) {
            Variable *variable = callee->slots[j].variable;
            if (!callee->slots[j].inherited)
                continue;
            if (!variable->mark)
                add_slot(draft, variable, false);
            Slot *slot = &shape->slots[variable->mark - 1];
            if (variable->mark > shape->parameters && !slot->inherited)
                grew = slot->inherited = true;
        }
    }
    set_marks(shape, false);
    return grew;
}

static void place_variables(const Node *node) {
    if (node->kind == NODE_VARIABLE) {
        Plan *plan = plan_of(node);
        plan->shared = plan->variable->mark ? NULL : &plan->variable->value;
        plan->slot = plan->variable->mark ? plan->variable->mark - 1 : 0;
    }
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        place_variables(child);
}

static int order_slots(const void *a, const void *b) {
    const uintptr_t x = (uintptr_t)((const Slot *)a)->variable;
    const uintptr_t y = (uintptr_t)((const Slot *)b)->variable;
    return (x > y) - (x < y);
}

static void finish(const Function *function) {
    const Shape *shape = &function->shape;
    if (shape->count > shape->parameters)
        qsort(shape->slots + shape->parameters, shape->count - shape->parameters, sizeof(Slot),
              order_slots);
    set_marks(shape, true);
    place_variables(function->body);
    set_marks(shape, false);
}

void shape_settle(Function *function, size_t epoch) {
    Survey survey = {.epoch = epoch};
    add_draft(&survey, function);
    for (size_t i = 0; i < survey.count; i++) {
        const Function *next = survey.drafts[i].function;
        survey.drafts[i].first_callee = survey.callee_count;
        set_marks(&next->shape, true);
        study(&survey, i, next->body, true);
        set_marks(&next->shape, false);
        survey.drafts[i].end_callee = survey.callee_count;
    }
    /* Callees mostly come after their callers, so going backward takes few rounds. */
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = survey.count; i--;)
            grew |= serve_callees(&survey, &survey.drafts[i]);
    }
    for (size_t i = 0; i < survey.count; i++)
        finish(survey.drafts[i].function);
    free(survey.drafts);
    free(survey.callees);
}

void shape_forget(Function *function) {
    place_variables(function->body);
    free(function->shape.slots);
}
