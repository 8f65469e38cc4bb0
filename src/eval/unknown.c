#include "eval/unknown.h"

#include "base/spelling.h"
#include "eval/failure.h"
#include "syntax/hints.h"

/* Suggestions stop after this many comparisons, so that many errors among many names stay linear.
 */
enum { MOST_SPELLINGS = 2000000 };

static bool is_defined(const Scope *scope, Variable *variable) {
    return value_exists(*scope_find(scope, variable)) || variable_has_default(variable);
}

/* A node does not know its parent, but the text shows what came before. */
static bool follows(Place place, const char *characters) {
    size_t end = place.source ? place.span.start : 0;
    while (end && is_blank(place.source->text.bytes[end - 1]))
        end--;
    return end && strchr(characters, place.source->text.bytes[end - 1]);
}

#define DIGITS "0123456789"

static Place place_of_name(const Node *at, const Symbol *name) {
    return place_in(at->source, (Span){at->span.start, at->span.start + name->length});
}

/* sqrt, for math.sqrt */
static Slice without_module(Slice name) {
    for (size_t end = name.length - 1; end--;)
        if (name.bytes[end] == '.')
            return slice_after(name, end + 1);
    return name;
}

static const char *hint_for_name(Slice name, unsigned roles) {
    const char *advice = hint_for(name, roles);
    const Slice last = without_module(name);
    return advice || last.length < 2 ? advice : hint_for(last, roles);
}

typedef Slice Nearest(const Scope *scope, Slice typed);

static bool may_try_spelling(Machine *machine) {
    return machine->spellings_tried++ < MOST_SPELLINGS;
}

static Slice nearest_variable(const Scope *scope, Slice typed) {
    Machine *machine = scope->machine;
    Spelling spelling = spelling_start(typed);
    for (size_t i = 0; i < machine->variables.capacity && may_try_spelling(machine); i++) {
        Variable *variable = machine->variables.by_symbol[i];
        if (variable && is_defined(scope, variable))
            spelling_consider(&spelling, symbol_slice(variable->name));
    }
    return spelling.best;
}

static Slice nearest_function(const Scope *scope, Slice typed) {
    Machine *machine = scope->machine;
    Spelling spelling = spelling_start(typed);
    for (size_t i = 0; i < machine->functions.capacity && may_try_spelling(machine); i++) {
        const Callable *callable = machine->functions.by_symbol[i];
        if (callable && callable_exists(callable))
            spelling_consider(&spelling, symbol_slice(callable->name));
    }
    return spelling.best;
}

static Slice suggest(const Scope *scope, Nearest *nearest, Slice typed) {
    const Slice best = nearest(scope, typed);
    const Slice last = without_module(typed);
    return best.length || last.length == typed.length ? best : nearest(scope, last);
}

/* Adds the suggestion, or if that is empty any advice. */
static PRINTF_LIKE(5, 6) void fail_with(Machine *machine, Place place, const char *advice,
                                        Slice suggestion, const char *format, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    if (suggestion.length)
        text_format(&text, "; did you mean '%s'?", brief(suggestion).text);
    else
        hint_add(&text, advice, machine->settings.dialect);
    fail_at(machine, place, "%s", text_string(&text));
    text_free(&text);
}

/* 5 km, and the x of 1920x1080 */
static const char *hint_after_number(Place place, Slice name) {
    if (!follows(place, DIGITS))
        return NULL;
    Slice word = name;
    while (is_digit(word.bytes[word.length - 1]))
        word.length--;
    const char *advice = hint_for(word, ROLE_UNIT);
    return advice || (word.length == 1 && name.length == 1) ? advice
                                                            : hint_for(word, ROLE_OPERATOR);
}

static void explain_unknown_variable(const Scope *scope, Place place, const Symbol *name) {
    Machine *machine = scope->machine;
    const Brief shown = symbol_brief(name);
    const Slice typed = symbol_slice(name);
    if (name->name[0] == '$') {
        fail_at(machine, place, "%s is a column, and there is no table; give one with --rows",
                shown.text);
        return;
    }
    if (variables_get(&machine->variables, name)->unset) {
        fail_at(machine, place, "unknown variable '%s'; undef or a failed assignment has unset it",
                shown.text);
        return;
    }
    const char *advice = hint_after_number(place, typed);
    if (!advice && callable_exists(registry_get(&machine->functions, name))) {
        fail_at(machine, place, "unknown variable '%s'; to call the function, write %s(...)",
                shown.text, shown.text);
        return;
    }
    fail_with(machine, place, advice ? advice : hint_for_name(typed, ROLE_VARIABLE),
              suggest(scope, nearest_variable, typed), "unknown variable '%s'", shown.text);
}

void fail_unknown_variable(const Scope *scope, Place place, const Symbol *name) {
    Machine *machine = scope->machine;
    explain_unknown_variable(scope, place, name);
    if (machine->table_note)
        report(machine->reporter, SEVERITY_NOTE, (Place){0}, "%s", machine->table_note);
}

static void fail_as_operator(Machine *machine, const Node *call, const Builtin *builtin) {
    Text advice = {0};
    text_format(&advice, "write %s(%s)", builtin->name, builtin->parameters);
    fail_with(machine, place_of_name(call, call->call.name), text_string(&advice), (Slice){0},
              "'%s' is a function, not an operator", builtin->name);
    text_free(&advice);
}

void fail_miscounted(Machine *machine, const Node *call, const Callable *callable, Arity arity,
                     size_t count) {
    const bool few = count < arity.least;
    /* 10 mod 3 parses as 10 * mod(3). */
    if (count == 1 && arity.least == 2 && !callable->user && follows(ast_place(call), DIGITS)) {
        fail_as_operator(machine, call, callable->builtin);
        return;
    }
    const char *advice =
        callable->user ? NULL : hint_for(symbol_slice(callable->name), ROLE_MISCOUNTED);
    const char *bound = few ? "at least " : "at most ";
    fail_with(machine, ast_place(call), advice, (Slice){0},
              "too %s arguments: '%s' takes %s%zu, not %zu", few ? "few" : "many",
              symbol_brief(callable->name).text, arity.least == arity.most ? "" : bound,
              few ? arity.least : arity.most, count);
}

/* Fails if the node, which comes after an operand, starts with a word that is an operator
 * elsewhere. */
static bool fails_as_operator(const Scope *scope, const Node *node) {
    Machine *machine = scope->machine;
    if (node->kind != NODE_CALL && node->kind != NODE_VARIABLE)
        return false;
    const bool is_call = node->kind == NODE_CALL;
    const Symbol *word = is_call ? node->call.name : node->variable.name;
    const Callable *callable = registry_get(&machine->functions, word);
    const Builtin *builtin = callable->builtin;
    const char *advice = hint_for(symbol_slice(word), ROLE_OPERATOR);
    if (callable->user || (!is_call && word->length == 1))
        return false;
    if (builtin && is_call && ast_count(node->call.arguments) == 1 &&
        (builtin->arity.least > 1 || builtin->arity.most == ARITY_UNBOUNDED))
        fail_as_operator(machine, node, builtin);
    else if (advice && !builtin)
        fail_with(machine, place_of_name(node, word), advice, (Slice){0}, "'%s' is not an operator",
                  symbol_brief(word).text);
    return machine->failed;
}

/* Words in a row parse as calls: `1 and 0` as 1 * and(0), and `a and b` as a(and(b)). */
static bool fails_as_words(const Scope *scope, const Node *call) {
    if (follows(ast_place(call), DIGITS "abcdefABCDEF%") && fails_as_operator(scope, call))
        return true;
    return call->bare && !hint_for(symbol_slice(call->call.name), ROLE_KEYWORD) &&
           fails_as_operator(scope, call->call.arguments);
}

void fail_unknown_function(const Scope *scope, const Node *at, const Symbol *name) {
    Machine *machine = scope->machine;
    const bool is_call = at->kind == NODE_CALL;
    if (is_call && fails_as_words(scope, at))
        return;
    const Place place = place_of_name(at, name);
    const Slice typed = symbol_slice(name);
    Variable *variable = variables_get(&machine->variables, name);
    const bool is_users = value_exists(*scope_find(scope, variable)) || variable->column;
    const char *advice = NULL;
    if (!is_call)
        advice = name->length == 1 ? hint_for(slice_of("der_"), ROLE_MISPLACED) : NULL;
    else if (!is_users && at->bare && !(advice = hint_after_number(place, typed)))
        advice = hint_for(typed, ROLE_KEYWORD);
    if (!advice && !is_users)
        advice = hint_for_name(typed, ROLE_FUNCTION);
    if (!advice && is_defined(scope, variable))
        advice = "it is a variable (to multiply, write '*')";
    fail_with(machine, place, advice, advice ? (Slice){0} : suggest(scope, nearest_function, typed),
              "unknown function '%s'", symbol_brief(name).text);
}
