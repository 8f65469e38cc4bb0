/* The tests that look at a cell itself, and not at its number. */
#ifndef CALC_EVAL_CELL_TESTS_H
#define CALC_EVAL_CELL_TESTS_H

#include "eval/plan.h"

Evaluator cell_test_missing, cell_test_contains, cell_test_starts;
Evaluator cell_test_compare; /* for a NODE_TEXT_TEST */

#endif
