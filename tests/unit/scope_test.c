#include "tests/unit/check.h"
#include "tests/unit/model.h"

static Variable *variable(Sandbox *sandbox, const char *name) {
    return variables_get(&sandbox->machine.variables,
                         symbol_intern(&sandbox->machine.symbols, slice_of(name)));
}

static const Function *function(Sandbox *sandbox, const char *name) {
    return registry_get(&sandbox->machine.functions, variable(sandbox, name)->name)->user;
}

static double read_in(const Scope *scope, Variable *variable) {
    const Value value = *scope_find(scope, variable);
    return value_exists(value) ? value.floating : -1;
}

static void copies_live_side_by_side_and_change_nothing_of_their_caller(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    CU_ASSERT(
        sandbox_run(&sandbox, slice_of("def f(p) { a += p; b ?= 0; a }; p = 1; a = 2; f(0)")));
    Variable *p = variable(&sandbox, "p"), *a = variable(&sandbox, "a"),
             *b = variable(&sandbox, "b");
    const Scope *caller = &sandbox.machine.outermost;
    const Function *f = function(&sandbox, "f");
    Value first_room[3] = {value_of_double(10)}, second_room[3] = {value_of_double(20)};
    Scope first, second;
    scope_copy(&first, caller, &f->shape, first_room);
    scope_copy(&second, caller, &f->shape, second_room);
    CU_ASSERT(read_in(&first, p) == 10 && read_in(&first, a) == 2 && read_in(&first, b) == -1);
    CU_ASSERT(evaluate(f->body, &first).floating == 12);
    CU_ASSERT(evaluate(f->body, &second).floating == 22);
    CU_ASSERT(evaluate(f->body, &first).floating == 22);
    CU_ASSERT(read_in(caller, p) == 1 && read_in(caller, a) == 2 && read_in(caller, b) == -1);
    sandbox_close(&sandbox);
}

static void what_a_call_copies_does_not_grow_with_what_is_defined(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    Text program = {0};
    text_add_string(&program, "shared = 5; def g0(p) = p\n");
    for (int i = 1; i < 1000; i++)
        text_format(&program, "v%d = 1; def g%d(p%d) { v%d = 2; g%d(v%d) }\n", i, i, i, i, i - 1,
                    i);
    text_add_string(&program, "def f(a) { b = a + v1 + shared; b + g999(b) }; f(1)");
    CU_ASSERT(sandbox_run(&sandbox, text_slice(&program)));
    CHECK_TEXT(sandbox_output(&sandbox), "9\n", "a long chain of calls");
    CU_ASSERT(function(&sandbox, "f")->shape.count == 3); /* a, b and v1 */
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
        Settings settings = sandbox_settings((Mode)(i % 3));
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

SUITE(scope, TEST(copies_live_side_by_side_and_change_nothing_of_their_caller),
      TEST(what_a_call_copies_does_not_grow_with_what_is_defined),
      TEST(random_programs_agree_with_copying_the_whole_scope))
