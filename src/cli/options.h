/* The command line, checked. */
#ifndef CALC_CLI_OPTIONS_H
#define CALC_CLI_OPTIONS_H

#include "eval/machine.h"
#include "table/table.h"

typedef enum Action {
    ACTION_RUN,
    ACTION_CHECK,
    ACTION_TOKENS,
    ACTION_INFIX,
    ACTION_DOT,
    ACTION_FUNCTIONS,
    ACTION_HELP,
    ACTION_VERSION,
} Action;

typedef enum ArgumentKind {
    ARGUMENT_FILE,
    ARGUMENT_TEXT,
    ARGUMENT_END,
    ARGUMENT_WHERE,
    ARGUMENT_VARIABLE,
    ARGUMENT_TABLE,
    ARGUMENT_APPEND,
    ARGUMENT_BY
} ArgumentKind;

/* An operand, or the value of an option that can be repeated. */
typedef struct Argument {
    ArgumentKind kind;
    const char *text; /* borrowed */
} Argument;

typedef struct Options {
    Action action;
    Settings settings;
    Argument *arguments; /* owned; in the order given, with "-" last if there is no program */
    size_t count, capacity;
    bool has_program;
    bool svg;
    bool rows;            /* there is a table */
    const char *encoding; /* of the table; NULL if it is not given */
    TableOptions table;
    bool csv;
} Options;

/* Returns false after reporting wrong usage. Free the options in either case. */
bool options_parse(Options *options, char *const *words, Reporter *reporter);
void options_free(Options *options);

#endif
