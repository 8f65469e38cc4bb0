/* The one list of options, from which both the parsing and --help come. */
#ifndef CALC_CLI_OPTION_TABLE_H
#define CALC_CLI_OPTION_TABLE_H

#include "base/text.h"

/* An option with a short form is known by that letter. */
typedef enum OptionKey {
    OPTION_EVAL = 'e',
    OPTION_VAR = 'v',
    OPTION_DIGITS = 'd',
    OPTION_SCALE = 's',
    OPTION_FORMAT = 'f',
    OPTION_EXACT = 'x',
    OPTION_TEST = 't',
    OPTION_KEEP_GOING = 'k',
    OPTION_ROWS = 'r',
    OPTION_SEPARATOR = 'F',
    OPTION_CHECK = 'n',
    OPTION_HELP = 'h',
    OPTION_FIRST_LONG = 256,
    OPTION_END = OPTION_FIRST_LONG,
    OPTION_DOUBLE,
    OPTION_STRICT,
    OPTION_SVG,
    OPTION_SEED,
    OPTION_WHERE,
    OPTION_BY,
    OPTION_CSV,
    OPTION_APPEND,
    OPTION_HEADER,
    OPTION_NO_HEADER,
    OPTION_DECIMAL_POINT,
    OPTION_KILO,
    OPTION_COMMENT,
    OPTION_ENCODING,
    OPTION_DECIMAL_COMMA,
    OPTION_LIST_SEPARATOR,
    OPTION_LOCALE,
    OPTION_TOKENS,
    OPTION_AST,
    OPTION_FUNCTIONS,
    OPTION_VERSION,
} OptionKey;

typedef struct Option {
    OptionKey key;
    bool argument_optional;
    const char *name;
    const char *argument; /* NULL if it takes none */
    const char *help;
    const char *heading; /* of the group that it starts */
} Option;

/* NULL if there is no such option. A long name is never abbreviated, so that a new option cannot
 * change what a script means. */
const Option *option_by_letter(char letter);
const Option *option_by_name(Slice name);

/* The name nearest to one that is unknown; empty if none is near. */
Slice option_nearest(Slice name);

void option_add_help(Text *text);

#endif
