/* plot(expr, ..., x, lo, hi) */
#ifndef CALC_EVAL_PLOT_H
#define CALC_EVAL_PLOT_H

#include "eval/plan.h"

Evaluator plot_call;

#endif
