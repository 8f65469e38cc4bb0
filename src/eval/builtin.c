#include "eval/builtin.h"

const Builtin *builtin_named(Slice name) {
    for (const Builtin *builtin = builtin_table; builtin < builtin_table + builtin_count; builtin++)
        if (slice_equal(name, slice_of(builtin->name)))
            return builtin;
    return NULL;
}

Slice builtin_parameter(const Builtin *builtin, size_t index) {
    static const char between[] = ",. []";
    for (const char *rest = builtin->parameters;; index--) {
        rest += strspn(rest, between);
        const Slice name = {rest, strcspn(rest, between)};
        if (index == 0 || name.length == 0)
            return name;
        rest += name.length;
    }
}

const Node *builtin_varying_name(const Node *call) {
    const Node *name = call->call.arguments;
    const size_t count = ast_count(name);
    for (size_t i = 3; i < count; i++)
        name = name->next;
    return count > 3 && name->kind == NODE_VARIABLE ? name : NULL;
}

void builtin_describe(const Builtin *builtin, Text *text) {
    enum { HELP_COLUMN = 20, SECOND_COLUMN = 28 };
    const size_t start = text->length;
    text_format(text, "%s(%s)", builtin->name, builtin->parameters);
    const size_t width = text->length - start;
    const size_t column = width < HELP_COLUMN ? HELP_COLUMN : SECOND_COLUMN;
    text_repeat(text, ' ', width < column ? column - width : 1);
    text_format(text, "%s\n", builtin->help);
}

void builtin_describe_all(Text *text) {
    for (size_t i = 0; i < builtin_count; i++)
        builtin_describe(&builtin_table[i], text);
}
