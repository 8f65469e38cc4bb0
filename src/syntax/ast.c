#include "syntax/ast.h"

#include "base/limits.h"

void tree_restart(Tree *tree, Source *source) {
    arena_reset(&tree->arena);
    tree->root = NULL;
    tree->too_deep = (Span){0, 0};
    if (tree->source != source) {
        source_release(tree->source);
        tree->source = source_share(source);
    }
}

void tree_free(Tree *tree) {
    arena_free(&tree->arena);
    source_release(tree->source);
    *tree = (Tree){0};
}

Tree tree_take(Tree *tree) {
    const Tree taken = *tree;
    *tree = (Tree){0};
    return taken;
}

NodeList ast_append(NodeList list, Node *node) {
    if (!list.first)
        return ast_list(node);
    if (node)
        list.last = list.last->next = node;
    return list;
}

static inline Node *new_node(Tree *tree, NodeKind kind, Span span) {
    Node *node = arena_alloc(&tree->arena, sizeof *node + NODE_ANNEX_BYTES);
    *node = (Node){.kind = kind, .source = tree->source, .span = span};
    memset(node->annex, 0, NODE_ANNEX_BYTES);
    return node;
}

/* The height stops at the limit, since a tree that would pass it is never walked. */
static inline void reach(Tree *tree, Node *node, int height, Span span) {
    if (UNLIKELY(height > LIMIT_NESTING)) {
        height = LIMIT_NESTING;
        if (!tree->too_deep.end)
            tree->too_deep = span;
    }
    if (height > node->height)
        node->height = (uint16_t)height;
}

static Node *adopt(Tree *tree, Node *parent, Node *list) {
    for (const Node *child = list; child; child = child->next)
        reach(tree, parent, child->height + 1, parent->span);
    return list;
}

Node *ast_number(Tree *tree, Span span) {
    return new_node(tree, NODE_NUMBER, span);
}

Node *ast_variable(Tree *tree, const Symbol *name, Span span) {
    Node *node = new_node(tree, NODE_VARIABLE, span);
    node->variable.name = name;
    return node;
}

Node *ast_wrap(Tree *tree, NodeKind kind, Node *children, Span span) {
    Node *node = new_node(tree, kind, span);
    node->children = adopt(tree, node, children);
    return node;
}

Node *ast_unary(Tree *tree, Operator op, Node *operand, Span span) {
    Node *node = ast_wrap(tree, NODE_UNARY, operand, span);
    node->op = op;
    return node;
}

Node *ast_binary(Tree *tree, Operator op, Node *left, Node *right, Span span) {
    Node *node = new_node(tree, NODE_BINARY, span);
    node->op = op;
    node->binary.left = left;
    node->binary.right = right;
    const bool chained = left->kind == NODE_BINARY;
    if (chained)
        left->binary.outer = node;
    const int by_left = left->height + !chained;
    reach(tree, node, by_left > right->height ? by_left : right->height + 1, span);
    return node;
}

Node *ast_text_test(Tree *tree, Operator op, Node *left, Node *right, Span span) {
    Node *node = ast_wrap(tree, NODE_TEXT_TEST, ast_append(ast_list(left), right).first, span);
    node->op = op;
    return node;
}

Node *ast_bare_product(Tree *tree, Node *number, Node *factor, Span span) {
    Node *node = ast_binary(tree, OP_MULTIPLY, number, factor, span);
    node->bare = true;
    return node;
}

Node *ast_parenthesised(Tree *tree, Node *inner, Span span) {
    inner->parenthesised = true;
    reach(tree, inner, inner->height + 1, span);
    return inner;
}

Node *ast_call(Tree *tree, Callee callee, NodeList arguments, Span span) {
    Node *node = new_node(tree, NODE_CALL, span);
    node->call.name = callee.name;
    node->call.arguments = adopt(tree, node, arguments.first);
    node->primes = (uint8_t)(callee.primes < UINT8_MAX ? callee.primes : UINT8_MAX);
    return node;
}

Node *ast_bare_call(Tree *tree, Callee callee, Node *argument, Span span) {
    Node *node = ast_call(tree, callee, ast_list(argument), span);
    node->bare = true;
    return node;
}

Node *ast_branch(Tree *tree, NodeKind kind, Node *condition, Node *then, Node *otherwise,
                 Span span) {
    Node *node = new_node(tree, kind, span);
    node->branch.condition = adopt(tree, node, condition);
    node->branch.then = adopt(tree, node, then);
    node->branch.otherwise = adopt(tree, node, otherwise);
    return node;
}

Node *ast_assignment(Tree *tree, NodeKind kind, Node *target, Node *value, Span span) {
    Node *node = new_node(tree, kind, span);
    node->binary.left = target;
    node->binary.right = adopt(tree, node, value);
    return node;
}

Node *ast_update(Tree *tree, Operator op, Node *target, Node *value, Span span) {
    Node *node = ast_assignment(tree, NODE_UPDATE, target, value, span);
    node->op = op;
    return node;
}

Node *ast_for(Tree *tree, Node *variable, NodeList range, Node *body, Span span) {
    Node *node = new_node(tree, NODE_FOR, span);
    node->loop.variable = variable;
    node->loop.range = adopt(tree, node, range.first);
    node->loop.body = adopt(tree, node, body);
    return node;
}

Node *ast_assert(Tree *tree, Node *condition, Node *message, Span span) {
    return ast_wrap(tree, NODE_ASSERT, ast_append(ast_list(condition), message).first, span);
}

Node *ast_command(Tree *tree, NodeKind kind, const Symbol *name, Node *parameter, Span span) {
    Node *node = new_node(tree, kind, span);
    node->definition.name = name;
    node->definition.parameters = parameter;
    return node;
}

Node *ast_definition(Tree *tree, const Symbol *name, NodeList parameters, Node *body, Span span) {
    Node *node = ast_command(tree, NODE_DEF, name, parameters.first, span);
    node->definition.body = adopt(tree, node, body);
    return node;
}

Children ast_children(const Node *node) {
    switch (node->kind) {
    case NODE_NUMBER:
    case NODE_VARIABLE:
        return (Children){0};
    case NODE_BINARY: {
        Node *start = ast_chain_start(node);
        return (Children){.lists = {start->binary.left}, .link = start};
    }
    case NODE_ASSIGN:
    case NODE_UPDATE:
    case NODE_DEFAULT:
        return (Children){.lists = {node->binary.left, node->binary.right}};
    case NODE_CONDITIONAL:
    case NODE_IF:
    case NODE_WHILE:
        return (Children){
            .lists = {node->branch.condition, node->branch.then, node->branch.otherwise}};
    case NODE_CALL:
        return (Children){.lists = {node->call.arguments}};
    case NODE_FOR:
        return (Children){.lists = {node->loop.variable, node->loop.range, node->loop.body}};
    case NODE_DEF:
    case NODE_UNDEF:
    case NODE_DER:
        return (Children){.lists = {node->definition.parameters, node->definition.body}};
    default:
        return (Children){.lists = {node->children}};
    }
}

Node *ast_next_child(Children *children) {
    for (size_t i = 0; i < COUNT_OF(children->lists); i++) {
        Node *child = children->lists[i];
        if (child) {
            children->lists[i] = child->next;
            return child;
        }
    }
    const Node *link = children->link;
    if (!link)
        return NULL;
    children->link = link->binary.outer;
    return link->binary.right;
}
