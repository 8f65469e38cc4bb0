#include "cli/session.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/command.h"
#include "cli/lookalike.h"
#include "cli/names.h"
#include "cli/prompt.h"
#include "rows/rows.h"
#include "syntax/dot.h"
#include "syntax/infix.h"
#include "syntax/parse.h"
#include "syntax/token_list.h"

typedef struct Session {
    Machine *machine;
    const Options *options;
    Output *results;
    Status status;
    Names appended;
    Slices keys;
    Program program; /* for a table */
    Dot dot;
} Session;

/* Notes an outcome, and returns whether to go on. */
static bool goes_on(Session *session, bool succeeded) {
    const Options *options = session->options;
    succeeded &= !report_take_refusal(session->machine->reporter);
    if (!succeeded && session->status == STATUS_SUCCESS)
        session->status = STATUS_ERROR;
    return session->status != STATUS_USAGE && !session->results->error &&
           (succeeded || options->settings.keep_going || options->action == ACTION_CHECK);
}

static bool take_statement(Session *session, Tree *tree, ArgumentKind kind) {
    const Options *options = session->options;
    switch (options->action) {
    case ACTION_RUN:
        if (!options->rows)
            return machine_run(session->machine, tree);
        program_add(&session->program, tree,
                    kind == ARGUMENT_END     ? PHASE_AFTER
                    : kind == ARGUMENT_WHERE ? PHASE_FILTER
                                             : PHASE_ROW);
        return true;
    case ACTION_INFIX:
        infix_add(&session->results->pending, tree->root, options->settings.dialect);
        text_add_char(&session->results->pending, '\n');
        break;
    case ACTION_DOT:
        dot_add(&session->dot, tree->root);
        break;
    default:
        break;
    }
    return output_commit(session->results);
}

static void answer_syntax_error(const Session *session, const Parser *parser) {
    Machine *machine = session->machine;
    if (session->options->action != ACTION_RUN || session->options->rows ||
        parser->tokens.lines.input->error)
        return;
    machine_print_failure(machine, NULL);
    if (parser->tokens.target)
        machine_forget(machine, variables_get(&machine->variables, parser->tokens.target));
}

/* Whether what was parsed fits --where, after `count` statements of it. */
static Parsed check_condition(const Session *session, const Parser *parser, Parsed parsed,
                              size_t count) {
    const Node *root = parsed == PARSED_STATEMENT ? parser->tree.root : NULL;
    if (root ? root->kind == NODE_EXPRESSION && !count : parsed == PARSED_ERROR || count)
        return parsed;
    report(session->machine->reporter, SEVERITY_ERROR, root ? ast_place(root) : (Place){0},
           "--where takes one expression%s",
           !root                       ? ", and this one is empty"
           : root->kind == NODE_ASSIGN ? "; to compare, write '=='"
           : count                     ? "; join conditions with && or ||"
                                       : "");
    return PARSED_ERROR;
}

static bool read_program(Session *session, Input *input, ArgumentKind kind) {
    if (session->options->action == ACTION_TOKENS)
        return goes_on(session, token_list(machine_syntax(session->machine), input));
    Parser parser;
    parser_open(&parser, machine_syntax(session->machine), input);
    /* With a table, nothing has run yet, and the word may be a column's name. */
    const bool may_quit = session->options->action == ACTION_RUN && !session->options->rows;
    bool going = true;
    for (size_t count = 0; going; count++) {
        Parsed parsed = parser_next(&parser);
        if (kind == ARGUMENT_WHERE)
            parsed = check_condition(session, &parser, parsed, count);
        if (parsed == PARSED_END)
            break;
        if (report_take_refusal(session->machine->reporter))
            parsed = PARSED_ERROR;
        if (parsed == PARSED_ERROR)
            answer_syntax_error(session, &parser);
        else if (may_quit && command_is_quit(session->machine, parser.tree.root))
            break;
        going = goes_on(session,
                        parsed == PARSED_STATEMENT && take_statement(session, &parser.tree, kind));
    }
    parser_close(&parser);
    return going;
}

static bool looks_like_arithmetic(const char *operand) {
    return strpbrk(operand, "+*^%()=!<>") || !operand[strspn(operand, "0123456789.-/ ")] ||
           (strchr(operand, ' ') && strpbrk(operand, "0123456789") && !strstr(operand, ".calc"));
}

/* Closes the input, and returns whether it could be read. */
static bool finish_input(Session *session, Input *input, bool is_program) {
    const int error = input->error;
    const bool arithmetic =
        is_program && error == ENOENT && *input->name && looks_like_arithmetic(input->name);
    if (error == EILSEQ)
        report(session->machine->reporter, SEVERITY_ERROR, (Place){0},
               "cannot read '%s': byte %jd is not in the encoding given", input->name,
               (intmax_t)input_bytes_decoded(input) + 1);
    else if (error)
        report(session->machine->reporter, SEVERITY_ERROR, (Place){0}, "cannot read '%s': %s%s",
               input->name, strerror(error),
               arithmetic ? "; to evaluate it, write -e before it" : "");
    if (error)
        session->status = STATUS_USAGE;
    input_close(input);
    return !error;
}

/* A table given as a program may even parse, as a column of numbers does. */
static bool read_operand(Session *session, Input *input) {
    const bool rows = session->options->rows;
    const bool named = lookalike_by_name(input->name);
    const bool suspect = named || (rows && lookalike_by_content(input));
    const Status before = session->status;
    const bool going = read_program(session, input, ARGUMENT_FILE);
    const bool failed = session->status != before;
    if (input->error || !(failed ? suspect : named && rows))
        return going;
    report(session->machine->reporter, failed ? SEVERITY_NOTE : SEVERITY_WARNING, (Place){0},
           "'%s' looks like a table, but is read as a program; %s", input->name,
           rows ? "-r may repeat, so give it before each table" : "give -r before it");
    return goes_on(session, true) && going;
}

static void read_programs(Session *session) {
    static const char *const names[] = {
        [ARGUMENT_TEXT] = "-e", [ARGUMENT_END] = "--end", [ARGUMENT_WHERE] = "--where"};
    const Options *options = session->options;
    for (const Argument *argument = options->arguments;
         argument < options->arguments + options->count; argument++) {
        Input input;
        if (argument->kind == ARGUMENT_FILE)
            input_open(&input, argument->text, session->results);
        else if (argument->kind < COUNT_OF(names))
            input_from_memory(&input, names[argument->kind], slice_of(argument->text));
        else
            continue;
        const bool going = argument->kind == ARGUMENT_FILE
                               ? read_operand(session, &input)
                               : read_program(session, &input, argument->kind);
        if (!finish_input(session, &input, true) || !going)
            return;
    }
}

static bool read_names(Session *session) {
    const Options *options = session->options;
    for (const Argument *argument = options->arguments;
         argument < options->arguments + options->count; argument++) {
        if (argument->kind == ARGUMENT_VARIABLE &&
            !names_set_variable(session->machine, argument->text))
            return false;
        if (argument->kind == ARGUMENT_APPEND &&
            !names_add_list(&session->appended, session->machine, argument->text))
            return false;
        if (argument->kind == ARGUMENT_BY &&
            !names_add_columns(&session->keys, session->machine->reporter, argument->text))
            return false;
    }
    return true;
}

static void count_by_default(Session *session) {
    Input input;
    input_from_memory(&input, "--by", slice_of("count()"));
    read_program(session, &input, ARGUMENT_END);
    input_close(&input);
}

static bool read_table(Session *session, Run *run, const char *path) {
    Input input;
    input_open(&input, path, session->results);
    if (session->options->encoding)
        input_set_encoding(&input, session->options->encoding);
    const bool going = rows_read(run, &input);
    return finish_input(session, &input, false) && going;
}

static void run_tables(Session *session) {
    if (session->keys.count && !session->program.phases[PHASE_AFTER].count)
        count_by_default(session);
    const RowsOptions options = {.table = session->options->table,
                                 .appended = session->appended.items,
                                 .appended_count = session->appended.count,
                                 .keys = session->keys.items,
                                 .key_count = session->keys.count,
                                 .csv = session->options->csv};
    Run *run = rows_start(session->machine, &session->program, &options);
    const Argument *arguments = session->options->arguments;
    for (size_t i = 0; i < session->options->count; i++)
        if (arguments[i].kind == ARGUMENT_TABLE && !read_table(session, run, arguments[i].text))
            break;
    goes_on(session, rows_finish(run));
}

static Status verdict_of(const Machine *machine) {
    if (machine->verdict == VERDICT_NONE)
        report(machine->reporter, SEVERITY_ERROR, (Place){0},
               "--test needs an expression to test, and there was none");
    return machine->verdict == VERDICT_TRUE    ? STATUS_SUCCESS
           : machine->verdict == VERDICT_FALSE ? STATUS_FALSE
                                               : STATUS_ERROR;
}

static void run(Session *session) {
    const Options *options = session->options;
    const bool running = options->action == ACTION_RUN;
    if (running && !options->has_program && !options->settings.testing && isatty(STDIN_FILENO)) {
        if (options->rows)
            report(session->machine->reporter, SEVERITY_ERROR, (Place){0},
                   "--rows needs a program: -e, --end or a file");
        session->status = options->rows ? STATUS_USAGE : prompt_run(session->machine);
        return;
    }
    if (options->action == ACTION_DOT)
        session->dot = dot_open(&session->results->pending);
    read_programs(session);
    if (options->action == ACTION_DOT)
        dot_close(&session->dot);
    output_commit(session->results);
    if (running && options->rows && session->status == STATUS_SUCCESS)
        run_tables(session);
    if (session->status == STATUS_SUCCESS ||
        (session->status == STATUS_ERROR && options->settings.keep_going)) {
        habits_warn_of_unread(session->machine);
        goes_on(session, true);
    }
    if (session->machine->svg && !session->machine->has_drawn &&
        session->status == STATUS_SUCCESS) {
        report(session->machine->reporter, SEVERITY_ERROR, (Place){0},
               "--svg needs a picture, and the program drew none");
        session->status = STATUS_ERROR;
    }
    if (running && options->settings.testing && session->status == STATUS_SUCCESS)
        session->status = verdict_of(session->machine);
}

Status session_run(Machine *machine, const Options *options) {
    Session session = {
        .machine = machine, .options = options, .results = machine->reporter->results};
    if (read_names(&session))
        run(&session);
    else
        session.status = STATUS_USAGE;
    program_free(&session.program);
    free(session.appended.items);
    free(session.keys.items);
    return session.status;
}
