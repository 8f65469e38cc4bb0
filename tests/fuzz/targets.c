#include "tests/fuzz/targets.h"

/* The assertions are the test, whatever the flags of the build. */
#undef NDEBUG
#include <assert.h>

#include "tests/support/sandbox.h"

enum { STEP_BUDGET = 3000, MOST_OUTPUT = 1 << 20 };

typedef struct Budgeted {
    Sandbox sandbox;
    int steps;
} Budgeted;

static bool is_over_budget(Machine *machine) {
    Budgeted *budgeted = (Budgeted *)machine;
    return ++budgeted->steps > STEP_BUDGET ||
           budgeted->sandbox.results.pending.length > MOST_OUTPUT;
}

/* The low bits of `choices` pick the kind of number, the dialect and the style. */
static Sandbox *open_budgeted(Budgeted *budgeted, unsigned choices) {
    Settings settings = sandbox_settings(choices & 1 ? MODE_EXACT : MODE_DEFAULT);
    settings.keep_going = true;
    if ((choices & 14) == 14)
        settings.dialect = (Dialect){',', ';'};
    if ((choices & 14) == 6)
        settings.style = (Style){.layout = {LAYOUT_FIXED, 3, '.', false}};
    sandbox_open(&budgeted->sandbox, settings);
    budgeted->sandbox.machine.interrupted = is_over_budget;
    budgeted->steps = 0;
    return &budgeted->sandbox;
}

static void assert_utf8(Slice text) {
    Text repaired = {0};
    unicode_add_repaired(&repaired, text);
    assert(slice_equal(text, text_slice(&repaired)));
    text_free(&repaired);
}

/* A failure is explained, and no message can drive a terminal. */
static void close_checked(Sandbox *sandbox, bool succeeded) {
    Slice messages = text_slice(&sandbox->messages.pending);
    assert(succeeded || strstr(sandbox_messages(sandbox), "error: "));
    assert_utf8(messages);
    while (messages.length) {
        const CodePoint c = unicode_take(&messages);
        assert(c == '\n' || !unicode_is_control(c));
    }
    assert(sandbox->machine.values_on_heap == 0);
    sandbox_close(sandbox);
}

static unsigned take_byte(Slice *data) {
    const unsigned byte = data->length ? (unsigned char)data->bytes[0] : 0;
    *data = slice_after(*data, data->length > 0);
    return byte;
}

/* A byte of choices, then a program. Its infix form must read back as itself. */
void fuzz_program(Slice data) {
    Budgeted budgeted;
    Sandbox *sandbox = open_budgeted(&budgeted, take_byte(&data));
    sandbox_parse(sandbox, data);
    Text once = {0};
    text_add_string(&once, sandbox_output(sandbox));
    if (sandbox_parse(sandbox, text_slice(&once)))
        assert(strcmp(text_string(&once), sandbox_output(sandbox)) == 0);
    else
        assert(strstr(sandbox_messages(sandbox), "nesting"));
    text_free(&once);
    close_checked(sandbox, sandbox_run(sandbox, data));
}

static LinesResult decode(Slice bytes, size_t step, Text *text) {
    Trickle trickle;
    Lines lines = {.input = trickle_open(&trickle, bytes, step)};
    LinesResult result;
    while ((result = lines_read(&lines, text)) == LINES_READ)
        assert(text->bytes[text->length - 1] == '\n');
    input_close(lines.input);
    return result;
}

/* A byte for the size of each read, then bytes. The text must not depend on how they arrive. */
void fuzz_decoder(Slice data) {
    const size_t step = 1 + take_byte(&data) % 16;
    Text whole = {0};
    Text pieces = {0};
    const LinesResult result = decode(data, SIZE_MAX, &whole);
    const LinesResult again = decode(data, step, &pieces);
    assert((result == LINES_ENDED) == (again == LINES_ENDED));
    assert(result != LINES_ENDED || slice_equal(text_slice(&whole), text_slice(&pieces)));
    assert(strcspn(text_string(&whole), "\r") == whole.length);
    assert_utf8(text_slice(&whole));
    text_free(&whole);
    text_free(&pieces);
}

/* Three bytes of choices, a line of program, then the table. */
void fuzz_table(Slice data) {
    Budgeted budgeted;
    Sandbox *sandbox = open_budgeted(&budgeted, take_byte(&data) & 7);
    const unsigned choices = take_byte(&data);
    const unsigned more = take_byte(&data);
    const Symbol *appended = symbol_intern(&sandbox->machine.symbols, slice_of("c"));
    const Slice keys[] = {slice_of("$1"), slice_of("b")};
    const RowsOptions options = {.table = {.separator = "\0\0\0\0,; \t"[choices & 7],
                                           .mark = "\0\0.,"[choices >> 3 & 3],
                                           .header = (HeaderChoice)((choices >> 5) % 3),
                                           .kilo = choices & 1 ? 1024 : 0},
                                 .appended = &appended,
                                 .appended_count = more & 1,
                                 .keys = keys,
                                 .key_count = more & 2 ? 0 : (more >> 2 & 3) % 3,
                                 .csv = (more & 18) == 16};
    const char *line_end = data.length ? memchr(data.bytes, '\n', data.length) : NULL;
    const Slice program = {data.bytes, line_end ? (size_t)(line_end - data.bytes) + 1 : 0};
    Trickle trickle;
    Input *table = trickle_open(&trickle, slice_after(data, program.length),
                                more & 2 ? 1 + more / 4 : SIZE_MAX);
    close_checked(sandbox, sandbox_run_rows(sandbox, program, table, &options));
}

/* A byte of choices, then a format. It is tried with each count of arguments. */
void fuzz_format(Slice data) {
    static const char *const arguments[] = {
        "-1.005", "0", "255", "1e300", "\"h\xC3\xA9\\n\"", "-inf", "2^53 - 1", "1e-320", "pi"};
    Budgeted budgeted;
    const unsigned choices = take_byte(&data);
    Sandbox *sandbox = open_budgeted(&budgeted, choices & 1);
    Text program = {0};
    for (unsigned count = 0; count < 4; count++) {
        text_add_string(&program, "printf(\"");
        text_add(&program, data.bytes, data.length);
        text_add_char(&program, '"');
        for (unsigned i = 0; i < count; i++)
            text_format(&program, ", %s",
                        arguments[(choices / 2 + i * (choices / 32 + 1)) % COUNT_OF(arguments)]);
        text_add_string(&program, ")\n");
    }
    const bool succeeded = sandbox_run(sandbox, text_slice(&program));
    assert_utf8(text_slice(&sandbox->results.pending));
    close_checked(sandbox, succeeded);
    text_free(&program);
}
