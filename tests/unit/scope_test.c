#include "tests/unit/check.h"
#include "tests/unit/model.h"

static Variable *variable(Sandbox *sandbox, const char *name) {
    return variables_get(&sandbox->machine.variables,
                         symbol_intern(&sandbox->machine.symbols, slice_of(name)));
}

static void a_copy_sees_its_caller_and_changes_nothing_of_it(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(NUMBER_REAL));
    Variable *own[] = {variable(&sandbox, "parameter"), variable(&sandbox, "assigned"),
                       variable(&sandbox, "fresh")};
    own[0]->value.real = 1;
    own[1]->value.real = 2;
    Value room[3] = {{.real = 10}};
    const Scope scope = scope_copy(NUMBER_REAL, (Rebindable){own, 1, 3}, room);
    CU_ASSERT(own[0]->value.real == 10 && own[1]->value.real == 2 && isnan(own[2]->value.real));
    own[1]->value.real = own[2]->value.real = 20;
    scope_end(NUMBER_REAL, &sandbox.machine.arithmetic, scope);
    CU_ASSERT(own[0]->value.real == 1 && own[1]->value.real == 2 && isnan(own[2]->value.real));
    sandbox_close(&sandbox);
}

static void what_a_call_copies_does_not_grow_with_what_is_defined(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(NUMBER_REAL));
    Text program = {0};
    for (int i = 0; i < 1000; i++)
        text_format(&program, "v%d = 1; def g%d(p%d) { v%d = 2 }\n", i, i, i, i);
    text_add_string(&program, "def f(a) { b = a + v1; b += 1; g1(b) }");
    CU_ASSERT(sandbox_run(&sandbox, text_slice(&program)));
    const Function *f =
        registry_get(&sandbox.machine.functions, variable(&sandbox, "f")->name)->user;
    CU_ASSERT(f->own.parameters == 1 && f->own.count == 2);
    text_free(&program);
    sandbox_close(&sandbox);
}

static char random_name(void) {
    return "abcfg"[random_below(5)];
}

/* Every function's first parameter is d, which nothing assigns and each call lowers. */
static void add_expression(Text *text, int depth) {
    static const char *const forms[] = {"(@ + @) % 7",
                                        "(@ - @)",
                                        "(@ < @)",
                                        "(@ ? @ : @)",
                                        "(d < 1 ? 3 : f(d - 1, @))",
                                        "(d < 1 ? 4 : g(d - 1, @))",
                                        "(d < 1 ? 5 : h(d - 1, @, @, 1))"};
    if (depth > 0)
        add_pattern(text, RANDOM_OF(forms), add_expression, depth - 1 - (int)random_below(2));
    else
        text_add_char(text, (char)(random_below(3) ? random_name() : '0' + (int)random_below(10)));
}

static void add_statement(Text *text, int depth) {
    static const char *const assignments[] = {" = @", " = @", " ?= @", " += @"};
    const size_t choice = random_below(depth > 0 ? 6 : 4);
    if (choice < 3) {
        text_add_char(text, random_name());
        add_pattern(text, RANDOM_OF(assignments), add_expression, 2);
    } else if (choice == 3) {
        add_pattern(text, "print(@)", add_expression, 1);
    } else {
        if (choice == 4)
            add_pattern(text, "if @", add_expression, 1);
        else
            text_format(text, "for %c = 1 to 2", random_name());
        add_pattern(text, " { @; @ }", add_statement, depth - 1);
    }
}

static void add_definition(Text *text, size_t which) {
    if (which == 2)
        text_add_string(text, "def h(d, c, a, g)");
    else
        text_format(text, "def %c(d, %c)", "fg"[which], random_name());
    const bool block = random_below(3);
    if (block)
        add_pattern(text, " { @; @; ", add_statement, 1);
    add_pattern(text, block ? "return @ }\n" : " = @\n", add_expression, 2);
}

static void add_program(Text *text) {
    text_add_string(text, "d = 2; a = 1; b = 2; c = 3; f = 4\n");
    for (size_t i = 0; i < 3; i++)
        add_definition(text, i);
    for (int i = 0; i < 20; i++) {
        const size_t choice = random_below(20);
        if (choice == 0)
            text_format(text, "undef %c\n", random_name());
        else if (choice < 4)
            add_definition(text, random_below(3));
        else
            add_pattern(text, "@\n", choice < 12 ? add_statement : add_expression, 2);
    }
    text_add_string(text, "a; b; c; f; g");
}

static void random_programs_agree_with_copying_the_whole_scope(void) {
    Text program = {0}, expected = {0};
    bool holds = true;
    for (int i = 0; holds && i < 2000; i++) {
        program.length = expected.length = 0;
        add_program(&program);
        model_run(text_slice(&program), &expected);
        Settings settings = sandbox_settings(i % 2 ? NUMBER_EXACT : NUMBER_REAL);
        settings.keep_going = true;
        Sandbox sandbox;
        sandbox_open(&sandbox, settings);
        sandbox_run(&sandbox, text_slice(&program));
        holds = CHECK_TEXT(sandbox_output(&sandbox), text_string(&expected), text_string(&program));
        sandbox_close(&sandbox);
    }
    text_free(&program);
    text_free(&expected);
}

SUITE(scope, TEST(a_copy_sees_its_caller_and_changes_nothing_of_it),
      TEST(what_a_call_copies_does_not_grow_with_what_is_defined),
      TEST(random_programs_agree_with_copying_the_whole_scope))
