/* calc's tokens. The text is always whole lines of valid UTF-8, each ending in LF. */

%top{
#include "syntax/tokens.h"
}

/* All state is in the scanner object and its TokenStream. */
%option reentrant extra-type="TokenStream *"
/* The fastest tables. They read one byte past each token, which YY_INPUT makes safe. */
%option fast 8bit never-interactive
/* A byte that no rule matches is a mistake in this file, so flex should say so. */
%option nodefault warn
/* Allocation never returns NULL, so flex has no cause to exit. */
%option noyyalloc noyyrealloc noyyfree
%option noyywrap noinput nounput

%{
#include "base/memory.h"

#define YY_DECL TokenKind scanner_scan(yyscan_t yyscanner)

/* Never waits: at the end of the lines in memory flex sees an end of file, and asks for more. */
#define YY_INPUT(buffer, count, size) ((count) = (int)tokens_feed(yyextra, buffer, (size_t)(size)))
/* Filling the whole buffer each time keeps a long token linear. */
#define YY_READ_BUF_SIZE (1 << 30)

#define YY_USER_ACTION tokens_advance(yyextra, (uint32_t)yyleng);
#define BEGIN_CODE() BEGIN(yyextra->dialect.mark == ',' ? COMMA : INITIAL)
#define YY_USER_INIT BEGIN_CODE()
%}

/* INITIAL reads decimal points, and COMMA decimal commas. */
%s COMMA
%x COMMENT

DIGITS    [0-9]+(_[0-9]+)*
EXPONENT  [eE]("+"|{MINUS})?[0-9]+
POINTED   ({DIGITS}"."{DIGITS}?|"."{DIGITS}){EXPONENT}?
COMMAED   {DIGITS}","{DIGITS}{EXPONENT}?
WHOLE     {DIGITS}{EXPONENT}?
BASED     0[xX][[:xdigit:]]+(_[[:xdigit:]]+)*|0[oO][0-7]+(_[0-7]+)*|0[bB][01]+(_[01]+)*

/* What word processors put for - * / and the space. */
MINUS     "-"|"−"
TIMES     "*"|"×"|"·"
DIVIDED   "/"|"÷"
BLANK     [ \t\f\v]|\xC2\xA0|\xE2\x80[\x87\xAF]

/* Every other character outside ASCII. tokens_name refuses one that is not a letter. */
FOREIGN2  \xC2[^\xA0\xB7]|\xC3[^\x97\xB7]|[\xC4-\xDF].
FOREIGN3  \xE2\x80[^\x87\xAF]|\xE2\x88[^\x92]|\xE2[^\x80\x88].|[\xE0\xE1\xE3-\xEF]..
LETTER    [A-Za-z_]|{FOREIGN2}|{FOREIGN3}|[\xF0-\xF4]...

STRING    \"([^"\\\n]|\\[nt\\"])*

%%

{BLANK}+                 |
"#".*                    |
\\{BLANK}*\n             ;
\n                       if (tokens_line_ends(yyextra)) return TOKEN_NEWLINE;

"/*"                     yyextra->comment = yyextra->span; BEGIN(COMMENT);
<COMMENT>[^*]+|"*"       ;
<COMMENT>"*/"            BEGIN_CODE();
"//"                     return tokens_refuse(yyextra, SLIP_DOUBLE_SLASH);

{WHOLE}|{BASED}          |
<INITIAL>{POINTED}       |
<COMMA>{COMMAED}         return TOKEN_NUMBER;
<COMMA>{POINTED}         return tokens_refuse(yyextra, SLIP_DECIMAL_POINT);

  /* A number that runs on would otherwise split in two, and might then multiply. */
({WHOLE}|{POINTED})[._][0-9._]*  |
<COMMA>{COMMAED}[,._][0-9,._]*   |
0[oObB][0-9]                     |
({BASED})[[:alnum:]._]+          return tokens_refuse(yyextra, SLIP_MALFORMED_NUMBER);
  /* Nobody means 1,000 as the two arguments 1 and 0. */
<INITIAL>[1-9][0-9]{0,2}(,[0-9]{3}){0,4},0[0-9]{2}/[^0-9]  return tokens_refuse(yyextra, SLIP_THOUSANDS);

{STRING}\"               return TOKEN_STRING;
{STRING}\\.([^"\\\n]|\\.)*\"     return tokens_refuse(yyextra, SLIP_UNKNOWN_ESCAPE);
\"                       return tokens_refuse(yyextra, SLIP_OPEN_STRING);

"def"                    return TOKEN_DEF;
"undef"                  return TOKEN_UNDEF;
"der"                    return TOKEN_DER;
"if"                     return TOKEN_IF;
"else"                   return TOKEN_ELSE;
"while"                  return TOKEN_WHILE;
"for"                    yyextra->in_for_head = true; return TOKEN_FOR;
"to"                     return tokens_for_word(yyextra, TOKEN_TO);
"step"                   return tokens_for_word(yyextra, TOKEN_STEP);
"break"                  return TOKEN_BREAK;
"continue"               return TOKEN_CONTINUE;
"return"                 return TOKEN_RETURN;
"print"                  return TOKEN_PRINT;
"printf"                 return TOKEN_PRINTF;
"assert"                 return TOKEN_ASSERT;
"BEGIN"                  return TOKEN_BEGIN;
"END"                    return TOKEN_END;

{LETTER}({LETTER}|[0-9.])*       return tokens_name(yyextra);
"$"[1-9][0-9]*|"$NF"     |
"${"[^{}\n]+"}"          return tokens_column(yyextra);
"$0"|"${"|"$"            return tokens_refuse(yyextra, SLIP_MALFORMED_COLUMN);
"'"+                     return TOKEN_PRIMES;

"+"                      return TOKEN_PLUS;
{MINUS}                  return TOKEN_MINUS;
{TIMES}                  return TOKEN_TIMES;
{DIVIDED}                return TOKEN_DIVIDED;
"%"                      return TOKEN_PERCENT;
"^"|"**"                 return TOKEN_POWER;
"!"                      return TOKEN_BANG;
"=="                     return TOKEN_EQUAL;
"!="                     return TOKEN_UNEQUAL;
"<"                      return TOKEN_LESS;
"<="                     return TOKEN_AT_MOST;
">"                      return TOKEN_GREATER;
">="                     return TOKEN_AT_LEAST;
"&&"                     return TOKEN_AND;
"||"                     return TOKEN_OR;
"?"                      return TOKEN_QUESTION;
":"                      return TOKEN_COLON;

  /* Elsewhere these are a percentage, an increment and a date. */
"%"/{BLANK}+("+"|{MINUS})        return tokens_percent_before_sign(yyextra);
"%"/("+"|{MINUS})                return tokens_percent_against_sign(yyextra);
"+"/"+"[A-Za-z_]                 return tokens_doubled_sign(yyextra, TOKEN_PLUS);
"-"/"-"[A-Za-z_]                 return tokens_doubled_sign(yyextra, TOKEN_MINUS);
[12][0-9]{3}/"-"[01][0-9]"-"[0-3][0-9][^0-9]  return tokens_year(yyextra);

"="                      return tokens_assignment(yyextra, TOKEN_ASSIGN);
"+="                     return tokens_assignment(yyextra, TOKEN_PLUS_ASSIGN);
{MINUS}"="               return tokens_assignment(yyextra, TOKEN_MINUS_ASSIGN);
{TIMES}"="               return tokens_assignment(yyextra, TOKEN_TIMES_ASSIGN);
{DIVIDED}"="             return tokens_assignment(yyextra, TOKEN_DIVIDED_ASSIGN);
"?="                     return TOKEN_DEFAULT_ASSIGN;

"("                      yyextra->parentheses++; return TOKEN_OPEN;
")"                      yyextra->parentheses -= yyextra->parentheses > 0; return TOKEN_CLOSE;
"{"                      tokens_open_block(yyextra); return TOKEN_OPEN_BLOCK;
"}"                      yyextra->blocks -= yyextra->blocks > 0; return TOKEN_CLOSE_BLOCK;

  /* Which of the rest separates arguments depends on the options. */
";"                      return tokens_semicolon(yyextra);
.                        return tokens_other(yyextra);

<*><<EOF>>               {
                           if (!tokens_read_lines(yyextra))
                             return tokens_end(yyextra, YY_START == COMMENT);
                           yyrestart(yyin, yyscanner);
                         }

%%

void *yyalloc(yy_size_t size, yyscan_t scanner) { (void)scanner; return memory_alloc(size); }
void *yyrealloc(void *block, yy_size_t size, yyscan_t scanner) {
  (void)scanner;
  return memory_resize(block, size);
}
void yyfree(void *block, yyscan_t scanner) { (void)scanner; free(block); }
