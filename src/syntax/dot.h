/* Statements as one Graphviz graph. */
#ifndef CALC_SYNTAX_DOT_H
#define CALC_SYNTAX_DOT_H

#include "syntax/ast.h"

typedef struct Dot {
    Text *text; /* borrowed */
    size_t vertices;
    Text label;
} Dot;

Dot dot_open(Text *text);
void dot_add(Dot *dot, const Node *statement);
void dot_close(Dot *dot);

#endif
