/* What the built-ins share whose arguments end in `x, lo, hi`: each evaluates an expression at many
 * values of x, each time in a copy of the scope, and exactly even where the call repeats. */
#ifndef CALC_EVAL_SAMPLER_H
#define CALC_EVAL_SAMPLER_H

#include "analysis/curve.h"
#include "eval/machine.h"

typedef struct Sampler {
    Curve curve;  /* first, so that its `evaluate` can find the rest */
    Scope *scope; /* which has a slot for the name */
    const Node *call, *name;
    const Node *expression, *subtracted; /* the second may be NULL */
    Value low, high;                     /* as given, and never finite doubles */
    bool gives_double;                   /* the call repeats, or a bound was a double */
    Trial trial;
    Log *log; /* for the trials, or NULL */
} Sampler;

/* Gives a result as an Evaluator does. */
typedef Value SamplerUse(Sampler *sampler);

/* Checks the call and evaluates its bounds. The sampler starts with the first argument. */
Value sampler_run(const Node *call, Scope *scope, SamplerUse *use);

/* Fails, unless both bounds are finite. Puts them in order. */
bool sampler_order_bounds(Sampler *sampler);

/* Evaluates at x once more, to report why that fails. Returns whether it did. */
bool sampler_report_failure(Sampler *sampler, Value x);

/* Takes a result, and gives it in the form that the caller's arithmetic has. */
Value sampler_finish(Sampler *sampler, Value result);

enum { PLACE_DIGITS = 6 }; /* of an x near which something goes wrong */

/* A value as a message shows it. */
Brief sampler_show(const Sampler *sampler, Value value, long digits);

#endif
