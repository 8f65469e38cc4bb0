/* Which variables a function's scope holds. That depends on the functions it calls, which may be
 * defined later, so it is worked out at the first call after any definition has changed. */
#ifndef CALC_EVAL_SHAPE_H
#define CALC_EVAL_SHAPE_H

#include "eval/function.h"

/* Brings the shape of this function, and of all that it can call, up to the registry's `epoch`,
 * and tells their nodes where each variable is. None that is out of date may be running. */
void shape_settle(Function *function, size_t epoch) COLD;

/* For a statement's expression that was settled as a body: tells its nodes that it runs in the
 * outermost scope again, and frees the slots. */
void shape_forget(Function *function);

#endif
