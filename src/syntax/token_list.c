#include "syntax/token_list.h"

static void add_token(TokenStream *tokens, Token token, Text *text) {
    const Position position = source_position(tokens->source, token.span.start);
    text_format(text, "%zu:%zu\t%s", position.line, position.column, token_name(token.kind));
    if (token.kind != TOKEN_NEWLINE) {
        text_add_char(text, '\t');
        report_add_escaped(text, source_slice(tokens->source, token.span));
    }
    text_add_char(text, '\n');
}

bool token_list(Syntax syntax, Input *input) {
    Output *results = syntax.reporter->results;
    TokenStream tokens;
    tokens_open(&tokens, syntax, input);
    bool clean = true;
    const Symbol *symbol;
    for (Token token; !tokens.broken && output_commit(results) &&
                      (token.kind = tokens_next(&tokens, &symbol, &token.span)) != TOKEN_YYEOF;) {
        if (token.kind == TOKEN_YYerror)
            clean = false;
        else
            add_token(&tokens, token, &results->pending);
        if (!tokens.broken && tokens_at_boundary(&tokens))
            tokens_start_statement(&tokens);
    }
    tokens_close(&tokens);
    return clean;
}
