/* How operators and keywords are written, for whatever prints a tree. */
#ifndef CALC_SYNTAX_SPELL_H
#define CALC_SYNTAX_SPELL_H

#include "syntax/ast.h"

/* As grammar/parser.y orders them, loosest first. */
typedef enum Precedence {
    PRECEDENCE_CONDITIONAL,
    PRECEDENCE_OR,
    PRECEDENCE_AND,
    PRECEDENCE_COMPARISON,
    PRECEDENCE_SUM,
    PRECEDENCE_PRODUCT,
    PRECEDENCE_PREFIX,
    PRECEDENCE_POWER,
    PRECEDENCE_POSTFIX,
    PRECEDENCE_OPERAND,
} Precedence;

const char *operator_spelling(Operator op);
Precedence operator_precedence(Operator op);

/* Appends what stands for the node itself: its operator, keyword, name or literal. */
void spell_node(Text *text, const Node *node);

#endif
