#include "cli/completion.h"

#include "base/unicode.h"

static bool is_in_name(char c) {
    return (c & 0x80) || is_digit(c) || c == '_' || c == '.' ||
           ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

static void consider(Completion *completion, const char *typed, const Symbol *name,
                     const char *ending) {
    Slice rest = symbol_slice(name);
    if (!slice_drop_prefix(&rest, typed))
        return;
    text_format(&completion->listing, "%s%s  ", name->name, ending);
    Text *addition = &completion->addition;
    if (completion->count++ == 0) {
        text_format(addition, "%s%s", rest.bytes, ending);
        return;
    }
    size_t common = 0;
    while (common < addition->length && addition->bytes[common] == rest.bytes[common])
        common++;
    while (common && !unicode_starts_character(rest.bytes[common]))
        common--;
    addition->length = common;
}

Completion completion_find(const Machine *machine, Slice line) {
    size_t start = line.length;
    while (start && is_in_name(line.bytes[start - 1]))
        start--;
    while (start < line.length && (is_digit(line.bytes[start]) || line.bytes[start] == '.'))
        start++; /* the 2 of 2x */
    Text word = {0};
    text_add(&word, line.bytes + start, line.length - start);
    const char *typed = text_string(&word);

    Completion completion = {0};
    const bool after_help = slice_drop_prefix(&line, "help ");
    for (size_t i = 0; i < machine->variables.capacity; i++) {
        const Variable *variable = machine->variables.by_symbol[i];
        if (variable && variable->name->id == i && variable_is_defined(variable))
            consider(&completion, typed, variable->name, "");
    }
    for (size_t i = 0; i < machine->functions.capacity; i++) {
        const Callable *callable = machine->functions.by_symbol[i];
        if (callable && callable_exists(callable))
            consider(&completion, typed, callable->name, after_help ? "" : "(");
    }
    text_free(&word);
    return completion;
}

void completion_free(Completion *completion) {
    text_free(&completion->addition);
    text_free(&completion->listing);
}
