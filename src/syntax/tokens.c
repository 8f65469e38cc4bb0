#include "syntax/tokens.h"

#include "base/limits.h"

/* From flex, whose own header would also bring its macros. */
int yylex_init_extra(TokenStream *tokens, void **scanner);
int yylex_destroy(void *scanner);

enum { WINDOW_BYTES = 32 << 10 };

void tokens_open(TokenStream *tokens, Syntax syntax, Input *input) {
    *tokens = (TokenStream){
        .dialect = syntax.dialect,
        .symbols = syntax.symbols,
        .reporter = syntax.reporter,
        .lines = {.input = input},
        .source = source_new(input->name, input->first_line),
    };
    yylex_init_extra(tokens, &tokens->scanner);
}

void tokens_close(TokenStream *tokens) {
    yylex_destroy(tokens->scanner);
    source_release(tokens->source);
}

/* Dropping at least as much as is copied keeps the copying linear. */
static void move_window(TokenStream *tokens) {
    const uint32_t dropped = tokens->line_start;
    if (dropped < WINDOW_BYTES || dropped < tokens->source->text.length - dropped)
        return;
    Source *moved = source_from(tokens->source, dropped);
    source_release(tokens->source);
    tokens->source = moved;
    tokens->fed -= dropped;
    tokens->line_start = 0;
    tokens->span.end -= dropped;
}

void tokens_start_statement(TokenStream *tokens) {
    move_window(tokens);
    tokens->start = tokens->span.end;
    tokens->count = tokens->parentheses = tokens->blocks = 0;
    tokens->target = NULL;
    tokens->in_for_head = tokens->refused = false;
}

bool tokens_at_boundary(const TokenStream *tokens) {
    const TokenKind last = tokens_recent(tokens, 0).kind;
    if (last == TOKEN_YYEOF || tokens->broken)
        return true;
    return !tokens->blocks &&
           (last == TOKEN_NEWLINE || (last == TOKEN_SEMICOLON && !tokens->parentheses));
}

void tokens_complain(TokenStream *tokens, Span span, const char *format, ...) {
    if (tokens->refused)
        return;
    tokens->refused = true;
    va_list arguments;
    va_start(arguments, format);
    vreport(tokens->reporter, SEVERITY_ERROR, place_in(tokens->source, span), format, arguments);
    va_end(arguments);
}

size_t tokens_feed(TokenStream *tokens, char *buffer, size_t size) {
    const Slice rest = slice_after(text_slice(&tokens->source->text), tokens->fed);
    const size_t count = rest.length < size ? rest.length : size;
    memcpy(buffer, rest.bytes, count);
    tokens->fed += (uint32_t)count;
    return count;
}

bool tokens_read_lines(TokenStream *tokens) {
    Text *text = &tokens->source->text;
    const size_t before = text->length;
    if (tokens->stop != LINES_READ)
        return false;
    tokens->lines.input->mid_statement = before > tokens->start;
    /* Counting from the line's start also bounds statements that share an endless line. */
    const size_t start = tokens->line_start < tokens->start ? tokens->line_start : tokens->start;
    tokens->stop =
        before - start > LIMIT_TEXT_BYTES ? LINES_TOO_LONG : lines_read(&tokens->lines, text);
    return text->length > before;
}

static void report_unreadable(TokenStream *tokens) {
    const Place whole = {.file = tokens->source->name};
    if (tokens->stop == LINES_BINARY) {
        report(tokens->reporter, SEVERITY_ERROR, whole, "this is a binary file, not a program");
    } else if (tokens->stop == LINES_NUL) {
        const Span end = {tokens->span.end, tokens->span.end};
        report(tokens->reporter, SEVERITY_ERROR, place_in(tokens->source, end),
               "a NUL byte; programs are UTF-8, or UTF-16 with a byte-order mark");
    } else if (tokens->stop == LINES_TOO_LONG) {
        const size_t line = source_position(tokens->source, tokens->start).line;
        report(tokens->reporter, SEVERITY_ERROR, (Place){.file = whole.file, .line = line},
               "a statement or line is past the limit of %d MiB", LIMIT_TEXT_MIB);
    }
}

TokenKind tokens_end(TokenStream *tokens, bool in_comment) {
    if (tokens->stop != LINES_ENDED || tokens->lines.input->error) {
        /* A failed read is for the input's owner to report. */
        report_unreadable(tokens);
        tokens->broken = tokens->refused = true;
        return TOKEN_YYerror;
    }
    if (in_comment) {
        tokens_complain(tokens, tokens->comment, "this comment has no closing '*/'");
        tokens->broken = true;
        return TOKEN_YYerror;
    }
    /* The text ends in a line end, so that is the place. A final backslash leaves it still due. */
    tokens->span.start = tokens->span.end - (tokens->span.end > 0);
    const bool ended = tokens_recent(tokens, 0).kind == TOKEN_NEWLINE;
    return ended || tokens->parentheses || tokens_recent(tokens, 0).kind == TOKEN_YYEOF
               ? TOKEN_YYEOF
               : TOKEN_NEWLINE;
}
