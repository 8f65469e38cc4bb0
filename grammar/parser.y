/* calc's syntax. Each call of yyparse reads one top-level statement and leaves it in `tree`.
 * Actions build nodes and compute nothing. */

%require "3.7"

/* Any conflict fails the build. */
%expect 0
/* No globals: the tokens come from one argument, and the nodes go to the other. */
%define api.pure full
%param {TokenStream *tokens}
%parse-param {Tree *tree}
/* A location is two byte offsets. Lines and columns are worked out only for a message. */
%locations
%define api.location.type {Span}
/* Each symbol has a C type of its own. */
%define api.value.type union
/* The scanner returns the parser's own numbers, so nothing translates them. */
%define api.token.raw
%define api.token.prefix {TOKEN_}
/* Messages are ours, and LAC makes their list of expected tokens exact. */
%define parse.error custom
%define parse.lac full

%code requires {
#include "syntax/ast.h"
typedef struct TokenStream TokenStream;
}

%code {
#include <stdlib.h>

#include "base/limits.h"
#include "base/memory.h"
#include "syntax/ambiguity.h"
#include "syntax/explain.h"

#define YYLLOC_DEFAULT(span, parts, count) \
  ((span) = (Span){(count) ? YYRHSLOC(parts, 1).start : YYRHSLOC(parts, 0).end, \
                   YYRHSLOC(parts, count).end})

/* The stack is the one thing that can run out. No level of nesting puts ten symbols on it. */
#define YYMALLOC memory_alloc
#define YYFREE free
#define YYMAXDEPTH (10 * LIMIT_NESTING)
#define yyerror(span, tokens, tree, message) explain_nesting(tokens, *(span))

#define yylex(value, span, tokens) tokens_next(tokens, &(value)->TOKEN_NAME, span)
}

%token YYEOF 0 "end of input"
%token NEWLINE "end of line" SEMICOLON ";" SEPARATOR ","
%token NUMBER "number" STRING "string" PRIMES "'"
%token <const Symbol *> NAME "name" COLUMN "column"
%token OPEN "(" CLOSE ")" OPEN_BLOCK "{" CLOSE_BLOCK "}"
%token ASSIGN "=" PLUS_ASSIGN "+=" MINUS_ASSIGN "-=" TIMES_ASSIGN "*=" DIVIDED_ASSIGN "/="
       DEFAULT_ASSIGN "?="

/* Code outside tells keywords, and binary operators, by their range. Add new ones in the middle. */
%token DEF "def" UNDEF "undef" DER "der" IF "if" ELSE "else" WHILE "while" FOR "for" TO "to"
       STEP "step" BREAK "break" CONTINUE "continue" RETURN "return" PRINT "print"
       PRINTF "printf" ASSERT "assert" BEGIN "BEGIN" END "END"
%token QUESTION "?" COLON ":" OR "||" AND "&&" EQUAL "==" UNEQUAL "!=" LESS "<" AT_MOST "<="
       GREATER ">" AT_LEAST ">=" PLUS "+" MINUS "-" TIMES "*" DIVIDED "/" PERCENT "%" POWER "^"
%token BANG "!"

%type <Node *> top_statement definition body statement if block optional_statement
%type <Node *> expr arithmetic factor operand call bare_argument variable number string item
%type <NodeList> statements range arguments argument_list items item_list
%type <NodeList> parameters parameter_list bare_parameters
%type <Operator> update comparison
%type <Callee> callee

/* Loosest first. */
%right "?" ":"
%left "||"
%left "&&"
%left "+" "-"
%left "*" "/" "%"
%precedence PREFIX
%precedence PRODUCT
%right "^"
%precedence "!"

%%

/* Accepting at the terminator needs no look-ahead, so a statement runs before more is read. */
input
  : %empty
  | terminator               { YYACCEPT; }
  | top_statement terminator { tree->root = $1; YYACCEPT; }
  ;

terminator
  : "end of line"
  | ";"
  ;

top_statement
  : statement
  | definition
  | "BEGIN" block { $$ = ast_wrap(tree, NODE_BEGIN, $2, @1); }
  | "END" block   { $$ = ast_wrap(tree, NODE_END, $2, @1); }
  ;

definition
  : "def" "name" parameters body { $$ = ast_definition(tree, $2, $3, $4, @2); }
  ;

parameters
  : "(" ")"                { $$ = ast_no_nodes(); }
  | "(" parameter_list ")" { $$ = $2; }
  | bare_parameters
  ;

parameter_list
  : variable                    { $$ = ast_list($1); }
  | parameter_list "," variable { $$ = ast_append($1, $3); }
  ;

bare_parameters
  : variable                 { $$ = ast_list($1); }
  | bare_parameters variable { $$ = ast_append($1, $2); }
  ;

body
  : "=" expr { $$ = $2; }
  | block
  ;

statement
  : expr                            { $$ = ast_wrap(tree, NODE_EXPRESSION, $1, @$); }
  | variable "=" expr               { $$ = ast_assignment(tree, NODE_ASSIGN, $1, $3, @2); }
  | variable "?=" expr              { $$ = ast_assignment(tree, NODE_DEFAULT, $1, $3, @2); }
  | variable update expr            { $$ = ast_update(tree, $2, $1, $3, @2); }
  | if
  | "while" expr block              { $$ = ast_branch(tree, NODE_WHILE, $2, $3, NULL, @1); }
  | "for" variable "=" range block  { $$ = ast_for(tree, $2, $4, $5, @4); }
  | "break"                         { $$ = ast_wrap(tree, NODE_BREAK, NULL, @1); }
  | "continue"                      { $$ = ast_wrap(tree, NODE_CONTINUE, NULL, @1); }
  | "return"                        { $$ = ast_wrap(tree, NODE_RETURN, NULL, @1); }
  | "return" expr                   { $$ = ast_wrap(tree, NODE_RETURN, $2, @1); }
  | "print" "(" items ")"           { $$ = ast_wrap(tree, NODE_PRINT, $3.first, @$); }
  | "printf" "(" item_list ")"      { $$ = ast_wrap(tree, NODE_PRINTF, $3.first, @$); }
  | "assert" "(" expr ")"           { $$ = ast_assert(tree, $3, NULL, @$); }
  | "assert" "(" expr "," string ")" { $$ = ast_assert(tree, $3, $5, @$); }
  | "undef" "name"                  { $$ = ast_command(tree, NODE_UNDEF, $2, NULL, @2); }
  | "der" "name"                    { $$ = ast_command(tree, NODE_DER, $2, NULL, @2); }
  | "der" "name" variable           { $$ = ast_command(tree, NODE_DER, $2, $3, @2); }
  ;

update
  : "+=" { $$ = OP_ADD; }
  | "-=" { $$ = OP_SUBTRACT; }
  | "*=" { $$ = OP_MULTIPLY; }
  | "/=" { $$ = OP_DIVIDE; }
  ;

if
  : "if" expr block              { $$ = ast_branch(tree, NODE_IF, $2, $3, NULL, @1); }
  | "if" expr block "else" block { $$ = ast_branch(tree, NODE_IF, $2, $3, $5, @1); }
  | "if" expr block "else" if    { $$ = ast_branch(tree, NODE_IF, $2, $3, $5, @1); }
  ;

range
  : expr "to" expr             { $$ = ast_append(ast_list($1), $3); }
  | expr "to" expr "step" expr { $$ = ast_append(ast_append(ast_list($1), $3), $5); }
  ;

block
  : "{" statements "}" { $$ = ast_wrap(tree, NODE_BLOCK, $2.first, @1); }
  ;

statements
  : optional_statement                       { $$ = ast_list($1); }
  | statements terminator optional_statement { $$ = ast_append($1, $3); }
  ;

optional_statement
  : %empty { $$ = NULL; }
  | statement
  ;

items
  : %empty { $$ = ast_no_nodes(); }
  | item_list
  ;

item_list
  : item               { $$ = ast_list($1); }
  | item_list "," item { $$ = ast_append($1, $3); }
  ;

item
  : expr
  | string
  ;

/* A comparison takes only arithmetic, so comparisons do not chain. No arithmetic takes a string. */
expr
  : expr "?" expr ":" expr           { $$ = ast_branch(tree, NODE_CONDITIONAL, $1, $3, $5, @2); }
  | expr "||" expr                   { $$ = ast_binary(tree, OP_OR, $1, $3, @2); }
  | expr "&&" expr                   { $$ = ast_binary(tree, OP_AND, $1, $3, @2); }
  | arithmetic comparison arithmetic { $$ = ast_binary(tree, $2, $1, $3, @2); }
  | arithmetic comparison string     { $$ = ast_text_test(tree, $2, $1, $3, @2); }
  | string comparison arithmetic     { $$ = ast_text_test(tree, $2, $1, $3, @2); }
  | arithmetic
  ;

comparison
  : "==" { $$ = OP_EQUAL; }
  | "!=" { $$ = OP_UNEQUAL; }
  | "<"  { $$ = OP_LESS; }
  | "<=" { $$ = OP_AT_MOST; }
  | ">"  { $$ = OP_GREATER; }
  | ">=" { $$ = OP_AT_LEAST; }
  ;

/* The unambiguous_ constructors refuse operands that people read in two ways:
 * 1/2x, 2^3x, sin x^2, ln 5! and 3!!. */
arithmetic
  : arithmetic "+" arithmetic   { $$ = ast_binary(tree, OP_ADD, $1, $3, @2); }
  | arithmetic "-" arithmetic   { $$ = ast_binary(tree, OP_SUBTRACT, $1, $3, @2); }
  | arithmetic "*" arithmetic   { $$ = ast_binary(tree, OP_MULTIPLY, $1, $3, @2); }
  | arithmetic "/" arithmetic   { $$ = unambiguous_binary(tokens, tree, OP_DIVIDE, $1, $3, @2); }
  | arithmetic "%" arithmetic   { $$ = unambiguous_binary(tokens, tree, OP_REMAINDER, $1, $3, @2); }
  | "-" arithmetic %prec PREFIX { $$ = ast_unary(tree, OP_NEGATE, $2, @1); }
  | "+" arithmetic %prec PREFIX { $$ = ast_unary(tree, OP_PLUS, $2, @1); }
  | "!" arithmetic %prec PREFIX { $$ = ast_unary(tree, OP_NOT, $2, @1); }
  | number factor %prec PRODUCT { $$ = ast_bare_product(tree, $1, $2, @$); }
  | arithmetic "^" arithmetic   { $$ = unambiguous_binary(tokens, tree, OP_POWER, $1, $3, @2); }
  | arithmetic "!"              { $$ = unambiguous_factorial(tokens, tree, $1, @2); }
  | "number"                    { $$ = ast_number(tree, @1); }
  | operand
  ;

/* What a number multiplies when it stands before it. It cannot start with a sign or a number. */
factor
  : factor "^" arithmetic { $$ = unambiguous_binary(tokens, tree, OP_POWER, $1, $3, @2); }
  | factor "!"            { $$ = unambiguous_factorial(tokens, tree, $1, @2); }
  | operand
  ;

operand
  : "(" expr ")" { $$ = ast_parenthesised(tree, $2, @1); }
  | "name"       { $$ = ast_variable(tree, $1, @1); }
  | "column"     { $$ = ast_variable(tree, $1, @1); }
  | call
  ;

call
  : callee "(" arguments ")" { $$ = ast_call(tree, $1, $3, @$); }
  | callee bare_argument     { $$ = ast_bare_call(tree, $1, $2, @$); }
  ;

callee
  : "name"     { $$ = (Callee){$1, 0}; }
  | "name" "'" { $$ = (Callee){$1, @2.end - @2.start}; }
  ;

arguments
  : %empty { $$ = ast_no_nodes(); }
  | argument_list
  ;

/* contains and starts take a string. They are no keywords, so any call may have one. */
argument_list
  : expr                   { $$ = ast_list($1); }
  | argument_list "," item { $$ = ast_append($1, $3); }
  ;

bare_argument
  : number
  | variable
  | "column" { $$ = ast_variable(tree, $1, @1); }
  | call
  ;

variable : "name"   { $$ = ast_variable(tree, $1, @1); } ;
number   : "number" { $$ = ast_number(tree, @1); } ;
string   : "string" { $$ = ast_wrap(tree, NODE_STRING, NULL, @1); } ;

%%

const char *token_name(TokenKind kind) {
  return yysymbol_name(YYTRANSLATE(kind));
}

static int yyreport_syntax_error(const yypcontext_t *context, TokenStream *tokens, Tree *tree) {
  (void)tree;
  yysymbol_kind_t expected[YYNTOKENS];
  TokenSet set = {0};
  for (int count = yypcontext_expected_tokens(context, expected, YYNTOKENS); count > 0; count--)
    set.has[expected[count - 1]] = true;
  explain_unexpected(tokens, &set);
  return 0;
}

_Static_assert(YYNTOKENS <= MOST_TOKEN_KINDS, "a TokenSet holds every token");
