/* The scope rule, done naively: each call copies the whole map from names to values. It runs the
 * whole-number programs that scope_test.c makes, as --keep-going would. */
#ifndef CALC_TESTS_MODEL_H
#define CALC_TESTS_MODEL_H

#include "base/text.h"

void model_run(Slice program, Text *output);

#endif
