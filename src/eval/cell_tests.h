/* The built-ins that look at a cell itself, and not at its number. */
#ifndef CALC_EVAL_CELL_TESTS_H
#define CALC_EVAL_CELL_TESTS_H

#include "eval/plan.h"

Evaluator cell_test_missing;

#endif
