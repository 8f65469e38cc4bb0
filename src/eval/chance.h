/* The built-ins that draw from the machine's generator. They run their own calls, since arithmetic
 * may apply an Operation more than once. */
#ifndef CALC_EVAL_CHANCE_H
#define CALC_EVAL_CHANCE_H

#include "eval/plan.h"

Evaluator chance_random, chance_randint;

#endif
