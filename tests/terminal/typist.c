/* typist COMMAND STEP...: runs a shell command on a pseudo-terminal, as someone at a keyboard
 * would.
 *
 *   <TEXT   wait until the terminal shows TEXT, past what earlier steps waited for
 *   >KEYS   type KEYS; ^X is a control key, and a final newline is not implied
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

static void type(int terminal, const char *keys) {
    for (; *keys; keys++) {
        const bool control = keys[0] == '^' && keys[1] >= '@' && keys[1] <= '_';
        const char key = (char)(control ? *++keys & 0x1F : *keys);
        /* A signal is not queued as a key is, so let the command start waiting first. */
        if (control && *keys == 'C')
            poll(NULL, 0, SIGNAL_PAUSE_MS);
        if (write(terminal, &key, 1) != 1)
            give_up(keys);
    }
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
