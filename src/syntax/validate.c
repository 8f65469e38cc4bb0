#include "syntax/validate.h"

#include "base/limits.h"
#include "number/text/format.h"

typedef struct Within {
    bool loop, function;
} Within;

static void check_conversion(TokenStream *tokens, FormatStep step, const Conversion *conversion,
                             const Node *argument) {
    const uint32_t start = (uint32_t)(conversion->text.bytes - tokens->source->text.bytes);
    const Span span = {start, start + (uint32_t)conversion->text.length};
    const Brief shown = brief(conversion->text);
    if (step == FORMAT_UNKNOWN)
        tokens_complain(
            tokens, span,
            "unknown conversion '%s'; there are d i x X o b f e g s, and %%%% for a percent sign",
            shown.text);
    else if (step == FORMAT_TOO_WIDE)
        tokens_complain(tokens, span, "a width or precision is past the limit of %d",
                        LIMIT_PRINTED_DIGITS);
    else if (!argument)
        tokens_complain(tokens, span, "too few arguments: '%s' has none", shown.text);
    else if (argument->kind == NODE_STRING && conversion->letter != 's')
        tokens_complain(tokens, argument->span, "'%s' needs a number, not a string", shown.text);
}

static void check_printf(TokenStream *tokens, const Node *format) {
    if (format->kind != NODE_STRING) {
        tokens_complain(tokens, format->span, "printf's first argument must be a format string");
        return;
    }
    Slice rest = ast_string(format);
    const Node *argument = format->next;
    Conversion conversion;
    for (FormatStep step; (step = format_next(&rest, NULL, &conversion)) != FORMAT_END;) {
        check_conversion(tokens, step, &conversion, argument);
        if (!argument)
            return;
        argument = argument->next;
    }
    if (argument)
        tokens_complain(tokens, argument->span,
                        "too many arguments: the format has no place for this one");
}

static void check(TokenStream *tokens, const Node *node, Within within) {
    switch (node->kind) {
    case NODE_BREAK:
    case NODE_CONTINUE:
        if (!within.loop)
            tokens_complain(tokens, node->span, "'%s' outside a loop", brief(ast_text(node)).text);
        return;
    case NODE_RETURN:
        if (!within.function)
            tokens_complain(tokens, node->span, "'return' outside a function");
        return;
    case NODE_UNDEF:
        if (within.function)
            tokens_complain(tokens, node->span, "'undef' inside a function");
        return;
    case NODE_PRINTF:
        check_printf(tokens, node->children);
        return;
    case NODE_DEF:
        within.function = true;
        break;
    case NODE_WHILE:
    case NODE_FOR:
        within.loop = true;
        break;
    default:
        break;
    }
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        if (!ast_is_expression(child))
            check(tokens, child, within);
}

void validate(TokenStream *tokens, const Node *statement) {
    if (statement->kind != NODE_EXPRESSION)
        check(tokens, statement, (Within){false, false});
}
