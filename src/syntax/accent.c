#include "syntax/accent.h"

#include "syntax/hints.h"

static bool is_in_word(char c) {
    return is_digit(c) || c == '_' || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
}

static Accent look_up(const TokenStream *tokens, Span span, unsigned roles) {
    return (Accent){hint_for(source_slice(tokens->source, span), roles), span};
}

/* The first word or character of the innermost statement. Only the last few tokens are kept, so it
 * is found in the text, which always ends in a line end. */
static Span head_of(const TokenStream *tokens, Span found) {
    const char *text = tokens->source->text.bytes;
    uint32_t start = found.start;
    while (start > tokens->start && !strchr(";{}\n", text[start - 1]))
        start--;
    while (start < found.start && is_blank(text[start]))
        start++;
    Span head = {start, start + 1};
    while (is_in_word(text[start]) && is_in_word(text[head.end]))
        head.end++;
    return head;
}

/* define f(x) */
static Accent of_keyword(const TokenStream *tokens, Span head) {
    const char *next = tokens->source->text.bytes + head.end;
    return is_in_word(next[-1]) && is_blank(*next) && is_in_word(next[strspn(next, " \t")])
               ? look_up(tokens, head, ROLE_KEYWORD)
               : (Accent){0};
}

/* for (i = 0 */
static Accent of_misplaced(const TokenStream *tokens, Span head, Span found) {
    const char *text = tokens->source->text.bytes;
    Text key = {0};
    text_add(&key, text + head.start, head.end - head.start);
    text_add_char(&key, '_');
    const char *advice = hint_for(text_slice(&key), ROLE_MISPLACED);
    text_add(&key, text + found.start, found.end - found.start);
    if (!advice)
        advice = hint_for(text_slice(&key), ROLE_MISPLACED);
    text_free(&key);
    return (Accent){advice, found};
}

/* Two tokens that are one operator elsewhere, as in <<; or a word that is one, before its operand.
 */
static Accent of_pair(const TokenStream *tokens, size_t back) {
    const Token first = tokens_recent(tokens, back + 1);
    const Token second = tokens_recent(tokens, back);
    if (first.kind == TOKEN_NAME && first.span.end - first.span.start > 1 &&
        (second.kind == TOKEN_NAME || second.kind == TOKEN_NUMBER))
        return look_up(tokens, first.span, ROLE_OPERATOR | ROLE_KEYWORD);
    if (first.kind == TOKEN_NAME || first.kind == TOKEN_NEWLINE ||
        first.span.end != second.span.start)
        return (Accent){0};
    return look_up(tokens, (Span){first.span.start, second.span.end}, ROLE_OPERATOR);
}

Accent accent_find(const TokenStream *tokens) {
    const Span found = tokens_recent(tokens, 0).span;
    if (found.start == found.end)
        return (Accent){0};
    const Span head = head_of(tokens, found);
    const Span with_next = {found.start, found.end + (found.end < tokens->source->text.length)};
    const Accent accents[] = {
        of_keyword(tokens, head),
        of_misplaced(tokens, head, found),
        of_pair(tokens, 0),
        of_pair(tokens, 1),
        look_up(tokens, with_next, ROLE_OPERATOR),
        look_up(tokens, found, ROLE_OPERATOR),
    };
    for (size_t i = 0; i < COUNT_OF(accents); i++)
        if (accents[i].advice)
            return accents[i];
    return (Accent){0};
}
