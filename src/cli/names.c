#include "cli/names.h"

#include "base/memory.h"
#include "eval/failure.h"

/* Whether the text, but for blanks round it, is one token of this kind; a number may have a sign.
 * If so, appends it, with `-` for any minus. */
static bool read_token(Machine *machine, Slice text, TokenKind wanted, Text *result) {
    Input input;
    TokenStream tokens;
    input_from_memory(&input, "", slice_trim(text));
    Output unheard;
    output_init(&unheard, OUTPUT_TO_MEMORY);
    Reporter quiet = {.results = &unheard, .messages = &unheard};
    tokens_open(&tokens, (Syntax){&machine->symbols, &quiet, machine->settings.dialect}, &input);

    const Symbol *symbol;
    Span span;
    uint32_t start = 0;
    TokenKind kind = tokens_next(&tokens, &symbol, &span);
    if (wanted == TOKEN_NUMBER && (kind == TOKEN_MINUS || kind == TOKEN_PLUS) && span.start == 0) {
        text_repeat(result, '-', kind == TOKEN_MINUS);
        start = span.end;
        kind = tokens_next(&tokens, &symbol, &span);
    }
    const Slice token = source_slice(tokens.source, span);
    const bool alone = kind == wanted && span.start == start &&
                       span.end + 1 == tokens.source->text.length &&
                       input_unread(&input).length == 0;
    text_add(result, token.bytes, token.length);

    tokens_close(&tokens);
    input_close(&input);
    output_free(&unheard);
    return alone;
}

static const Symbol *read_name(Machine *machine, Slice text) {
    Text name = {0};
    const Symbol *symbol = read_token(machine, text, TOKEN_NAME, &name)
                               ? symbol_intern(&machine->symbols, text_slice(&name))
                               : NULL;
    text_free(&name);
    return symbol;
}

static void assign(Machine *machine, const Symbol *name, Slice number) {
    const Value value = failure_read(machine, (Place){0}, number, number);
    value_store(&machine->arithmetic, &variables_get(&machine->variables, name)->value, value);
}

bool names_set_variable(Machine *machine, const char *argument) {
    const char *equals = strchr(argument, '=');
    const Symbol *name =
        equals ? read_name(machine, (Slice){argument, (size_t)(equals - argument)}) : NULL;
    Text number = {0};
    if (!name)
        fail_at(machine, (Place){0}, "--var needs NAME=NUMBER, not '%s'",
                brief(slice_of(argument)).text);
    else if (!read_token(machine, slice_of(equals + 1), TOKEN_NUMBER, &number))
        fail_at(machine, (Place){0}, "--var %s: '%s' is not a number%s", symbol_brief(name).text,
                brief(slice_of(equals + 1)).text,
                machine->settings.dialect.mark == '.' && strchr(equals, ',')
                    ? "; a decimal comma needs --decimal-comma"
                    : "");
    else
        assign(machine, name, text_slice(&number));
    text_free(&number);
    return failure_clear(machine);
}

bool names_add_list(Names *names, Machine *machine, const char *argument) {
    for (const char *rest = argument;; rest++) {
        const Slice item = {rest, strcspn(rest, ",")};
        const Symbol *name = read_name(machine, item);
        if (!name) {
            report(machine->reporter, SEVERITY_ERROR, (Place){0},
                   "--append needs names of variables, not '%s'", brief(item).text);
            return false;
        }
        names->items = memory_reserve(names->items, &names->capacity, names->count + 1,
                                      sizeof(const Symbol *));
        names->items[names->count++] = name;
        rest += item.length;
        if (!*rest)
            return true;
    }
}

bool names_add_columns(Slices *columns, Reporter *reporter, const char *argument) {
    for (const char *rest = argument;; rest++) {
        rest += strspn(rest, " ");
        const size_t braced = strncmp(rest, "${", 2) == 0 ? strcspn(rest, "}") : 0;
        const Slice item = {rest, braced + strcspn(rest + braced, ",")};
        const Slice name = slice_trim(item);
        if (!name.length) {
            report(
                reporter, SEVERITY_ERROR, (Place){0},
                "--by needs columns, and one is empty; keep the shell from a position, as in '$1'");
            return false;
        }
        /* Taken for a name, it would make a header of the first row that has this number. */
        if (name.length <= 2 && strspn(name.bytes, "0123456789") == name.length) {
            report(reporter, SEVERITY_ERROR, (Place){0},
                   "--by %s could be a position or a heading; write '$%s' or '${%s}'",
                   brief(name).text, brief(name).text, brief(name).text);
            return false;
        }
        columns->items =
            memory_reserve(columns->items, &columns->capacity, columns->count + 1, sizeof(Slice));
        columns->items[columns->count++] = name;
        rest += item.length;
        if (!*rest)
            return true;
    }
}
