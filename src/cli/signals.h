/* The signals that the prompt catches. A handler only takes a note, which is acted on later. */
#ifndef CALC_CLI_SIGNALS_H
#define CALC_CLI_SIGNALS_H

#include <signal.h>
#include <stdbool.h>

/* From now on Ctrl-C is noted, and ends a wait for a key. */
void signals_catch_interrupt(void);
bool signals_interrupted(void);
void signals_forget_interrupt(void);

enum { SIGNALS_HELD = 7 };

/* How things stood before signals_hold. */
typedef struct HeldSignals {
    sigset_t mask;
    struct sigaction actions[SIGNALS_HELD];
} HeldSignals;

/* Blocks those that must not find the terminal in an editor's modes, or that spoil its display.
 * They are noted during a wait under `held->mask`. One that was ignored stays so. */
void signals_hold(HeldSignals *held);
void signals_release(const HeldSignals *held);

/* A noted signal other than Ctrl-C, which is then forgotten; 0 if there is none. */
int signals_take(void);
bool signals_is_resize(int signal);

#endif
