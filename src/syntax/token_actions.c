/* The scanner's decisions that depend on more than the text matched. */
#include "syntax/tokens.h"

#include "base/unicode.h"
#include "syntax/hints.h"

static Slice matched(const TokenStream *tokens) {
    return source_slice(tokens->source, tokens->span);
}

bool tokens_line_ends(TokenStream *tokens) {
    tokens->line_start = tokens->span.end;
    if (tokens->parentheses) {
        const TokenKind last = tokens_recent(tokens, 0).kind;
        if (last == TOKEN_OPEN || last == TOKEN_SEPARATOR || token_is_binary(last))
            return false;
    }
    tokens->parentheses = 0;
    tokens->in_for_head = false;
    return true;
}

void tokens_open_block(TokenStream *tokens) {
    if (tokens->blocks++ == 0)
        tokens->outer_block = tokens->span;
    tokens->parentheses = 0;
    tokens->in_for_head = false;
}

TokenKind tokens_assignment(TokenStream *tokens, TokenKind kind) {
    if (tokens->count == 1 && tokens_recent(tokens, 0).kind == TOKEN_NAME)
        tokens->target = tokens->symbol;
    return kind;
}

static TokenKind refuse_character(TokenStream *tokens, Span span, CodePoint c) {
    if (tokens->refused)
        return TOKEN_YYerror;
    const Slice typed = source_slice(tokens->source, span);
    Text text = {0};
    if (unicode_is_control(c))
        text_format(&text, "U+%04X", (unsigned)c);
    else
        text_format(&text, c < 0x80 ? "'%s'" : "'%s' (U+%04X)", brief(typed).text, (unsigned)c);
    hint_add(&text, hint_for(typed, ROLE_OPERATOR), tokens->dialect);
    tokens_complain(tokens, span, "unexpected character %s", text_string(&text));
    text_free(&text);
    return TOKEN_YYerror;
}

TokenKind tokens_name(TokenStream *tokens) {
    for (Slice rest = matched(tokens); rest.length;) {
        if ((unsigned char)rest.bytes[0] < 0x80) {
            rest = slice_after(rest, 1);
            continue;
        }
        const uint32_t start = tokens->span.end - (uint32_t)rest.length;
        const CodePoint c = unicode_take(&rest);
        if (!unicode_is_letter(c))
            return refuse_character(tokens, (Span){start, tokens->span.end - (uint32_t)rest.length},
                                    c);
    }
    tokens->symbol = symbol_intern(tokens->symbols, matched(tokens));
    return TOKEN_NAME;
}

TokenKind tokens_column(TokenStream *tokens) {
    tokens->symbol = symbol_intern(tokens->symbols, matched(tokens));
    return TOKEN_COLUMN;
}

static bool ends_operand(TokenKind kind) {
    return kind == TOKEN_NUMBER || kind == TOKEN_NAME || kind == TOKEN_COLUMN ||
           kind == TOKEN_CLOSE;
}

/* Only after an operand can the word be a keyword, so `for x = 0 to 1 step step` is fine. */
TokenKind tokens_for_word(TokenStream *tokens, TokenKind keyword) {
    const size_t factorial = tokens_recent(tokens, 0).kind == TOKEN_BANG;
    const bool after_operand = ends_operand(tokens_recent(tokens, factorial).kind);
    return tokens->in_for_head && !tokens->parentheses && after_operand ? keyword
                                                                        : tokens_name(tokens);
}

static bool is_against_number(const TokenStream *tokens) {
    const Token last = tokens_recent(tokens, 0);
    return last.kind == TOKEN_NUMBER && last.span.end == tokens->span.start;
}

TokenKind tokens_percent_before_sign(TokenStream *tokens) {
    return is_against_number(tokens) ? tokens_refuse(tokens, SLIP_PERCENTAGE) : TOKEN_PERCENT;
}

static void warn(TokenStream *tokens, Habit habit, const char *message) {
    if (tokens->refused || !report_takes_habit(tokens->reporter, habit))
        return;
    report(tokens->reporter, SEVERITY_WARNING, place_in(tokens->source, tokens->span), "%s",
           message);
    tokens->refused = report_take_refusal(tokens->reporter);
}

TokenKind tokens_percent_against_sign(TokenStream *tokens) {
    if (is_against_number(tokens))
        warn(
            tokens, HABIT_PERCENTAGE,
            "this '%' is the remainder; for a percentage write / 100, or else put spaces round it");
    return TOKEN_PERCENT;
}

TokenKind tokens_doubled_sign(TokenStream *tokens, TokenKind sign) {
    const TokenKind last = tokens_recent(tokens, 0).kind;
    if (last == TOKEN_NEWLINE || last == TOKEN_SEMICOLON || last == TOKEN_OPEN_BLOCK)
        warn(tokens, HABIT_INCREMENT,
             "these are two signs, and change no variable; write x += 1 or x -= 1");
    return sign;
}

TokenKind tokens_year(TokenStream *tokens) {
    warn(tokens, HABIT_DATE,
         "this is a subtraction, not a date; if that is meant, put spaces in it");
    return TOKEN_NUMBER;
}

TokenKind tokens_semicolon(const TokenStream *tokens) {
    return tokens->dialect.separator == ';' && tokens->parentheses ? TOKEN_SEPARATOR
                                                                   : TOKEN_SEMICOLON;
}

TokenKind tokens_other(TokenStream *tokens) {
    const char c = matched(tokens).bytes[0];
    if (c == tokens->dialect.separator)
        return TOKEN_SEPARATOR;
    if (c != ',')
        return refuse_character(tokens, tokens->span, (unsigned char)c);
    tokens_complain(tokens, tokens->span, "unexpected comma; the list separator is '%c'",
                    tokens->dialect.separator);
    return TOKEN_YYerror;
}

TokenKind tokens_refuse(TokenStream *tokens, Slip slip) {
    static const char *const messages[] = {
        [SLIP_DOUBLE_SLASH] = "'//' is not an operator; write div(a, b) to divide, or # to comment",
        [SLIP_DECIMAL_POINT] = "a decimal point, but the decimal mark is a comma",
        [SLIP_MALFORMED_NUMBER] = "malformed number",
        [SLIP_THOUSANDS] =
            "a comma inside a number; write 1000 or 1_000, or a space between arguments",
        [SLIP_MALFORMED_COLUMN] = "a column is written $1, $2, ..., $NF or ${Its Name}",
        [SLIP_UNKNOWN_ESCAPE] = "unknown escape in a string; there are \\n, \\t, \\\\ and \\\"",
        [SLIP_OPEN_STRING] = "this string has no closing quote on its line",
        [SLIP_PERCENTAGE] =
            "'%' is the remainder, not a percentage; write / 100, or use parentheses",
    };
    tokens_complain(tokens, tokens->span, "%s", messages[slip]);
    return TOKEN_YYerror;
}
