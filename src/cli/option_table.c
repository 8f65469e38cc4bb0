#include "cli/option_table.h"

#include "base/spelling.h"

// clang-format off
static const Option options[] = {
    {OPTION_EVAL, false, "eval", "TEXT", "run TEXT as a program", "Programs"},
    {OPTION_VAR, false, "var", "NAME=NUMBER", "set a variable first", NULL},
    {OPTION_TEST, false, "test", NULL, "print no values; exit 1 if the last one is 0", NULL},
    {OPTION_KEEP_GOING, false, "keep-going", NULL, "go on after an error, printing nan for it", NULL},
    {OPTION_STRICT, false, "strict", NULL, "make every warning an error", NULL},
    {OPTION_SVG, false, "svg", NULL, "write the picture as SVG, and values to stderr", NULL},

    {OPTION_DIGITS, false, "digits", "N", "print N significant digits", "Numbers"},
    {OPTION_SCALE, false, "scale", "N", "print exactly N decimals", NULL},
    {OPTION_FORMAT, false, "format", "FORM", "hex|oct|bin|baseN|iec|si|hms|grouped|fraction", NULL},
    {OPTION_EXACT, false, "exact", NULL, "use no doubles, even in loops; print 40 digits", NULL},
    {OPTION_DOUBLE, false, "double", NULL, "use doubles everywhere", NULL},
    {OPTION_SEED, false, "seed", "N", "make random and randint repeatable", NULL},
    {OPTION_DECIMAL_COMMA, false, "decimal-comma", NULL, "read and print 1,5; separate arguments with ;", NULL},
    {OPTION_LIST_SEPARATOR, false, "list-separator", "CHAR", "separate arguments with CHAR", NULL},
    {OPTION_LOCALE, false, "locale", NULL, "take the decimal mark from LC_NUMERIC", NULL},

    {OPTION_ROWS, false, "rows", "FILE", "run the program for each row of a table", "Tables"},
    {OPTION_END, false, "end", "TEXT", "run TEXT after the last row", NULL},
    {OPTION_WHERE, false, "where", "EXPR", "keep only the rows for which EXPR is true", NULL},
    {OPTION_BY, false, "by", "COLUMNS", "run --end for each group, and print a line", NULL},
    {OPTION_CSV, false, "csv", NULL, "write those lines for a spreadsheet", NULL},
    {OPTION_APPEND, false, "append", "NAMES", "print each row with these variables added", NULL},
    {OPTION_SEPARATOR, false, "separator", "CHAR", "what separates cells; \\t for a tab", NULL},
    {OPTION_HEADER, false, "header", NULL, "the first row names the columns", NULL},
    {OPTION_NO_HEADER, false, "no-header", NULL, "the first row is data", NULL},
    {OPTION_DECIMAL_POINT, false, "decimal-point", NULL, "in cells, 1,234 is thousands", NULL},
    {OPTION_KILO, false, "kilo", "N", "in cells, 1K is 1024 or 1000", NULL},
    {OPTION_COMMENT, false, "comment", "CHAR", "skip each line that starts with CHAR; '' for none", NULL},
    {OPTION_ENCODING, false, "encoding", "NAME", "the table is in cp1250, shift_jis or the like", NULL},

    {OPTION_CHECK, false, "check", NULL, "report every syntax error; run nothing", "Looking"},
    {OPTION_TOKENS, false, "tokens", NULL, "list the tokens; run nothing", NULL},
    {OPTION_AST, true, "ast", "FORM", "print the tree as infix or dot; run nothing", NULL},
    {OPTION_FUNCTIONS, false, "functions", NULL, "list the built-in functions", NULL},
    {OPTION_HELP, false, "help", NULL, "print this help", NULL},
    {OPTION_VERSION, false, "version", NULL, "print the version", NULL},
};
// clang-format on

const Option *option_by_letter(char letter) {
    for (size_t i = 0; i < COUNT_OF(options); i++)
        if (options[i].key == (OptionKey)letter)
            return &options[i];
    return NULL;
}

const Option *option_by_name(Slice name) {
    for (size_t i = 0; i < COUNT_OF(options); i++)
        if (slice_equal(name, slice_of(options[i].name)))
            return &options[i];
    return NULL;
}

Slice option_nearest(Slice name) {
    Spelling spelling = spelling_start(name);
    for (size_t i = 0; i < COUNT_OF(options); i++)
        spelling_consider(&spelling, slice_of(options[i].name));
    return spelling.best;
}

static void add_option(Text *text, const Option *option) {
    enum { HELP_COLUMN = 29 };
    if (option->heading)
        text_format(text, "\n%s:\n", option->heading);
    const size_t start = text->length;
    if (option->key < OPTION_FIRST_LONG)
        text_format(text, "  -%c, --%s", (char)option->key, option->name);
    else
        text_format(text, "      --%s", option->name);
    if (option->argument)
        text_format(text, option->argument_optional ? "[=%s]" : " %s", option->argument);
    text_repeat(text, ' ', HELP_COLUMN - (text->length - start));
    text_format(text, "%s\n", option->help);
}

void option_add_help(Text *text) {
    text_add_string(
        text, "Usage: calc [OPTION]... [FILE]...\n"
              "Run each -e and each FILE in order. With neither, or for -, read standard input.\n");
    for (size_t i = 0; i < COUNT_OF(options); i++)
        add_option(text, &options[i]);
    text_add_string(
        text, "\nExamples:\n"
              "  calc -s 2 -v price=19.99 -e 'price * 1.2'\n"
              "  calc -r sales.csv --end 'sum(price * qty)'\n"
              "\nExit status: 0 success; 1 false under --test; 2 wrong usage, or a file that\n"
              "cannot be read or written; 3 an error in the program or its data.\n");
}
