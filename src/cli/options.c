#include "cli/options.h"

#include <errno.h>
#include <langinfo.h>
#include <stdlib.h>

#include "base/limits.h"
#include "base/memory.h"
#include "cli/option_table.h"
#include "syntax/hints.h"

enum { NOT_GIVEN = -1, MOST_REAL_DIGITS = 17, MOST_REAL_SCALE = 15, DEFAULT_WIDTH = 40 };

/* Options as given, before they are weighed against each other. */
typedef struct Given {
    Options *options;
    Reporter *reporter;
    char *const *words; /* those not yet read */
    bool failed;
    long digits, scale;
    Mode mode;
    bool decimal_comma, decimal_point, locale;
    char list_separator;
    const Option *for_table; /* one that needs --rows */
} Given;

static PRINTF_LIKE(2, 3) void refuse(Given *given, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (!given->failed)
        vreport(given->reporter, SEVERITY_ERROR, (Place){0}, format, arguments);
    va_end(arguments);
    given->failed = true;
}

static void add_argument(Options *options, ArgumentKind kind, const char *text) {
    options->arguments = memory_reserve(options->arguments, &options->capacity, options->count + 1,
                                        sizeof(Argument));
    options->arguments[options->count++] = (Argument){kind, text};
    options->has_program |= kind != ARGUMENT_VARIABLE && kind != ARGUMENT_TABLE;
}

static bool is_digits(const char *text) {
    return *text && !text[strspn(text, "0123456789")];
}

static long read_count(Given *given, const Option *option, const char *text, long least) {
    const long count = is_digits(text) ? strtol(text, NULL, 10) : -1;
    if (count < least)
        refuse(given, "--%s needs a whole number from %ld up, not '%s'", option->name, least,
               brief(slice_of(text)).text);
    else if (count > LIMIT_PRINTED_DIGITS)
        refuse(given, "--%s is past the limit of %d", option->name, LIMIT_PRINTED_DIGITS);
    return count < least || count > LIMIT_PRINTED_DIGITS ? least : count;
}

static Generator read_seed(Given *given, const char *text) {
    errno = 0;
    const uint64_t seed = strtoull(text, NULL, 10);
    if (!is_digits(text) || errno)
        refuse(given, "--seed needs a whole number from 0 to 2^64 - 1, not '%s'",
               brief(slice_of(text)).text);
    return generator_seeded(seed);
}

static ResultForm read_form(Given *given, const char *text) {
    ResultForm form;
    if (!result_form_named(text, &form))
        refuse(given, "--format takes " RESULT_FORM_NAMES ", not '%s'%s",
               brief(slice_of(text)).text,
               strchr(text, '%')     ? "; for decimals, use --scale or printf"
               : strpbrk(text, "./") ? "; a program's file needs no option"
                                     : "");
    return form;
}

static char read_cell_separator(Given *given, const char *text) {
    if (strcmp(text, "\\t") == 0 || strcmp(text, "tab") == 0)
        return '\t';
    if (!separator_is_possible(text[0]) || text[1])
        refuse(given, "-F needs one ASCII character other than a quote, or \\t; not '%s'",
               brief(slice_of(text)).text);
    return text[0];
}

static unsigned read_kilo(Given *given, const char *text) {
    const bool binary = strcmp(text, "1024") == 0;
    if (!binary && strcmp(text, "1000") != 0)
        refuse(given, "--kilo takes 1024 or 1000, not '%s'", brief(slice_of(text)).text);
    return binary ? 1024 : 1000;
}

static const char *read_comment(Given *given, const char *text) {
    if (strpbrk(text, " \t\r\n"))
        refuse(given, "--comment needs what starts a comment, with no blank in it; not '%s'",
               brief(slice_of(text)).text);
    return text;
}

static const char *read_encoding(Given *given, const char *text) {
    if (!input_knows_encoding(text))
        refuse(given, "unknown encoding '%s'; iconv -l lists them", brief(slice_of(text)).text);
    return text;
}

static char read_list_separator(Given *given, const char *text) {
    if (!text[0] || text[1] || !strchr(DIALECT_SEPARATORS, text[0]))
        refuse(given, "'%s' cannot be the list separator; choose one of %s",
               brief(slice_of(text)).text, DIALECT_SEPARATORS);
    return text[0];
}

static void set_action(Given *given, Action action) {
    Options *options = given->options;
    if (options->action && options->action != action && options->action < ACTION_FUNCTIONS &&
        action < ACTION_FUNCTIONS)
        refuse(given, "give only one of --check, --tokens and --ast");
    options->action = action > options->action ? action : options->action;
}

static void apply_for_table(Given *given, const Option *option, const char *value) {
    Options *options = given->options;
    given->for_table = option;
    if (option->key == OPTION_END || option->key == OPTION_APPEND)
        add_argument(options, option->key == OPTION_END ? ARGUMENT_END : ARGUMENT_APPEND, value);
    else if (option->key == OPTION_WHERE)
        add_argument(options, ARGUMENT_WHERE, value);
    else if (option->key == OPTION_BY)
        add_argument(options, ARGUMENT_BY, value);
    else if (option->key == OPTION_CSV)
        options->csv = true;
    else if (option->key == OPTION_SEPARATOR)
        options->table.separator = read_cell_separator(given, value);
    else if (option->key == OPTION_KILO)
        options->table.kilo = read_kilo(given, value);
    else if (option->key == OPTION_COMMENT)
        options->table.comment = read_comment(given, value);
    else if (option->key == OPTION_ENCODING)
        options->encoding = read_encoding(given, value);
    else
        options->table.header = option->key == OPTION_HEADER ? HEADER_PRESENT : HEADER_ABSENT;
}

static void apply_for_numbers(Given *given, const Option *option, const char *value) {
    Settings *settings = &given->options->settings;
    if (option->key == OPTION_DIGITS)
        given->digits = read_count(given, option, value, 1);
    else if (option->key == OPTION_SCALE)
        given->scale = read_count(given, option, value, 0);
    else if (option->key == OPTION_FORMAT)
        settings->form = read_form(given, value);
    else if (option->key == OPTION_SEED)
        settings->generator = read_seed(given, value);
    else
        given->mode = option->key == OPTION_EXACT ? MODE_EXACT : MODE_DOUBLE;
}

static void apply(Given *given, const Option *option, const char *value) {
    Options *options = given->options;
    switch (option->key) {
    case OPTION_EVAL:
        add_argument(options, ARGUMENT_TEXT, value);
        break;
    case OPTION_VAR:
        add_argument(options, ARGUMENT_VARIABLE, value);
        break;
    case OPTION_DIGITS:
    case OPTION_SCALE:
    case OPTION_FORMAT:
    case OPTION_SEED:
    case OPTION_EXACT:
    case OPTION_DOUBLE:
        apply_for_numbers(given, option, value);
        break;
    case OPTION_STRICT:
        given->reporter->strict = true;
        break;
    case OPTION_SVG:
        options->svg = true;
        break;
    case OPTION_TEST:
        options->settings.testing = true;
        break;
    case OPTION_KEEP_GOING:
        options->settings.keep_going = true;
        break;
    case OPTION_ROWS:
        add_argument(options, ARGUMENT_TABLE, value);
        options->rows = true;
        break;
    case OPTION_DECIMAL_POINT:
        given->decimal_point = true;
        break;
    case OPTION_DECIMAL_COMMA:
        given->decimal_comma = true;
        break;
    case OPTION_LIST_SEPARATOR:
        given->list_separator = read_list_separator(given, value);
        break;
    case OPTION_LOCALE:
        given->locale = true;
        break;
    case OPTION_AST:
        if (strcmp(value, "dot") != 0 && strcmp(value, "infix") != 0 && *value)
            refuse(given, "--ast takes infix or dot, not '%s'", brief(slice_of(value)).text);
        set_action(given, strcmp(value, "dot") == 0 ? ACTION_DOT : ACTION_INFIX);
        break;
    case OPTION_CHECK:
        set_action(given, ACTION_CHECK);
        break;
    case OPTION_TOKENS:
        set_action(given, ACTION_TOKENS);
        break;
    case OPTION_FUNCTIONS:
        set_action(given, ACTION_FUNCTIONS);
        break;
    case OPTION_HELP:
        set_action(given, ACTION_HELP);
        break;
    case OPTION_VERSION:
        set_action(given, ACTION_VERSION);
        break;
    default:
        apply_for_table(given, option, value);
    }
}

/* `attached` is the value in the same word, or NULL. */
static void take_option(Given *given, const Option *option, const char *attached) {
    if (attached && !option->argument)
        refuse(given, "--%s takes no value", option->name);
    else if (attached || !option->argument || option->argument_optional)
        apply(given, option, attached ? attached : "");
    else if (*given->words)
        apply(given, option, *given->words++);
    else
        refuse(given, "--%s needs a value: %s", option->name, option->argument);
}

static const char *advice_on(Slice unknown) {
    const char *advice = hint_for(unknown, ROLE_OPTION);
    return advice ? advice : "see calc --help";
}

static void read_long(Given *given, const char *word) {
    const Slice name = {word, strcspn(word, "=")};
    const Option *option = option_by_name(name);
    if (option)
        take_option(given, option, word[name.length] ? word + name.length + 1 : NULL);
    else if (option_nearest(name).length)
        refuse(given, "unknown option '--%s'; did you mean '--%s'?", brief(name).text,
               option_nearest(name).bytes);
    else
        refuse(given, "unknown option '--%s'; %s", brief(name).text,
               advice_on((Slice){word - 2, name.length + 2}));
}

static void read_letters(Given *given, const char *word) {
    for (const char *letter = word + 1; *letter; letter++) {
        const Option *option = option_by_letter(*letter);
        if (!option) {
            refuse(given, "unknown option in '%s'; %s", brief(slice_of(word)).text,
                   strchr("0123456789.(", word[1]) ? "to evaluate it, write -e before it"
                                                   : advice_on((Slice){(char[]){'-', *letter}, 2}));
            return;
        }
        take_option(given, option, option->argument && letter[1] ? letter + 1 : NULL);
        if (option->argument)
            return;
    }
}

/* The process's own locale is never set, so nothing else can come to depend on it. */
static bool locale_has_decimal_comma(Reporter *reporter) {
    const locale_t locale = newlocale(LC_NUMERIC_MASK, "", (locale_t)0);
    if (!locale) {
        report(reporter, SEVERITY_WARNING, (Place){0},
               "the locale is not installed, so the decimal mark is a point; for a comma, give "
               "--decimal-comma");
        return false;
    }
    const bool comma = strcmp(nl_langinfo_l(RADIXCHAR, locale), ",") == 0;
    freelocale(locale);
    return comma;
}

static void settle_marks(Given *given) {
    Options *options = given->options;
    const bool comma =
        given->decimal_comma || (given->locale && locale_has_decimal_comma(given->reporter));
    Dialect *dialect = &options->settings.dialect;
    *dialect = comma ? (Dialect){',', ';'} : DIALECT_STANDARD;
    if (given->list_separator)
        dialect->separator = given->list_separator;
    if (dialect->separator == dialect->mark)
        refuse(given, "the list separator cannot be the decimal mark");
    if (given->decimal_comma && given->decimal_point)
        refuse(given, "give only one of --decimal-comma and --decimal-point");
    options->table.mark = (char)(given->decimal_point ? '.' : comma ? ',' : 0);
}

static void settle_numbers(const Given *given) {
    Settings *settings = &given->options->settings;
    const bool exact = given->digits > MOST_REAL_DIGITS || given->scale > MOST_REAL_SCALE;
    const char mark = settings->dialect.mark;
    settings->mode = exact ? MODE_EXACT : given->mode;
    settings->width = given->digits != NOT_GIVEN
                          ? given->digits
                          : DEFAULT_WIDTH + (given->scale > 0 ? given->scale : 0);
    if (given->scale != NOT_GIVEN)
        settings->style = (Style){.layout = {LAYOUT_FIXED, given->scale, mark, false}};
    else if (given->digits != NOT_GIVEN)
        settings->style = (Style){.layout = {LAYOUT_GENERAL, given->digits, mark, false}};
    else
        settings->style = style_default(mark);
}

static size_t count_standard_inputs(const Options *options, ArgumentKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < options->count; i++)
        count += options->arguments[i].kind == kind && strcmp(options->arguments[i].text, "-") == 0;
    return count;
}

static void settle_inputs(Given *given) {
    Options *options = given->options;
    if (!options->has_program) {
        add_argument(options, ARGUMENT_FILE, "-");
        options->has_program = false;
    }
    if (options->action != ACTION_RUN)
        return;
    if (given->for_table && !options->rows)
        refuse(given, "--%s needs a table; give one with --rows", given->for_table->name);
    const size_t as_table = count_standard_inputs(options, ARGUMENT_TABLE);
    if (as_table > 1)
        refuse(given, "standard input can be only one of the tables");
    if (as_table && count_standard_inputs(options, ARGUMENT_FILE))
        refuse(given, "standard input is the table, so give the program with -e, --end or a file");
}

bool options_parse(Options *options, char *const *words, Reporter *reporter) {
    *options = (Options){0};
    Given given = {.options = options,
                   .reporter = reporter,
                   .words = words,
                   .digits = NOT_GIVEN,
                   .scale = NOT_GIVEN};
    for (bool only_files = false; *given.words && !given.failed;) {
        const char *word = *given.words++;
        if (only_files || word[0] != '-' || !word[1])
            add_argument(options, ARGUMENT_FILE, word);
        else if (word[1] != '-')
            read_letters(&given, word);
        else if (word[2])
            read_long(&given, word + 2);
        else
            only_files = true;
    }
    settle_marks(&given);
    settle_numbers(&given);
    settle_inputs(&given);
    return !given.failed && !report_take_refusal(reporter);
}

void options_free(Options *options) {
    free(options->arguments);
}
