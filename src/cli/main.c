#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/memory.h"
#include "cli/deep_stack.h"
#include "cli/option_table.h"
#include "cli/session.h"
#include "cli/terminal.h"

static void stop_for_memory(Output *unwritten_results) {
    static const char message[] = "calc: error: out of memory\n";
    if (unwritten_results)
        output_flush(unwritten_results);
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
    _exit(STATUS_ERROR);
}

static void *resize_for_gmp(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return memory_resize(block, size);
}

static Status act(const Options *options, Reporter *reporter, Output *svg, Stack stack) {
    Text *text = &reporter->results->pending;
    if (options->action == ACTION_HELP) {
        option_add_help(text);
    } else if (options->action == ACTION_VERSION) {
        text_add_string(text, "calc " PACKAGE_VERSION "\n");
    } else if (options->action == ACTION_FUNCTIONS) {
        builtin_describe_all(text);
    } else {
        Machine machine;
        machine_init(&machine, &options->settings, reporter, stack);
        machine.screen = terminal_screen;
        if (options->svg && options->action == ACTION_RUN) {
            /* Anything beside the picture would spoil the file. */
            machine.svg = svg;
            output_init(svg, STDOUT_FILENO);
            output_init(reporter->results, STDERR_FILENO);
        }
        const Status status = session_run(&machine, options);
        machine_free(&machine);
        return status;
    }
    return STATUS_SUCCESS;
}

static Status run(char *const *words, Stack stack) {
    Output results, messages, svg = {0};
    output_init(&results, STDOUT_FILENO);
    output_init(&messages, STDERR_FILENO);
    memory_on_exhaustion(stop_for_memory, &results);
    Reporter reporter = {
        .results = &results, .messages = &messages, .colour = terminal_has_colour(&messages)};

    Options options;
    Status status = options_parse(&options, words, &reporter)
                        ? act(&options, &reporter, &svg, stack)
                        : STATUS_USAGE;
    output_commit(&results);
    if (!output_flush(&results) || svg.error) {
        report(&reporter, SEVERITY_ERROR, (Place){0}, "cannot write the output: %s",
               strerror(svg.error ? svg.error : results.error));
        status = STATUS_USAGE;
    }
    memory_on_exhaustion(stop_for_memory, NULL);
    options_free(&options);
    output_free(&results);
    output_free(&messages);
    output_free(&svg);
    return status;
}

int main(int count, char **words) {
    memory_on_exhaustion(stop_for_memory, NULL);
    mp_set_memory_functions(memory_alloc, resize_for_gmp, NULL);
    signal(SIGXFSZ, SIG_IGN); /* a file that is too large is a failed write like any other */
    return (int)deep_stack_run(run, words + (count > 0));
}
