/* The built-in `solve`: what it accepts, and its words for finding no root. */
#ifndef CALC_EVAL_SOLVE_H
#define CALC_EVAL_SOLVE_H

#include "eval/plan.h"

Evaluator solve_call;

#endif
