#include "syntax/explain.h"

#include "base/limits.h"
#include "syntax/accent.h"
#include "syntax/hints.h"

/* The token that came, the two before it, and what was possible instead. */
typedef struct Scene {
    Token found, before, earlier;
    const bool *expects;
    const TokenStream *tokens;
} Scene;

static bool starts_factor(TokenKind kind) {
    return kind == TOKEN_NAME || kind == TOKEN_COLUMN || kind == TOKEN_OPEN;
}

static bool ends_line(TokenKind kind) {
    return kind == TOKEN_NEWLINE || kind == TOKEN_YYEOF;
}

static bool is_comma_in_number(const Scene *scene) {
    const char *text = scene->tokens->source->text.bytes;
    return scene->found.kind == TOKEN_SEPARATOR && scene->before.kind == TOKEN_NUMBER &&
           scene->before.span.end == scene->found.span.start &&
           text[scene->found.span.start] == ',' && is_digit(text[scene->found.span.end]);
}

/* Slips that the token alone gives away. Their message replaces the list of what was expected. */
static const char *slip_of_token(const Scene *scene) {
    const bool starts_statement = scene->expects[TOKEN_WHILE];
    switch (scene->found.kind) {
    case TOKEN_ELSE:
        return starts_statement ? "'else' must stand on the same line as the '}' before it" : NULL;
    case TOKEN_OPEN_BLOCK:
        if (starts_statement && scene->found.span.start == 0)
            return "'{' needs an if, while, for or def before it; parentheses group, and a row's "
                   "statements stand bare";
        return starts_statement ? "'{' must stand on the same line as its if, while, for or def"
                                : NULL;
    case TOKEN_CLOSE:
        if (scene->before.kind == TOKEN_NEWLINE)
            return "a ')' cannot start a line; move it to the end of the line before";
        return scene->expects[TOKEN_NEWLINE] ? "this ')' has no matching '('" : NULL;
    case TOKEN_DEF:
    case TOKEN_BEGIN:
    case TOKEN_END:
        return starts_statement ? "def, BEGIN and END are allowed only at top level" : NULL;
    default:
        return NULL;
    }
}

static bool is_comparison(TokenKind kind) {
    return kind >= TOKEN_EQUAL && kind <= TOKEN_AT_LEAST;
}

/* One that stands where only a number can, or that no comparison follows. Otherwise NULL. */
static const Token *misplaced_string(const Scene *scene) {
    const TokenKind found = scene->found.kind;
    const bool *expects = scene->expects;
    if (found == TOKEN_STRING && expects[TOKEN_NUMBER] && !expects[TOKEN_TIMES])
        return &scene->found;
    const bool computes = token_is_binary(found) && found > TOKEN_AT_LEAST;
    const bool is_alone = expects[TOKEN_EQUAL] && !expects[TOKEN_CLOSE] && found != TOKEN_ASSIGN;
    return scene->before.kind == TOKEN_STRING && (computes || is_alone) ? &scene->before : NULL;
}

static const char *slip(const Scene *scene) {
    const TokenKind found = scene->found.kind;
    const bool after_operand = scene->expects[TOKEN_TIMES];
    if (is_comma_in_number(scene))
        return "a comma inside a number; write 2500 or 2_500, or use --decimal-comma";
    if (is_comparison(found) && (after_operand || scene->before.kind == TOKEN_STRING))
        return "comparisons do not chain; write a < b && b < c, or use parentheses";
    if (starts_factor(found) && after_operand && scene->before.kind == TOKEN_NUMBER)
        return "sin 2x can be read two ways; use parentheses: sin(2x) or sin(2) * x";
    return slip_of_token(scene);
}

static const char *hint_at_assign(const Scene *scene) {
    const TokenKind before = scene->before.kind;
    if (before == TOKEN_UNEQUAL)
        return "to compare a factorial, write n! == m";
    if (!scene->expects[TOKEN_TIMES])
        return NULL;
    if (before == TOKEN_NAME && scene->expects[TOKEN_SEPARATOR])
        return "arguments go by position; to compare, write '=='";
    if (!scene->expects[TOKEN_NEWLINE])
        return "to compare, write '=='";
    if (scene->tokens->target)
        return "assignments do not chain; to compare, write '=='";
    return before == TOKEN_CLOSE ? "to define a function, start with def; to compare, write '=='"
                                 : "to compare, write '=='; for an unknown, see solve";
}

/* A likely cause, to follow the list of what was expected. */
static const char *hint(const Scene *scene) {
    const TokenKind found = scene->found.kind;
    const TokenKind before = scene->before.kind;
    const bool after_operand = scene->expects[TOKEN_TIMES];
    if (before == TOKEN_PERCENT && scene->earlier.kind == TOKEN_NUMBER)
        return "'%' is the remainder, not a percentage; write / 100";
    if (found == TOKEN_ASSIGN && hint_at_assign(scene))
        return hint_at_assign(scene);
    if ((before == TOKEN_PRINT || before == TOKEN_PRINTF || before == TOKEN_ASSERT) &&
        !token_is_assignment(found))
        return "its arguments stand in parentheses";
    if (found == TOKEN_NUMBER && before == TOKEN_NUMBER &&
        scene->found.span.end - scene->found.span.start == 3)
        return "a thousand is 1000 or 1_000";
    if (found == TOKEN_NUMBER && before == TOKEN_COLUMN &&
        scene->before.span.end == scene->found.span.start)
        return "'$' starts a column; write money without it";
    if (found == TOKEN_SEMICOLON && scene->expects[TOKEN_SEPARATOR])
        return "';' separates arguments only under --decimal-comma";
    if (token_is_assignment(found) && token_is_keyword(before))
        return "a keyword cannot be a variable";
    if (ends_line(found) && scene->expects[TOKEN_CLOSE])
        return found == TOKEN_YYEOF ? "a ')' is missing"
                                    : "a ')' is missing, and one cannot start the next line";
    if (found == TOKEN_NEWLINE && scene->expects[TOKEN_OPEN_BLOCK])
        return "the '{' goes on the same line";
    if (after_operand && scene->expects[TOKEN_OPEN_BLOCK] && found == TOKEN_NAME)
        return "a body stands in braces";
    if (after_operand && (starts_factor(found) || found == TOKEN_NUMBER) && before != TOKEN_NUMBER)
        return "to multiply, write '*'";
    return NULL;
}

static void add_token_name(Text *text, TokenKind kind) {
    if (kind == TOKEN_NAME || kind == TOKEN_STRING)
        text_format(text, "a %s", token_name(kind));
    else
        text_format(text, kind == TOKEN_NEWLINE ? "the %s" : "'%s'", token_name(kind));
}

/* Whether one of the words "a statement", "an expression" and "an operator" covers the token. */
static bool is_covered(const bool *expects, TokenKind kind) {
    const bool starts_operand = starts_factor(kind) || kind == TOKEN_NUMBER;
    if (kind == TOKEN_YYEOF || kind == TOKEN_SEMICOLON)
        return true;
    if (expects[TOKEN_WHILE])
        return kind != TOKEN_CLOSE_BLOCK;
    if (expects[TOKEN_TIMES] || expects[TOKEN_AND])
        return starts_operand || kind == TOKEN_BANG || kind == TOKEN_PRIMES ||
               token_is_assignment(kind) || (token_is_binary(kind) && kind != TOKEN_COLON);
    if (is_comparison(kind)) /* after a string, which needs one only if nothing else can follow */
        return expects[TOKEN_CLOSE] || kind != TOKEN_EQUAL;
    return expects[TOKEN_MINUS] &&
           (kind == TOKEN_STRING || starts_operand || token_is_binary(kind) || kind == TOKEN_BANG);
}

static void add_expected(Text *text, const Scene *scene) {
    const bool *expects = scene->expects;
    const char *group = expects[TOKEN_WHILE]                         ? "a statement"
                        : expects[TOKEN_TIMES] || expects[TOKEN_AND] ? "an operator"
                        : expects[TOKEN_MINUS]                       ? "an expression"
                                                                     : NULL;
    TokenKind others[MOST_TOKEN_KINDS];
    size_t count = 0;
    /* Backward, so that the line end comes last. */
    for (int kind = MOST_TOKEN_KINDS - 1; kind >= 0; kind--)
        if (expects[kind] && !is_covered(expects, (TokenKind)kind))
            others[count++] = (TokenKind)kind;

    text_add_string(text, group ? group : "");
    for (size_t i = 0; i < count; i++) {
        if (group || i)
            text_add_string(text, i + 1 == count ? " or " : ", ");
        if (others[i] == TOKEN_SEPARATOR)
            text_format(text, "'%c'", scene->tokens->dialect.separator);
        else
            add_token_name(text, others[i]);
    }
}

static void add_found(Text *text, const Scene *scene) {
    const TokenKind kind = scene->found.kind;
    const Brief written = brief(source_slice(scene->tokens->source, scene->found.span));
    if (ends_line(kind) || kind == TOKEN_STRING)
        text_add_string(text, token_name(kind));
    else if (kind == TOKEN_NUMBER || kind == TOKEN_NAME)
        text_format(text, "%s '%s'", token_name(kind), written.text);
    else
        text_format(text, token_is_keyword(kind) ? "keyword '%s'" : "'%s'", written.text);
}

static bool explain_accent(TokenStream *tokens) {
    const Accent accent = accent_find(tokens);
    if (!accent.advice)
        return false;
    const Slice typed = source_slice(tokens->source, accent.span);
    Text text = {0};
    text_format(&text, typed.bytes[0] == '\n' ? "end of line" : "'%s'", brief(typed).text);
    hint_add(&text, accent.advice, tokens->dialect);
    tokens_complain(tokens, accent.span, "unexpected %s", text_string(&text));
    text_free(&text);
    return true;
}

void explain_unexpected(TokenStream *tokens, const TokenSet *expected) {
    if (tokens->refused)
        return;
    const Scene scene = {tokens_recent(tokens, 0), tokens_recent(tokens, 1),
                         tokens_recent(tokens, 2), expected->has, tokens};
    /* In 1,5 and sin 2x, what went wrong is the number, whatever the rest looks like. */
    const bool at_number = is_comma_in_number(&scene) ||
                           (scene.found.kind == TOKEN_NAME && scene.before.kind == TOKEN_NUMBER &&
                            scene.before.span.end == scene.found.span.start);
    const Token *string = misplaced_string(&scene);
    if (!at_number && string != &scene.before && explain_accent(tokens))
        return;
    if (string) {
        const bool assigned = string == &scene.before && scene.earlier.kind == TOKEN_ASSIGN;
        tokens_complain(tokens, string->span, "%s",
                        assigned ? "no variable can hold a string; to compare, write '=='"
                                 : EXPLAIN_STRING);
        return;
    }
    if (slip(&scene)) {
        tokens_complain(tokens, scene.found.span, "%s", slip(&scene));
        return;
    }
    Text text = {0};
    add_found(&text, &scene);
    text_add_string(&text, "; expected ");
    add_expected(&text, &scene);
    if (hint(&scene))
        text_format(&text, " (%s)", hint(&scene));
    tokens_complain(tokens, scene.found.span, "unexpected %s", text_string(&text));
    text_free(&text);
    if (scene.found.kind == TOKEN_YYEOF && tokens->blocks)
        report(tokens->reporter, SEVERITY_NOTE, place_in(tokens->source, tokens->outer_block),
               "this '{' is still open");
}

void explain_nesting(TokenStream *tokens, Span span) {
    tokens_complain(tokens, span, "nesting is past the limit of %d levels", LIMIT_NESTING);
}
