#include "cli/help.h"

#include "syntax/infix.h"

static const char overview[] =
    "Type an expression to see its value. The last one is kept in ans.\n"
    "  + - * / % ^ !   == != < <= > >=   && ||   c ? a : b\n"
    "  x = 2^10               assign\n"
    "  def f(x) = x^2 + 1     define\n"
    "  der f, f'(3)           differentiate\n"
    "  if, while, for, print, printf, assert, undef: see help NAME\n"
    "  help functions         list the built-ins; help NAME explains a name or an operator\n"
    "Tab completes a name, Ctrl-R searches history, and Ctrl-C stops a loop.\n"
    "Leave with quit, exit or Ctrl-D.\n";

static const struct {
    const char *words, *text;
} topics[] = {
    {" def return ", "def f(x, y) = x * y        define a function\n"
                     "def f(x) { ...; return x }  the same, with statements\n"},
    {" undef ", "undef name    remove your function, else the variable, else the built-in\n"},
    {" der ", "der f, der f y    print the derivative by the first parameter, or by y\n"
              "f'(x), f''(x)     evaluate it\n"},
    {" if else ", "if c { ... } else if c { ... } else { ... }\n"},
    {" while break continue ", "while c { ... }    with break and continue\n"},
    {" for to step ",
     "for x = a to b step s { ... }    x runs from a through b; the step is optional\n"},
    {" print ", "print(a, \"text\", b)    print them with spaces between\n"},
    {" printf ", "printf(\"%8.2f\\n\", x)    the conversions are d i x X o b f e g s\n"},
    {" assert ", "assert(c, \"text\")    an error when c is 0; the text is optional\n"},
    {" BEGIN END ", "BEGIN { ... }, END { ... }    with --rows, run before and after the table\n"},
    {" quit exit ", "quit, exit    leave; so does Ctrl-D\n"},
    {" ans ", "ans    the value of the last expression that was printed\n"},
    {" + - − ", "a + b, a - b, -a    add, subtract, negate\n"},
    {" * × · / ÷ ", "a * b, a / b    multiply, divide; 2x and 2(a + b) multiply too\n"},
    {" % ", "a % b    the remainder, with the sign of a; for a percentage, divide by 100\n"},
    {" ^ ** ", "a ^ b, a ** b    a to the power b; -2^2 is -4, and 2^3^2 is 2^9\n"},
    {" ! ", "n!    the factorial\n"
            "!c    1 if c is 0, else 0\n"},
    {" == != < <= > >= ", "== != < <= > >=    compare, and give 1 or 0\n"},
    {" && || ", "a && b, a || b    and, or: 1 or 0, with b evaluated only if it matters\n"},
    {" ? : ?: ", "c ? a : b    a if c is not 0, else b\n"},
    {" = += -= *= /= ", "x = a    assign; x += a is x = x + a, and so with - * /\n"},
    {" ?= ", "x ?= a    assign, unless x is set\n"},
    {" ' '' ", "f'(x), f''(x)    the first and second derivatives of f at x\n"},
    {" # /* */ ", "# text, /* text */    comments\n"},
    {" ; ", "a; b    two statements on one line\n"},
};

static void add_fixed_text(Slice topic, Text *text) {
    Text word = {0};
    text_format(&word, " %.*s ", (int)topic.length, topic.bytes);
    for (size_t i = 0; i < COUNT_OF(topics); i++)
        if (strstr(topics[i].words, text_string(&word)))
            text_add_string(text, topics[i].text);
    text_free(&word);
}

static void add_meanings(Machine *machine, const Symbol *name, Text *text) {
    const Callable *callable = registry_get(&machine->functions, name);
    if (callable->user) {
        infix_add(text, callable->user->tree.root, machine->settings.dialect);
        text_add_char(text, '\n');
    } else if (callable->builtin) {
        builtin_describe(callable->builtin, text);
    }

    const Variable *variable = variables_get(&machine->variables, name);
    if (!variable_is_defined(variable))
        return;
    const Value value = !value_exists(variable->value)
                            ? value_of_constant(&machine->arithmetic, variable->constant)
                            : value_share(variable->value);
    text_format(text, "%s = ", name->name);
    print_value(&machine->arithmetic, text, value, style_default(machine->settings.dialect.mark));
    text_add_char(text, '\n');
    value_release(&machine->arithmetic, value);
}

void help_add(Machine *machine, Slice topic, Text *text) {
    const size_t start = text->length;
    if (topic.length == 0 || slice_equal(topic, slice_of("help"))) {
        text_add_string(text, overview);
    } else if (slice_equal(topic, slice_of("functions"))) {
        builtin_describe_all(text);
    } else {
        const char *call = memchr(topic.bytes, '(', topic.length); /* help sqrt(x) */
        if (call && call > topic.bytes)
            topic = slice_trim((Slice){topic.bytes, (size_t)(call - topic.bytes)});
        add_fixed_text(topic, text);
        add_meanings(machine, symbol_intern(&machine->symbols, topic), text);
    }
    if (text->length == start) {
        text_add_string(text, "Nothing is named '");
        report_add_escaped(text, topic);
        text_add_string(text, "'; try help, or help functions.\n");
    }
}
