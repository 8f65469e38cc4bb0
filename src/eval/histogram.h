/* histogram(expr) */
#ifndef CALC_EVAL_HISTOGRAM_H
#define CALC_EVAL_HISTOGRAM_H

#include "eval/plan.h"

/* Draws the values that a table has put in the call's tally. Without a table it fails. */
Evaluator histogram_call;

#endif
