#include "cli/prompt.h"

#include <errno.h>

#include "cli/command.h"
#include "cli/editor.h"
#include "cli/help.h"
#include "cli/signals.h"
#include "syntax/parse.h"

typedef struct Prompt {
    Input input; /* first, so that its reader can find the rest */
    Machine *machine;
    Keyboard keyboard;
    Editor *editor;
    Text line;
    size_t given; /* of the line, to the parser */
    size_t lines;
    Text entry; /* all that was typed since the last `>` */
    bool entry_remembered;
} Prompt;

/* A yes stops the statement, whose message should not follow the terminal's ^C on its line. */
static bool was_interrupted(Machine *machine) {
    Output *messages = machine->reporter->messages;
    if (!signals_interrupted())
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

static void remember_entry(Prompt *prompt) {
    if (!prompt->entry_remembered)
        editor_remember(prompt->editor, text_slice(&prompt->entry));
    prompt->entry_remembered = true;
}

static int read_unedited(Prompt *prompt, const char *shown) {
    say(prompt, shown);
    for (CodePoint c = 0; c != '\n';) {
        const int count = keyboard_read(&prompt->keyboard, NULL, &c);
        if (count < 0 || (count == 0 && prompt->line.length == 0))
            return count;
        if (count == 0)
            c = '\n';
        unicode_add(&prompt->line, c);
    }
    return 1;
}

/* Returns as keyboard_read does. */
static int read_line(Prompt *prompt) {
    const bool mid_statement = prompt->input.mid_statement;
    if (!mid_statement) {
        remember_entry(prompt);
        prompt->entry.length = 0;
    }
    const char *shown = mid_statement ? "... " : "> ";
    prompt->line.length = prompt->given = 0;
    signals_forget_interrupt();
    const int count = prompt->editor
                          ? editor_read(prompt->editor, shown, mid_statement, &prompt->line)
                          : read_unedited(prompt, shown);
    if (count <= 0)
        return count;
    text_add(&prompt->entry, prompt->line.bytes, prompt->line.length);
    prompt->entry_remembered = false;
    for (size_t i = 0; i < prompt->line.length; i++)
        prompt->lines += prompt->line.bytes[i] == '\n';
    return count;
}

/* Returns false if the user is leaving. Help leaves an empty line, to keep the count of lines. */
static bool obey_command(Prompt *prompt) {
    Slice topic;
    const Command command = command_read(prompt->machine, text_slice(&prompt->line), &topic);
    if (command == COMMAND_HELP) {
        help_add(prompt->machine, topic, &prompt->machine->reporter->messages->pending);
        say(prompt, "");
        prompt->line.length = 0;
        text_add_char(&prompt->line, '\n');
    }
    return command != COMMAND_LEAVE;
}

static ssize_t read_typed(Input *input, char *bytes, size_t size) {
    Prompt *prompt = (Prompt *)input;
    if (prompt->machine->reporter->results->error)
        return 0; /* the answer to another line would be lost too */
    if (prompt->given == prompt->line.length) {
        const int outcome = read_line(prompt);
        if (outcome <= 0) {
            const int error = errno;
            say(prompt, "\n");
            errno = error;
            return outcome;
        }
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
    keyboard_discard(&prompt->keyboard);
    signals_forget_interrupt();
    Parser parser;
    parser_open(&parser, machine_syntax(machine), &prompt->input);
    bool quit = false;
    for (Parsed parsed; !quit && !signals_interrupted() && !results->error &&
                        (parsed = parser_next(&parser)) != PARSED_END;) {
        quit = parsed == PARSED_STATEMENT && command_is_quit(machine, parser.tree.root);
        if (parsed == PARSED_STATEMENT && !quit) {
            remember_entry(prompt); /* now, since it may never end */
            const bool asks = parser.tree.root->kind == NODE_EXPRESSION;
            /* The end of the session would be too late to say that an answer ignored a setting. */
            if (machine_run(machine, &parser.tree) && asks)
                habits_warn_of_unread(machine);
        }
    }
    remember_entry(prompt);
    const bool left = quit || (prompt->input.ended && prompt->input.error != EINTR);
    parser_close(&parser);
    input_close(&prompt->input);
    return !left && !results->error;
}

Status prompt_run(Machine *machine) {
    signals_catch_interrupt();
    machine->interrupted = was_interrupted;

    Prompt prompt = {.machine = machine};
    keyboard_open(&prompt.keyboard);
    if (machine->reporter->messages->terminal)
        prompt.editor = editor_open(machine, &prompt.keyboard);
    say(&prompt, "calc " PACKAGE_VERSION ". Type help for help, and quit to leave.\n");
    while (run_typed(&prompt))
        continue;
    editor_close(prompt.editor);
    text_free(&prompt.line);
    text_free(&prompt.entry);
    if (!prompt.input.error || prompt.input.error == EINTR)
        return STATUS_SUCCESS;
    report(machine->reporter, SEVERITY_ERROR, (Place){0}, "cannot read '%s': %s", prompt.input.name,
           strerror(prompt.input.error));
    return STATUS_USAGE;
}
