#include "syntax/parse.h"

#include "syntax/explain.h"
#include "syntax/validate.h"

void parser_open(Parser *parser, Syntax syntax, Input *input) {
    tokens_open(&parser->tokens, syntax, input);
    parser->tree = (Tree){0};
}

void parser_close(Parser *parser) {
    tree_free(&parser->tree);
    tokens_close(&parser->tokens);
}

static void skip_rest_of_statement(TokenStream *tokens) {
    const Symbol *symbol;
    Span span;
    while (!tokens_at_boundary(tokens))
        tokens_next(tokens, &symbol, &span);
}

Parsed parser_next(Parser *parser) {
    TokenStream *tokens = &parser->tokens;
    Tree *tree = &parser->tree;
    if (tokens->refused)
        skip_rest_of_statement(tokens);
    while (!tokens->broken) {
        tokens_start_statement(tokens);
        tree_restart(tree, tokens->source);
        yyparse(tokens, tree);
        if (tree->too_deep.end)
            explain_nesting(tokens, tree->too_deep);
        if (tree->root && !tokens->refused)
            validate(tokens, tree->root);
        if (tokens->refused)
            return PARSED_ERROR;
        if (tree->root)
            return PARSED_STATEMENT;
        if (tokens_recent(tokens, 0).kind == TOKEN_YYEOF)
            break;
    }
    return PARSED_END;
}
