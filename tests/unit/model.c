#include "tests/unit/model.h"

#include <math.h>

#include "tests/unit/check.h"

enum { MOST_STATEMENTS = 100 };

/* Every name is one letter. NAN is unset, and also a failure. */
typedef struct Map {
    double values[128];
} Map;

typedef struct Model {
    const Node *functions[128];
    Text *output;
    double result;
} Model;

static Flow perform(Model *model, Map *map, const Node *node);
static double compute(Model *model, Map *map, const Node *node);

static double *slot(Map *map, const Node *variable) {
    return &map->values[(int)variable->variable.name->name[0]];
}

static double call(Model *model, Map *map, const Node *node) {
    const Node *definition = model->functions[(int)node->call.name->name[0]];
    if (!definition ||
        ast_count(definition->definition.parameters) != ast_count(node->call.arguments))
        return NAN;
    Map copy = *map;
    const Node *parameter = definition->definition.parameters;
    for (const Node *argument = node->call.arguments; argument;
         argument = argument->next, parameter = parameter->next)
        if (isnan(*slot(&copy, parameter) = compute(model, map, argument)))
            return NAN;
    const Node *body = definition->definition.body;
    const double result = body->kind != NODE_BLOCK                     ? compute(model, &copy, body)
                          : perform(model, &copy, body) == FLOW_RETURN ? model->result
                                                                       : NAN;
    return result;
}

static double compute(Model *model, Map *map, const Node *node) {
    if (node->kind == NODE_NUMBER)
        return ast_text(node).bytes[0] - '0';
    if (node->kind == NODE_VARIABLE)
        return *slot(map, node);
    if (node->kind == NODE_CALL)
        return call(model, map, node);
    if (node->kind == NODE_CONDITIONAL) {
        const double condition = compute(model, map, node->branch.condition);
        return isnan(condition)
                   ? NAN
                   : compute(model, map, condition ? node->branch.then : node->branch.otherwise);
    }
    const double a = compute(model, map, node->binary.left);
    const double b = isnan(a) ? NAN : compute(model, map, node->binary.right);
    if (isnan(b))
        return NAN;
    return node->op == OP_ADD        ? a + b
           : node->op == OP_SUBTRACT ? a - b
           : node->op == OP_LESS     ? a < b
                                     : fmod(a, b);
}

static Flow assign(Model *model, Map *map, const Node *node) {
    double *target = slot(map, node->binary.left);
    if (node->kind == NODE_DEFAULT && !isnan(*target))
        return FLOW_NEXT;
    const double old = node->kind == NODE_UPDATE ? *target : 0;
    *target = isnan(old) ? NAN : old + compute(model, map, node->binary.right);
    return isnan(*target) ? FLOW_FAILED : FLOW_NEXT;
}

static Flow show(Model *model, Map *map, const Node *node) {
    const double value = compute(model, map, node->children);
    if (!isnan(value))
        text_format(model->output, "%.0f\n", value + 0.0);
    else if (node->kind == NODE_EXPRESSION)
        text_add_string(model->output, "nan\n");
    return isnan(value) ? FLOW_FAILED : FLOW_NEXT;
}

static Flow perform(Model *model, Map *map, const Node *node) {
    Flow flow = FLOW_NEXT;
    switch (node->kind) {
    case NODE_BLOCK:
        for (node = node->children; node && flow == FLOW_NEXT; node = node->next)
            flow = perform(model, map, node);
        return flow;
    case NODE_IF: {
        const double condition = compute(model, map, node->branch.condition);
        return isnan(condition) ? FLOW_FAILED
               : condition      ? perform(model, map, node->branch.then)
                                : FLOW_NEXT;
    }
    case NODE_FOR:
        for (int i = 1; i <= 2 && flow == FLOW_NEXT; i++) {
            *slot(map, node->loop.variable) = i;
            flow = perform(model, map, node->loop.body);
        }
        return flow;
    case NODE_RETURN:
        model->result = compute(model, map, node->children);
        return isnan(model->result) ? FLOW_FAILED : FLOW_RETURN;
    case NODE_DEF:
    case NODE_UNDEF: {
        const int name = (unsigned char)node->definition.name->name[0];
        if (node->kind == NODE_UNDEF && !model->functions[name])
            map->values[name] = NAN;
        model->functions[name] = node->kind == NODE_DEF ? node : NULL;
        return FLOW_NEXT;
    }
    default:
        return ast_is_assignment(node) ? assign(model, map, node) : show(model, map, node);
    }
}

void model_run(Slice program, Text *output) {
    Sandbox sandbox;
    Input input;
    Parser parser;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    input_from_memory(&input, "model", program);
    parser_open(&parser, machine_syntax(&sandbox.machine), &input);
    Model model = {.output = output};
    Map map;
    for (size_t i = 0; i < COUNT_OF(map.values); i++)
        map.values[i] = NAN;

    Tree trees[MOST_STATEMENTS];
    size_t count = 0;
    for (; count < MOST_STATEMENTS && parser_next(&parser) == PARSED_STATEMENT; count++) {
        trees[count] = tree_take(&parser.tree);
        perform(&model, &map, trees[count].root);
    }
    while (count)
        tree_free(&trees[--count]);
    parser_close(&parser);
    input_close(&input);
    sandbox_close(&sandbox);
}
