#include "syntax/spell.h"
#include "tests/unit/check.h"

/* Prefix form, with every node in it: independent of the infix printer. */
static void add_shape(Text *text, const Node *node) {
    Children children = ast_children(node);
    if (node->kind == NODE_BINARY)
        children = (Children){.lists = {node->binary.left, node->binary.right}};
    const Node *child = ast_next_child(&children);
    if (node->kind == NODE_EXPRESSION) {
        add_shape(text, child);
        return;
    }
    const bool listed = child || node->kind == NODE_CALL;
    text_add_string(text, listed ? "[" : "");
    spell_node(text, node);
    text_add_string(text, node->kind == NODE_UNARY && node->op == OP_FACTORIAL ? "post" : "");
    for (; child; child = ast_next_child(&children)) {
        text_add_char(text, ' ');
        add_shape(text, child);
    }
    text_add_string(text, listed ? "]" : "");
}

static const char *shape_of(Sandbox *sandbox, const char *program, Text *text) {
    Input input;
    Parser parser;
    text->length = 0;
    input_from_memory(&input, "test", slice_of(program));
    parser_open(&parser, machine_syntax(&sandbox->machine), &input);
    for (Parsed parsed; (parsed = parser_next(&parser)) != PARSED_END;) {
        text_add_string(text, text->length ? "; " : "");
        if (parsed == PARSED_STATEMENT)
            add_shape(text, parser.tree.root);
        else
            text_add_string(text, "error");
    }
    parser_close(&parser);
    input_close(&input);
    return text_string(text);
}

static void check(const char *program, const char *expected) {
    Sandbox sandbox;
    Text text = {0};
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    CHECK_TEXT(shape_of(&sandbox, program, &text), expected, program);
    text_free(&text);
    sandbox_close(&sandbox);
}

static void precedence_and_grouping(void) {
    check("a ? b : c ? d : e || f && g == h + i * j",
          "[?: a b [?: c d [|| e [&& f [== g [+ h [* i j]]]]]]]");
    check("1 - 2 - 3; 8 / 4 % 3; 2^3^2", "[- [- 1 2] 3]; [% [/ 8 4] 3]; [^ 2 [^ 3 2]]");
    check("-2^2; 2^-1 * 3; -3!; 2^3!; !a == b",
          "[- [^ 2 2]]; [* [^ 2 [- 1]] 3]; [- [!post 3]]; [^ 2 [!post 3]]; [== [! a] b]");
}

static void products_and_calls_without_marks(void) {
    check("2x^2; -2x; 2(a + b); 2 sin x; 2x!",
          "[* 2 [^ x 2]]; [- [* 2 x]]; [* 2 [+ a b]]; [* 2 [sin x]]; [* 2 [!post x]]");
    check("sin 3 * x; sin cos 0; f(); f'(1, 2); sin -3",
          "[* [sin 3] x]; [sin [cos 0]]; [f]; [f' 1 2]; [- sin 3]");
}

static void statements(void) {
    check("def f x y = x; def g() { return }", "[def f x y x]; [def g [{ } return]]");
    check("if a { 1 } else if b { } else { 2; 3 }", "[if a [{ } 1] [if b { } [{ } 2 3]]]");
    check("for i = 1 to 2 step 3 { break }; x += 1", "[for i 1 2 3 [{ } break]]; [+= x 1]");
}

static void parsing_resumes_behind_a_bad_statement(void) {
    check("1 +; 2\n(3; 4\n5", "error; 2; error; 5");
    check("if x = 1 {\n 2\n if 3 { 4 }\n} else {\n 5\n}\n6", "error; 6");
    check("if x\n{\n 1\n}\n2", "error; error; 2");
}

static void add_expression(Text *text, int depth) {
    static const char *const leaves[] = {"x",    "step",     "to",  "π",  "$1", "${a b}",
                                         "0x1F", "1_000.50", "2E3", ".5", "f()"};
    static const char *const forms[] = {
        "@ + @",        "@ - @",  "@ * @",   "@ / (@)",   "@ % (@)", "(@)^(@)", "(@)**x^-y",
        "((@) <= (@))", "@ && @", "@ || @",  "@ ? @ : @", "-@",      "+@",      "!@",
        "(@)!",         "(2(@))", "f(@, @)", "f''(@)",    "(sin x)"};
    const char *form = depth > 0 ? RANDOM_OF(forms) : RANDOM_OF(leaves);
    add_pattern(text, form, add_expression, depth - 1 - (int)random_below(2));
}

static void add_statement(Text *text, int depth) {
    static const char *const simple[] = {"@",
                                         "x = @",
                                         "x ?= @",
                                         "x /= @",
                                         "print()",
                                         "print(\"a\\\"; }\", @)",
                                         "printf(\"%d\\n\", @)",
                                         "assert(@)",
                                         "assert(@, \"\")",
                                         "der f",
                                         "der f y",
                                         "while @ { break; continue }"};
    static const char *const heads[] = {"if @ {",           "while @ {",
                                        "for i = @ to @ {", "for to = @ to @ step @ {",
                                        "if @ { } else {",  "if @ { } else if @ {"};
    if (depth <= 0 || random_below(2)) {
        add_pattern(text, RANDOM_OF(simple), add_expression, 3);
        return;
    }
    add_pattern(text, RANDOM_OF(heads), add_expression, 1);
    add_pattern(text, "@\n@ }", add_statement, depth - 1);
}

static void infix_form_parses_back_to_the_same_tree(void) {
    static const char *const tops[] = {
        "@",           "@; undef x", "def f a b { @; return 1; return }", "def f() = 1; @",
        "BEGIN { @ }", "END { @ }"};
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    Text program = {0}, before = {0}, after = {0};
    bool holds = true;
    for (int i = 0; holds && i < 5000; i++) {
        program.length = 0;
        add_pattern(&program, RANDOM_OF(tops), add_statement, 2);
        /* Past a hundred operations the printer leaves out what parentheses it can. */
        for (int terms = 0; i % 50 == 0 && terms < 150; terms++)
            add_pattern(&program, terms ? " - @" : "\n((x^2)^3 < 1) * 2", add_expression, 0);
        holds =
            CHECK(sandbox_parse(&sandbox, text_slice(&program)), "%s",
                  sandbox_messages(&sandbox)) &&
            CHECK_TEXT(shape_of(&sandbox, sandbox_output(&sandbox), &after),
                       shape_of(&sandbox, text_string(&program), &before), text_string(&program));
    }
    text_free(&program);
    text_free(&before);
    text_free(&after);
    sandbox_close(&sandbox);
}

SUITE(parser, TEST(precedence_and_grouping), TEST(products_and_calls_without_marks),
      TEST(statements), TEST(parsing_resumes_behind_a_bad_statement),
      TEST(infix_form_parses_back_to_the_same_tree))
