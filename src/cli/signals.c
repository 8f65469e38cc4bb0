#include "cli/signals.h"

#include <stddef.h>

/* It joined POSIX only in 2024. Where it is hidden, a new size takes effect at the next line. */
#ifdef SIGWINCH
enum { RESIZED = SIGWINCH };
#else
enum { RESIZED = 0 };
#endif

static const int caught[SIGNALS_HELD] = {SIGINT,  SIGTERM, SIGHUP, SIGQUIT,
                                         SIGTSTP, SIGCONT, RESIZED};
static volatile sig_atomic_t noted[SIGNALS_HELD];

static void note(int signal) {
    for (size_t i = 0; i < SIGNALS_HELD; i++)
        if (caught[i] == signal)
            noted[i] = 1;
}

/* With no SA_RESTART, so that a wait ends. */
static void start_noting(int signal) {
    struct sigaction action = {.sa_handler = note};
    sigemptyset(&action.sa_mask);
    sigaction(signal, &action, NULL);
}

void signals_catch_interrupt(void) {
    start_noting(SIGINT);
}

bool signals_interrupted(void) {
    return noted[0];
}

void signals_forget_interrupt(void) {
    noted[0] = 0;
}

void signals_hold(HeldSignals *held) {
    sigset_t all;
    sigemptyset(&all);
    for (size_t i = 0; i < SIGNALS_HELD; i++)
        sigaddset(&all, caught[i]);
    pthread_sigmask(SIG_BLOCK, &all, &held->mask);
    for (size_t i = 0; i < SIGNALS_HELD; i++) {
        if (!sigaction(caught[i], NULL, &held->actions[i]) &&
            held->actions[i].sa_handler != SIG_IGN)
            start_noting(caught[i]);
    }
}

void signals_release(const HeldSignals *held) {
    for (size_t i = 0; i < SIGNALS_HELD; i++)
        sigaction(caught[i], &held->actions[i], NULL);
    pthread_sigmask(SIG_SETMASK, &held->mask, NULL);
}

int signals_take(void) {
    for (size_t i = 1; i < SIGNALS_HELD; i++) {
        if (noted[i]) {
            noted[i] = 0;
            return caught[i];
        }
    }
    return 0;
}

bool signals_is_resize(int signal) {
    return signal == RESIZED;
}
