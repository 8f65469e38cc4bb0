#include "tests/fuzz/trial.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/status.h"

enum { CPU_SECONDS = 2, SIGNALLED = 128, SHOWN_BYTES = 2000 };

typedef struct Run {
    Text output, messages;
    int status; /* as a shell gives it */
} Run;

static _Noreturn void give_up(const char *what) {
    perror(what);
    exit(2);
}

void trial_read(FILE *file, Text *text) {
    for (size_t count; (count = fread(text_reserve(text, BUFSIZ), 1, BUFSIZ, file));)
        text->length += count;
    fclose(file);
}

static _Noreturn void become_calc(const char *const *words, FILE *const streams[3]) {
    for (int descriptor = 0; descriptor < 3; descriptor++)
        dup2(fileno(streams[descriptor]), descriptor);
    setrlimit(RLIMIT_CPU, &(struct rlimit){CPU_SECONDS, CPU_SECONDS + 1});
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGXCPU, SIG_DFL);
    execvp(words[0], (char *const *)words);
    give_up(words[0]);
}

static Run run_calc(const char *const *words) {
    FILE *const streams[3] = {tmpfile(), tmpfile(), tmpfile()};
    if (!streams[0] || !streams[1] || !streams[2])
        give_up("tmpfile");
    fputs(compose_table, streams[0]);
    rewind(streams[0]);
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0)
        become_calc(words, streams);
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0)
        give_up("fork");
    Run run = {.status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status)};
    fclose(streams[0]);
    rewind(streams[1]);
    rewind(streams[2]);
    trial_read(streams[1], &run.output);
    trial_read(streams[2], &run.messages);
    return run;
}

static Run run_script(const Trial *trial, const Script *script, bool exact, Text *report) {
    Text program = {0};
    script_add_text(script, &program);
    const char *words[10] = {trial->calc, "-k"};
    size_t count = 2;
    if (exact) {
        words[count++] = "-x";
        words[count++] = "--digits=15";
    }
    if (script->genre == GENRE_ROWS)
        words[count++] = "--rows=-";
    words[count++] = "-e";
    words[count] = text_string(&program);
    Run run = run_calc(words);
    if (report) {
        text_add_char(report, '$');
        for (size_t i = 0; i < count; i++)
            text_format(report, " %s", words[i]);
        text_format(report, " PROGRAM\n%.*s%.*s[%d]\n", SHOWN_BYTES, text_string(&run.output),
                    SHOWN_BYTES, text_string(&run.messages), run.status);
    }
    text_free(&program);
    return run;
}

static bool said(Run *run, const char *text) {
    return strstr(text_string(&run->messages), text);
}

static Finding judge_alone(Run *run) {
    if (run->status == SIGNALLED + SIGXCPU)
        return FINDING_SLOW;
    const bool sound = run->status == (said(run, "error: ") ? STATUS_ERROR : STATUS_SUCCESS);
    return sound ? FINDING_SOUND : FINDING_CRASH;
}

/* The default prints a whole number below 2^53 in full, and so one digit more than 15. */
static void round_whole_numbers(Text *output) {
    Text rounded = {0};
    for (const char *rest = text_string(output); *rest;) {
        const size_t length = strspn(rest, "0123456789.");
        if (length == 16 && strspn(rest, "0123456789") == 16) {
            const long long tens = (strtoll(rest, NULL, 10) + 5) / 10;
            text_format(&rounded, "%.15g", (double)tens * 10);
        } else {
            text_add(&rounded, rest, length ? length : 1);
        }
        rest += length ? length : 1;
    }
    text_free(output);
    *output = rounded;
}

static Finding judge_together(Run *plain, Run *exact) {
    round_whole_numbers(&plain->output);
    round_whole_numbers(&exact->output);
    if (plain->status == exact->status &&
        slice_equal(text_slice(&plain->output), text_slice(&exact->output)))
        return FINDING_AGREED;
    const bool warned =
        said(plain, "underflow") || said(plain, "not proved") || said(exact, "not proved");
    return warned ? FINDING_EXCUSED : FINDING_DIFFERENT;
}

static void run_free(Run *run) {
    text_free(&run->output);
    text_free(&run->messages);
}

Finding trial_run(const Trial *trial, const Script *script, Text *report) {
    Run plain = run_script(trial, script, false, report);
    Run exact = run_script(trial, script, true, report);
    const Finding first = judge_alone(&plain), second = judge_alone(&exact);
    Finding finding = first > second ? first : second;
    if (finding == FINDING_SOUND && trial->compares && script->genre == GENRE_STRAIGHT)
        finding = judge_together(&plain, &exact);
    run_free(&plain);
    run_free(&exact);
    return finding;
}
