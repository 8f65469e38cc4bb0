/* What the built-ins that draw share: how a value becomes a coordinate, and where pictures go. */
#ifndef CALC_EVAL_EASEL_H
#define CALC_EVAL_EASEL_H

#include "draw/picture.h"
#include "eval/machine.h"
#include "number/approx.h"

/* Of a value that is to be drawn. */
#define EASEL_ACCURACY ((Accuracy){DBL_MANT_DIG + 4, BOUND_ZERO})

/* Infinite past COORDINATE_MOST, and 0 below COORDINATE_LEAST. The second borrows the value. */
Coordinate easel_coordinate(const Approx *x);
Coordinate easel_read(Arithmetic *arithmetic, Value value);

/* Exactly so many steps. */
Value easel_value(Arithmetic *arithmetic, Step step, int64_t count);

/* Under --by, the title names the group. This can fail, and the caller frees them even so. */
Captions easel_captions(Machine *machine, const Node *call, const Node *variable);

/* For a call that draws, where a value is needed. It fails. */
Evaluator easel_refuse_value;

Screen easel_screen(const Machine *machine);

/* Where the call is to append its picture. NULL after any failure, and so if --svg has had its one.
 */
Text *easel_start(Machine *machine, const Node *call);

/* Writes the picture, if there is one, and gives the call's result. */
Value easel_finish(Machine *machine);

#endif
