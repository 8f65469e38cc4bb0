/* measure RUNS COMMAND... [-- COMMAND...]...
 * Runs the commands in turn, RUNS times, with their output discarded. Prints a line for each: its
 * median seconds, the median over the runs of the first command's time as a share of its own, and
 * its peak memory in KiB. */
#define _DEFAULT_SOURCE /* wait4 */

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

enum { MOST_COMMANDS = 8, MOST_RUNS = 2001 };

extern char **environ;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double run(char **command, long *peak) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, 1, "/dev/null", O_WRONLY, 0);
    const double start = now();
    pid_t child;
    int status;
    struct rusage usage;
    if (!command[0] || posix_spawn(&child, command[0], &actions, NULL, command, environ) ||
        wait4(child, &status, 0, &usage) < 0 || status) {
        fprintf(stderr, "measure: %s failed\n", command[0] ? command[0] : "an empty command");
        exit(1);
    }
    const double seconds = now() - start;
    posix_spawn_file_actions_destroy(&actions);
    if (usage.ru_maxrss > *peak)
        *peak = usage.ru_maxrss;
    return seconds;
}

static int order(const void *a, const void *b) {
    const double x = *(const double *)a;
    const double y = *(const double *)b;
    return (x > y) - (x < y);
}

static double median(double *values, long count) {
    qsort(values, count, sizeof *values, order);
    return values[count / 2];
}

int main(int count, char **words) {
    static double seconds[MOST_COMMANDS][MOST_RUNS], ratios[MOST_COMMANDS][MOST_RUNS];
    const long runs = count > 2 ? strtol(words[1], NULL, 10) : 0;
    if (runs < 1 || runs > MOST_RUNS)
        return 2;
    char **commands[MOST_COMMANDS] = {words + 2};
    int total = 1;
    for (int i = 2; i < count && total < MOST_COMMANDS; i++) {
        if (strcmp(words[i], "--") == 0) {
            words[i] = NULL;
            commands[total++] = words + i + 1;
        }
    }
    long peaks[MOST_COMMANDS] = {0};
    for (long turn = 0; turn < runs; turn++) {
        for (int i = 0; i < total; i++) {
            seconds[i][turn] = run(commands[i], &peaks[i]);
            ratios[i][turn] = seconds[0][turn] / seconds[i][turn];
        }
    }
    for (int i = 0; i < total; i++)
        printf("%.6f %.4f %ld\n", median(seconds[i], runs), median(ratios[i], runs), peaks[i]);
    return 0;
}
