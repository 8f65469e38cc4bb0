/* Calls of the statistics that run over a table's rows. */
#ifndef CALC_EVAL_OVER_ROWS_H
#define CALC_EVAL_OVER_ROWS_H

#include "eval/plan.h"

/* The table has given the call's tally a value from each row. Where there is no table, it fails. */
Evaluator over_rows_result;

#endif
