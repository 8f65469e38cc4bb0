/* The language's operators. */
#ifndef CALC_NUMBER_OPERATOR_H
#define CALC_NUMBER_OPERATOR_H

#include <stdbool.h>

typedef enum Operator {
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_POWER,
    OP_EQUAL,
    OP_UNEQUAL,
    OP_LESS,
    OP_AT_MOST,
    OP_GREATER,
    OP_AT_LEAST,
    OP_AND,
    OP_OR,
    OP_NEGATE,
    OP_PLUS,
    OP_NOT,
    OP_FACTORIAL,
} Operator;

enum { OPERATOR_COUNT = OP_FACTORIAL + 1 };

static inline bool operator_compares(Operator op) {
    return op >= OP_EQUAL && op <= OP_AT_LEAST;
}

static inline bool operator_gives_truth(Operator op) {
    return operator_compares(op) || op == OP_AND || op == OP_OR || op == OP_NOT;
}

/* Whether a comparison holds, given whether its left side is below the right and whether above. */
static inline bool operator_holds(Operator op, bool below, bool above) {
    switch (op) {
    case OP_EQUAL:
        return !below && !above;
    case OP_UNEQUAL:
        return below || above;
    case OP_LESS:
        return below;
    case OP_AT_MOST:
        return !above;
    case OP_GREATER:
        return above;
    default:
        return !below;
    }
}

#endif
