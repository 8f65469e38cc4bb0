/* The built-in `integral`: what it accepts, and its words for finding no value. */
#ifndef CALC_EVAL_INTEGRAL_H
#define CALC_EVAL_INTEGRAL_H

#include "eval/plan.h"

Evaluator integral_call;

#endif
