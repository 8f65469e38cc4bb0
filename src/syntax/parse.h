/* Statements from an input, one at a time. Memory does not grow with their number. */
#ifndef CALC_SYNTAX_PARSE_H
#define CALC_SYNTAX_PARSE_H

#include "syntax/tokens.h"

typedef enum Parsed {
    PARSED_STATEMENT,
    PARSED_ERROR, /* reported, unless it is the input's own `error` */
    PARSED_END,
} Parsed;

typedef struct Parser {
    TokenStream tokens;
    Tree tree; /* the last statement, until the next call; tree_take keeps it longer */
} Parser;

/* The parser borrows the input, and must not move while it is open. */
void parser_open(Parser *parser, Syntax syntax, Input *input);
void parser_close(Parser *parser);

/* Reads no further than the statement's end. After an error the next call resumes behind the
 * statement, with all of its blocks. */
Parsed parser_next(Parser *parser);

#endif
