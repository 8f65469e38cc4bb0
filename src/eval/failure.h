/* Run-time errors and warnings, in words. Each function that fails reports the error at once and
 * sets machine->failed, unless that is set already. */
#ifndef CALC_EVAL_FAILURE_H
#define CALC_EVAL_FAILURE_H

#include "eval/machine.h"

void fail(Machine *machine, const Node *at, const char *format, ...) PRINTF_LIKE(3, 4) COLD;
void fail_at(Machine *machine, Place place, const char *format, ...) PRINTF_LIKE(3, 4) COLD;

static inline void fail_quietly(Machine *machine) {
    machine->failed = machine->failed_quietly = true;
}

/* For a failure that depends on a number. In a trial that excuses it, fails quietly and returns
 * true; otherwise the caller is to report it. */
bool failure_is_excused(Machine *machine, Fault fault);

/* The operands, of an operator or a call, are shown where they are the cause. */
void fail_fault(Machine *machine, const Node *at, Fault fault, const Value *operands,
                size_t count) COLD;

bool failure_heed_notices(Machine *machine, Place place) COLD;

/* Warns of whatever the arithmetic has noticed. Returns false if the machine has failed. */
static inline bool failure_heed(Machine *machine, const Node *at) {
    return machine->arithmetic.notices ? failure_heed_notices(machine, ast_place(at))
                                       : !machine->failed;
}

/* Does both for an operation that has ended. Takes the result, and gives it back if it stands. */
Value failure_conclude(Machine *machine, const Node *at, Fault fault, Value result,
                       const Value *operands, size_t count);

/* Reads a well-formed numeral, which the user wrote as `shown`. */
Value failure_read(Machine *machine, Place place, Slice numeral, Slice shown);

/* Fails, and returns true, if the user has asked to stop. */
bool failure_check_interrupt(Machine *machine, const Node *at);

void fail_no_parameter(Machine *machine, const Node *at, const Symbol *function) COLD;
void fail_call_depth(Machine *machine, const Node *call) COLD;

/* The one check of a call's arguments. Fails unless the function exists and takes that many,
 * and any derivative of it that the call asks for is within the limit. */
bool failure_check_call(const Scope *scope, const Node *call, const Callable *callable,
                        size_t count);

/* Notes a call that the error passes through; failure_end_trace prints the notes held back. */
void failure_note_call(Machine *machine, const Node *call) COLD;
void failure_end_trace(Machine *machine) COLD;

/* Makes the machine ready for another statement, and returns whether the last one succeeded. */
static inline bool failure_clear(Machine *machine) {
    if (!machine->failed)
        return true;
    failure_end_trace(machine);
    machine->failed = machine->failed_quietly = false;
    return false;
}

#endif
