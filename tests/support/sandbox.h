/* A machine whose output stays in memory, for tests and fuzzers. */
#ifndef CALC_TESTS_SANDBOX_H
#define CALC_TESTS_SANDBOX_H

#include "rows/rows.h"
#include "syntax/parse.h"

/* Must not move. */
typedef struct Sandbox {
    Machine machine;
    Output results, messages;
    Reporter reporter;
} Sandbox;

Settings sandbox_settings(Mode mode);
void sandbox_open(Sandbox *sandbox, Settings settings);
void sandbox_close(Sandbox *sandbox);

/* Each first clears both outputs, and returns whether all went well. */
bool sandbox_run(Sandbox *sandbox, Slice program);
bool sandbox_run_rows(Sandbox *sandbox, Slice program, Input *table, const RowsOptions *options);

/* Puts each statement in infix form on the output. */
bool sandbox_parse(Sandbox *sandbox, Slice program);

/* A variable's, borrowed. */
Value sandbox_value(Sandbox *sandbox, const char *name);

const char *sandbox_output(Sandbox *sandbox);
const char *sandbox_messages(Sandbox *sandbox);

/* An input that gives at most `step` bytes a read, as a slow pipe does. */
typedef struct Trickle {
    Input input;
    InputReader *read_memory;
    size_t step;
} Trickle;

Input *trickle_open(Trickle *trickle, Slice bytes, size_t step);

#endif
