/* typist COMMAND STEP...: runs a shell command on a pseudo-terminal, as someone at a keyboard
 * would.
 *
 *   <TEXT   wait until the terminal shows TEXT, past what earlier steps waited for
 *   >KEYS   type KEYS; ^X is a control key, and a final newline is not implied
 *   =KEYS   the same, but all at once, as a paste comes
 *   &TEXT   run TEXT as a shell command, away from the terminal; it must succeed
 *   !TEXT   at the end, the terminal must never have shown TEXT
 *
 * It then waits for the command, and exits with its status; or with 99, and all that was shown. */
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MS = 60000, SIGNAL_PAUSE_MS = 300 };

static char shown[1 << 20];
static size_t length;
static pid_t child;

static void give_up(const char *step) {
    printf("failed at %s\nThe terminal showed:\n%s\n", step, shown);
    if (child > 0)
        kill(-child, SIGKILL);
    exit(99);
}

/* Returns false when the command has closed the terminal. */
static bool read_more(int terminal, const char *step) {
    if (poll(&(struct pollfd){.fd = terminal, .events = POLLIN}, 1, PATIENCE_MS) <= 0)
        give_up(step);
    const ssize_t count = read(terminal, shown + length, sizeof shown - 1 - length);
    length += count > 0 ? count : 0;
    return count > 0;
}

static char take_key(const char **keys) {
    const char *key = *keys;
    const bool control = key[0] == '^' && key[1] >= '@' && key[1] <= '_';
    *keys += 1 + control;
    return (char)(control ? key[1] & 0x1F : key[0]);
}

static void type(int terminal, const char *keys) {
    while (*keys) {
        const char key = take_key(&keys);
        /* A signal is not queued as a key is, so let the command start waiting first. */
        if (key == ('C' & 0x1F) || key == ('Z' & 0x1F))
            poll(NULL, 0, SIGNAL_PAUSE_MS);
        if (write(terminal, &key, 1) != 1)
            give_up(keys);
    }
}

static void paste(int terminal, const char *keys) {
    char bytes[1024];
    size_t count = 0;
    while (*keys && count < sizeof bytes)
        bytes[count++] = take_key(&keys);
    if (*keys || write(terminal, bytes, count) != (ssize_t)count)
        give_up(keys);
}

static int start(const char *command) {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (terminal < 0 || grantpt(terminal) || unlockpt(terminal))
        give_up("opening a terminal");
    const int own = open(ptsname(terminal), O_RDWR | O_NOCTTY);
    ioctl(own, TIOCSWINSZ, &(struct winsize){.ws_row = 24, .ws_col = 200});
    child = fork();
    if (child == 0) {
        setsid();
        ioctl(own, TIOCSCTTY, 0);
        for (int descriptor = 0; descriptor < 3; descriptor++)
            dup2(own, descriptor);
        close(own);
        close(terminal);
        execlp("sh", "sh", "-c", command, NULL);
        _exit(127);
    }
    close(own);
    return terminal;
}

int main(int count, char **words) {
    if (count < 2)
        return 2;
    const int terminal = start(words[1]);
    const char *from = shown;
    for (char **step = words + 2; *step; step++) {
        if (**step == '>')
            type(terminal, *step + 1);
        if (**step == '=')
            paste(terminal, *step + 1);
        if (**step == '&' &&
            system(*step + 1)) // NOLINT(cert-env33-c): that is what the step is for
            give_up(*step);
        while (**step == '<' && !strstr(from, *step + 1))
            if (!read_more(terminal, *step))
                give_up(*step);
        if (**step == '<')
            from = strstr(from, *step + 1) + strlen(*step + 1);
    }
    while (read_more(terminal, "the end"))
        continue;
    for (char **step = words + 2; *step; step++)
        if (**step == '!' && strstr(shown, *step + 1))
            give_up(*step);
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
