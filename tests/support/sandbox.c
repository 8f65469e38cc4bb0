#include "tests/support/sandbox.h"

#include "base/limits.h"
#include "syntax/infix.h"

Settings sandbox_settings(Mode mode) {
    return (Settings){
        .mode = mode, .width = 40, .style = style_default('.'), .dialect = DIALECT_STANDARD};
}

void sandbox_open(Sandbox *sandbox, Settings settings) {
    output_init(&sandbox->results, OUTPUT_TO_MEMORY);
    output_init(&sandbox->messages, OUTPUT_TO_MEMORY);
    sandbox->reporter = (Reporter){.results = &sandbox->results, .messages = &sandbox->messages};
    machine_init(&sandbox->machine, &settings, &sandbox->reporter,
                 stack_of_size(LIMIT_STACK_LEAST * 3 / 4));
}

void sandbox_close(Sandbox *sandbox) {
    machine_free(&sandbox->machine);
    output_free(&sandbox->results);
    output_free(&sandbox->messages);
}

typedef void Taker(Sandbox *sandbox, Tree *tree, Program *program, bool *succeeded);

static bool read_all(Sandbox *sandbox, Slice text, Taker *take, Program *program) {
    output_free(&sandbox->results);
    output_free(&sandbox->messages);
    Input input;
    Parser parser;
    input_from_memory(&input, "test", text);
    parser_open(&parser, machine_syntax(&sandbox->machine), &input);
    bool succeeded = true;
    for (Parsed parsed; (succeeded || sandbox->machine.settings.keep_going) &&
                        (parsed = parser_next(&parser)) != PARSED_END;) {
        if (parsed == PARSED_STATEMENT)
            take(sandbox, &parser.tree, program, &succeeded);
        else
            succeeded = false;
    }
    parser_close(&parser);
    input_close(&input);
    return succeeded;
}

static void run(Sandbox *sandbox, Tree *tree, Program *program, bool *succeeded) {
    if (program)
        program_add(program, tree, PHASE_ROW);
    else
        *succeeded &= machine_run(&sandbox->machine, tree);
}

static void print(Sandbox *sandbox, Tree *tree, Program *program, bool *succeeded) {
    (void)program;
    infix_add(&sandbox->results.pending, tree->root, sandbox->machine.settings.dialect);
    text_add_char(&sandbox->results.pending, '\n');
    *succeeded &= output_commit(&sandbox->results);
}

bool sandbox_run(Sandbox *sandbox, Slice program) {
    return read_all(sandbox, program, run, NULL);
}

bool sandbox_parse(Sandbox *sandbox, Slice program) {
    return read_all(sandbox, program, print, NULL);
}

bool sandbox_run_rows(Sandbox *sandbox, Slice program, Input *table, const RowsOptions *options) {
    Program whole = {0};
    bool succeeded = read_all(sandbox, program, run, &whole);
    if (succeeded) {
        Run *rows = rows_start(&sandbox->machine, &whole, options);
        rows_read(rows, table);
        succeeded = rows_finish(rows);
    }
    program_free(&whole);
    input_close(table);
    return succeeded;
}

Value sandbox_value(Sandbox *sandbox, const char *name) {
    Machine *machine = &sandbox->machine;
    return variables_get(&machine->variables, symbol_intern(&machine->symbols, slice_of(name)))
        ->value;
}

const char *sandbox_output(Sandbox *sandbox) {
    return text_string(&sandbox->results.pending);
}

const char *sandbox_messages(Sandbox *sandbox) {
    return text_string(&sandbox->messages.pending);
}

static ssize_t read_a_little(Input *input, char *bytes, size_t size) {
    const Trickle *trickle = (Trickle *)input;
    return trickle->read_memory(input, bytes, size < trickle->step ? size : trickle->step);
}

Input *trickle_open(Trickle *trickle, Slice bytes, size_t step) {
    input_from_memory(&trickle->input, "test", bytes);
    trickle->read_memory = trickle->input.read;
    trickle->input.read = read_a_little;
    trickle->step = step;
    return &trickle->input;
}
