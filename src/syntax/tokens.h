/* The stream of tokens from one input: the state that grammar/scanner.l works on, and the window of
 * source text that spans refer to. */
#ifndef CALC_SYNTAX_TOKENS_H
#define CALC_SYNTAX_TOKENS_H

#include "grammar/parser.h"
#include "input/lines.h"
#include "syntax/dialect.h"

typedef yytoken_kind_t TokenKind;

typedef struct Token {
    TokenKind kind;
    Span span;
} Token;

/* What reading a program needs from its surroundings. Both pointers are borrowed. */
typedef struct Syntax {
    SymbolTable *symbols;
    Reporter *reporter;
    Dialect dialect;
} Syntax;

enum { TOKENS_REMEMBERED = 4 };

struct TokenStream {
    void *scanner; /* flex's own type */
    Dialect dialect;
    SymbolTable *symbols;
    Reporter *reporter;

    Lines lines;
    LinesResult stop; /* LINES_READ while there may be more */
    Source *source;   /* one share */
    uint32_t fed;     /* how much of the source flex has been given */
    uint32_t line_start;
    bool broken; /* the input is not text, or is past a limit: the rest cannot be read */

    Span span;            /* of the text last matched */
    const Symbol *symbol; /* of the last name or column */
    Span comment;         /* where the last one opened */

    /* About the statement being read */
    uint32_t start;
    size_t count;
    Token recent[TOKENS_REMEMBERED];
    const Symbol *target;       /* the variable, if it starts as an assignment */
    size_t parentheses, blocks; /* how many are open */
    Span outer_block;
    bool in_for_head;
    bool refused; /* it has had its one message */
};

void tokens_open(TokenStream *tokens, Syntax syntax, Input *input);
void tokens_close(TokenStream *tokens);

/* Call between statements. It may move the window, which ends all earlier spans. */
void tokens_start_statement(TokenStream *tokens);

/* The statement's last token for 0, the one before for 1, and so on; before its first, a line end.
 */
static inline Token tokens_recent(const TokenStream *tokens, size_t back) {
    return back < tokens->count ? tokens->recent[(tokens->count - 1 - back) % TOKENS_REMEMBERED]
                                : (Token){.kind = TOKEN_NEWLINE};
}

/* Whether the last token ended a top-level statement. */
bool tokens_at_boundary(const TokenStream *tokens);

/* Generated from grammar/ */
TokenKind scanner_scan(void *scanner);
const char *token_name(TokenKind kind);

/* TOKEN_YYerror stands for text that has been refused, with a message. */
static inline TokenKind tokens_next(TokenStream *tokens, const Symbol **symbol, Span *span) {
    const TokenKind kind = scanner_scan(tokens->scanner);
    tokens->recent[tokens->count++ % TOKENS_REMEMBERED] = (Token){kind, tokens->span};
    *symbol = tokens->symbol;
    *span = tokens->span;
    return kind;
}

static inline bool token_is_keyword(TokenKind kind) {
    return kind >= TOKEN_DEF && kind <= TOKEN_END;
}

static inline bool token_is_binary(TokenKind kind) {
    return kind >= TOKEN_QUESTION && kind <= TOKEN_POWER;
}

static inline bool token_is_assignment(TokenKind kind) {
    return kind >= TOKEN_ASSIGN && kind <= TOKEN_DEFAULT_ASSIGN;
}

/* Reports a syntax error, unless the statement has had one. */
void tokens_complain(TokenStream *tokens, Span span, const char *format, ...) PRINTF_LIKE(3, 4);

/* The rest serves the scanner's actions. */

typedef enum Slip {
    SLIP_DOUBLE_SLASH,
    SLIP_DECIMAL_POINT,
    SLIP_MALFORMED_NUMBER,
    SLIP_THOUSANDS,
    SLIP_MALFORMED_COLUMN,
    SLIP_UNKNOWN_ESCAPE,
    SLIP_OPEN_STRING,
    SLIP_PERCENTAGE,
} Slip;

static inline void tokens_advance(TokenStream *tokens, uint32_t length) {
    tokens->span = (Span){tokens->span.end, tokens->span.end + length};
}

size_t tokens_feed(TokenStream *tokens, char *buffer, size_t size);
bool tokens_read_lines(TokenStream *tokens);
TokenKind tokens_end(TokenStream *tokens, bool in_comment);

/* In token_actions.c */
bool tokens_line_ends(TokenStream *tokens);
void tokens_open_block(TokenStream *tokens);
TokenKind tokens_assignment(TokenStream *tokens, TokenKind kind);
TokenKind tokens_name(TokenStream *tokens);
TokenKind tokens_column(TokenStream *tokens);
TokenKind tokens_for_word(TokenStream *tokens, TokenKind keyword);
TokenKind tokens_percent_before_sign(TokenStream *tokens);
TokenKind tokens_percent_against_sign(TokenStream *tokens);
TokenKind tokens_doubled_sign(TokenStream *tokens, TokenKind sign);
TokenKind tokens_year(TokenStream *tokens);
TokenKind tokens_semicolon(const TokenStream *tokens);
TokenKind tokens_other(TokenStream *tokens);
TokenKind tokens_refuse(TokenStream *tokens, Slip slip);

#endif
