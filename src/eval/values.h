/* Room for the values of one call or statement. No two share it, so they nest freely. */
#ifndef CALC_EVAL_VALUES_H
#define CALC_EVAL_VALUES_H

#include "eval/machine.h"

enum { VALUES_ON_STACK = 8 };

/* Must not move. */
typedef struct Values {
    Value *items;
    size_t capacity;
    Value few[VALUES_ON_STACK];
} Values;

void values_start(Values *values, Machine *machine, size_t capacity);

/* Starts the room, and evaluates a list of expressions into its first places. A string, or with
 * `columns_as_text` a column, is left as none. After a failure it returns false, and there is
 * nothing to end. */
bool values_evaluate(Values *values, Scope *scope, const Node *list, size_t capacity,
                     bool columns_as_text);

/* Releases the first `owned` of them, and the room. */
void values_end(Values *values, Machine *machine, size_t owned);

#endif
