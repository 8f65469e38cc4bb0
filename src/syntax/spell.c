#include "syntax/spell.h"

static const struct {
    const char *spelling;
    Precedence precedence;
} operators[] = {
    [OP_OR] = {"||", PRECEDENCE_OR},
    [OP_AND] = {"&&", PRECEDENCE_AND},
    [OP_EQUAL] = {"==", PRECEDENCE_COMPARISON},
    [OP_UNEQUAL] = {"!=", PRECEDENCE_COMPARISON},
    [OP_LESS] = {"<", PRECEDENCE_COMPARISON},
    [OP_AT_MOST] = {"<=", PRECEDENCE_COMPARISON},
    [OP_GREATER] = {">", PRECEDENCE_COMPARISON},
    [OP_AT_LEAST] = {">=", PRECEDENCE_COMPARISON},
    [OP_ADD] = {"+", PRECEDENCE_SUM},
    [OP_SUBTRACT] = {"-", PRECEDENCE_SUM},
    [OP_MULTIPLY] = {"*", PRECEDENCE_PRODUCT},
    [OP_DIVIDE] = {"/", PRECEDENCE_PRODUCT},
    [OP_REMAINDER] = {"%", PRECEDENCE_PRODUCT},
    [OP_NEGATE] = {"-", PRECEDENCE_PREFIX},
    [OP_PLUS] = {"+", PRECEDENCE_PREFIX},
    [OP_NOT] = {"!", PRECEDENCE_PREFIX},
    [OP_POWER] = {"^", PRECEDENCE_POWER},
    [OP_FACTORIAL] = {"!", PRECEDENCE_POSTFIX},
};

const char *operator_spelling(Operator op) {
    return operators[op].spelling;
}

Precedence operator_precedence(Operator op) {
    return operators[op].precedence;
}

void spell_node(Text *text, const Node *node) {
    static const char *const words[] = {
        [NODE_CONDITIONAL] = "?:",    [NODE_EXPRESSION] = "",   [NODE_ASSIGN] = "=",
        [NODE_DEFAULT] = "?=",        [NODE_IF] = "if",         [NODE_WHILE] = "while",
        [NODE_FOR] = "for",           [NODE_DEF] = "def",       [NODE_UNDEF] = "undef",
        [NODE_DER] = "der",           [NODE_BLOCK] = "{ }",     [NODE_BREAK] = "break",
        [NODE_CONTINUE] = "continue", [NODE_RETURN] = "return", [NODE_PRINT] = "print",
        [NODE_PRINTF] = "printf",     [NODE_ASSERT] = "assert", [NODE_BEGIN] = "BEGIN",
        [NODE_END] = "END",
    };
    switch (node->kind) {
    case NODE_NUMBER:
    case NODE_STRING:
    case NODE_VARIABLE:
        text_add(text, ast_text(node).bytes, ast_text(node).length);
        break;
    case NODE_CALL:
        text_add_string(text, node->call.name->name);
        text_repeat(text, '\'', node->primes);
        break;
    case NODE_UNARY:
    case NODE_BINARY:
    case NODE_TEXT_TEST:
    case NODE_UPDATE:
        text_add_string(text, operator_spelling(node->op));
        text_repeat(text, '=', node->kind == NODE_UPDATE);
        break;
    case NODE_DEF:
    case NODE_UNDEF:
    case NODE_DER:
        text_format(text, "%s %s", words[node->kind], node->definition.name->name);
        break;
    default:
        text_add_string(text, words[node->kind]);
    }
}
