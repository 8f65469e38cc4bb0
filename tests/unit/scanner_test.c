#include "tests/unit/check.h"

/* The tokens' kinds, each followed by its text where that differs. */
static void check_tokens(Dialect dialect, const char *program, const char *expected) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    Trickle trickle;
    TokenStream tokens;
    tokens_open(&tokens, (Syntax){&sandbox.machine.symbols, &sandbox.reporter, dialect},
                trickle_open(&trickle, slice_of(program), 3));
    Text found = {0};
    const Symbol *symbol;
    Span span;
    for (TokenKind kind;
         !tokens.broken && (kind = tokens_next(&tokens, &symbol, &span)) != TOKEN_YYEOF;) {
        const Slice text = source_slice(tokens.source, span);
        const char *name = kind == TOKEN_NEWLINE ? "EOL" : token_name(kind);
        text_format(&found, found.length ? " %s" : "%s", name);
        if (kind != TOKEN_NEWLINE && kind != TOKEN_YYerror && !slice_equal(text, slice_of(name)))
            text_format(&found, ":%.*s", (int)text.length, text.bytes);
    }
    CHECK_TEXT(text_string(&found), expected, program);
    text_free(&found);
    tokens_close(&tokens);
    input_close(&trickle.input);
    sandbox_close(&sandbox);
}

static void check(const char *program, const char *expected) {
    check_tokens(DIALECT_STANDARD, program, expected);
}

static void numbers(void) {
    check("12 .5 5. 2.5e-4 2E3 1_000",
          "number:12 number:.5 number:5. number:2.5e-4 number:2E3 number:1_000 EOL");
    check("0xff 0o17 0b101 007", "number:0xff number:0o17 number:0b101 number:007 EOL");
    check("2e 2e-x 2e+3", "number:2 name:e number:2 name:e - name:x number:2e+3 EOL");
    check("3.4.5 1__0 0b12 0x1g 1e5.5", "error error error error error EOL");
}

static void names_and_keywords(void) {
    check("_a.b größe iffy if END End", "name:_a.b name:größe name:iffy if END name:End EOL");
    check("$12 ${Unit Price} f''", "column:$12 column:${Unit Price} name:f ':'' EOL");
    check("a²", "error EOL");
}

static void to_and_step_are_keywords_only_in_a_for_head(void) {
    check("to step", "name:to name:step EOL");
    check("for step = to to n! step step { x to }",
          "for name:step = name:to to name:n ! step name:step { name:x name:to } EOL");
}

static void operators(void) {
    check("**^!=!<=<&&||?=?:", "^:** ^ != ! <= < && || ?= ? : EOL");
    check("a×b·c÷d−e\xC2\xA0", "name:a *:× name:b *:· name:c /:÷ name:d -:− name:e EOL");
    check("7%-2 7 % - 2 7% -2",
          "number:7 % - number:2 number:7 % - number:2 number:7 error - number:2 EOL");
}

static void lines_go_on_only_where_designed(void) {
    check("1 +\n2", "number:1 + EOL number:2 EOL");
    check("(1 + # why\n\n2,\n3\n)", "( number:1 + number:2 , number:3 EOL ) EOL");
    check("1 \\\n2 /* a\nb */ 3\r\n4\r5",
          "number:1 number:2 number:3 EOL number:4 EOL number:5 EOL");
    check("1 \\", "number:1 EOL");
    check("1 /* open", "number:1 error");
}

static void dialects(void) {
    check_tokens((Dialect){',', ';'}, "f(1,5; 2); 1.5",
                 "name:f ( number:1,5 ,:; number:2 ) ; error EOL");
    check_tokens((Dialect){'.', '@'}, "1.5@2,", "number:1.5 ,:@ number:2 error EOL");
}

SUITE(scanner, TEST(numbers), TEST(names_and_keywords),
      TEST(to_and_step_are_keywords_only_in_a_for_head), TEST(operators),
      TEST(lines_go_on_only_where_designed), TEST(dialects))
