#include "tests/fuzz/compose.h"

#include "eval/builtin.h"

enum { USUAL_WEIGHT = 8, LEAST_DEPTH = 2, MOST_DEPTH = 7, BLOCK_DEPTH = 4, ROWS_STATEMENTS = 9 };

const char compose_table[] = "a,b,c\n1,2.50,0.1\n-3,1e300,\n0,19.99,7\n9007199254740993,.5,NA\n";

static const char *const variables[] = {"x", "y", "z"};

typedef struct Composer {
    const Rules *rules;
    Genre genre;
    uint64_t random;
    size_t arities[SCRIPT_STATEMENTS]; /* of f0, f1 and so on */
    size_t functions;                  /* how many of those are defined */

    /* For one statement */
    Text *text;
    int depth;
    size_t parameters;
    size_t arguments; /* of the innermost call */
} Composer;

/* The rules that the walk is inside, innermost first. */
typedef struct Path {
    const Rule *rule;
    const struct Path *outer;
    int depth; /* how many more levels may branch */
} Path;

/* SplitMix64, whose neighbouring seeds give unrelated streams. */
static size_t below(Composer *composer, size_t bound) {
    uint64_t bits = composer->random += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return (size_t)((bits ^ bits >> 31) % bound);
}

#define ONE_OF(array) ((array)[below(composer, COUNT_OF(array))])

static bool is(Slice symbol, const char *text) {
    return slice_equal(symbol, slice_of(text));
}

static bool uses(const Rule *rule, const char *symbol) {
    for (size_t i = 0; i < rule->length; i++)
        if (is(rule->symbols[i], symbol))
            return true;
    return false;
}

static bool is_loop(const Rule *rule) {
    return uses(rule, "\"while\"") || uses(rule, "\"for\"");
}

/* Whether a rule on the path has that name, or uses that token. */
static bool is_inside(const Path *path, const char *symbol) {
    for (; path; path = path->outer)
        if (symbol[0] == '"' ? uses(path->rule, symbol) : is(path->rule->name, symbol))
            return true;
    return false;
}

static bool is_operation(Slice symbol) {
    return is(symbol, "expr") || is(symbol, "arithmetic");
}

/* Left equal, the rules would give mostly errors and truth values. The first match counts. */
static size_t weight(const Composer *composer, const Rule *rule, const Path *path) {
    static const struct {
        const char *name, *symbol;
        size_t in_genre[GENRE_COUNT];
    } weights[] = {
        {"top_statement", "statement", {40, 40, 40}},
        {"top_statement", "\"BEGIN\"", {0, 1, 4}},
        {"top_statement", "\"END\"", {0, 1, 16}},
        {"statement", "\"while\"", {0, 20, 4}},
        {"statement", "\"for\"", {0, 20, 4}},
        {"statement", "\"der\"", {4, 4, 2}},
        {"statement", "\"undef\"", {1, 2, 1}},
        {"statement", "\"assert\"", {2, 2, 2}},
        {"operand", "\"column\"", {0, 0, 8}},
        {"bare_argument", "\"column\"", {0, 0, 8}},
        {"operand", "\"name\"", {12, 12, 12}},
        {"operand", "call", {40, 40, 40}},
        {"call", "bare_argument", {1, 1, 1}},
        {"callee", "\"'\"", {1, 1, 1}},
        {"arguments", "argument_list", {250, 250, 250}},
        {"argument_list", "\",\"", {5, 5, 5}},
        {"item_list", "\",\"", {1, 1, 1}},
        {"item", "string", {1, 1, 1}},
        {"statements", "terminator", {16, 16, 16}},
        {"optional_statement", "statement", {40, 40, 40}},
        {"expr", "string", {0, 0, 2}},
        {"expr", "comparison", {12, 12, 12}},
        {"expr", "arithmetic", {150, 150, 150}},
        {"arithmetic", "operand", {50, 50, 50}},
        {"arithmetic", "\"number\"", {24, 24, 24}},
        {"arithmetic", "\"+\"", {8, 8, 8}},
        {"arithmetic", "\"-\"", {12, 12, 12}},
        {"arithmetic", "\"*\"", {16, 16, 16}},
        {"arithmetic", "\"/\"", {16, 16, 16}},
        {"arithmetic", "\"^\"", {8, 8, 8}},
    };
    if (uses(rule, "\"break\"") || uses(rule, "\"continue\""))
        return is_inside(path, "\"while\"") || is_inside(path, "\"for\"") ? USUAL_WEIGHT : 0;
    if (uses(rule, "\"return\""))
        return is_inside(path, "definition") ? USUAL_WEIGHT : 0;
    if (is(rule->name, "statement") && rule->length == 1 && uses(rule, "expr"))
        return (size_t)10 * USUAL_WEIGHT;
    if (is(rule->name, "item") && uses(rule, "string") && is(path->rule->name, "argument_list"))
        return 0;
    for (size_t i = 0; i < COUNT_OF(weights); i++)
        if (is(rule->name, weights[i].name) && uses(rule, weights[i].symbol))
            return weights[i].in_genre[composer->genre];
    return is_operation(rule->name) ? 2 : USUAL_WEIGHT;
}

/* At the bottom only the lowest rules are left, and those that merely rename. */
static const Rule *choose(Composer *composer, Slice name, const Path *path, int depth) {
    const Rules *rules = composer->rules;
    const size_t highest = depth > 0 ? SIZE_MAX : rules_height(rules, name);
    const Rule *chosen = NULL;
    size_t total = 0;
    for (const Rule *rule = rules->all; rule < rules->all + rules->count; rule++) {
        const bool renames = rule->length == 1 && !is(rule->symbols[0], "call");
        if (!slice_equal(rule->name, name) || (rule->height > highest && !renames))
            continue;
        const size_t own = weight(composer, rule, path);
        total += own;
        if (!chosen || (own && below(composer, total) < own))
            chosen = rule;
    }
    return chosen;
}

static void add_digits(Composer *composer, size_t most) {
    for (size_t count = 1 + below(composer, most); count; count--)
        text_add_char(composer->text, (char)('0' + below(composer, 10)));
}

static void add_number(Composer *composer) {
    /* Where one form of number gives way to another, and the other spellings. */
    static const char *const edges[] = {"0.1",
                                        "0.2",
                                        "0.3",
                                        ".5",
                                        "5.",
                                        "1.005",
                                        "90",
                                        "180",
                                        "1e15",
                                        "1e16",
                                        "1e18",
                                        "1e19",
                                        "1e-18",
                                        "1e-19",
                                        "1e308",
                                        "1e400",
                                        "5e-324",
                                        "0xff",
                                        "0b101",
                                        "0o17",
                                        "1_000",
                                        "9007199254740993",
                                        "9223372036854775807",
                                        "9223372036854775808",
                                        "0.999999999999999999"};
    const size_t kind = below(composer, 10);
    if (kind < 2) {
        text_add_string(composer->text, ONE_OF(edges));
        return;
    }
    add_digits(composer, kind == 2 ? 20 : 1);
    if (kind >= 3 && kind <= 5) {
        text_add_char(composer->text, '.');
        add_digits(composer, kind == 3 ? 20 : 2);
    }
}

/* A function of the script's own calls only earlier ones, unless it may recurse. */
static void add_function(Composer *composer, const Path *path, size_t arguments) {
    if (composer->genre != GENRE_STRAIGHT && is_inside(path, "body") &&
        arguments == composer->parameters && below(composer, 3) == 0) {
        text_format(composer->text, "f%zu", composer->functions);
        return;
    }
    for (size_t i = composer->functions; i--;) {
        if (composer->arities[i] == arguments && below(composer, 3) == 0) {
            text_format(composer->text, "f%zu", i);
            return;
        }
    }
    /* A special one may repeat its argument, or be random. If none fits, the count is an error. */
    const Builtin *chosen = builtin_table;
    size_t fitting = 0;
    for (const Builtin *row = builtin_table; row < builtin_table + builtin_count; row++)
        if (row->arity.least <= arguments && arguments <= row->arity.most &&
            !(row->special && composer->genre == GENRE_STRAIGHT) && !below(composer, ++fitting))
            chosen = row;
    text_add_string(composer->text, chosen->name);
}

static void add_name(Composer *composer, const Path *path) {
    static const char *const constants[] = {"pi", "pi", "pi", "e", "e", "tau", "ans", "inf"};
    const Slice rule = path->rule->name;
    if (is(rule, "definition"))
        text_format(composer->text, "f%zu", composer->functions);
    else if (is_inside(path, "parameters"))
        text_add_char(composer->text, "xyzuvw"[composer->parameters++ % 6]);
    else if (is(rule, "callee"))
        add_function(composer, path, composer->arguments);
    else if (is(rule, "statement") && composer->functions && below(composer, 4))
        text_format(composer->text, "f%zu", below(composer, composer->functions));
    else if (is(rule, "statement"))
        add_function(composer, path, 1);
    else if (is(rule, "operand") && below(composer, 4) == 0)
        text_add_string(composer->text, ONE_OF(constants));
    else
        text_add_string(composer->text, ONE_OF(variables));
}

static void add_token(Composer *composer, Slice token, const Path *path) {
    static const char *const strings[] = {"%s",    "%d",  "%.2f", "%.30f",
                                          "%.20e", "%8g", "%x",   "é %s %%"};
    static const char *const columns[] = {"$1", "$2", "$NF", "${a}", "${b}", "${c}", "NR"};
    Text *text = composer->text;
    if (is(token, "\"number\""))
        add_number(composer);
    else if (is(token, "\"name\""))
        add_name(composer, path);
    else if (is(token, "\"string\""))
        text_format(text, "\"%s\\n\"", ONE_OF(strings));
    else if (is(token, "\"column\""))
        text_add_string(text, ONE_OF(columns));
    else if (is(token, "\"end of line\""))
        text_add_char(text, '\n');
    else
        text_add(text, token.bytes + 1, token.length - 2);
    text_add_char(text, ' ');
    if (is(token, "\"(\"") && uses(path->rule, "\"printf\""))
        text_format(text, "\"%s\\n\" , ", ONE_OF(strings));
    /* Most random loops would never end. */
    if (is(token, "\"{\"") && path->outer && is_loop(path->outer->rule))
        text_add_string(text, "turns += 1; if turns % 20 == 0 || turns > 200 { break }; ");
}

static void expand(Composer *composer, Slice symbol, const Path *outer);

static void expand_from(Composer *composer, size_t first, const Path *path) {
    for (size_t i = first; i < path->rule->length; i++)
        expand(composer, path->rule->symbols[i], path);
}

/* The arguments are made first, so that the callee can be one that takes so many. */
static void expand_call(Composer *composer, const Path *path) {
    Text *text = composer->text;
    const size_t outer_arguments = composer->arguments;
    Text rest = {0};
    composer->text = &rest;
    composer->arguments = 0;
    expand_from(composer, 1, path);
    composer->text = text;
    expand(composer, path->rule->symbols[0], path);
    composer->arguments = outer_arguments;
    text_add_string(text, text_string(&rest));
    text_free(&rest);
}

static void expand(Composer *composer, Slice symbol, const Path *outer) {
    if (outer && is_token(symbol)) {
        add_token(composer, symbol, outer);
        return;
    }
    int depth = outer ? outer->depth : composer->depth;
    if (is(symbol, "block") && !is_inside(outer, "block"))
        depth = BLOCK_DEPTH + 1;
    const Rule *rule = choose(composer, symbol, outer, depth);
    const Path path = {rule, outer, depth - (rule->length > 1)};
    composer->arguments += is(symbol, "argument_list") || is(symbol, "bare_argument");
    /* Bare, an operator within another is often refused, as in a / 2b. */
    const bool enclosed = is_operation(symbol) && rule->length > 1 && outer &&
                          is_operation(outer->rule->name) && outer->rule->length > 1 &&
                          below(composer, 4);
    text_add_string(composer->text, enclosed ? "( " : "");
    if (is(symbol, "call"))
        expand_call(composer, &path);
    else
        expand_from(composer, 0, &path);
    text_add_string(composer->text, enclosed ? ") " : "");
    if (is(symbol, "definition"))
        composer->arities[composer->functions++] = composer->parameters;
}

Script compose(const Rules *rules, uint64_t seed) {
    static const Genre genres[] = {GENRE_STRAIGHT, GENRE_LOOPING, GENRE_STRAIGHT, GENRE_ROWS};
    Script script = {.genre = genres[seed % COUNT_OF(genres)]};
    Composer composer = {.rules = rules, .genre = script.genre, .random = seed};
    /* One syntax error stops all of a program over rows, so those are shorter. */
    const size_t count = script.genre == GENRE_ROWS ? ROWS_STATEMENTS : SCRIPT_STATEMENTS;
    for (size_t i = 0; i < count; i++) {
        composer.text = &script.statements[i];
        composer.depth = LEAST_DEPTH + (int)below(&composer, MOST_DEPTH - LEAST_DEPTH + 1);
        composer.parameters = 0;
        if (i < COUNT_OF(variables)) {
            text_format(composer.text, "%s = ", variables[i]);
            add_number(&composer);
        } else if (i == COUNT_OF(variables)) {
            text_add_string(composer.text, "turns = 0");
        } else {
            expand(&composer, slice_of("top_statement"), NULL);
        }
    }
    return script;
}

void script_add_text(const Script *script, Text *text) {
    for (size_t i = 0; i < SCRIPT_STATEMENTS; i++) {
        const Slice statement = slice_trim(text_slice(&script->statements[i]));
        text_add(text, statement.bytes, statement.length);
        text_repeat(text, '\n', statement.length > 0);
    }
}

void script_free(Script *script) {
    for (size_t i = 0; i < SCRIPT_STATEMENTS; i++)
        text_free(&script->statements[i]);
}
