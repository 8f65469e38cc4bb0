#include "syntax/ambiguity.h"

#include "syntax/spell.h"

static bool is_bare(const Node *node, NodeKind kind) {
    return node->kind == kind && node->bare && !node->parenthesised;
}

/* 1/2x and 2^-3x */
static void refuse_bare_product(TokenStream *tokens, Operator op, const Node *right) {
    while (right->kind == NODE_UNARY && !right->parenthesised)
        right = right->children;
    if (!is_bare(right, NODE_BINARY))
        return;
    const char *spelling = operator_spelling(op);
    tokens_complain(tokens, right->span,
                    "a%s2x can be read two ways; use parentheses: a%s(2x) or (a%s2) * x", spelling,
                    spelling, spelling);
}

/* sin x^2 and ln 5! */
static void refuse_bare_call(TokenStream *tokens, const Node *operand, Span span) {
    if (is_bare(operand, NODE_CALL))
        tokens_complain(tokens, span,
                        "this could apply to the argument or to the result; "
                        "put the argument of '%s' in parentheses",
                        symbol_brief(operand->call.name).text);
}

Node *unambiguous_binary(TokenStream *tokens, Tree *tree, Operator op, Node *left, Node *right,
                         Span span) {
    if (op == OP_POWER)
        refuse_bare_call(tokens, left, span);
    refuse_bare_product(tokens, op, right);
    return ast_binary(tree, op, left, right, span);
}

Node *unambiguous_factorial(TokenStream *tokens, Tree *tree, Node *operand, Span span) {
    refuse_bare_call(tokens, operand, span);
    if (operand->kind == NODE_UNARY && operand->op == OP_FACTORIAL && !operand->parenthesised)
        tokens_complain(tokens, span, "n!! could be a double factorial; use parentheses: (n!)!");
    return ast_unary(tree, OP_FACTORIAL, operand, span);
}
