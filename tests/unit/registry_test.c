#include "tests/unit/check.h"

static double twice(double x) {
    return 2 * x;
}

static const Builtin doubling = {
    "twice", "x", {1, 1}, {KIND_REAL, .double_unary = twice}, .slopes = "2"};

static void add_find_and_remove(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    Registry *registry = &sandbox.machine.functions;
    const Symbol *name = symbol_intern(&sandbox.machine.symbols, slice_of("twice"));
    CU_ASSERT_PTR_NULL(registry_find(registry, name));
    CU_ASSERT(registry_add(registry, name, &doubling));
    CU_ASSERT_FALSE(registry_add(registry, name, builtin_table));
    CU_ASSERT_PTR_EQUAL(registry_find(registry, name), &doubling);
    sandbox_run(&sandbox, slice_of("def f x = twice(twice(x)); f(3); der f"));
    CHECK_TEXT(sandbox_output(&sandbox), "12\n4\n", "a built-in that was added");

    CU_ASSERT(registry_remove(registry, name));
    CU_ASSERT_FALSE(registry_remove(registry, name));
    CU_ASSERT_PTR_NULL(registry_find(registry, name));
    CU_ASSERT_FALSE(sandbox_run(&sandbox, slice_of("f(3)")));
    sandbox_close(&sandbox);
}

static void every_row_of_the_table_is_whole_and_registered(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    for (const Builtin *row = builtin_table; row < builtin_table + builtin_count; row++) {
        const Symbol *name = symbol_intern(&sandbox.machine.symbols, slice_of(row->name));
        CHECK(registry_find(&sandbox.machine.functions, name) == row, "%s is in the table twice",
              row->name);
        const Operation *operation = &row->operation;
        const bool paired =
            (operation->double_unary || operation->on_doubles) &&
            (operation->composition.above || operation->composition.below || operation->exact);
        CHECK(row->help && (paired || operation->kind >= KIND_SELECTION || row->special),
              "%s is incomplete", row->name);
    }
    sandbox_close(&sandbox);
}

static void check_refused(Sandbox *sandbox, const Builtin *row, size_t count, const char *phrase) {
    Text call = {0};
    text_format(&call, "%s(", row->name);
    for (size_t i = 0; i < count; i++)
        text_add_string(&call, i ? ", 1" : "1");
    text_add_char(&call, ')');
    CHECK(!sandbox_run(sandbox, text_slice(&call)) && strstr(sandbox_messages(sandbox), phrase),
          "%s", text_string(&call));
    text_free(&call);
}

static void every_arity_is_checked(void) {
    Sandbox sandbox;
    sandbox_open(&sandbox, sandbox_settings(MODE_DOUBLE));
    for (const Builtin *row = builtin_table; row < builtin_table + builtin_count; row++) {
        if (row->arity.least)
            check_refused(&sandbox, row, row->arity.least - 1, "too few arguments");
        if (row->arity.most != ARITY_UNBOUNDED)
            check_refused(&sandbox, row, row->arity.most + 1, "too many arguments");
    }
    sandbox_close(&sandbox);
}

SUITE(registry, TEST(add_find_and_remove), TEST(every_row_of_the_table_is_whole_and_registered),
      TEST(every_arity_is_checked))
