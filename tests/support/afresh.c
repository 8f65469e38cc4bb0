/* afresh COMMAND [ARGUMENT]...: runs a command with no signal ignored or blocked. A shell cannot
 * undo either when it inherits them, and the cases count on SIGPIPE and SIGINT. */
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

int main(int count, char **words) {
    static const int signals[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGPIPE, SIGALRM,
                                  SIGTERM, SIGCHLD, SIGTSTP, SIGXFSZ};
    if (count < 2)
        return 2;
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
        signal(signals[i], SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    execvp(words[1], words + 1);
    perror(words[1]);
    return 127;
}
