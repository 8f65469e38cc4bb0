#include "cli/prompt.h"

#include <errno.h>
#include <signal.h>
#include <unistd.h>

#include "cli/editor.h"
#include "cli/help.h"
#include "syntax/parse.h"

enum { LONGEST_UNEDITED_LINE = 4096 };

static volatile sig_atomic_t interrupted;

typedef struct Prompt {
    Input input; /* first, so that its reader can find the rest */
    Machine *machine;
    Editor *editor;
    Text line;
    size_t given; /* of the line, to the parser */
    size_t lines;
} Prompt;

static void note_interrupt(int signal) {
    (void)signal;
    interrupted = 1;
}

/* A yes stops the statement, whose message should not follow the terminal's ^C on its line. */
static bool was_interrupted(Machine *machine) {
    Output *messages = machine->reporter->messages;
    if (!interrupted)
        return false;
    if (messages->terminal && !machine->failed)
        text_add_char(&messages->pending, '\n');
    return true;
}

static void say(const Prompt *prompt, const char *text) {
    Output *messages = prompt->machine->reporter->messages;
    text_add_string(&messages->pending, text);
    output_commit(messages);
    output_flush(messages);
}

static bool read_line(Prompt *prompt) {
    const char *shown = prompt->input.mid_statement ? "... " : "> ";
    prompt->line.length = prompt->given = 0;
    interrupted = 0;
    if (prompt->editor)
        return editor_read(prompt->editor, shown, &prompt->line);
    say(prompt, shown);
    const ssize_t count = read(STDIN_FILENO, text_reserve(&prompt->line, LONGEST_UNEDITED_LINE),
                               LONGEST_UNEDITED_LINE);
    prompt->line.length = count > 0 ? (size_t)count : 0;
    return count > 0;
}

/* The prompt's own commands are whole lines, so `exit = 3` and `help * 2` are still calc. */
static bool is_command(Slice line, const char *word, Slice *topic) {
    *topic = slice_trim(line);
    if (!slice_drop_prefix(topic, word) || (topic->length && !is_blank(topic->bytes[0])))
        return false;
    *topic = slice_trim(*topic);
    for (size_t i = 0; i < topic->length; i++)
        if (strchr(" =+-*/%^<>!?;(", topic->bytes[i]))
            return false;
    return true;
}

/* Returns false if the user is leaving. Help leaves an empty line, to keep the count of lines. */
static bool obey_command(Prompt *prompt) {
    const Slice line = text_slice(&prompt->line);
    Slice topic;
    if ((is_command(line, "quit", &topic) || is_command(line, "exit", &topic)) && topic.length == 0)
        return false;
    if (is_command(line, "help", &topic)) {
        help_add(prompt->machine, topic, &prompt->machine->reporter->messages->pending);
        say(prompt, "");
        prompt->line.length = 0;
        text_add_char(&prompt->line, '\n');
    }
    return true;
}

static ssize_t read_typed(Input *input, char *bytes, size_t size) {
    Prompt *prompt = (Prompt *)input;
    if (prompt->given == prompt->line.length) {
        if (!read_line(prompt)) {
            say(prompt, "\n");
            errno = EINTR;
            return interrupted ? -1 : 0;
        }
        prompt->lines++;
        if (!input->mid_statement && !obey_command(prompt))
            return 0;
    }
    const size_t rest = prompt->line.length - prompt->given;
    const size_t count = rest < size ? rest : size;
    memcpy(bytes, prompt->line.bytes + prompt->given, count);
    prompt->given += count;
    return (ssize_t)count;
}

/* Returns whether to start afresh: Ctrl-C drops the rest of what was typed. */
static bool run_typed(Prompt *prompt) {
    Machine *machine = prompt->machine;
    Output *results = machine->reporter->results;
    input_from_reader(&prompt->input, "<stdin>", read_typed, results);
    prompt->input.first_line = prompt->lines + 1;
    prompt->given = prompt->line.length;
    interrupted = 0;
    Parser parser;
    parser_open(&parser, machine_syntax(machine), &prompt->input);
    for (Parsed parsed;
         !interrupted && !results->error && (parsed = parser_next(&parser)) != PARSED_END;)
        if (parsed == PARSED_STATEMENT)
            machine_run(machine, &parser.tree);
    const bool left = prompt->input.ended && !prompt->input.error;
    parser_close(&parser);
    input_close(&prompt->input);
    return !left && !results->error;
}

Status prompt_run(Machine *machine) {
    /* With no SA_RESTART, Ctrl-C also ends a wait for a key. */
    struct sigaction action = {.sa_handler = note_interrupt};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    machine->interrupted = was_interrupted;

    Prompt prompt = {.machine = machine,
                     .editor = machine->reporter->messages->terminal ? editor_open(machine) : NULL};
    say(&prompt, "calc " PACKAGE_VERSION ". Type help for help, and quit to leave.\n");
    while (run_typed(&prompt))
        continue;
    editor_close(prompt.editor);
    text_free(&prompt.line);
    return STATUS_SUCCESS;
}
