#include "eval/derivative.h"

#include <stdlib.h>

#include "base/limits.h"
#include "derive/deriver.h"
#include "derive/term_print.h"
#include "eval/failure.h"
#include "eval/prepare.h"
#include "syntax/parse.h"

/* A function, called with its own parameters for arguments. */
typedef struct Derivation {
    Deriver deriver;
    TermList parameters;
    Term *value;
} Derivation;

static Term *variable_named(Terms *terms, Slice name) {
    Machine *machine = terms->machine;
    return term_variable(
        terms, variables_get(&machine->variables, symbol_intern(&machine->symbols, name)));
}

static Term *parameter_of(Terms *terms, const Callable *callable, size_t index) {
    if (callable->user)
        return term_variable(terms, callable->user->own.variables[index]);
    const Slice listed = builtin_parameter(callable->builtin, index);
    if (listed.length)
        return variable_named(terms, listed);
    Text name = {0};
    text_format(&name, "x%zu", index + 1);
    Term *term = variable_named(terms, text_slice(&name));
    text_free(&name);
    return term;
}

/* A predefined variable, if it still means what it did. Otherwise, a call that has its value. */
static Term *constant_term(Derivation *derivation, Reader reader, const char *name, Term *call) {
    Terms *terms = &derivation->deriver.terms;
    Term *term = variable_named(terms, slice_of(name));
    /* calc keeps its text for later calls, by which time any variable may have changed. */
    bool intact = reader == READER_USER && !terms->machine->failed && !term->variable->column &&
                  variable_has_default(term->variable) &&
                  value_is_none(terms->machine->settings.kind, term->variable->value);
    for (size_t i = 0; i < derivation->parameters.count; i++)
        intact &= derivation->parameters.items[i] != term;
    return intact ? term : call;
}

static void start(Derivation *derivation, Machine *machine, const Node *site,
                  const Callable *callable, size_t count, Reader reader) {
    *derivation = (Derivation){.deriver.subject = callable->name};
    Terms *terms = &derivation->deriver.terms;
    terms_init(terms, machine, site);
    for (size_t i = 0; i < count; i++)
        term_list_add(&derivation->parameters, parameter_of(terms, callable, i));
    terms->pi = constant_term(derivation, reader, "pi", term_call(terms, "acos", terms->minus_one));
    terms->e = constant_term(derivation, reader, "e", term_call(terms, "exp", terms->one));
    derivation->value =
        expand_call(&derivation->deriver, callable, derivation->parameters.items, count, NULL);
}

static void finish(Derivation *derivation) {
    free(derivation->parameters.items);
    slope_free_rules(&derivation->deriver);
    terms_free(&derivation->deriver.terms);
}

static void add_slope(Derivation *derivation, size_t parameter, unsigned order, Reader reader,
                      Text *text) {
    Terms *terms = &derivation->deriver.terms;
    Term *term = derivation->value;
    for (unsigned i = 0; i < order; i++)
        term = slope_of(&derivation->deriver, term, derivation->parameters.items[parameter]);
    if (term->size > LIMIT_DERIVATIVE_NODES)
        fail(terms->machine, terms->site, "the derivative is past the limit of %d nodes",
             LIMIT_DERIVATIVE_NODES);
    term_print(terms, term, reader, text);
}

/* The index of the parameter that `der` names, or the count if there is no such one. */
static size_t find_parameter(const Derivation *derivation, const Node *name) {
    size_t index = 0;
    while (name && index < derivation->parameters.count &&
           derivation->parameters.items[index]->variable != name->variable.resolved)
        index++;
    return index;
}

void derivative_print(Machine *machine, const Node *statement, Text *text) {
    const Callable *callable = registry_get(&machine->functions, statement->definition.name);
    const Node *by = statement->definition.parameters;
    if (!callable_exists(callable)) {
        fail_unknown_function(machine, statement, callable->name);
        return;
    }
    const Builtin *builtin = callable->builtin;
    const size_t count = callable->user ? callable->user->own.parameters
                         : by && builtin->arity.most != ARITY_UNBOUNDED ? builtin->arity.most
                                                                        : builtin->arity.least;
    Derivation derivation;
    start(&derivation, machine, statement, callable, count, READER_USER);
    const size_t parameter = machine->failed ? 0 : find_parameter(&derivation, by);
    if (parameter < count)
        add_slope(&derivation, parameter, 1, READER_USER, text);
    else if (by)
        fail(machine, by, "'%s' has no parameter '%s'", symbol_brief(callable->name).text,
             symbol_brief(by->variable.name).text);
    else
        fail_no_parameter(machine, statement, callable->name);
    finish(&derivation);
}

/* The function itself is evaluated first, so that ln'(-1) fails as ln(-1) does. */
static void add_definition(Derivation *derivation, unsigned order, Text *text) {
    Terms *terms = &derivation->deriver.terms;
    Text list = {0};
    for (size_t i = 0; i < derivation->parameters.count; i++) {
        text_add_string(&list, i ? ", " : "");
        term_print(terms, derivation->parameters.items[i], READER_CALC, &list);
    }
    const char *parameters = text_string(&list);
    text_format(text, "def derivative(%s) { %s(%s); ", parameters,
                derivation->deriver.subject->name, parameters);
    text_free(&list);
    add_slope(derivation, 0, order, READER_CALC, text);
    text_add_string(text, " }");
}

static Function *read_definition(Machine *machine, const Node *call, Slice text) {
    Input input;
    Parser parser;
    Function *function = NULL;
    input_from_memory(&input, "<derivative>", text);
    parser_open(&parser, (Syntax){&machine->symbols, machine->reporter, DIALECT_STANDARD}, &input);
    if (!stack_has(machine->stack, (size_t)LIMIT_NESTING * STACK_PER_LEVEL))
        fail_call_depth(machine, call);
    else if (parser_next(&parser) == PARSED_STATEMENT)
        function = prepare_function(machine, &parser.tree, ORIGIN_DERIVED);
    else
        fail(machine, call, "the derivative is past a limit on programs");
    parser_close(&parser);
    input_close(&input);
    return function;
}

const Function *derivative_for_call(Machine *machine, const Node *call, size_t count) {
    Callable *callable = call->call.callable;
    for (const Function *known = callable->derivatives; known; known = known->next)
        if (known->order == call->primes && known->own.parameters == count)
            return known;

    Text text = {0};
    Derivation derivation;
    start(&derivation, machine, call, callable, count, READER_CALC);
    add_definition(&derivation, call->primes, &text);
    finish(&derivation);
    Function *function = machine->failed ? NULL : read_definition(machine, call, text_slice(&text));
    text_free(&text);
    if (function) {
        function->order = call->primes;
        /* That first call is the one that is not to a built-in. */
        function->body->children->children->call.callable = callable;
        registry_keep_derivative(&machine->functions, callable, function);
    }
    return function;
}
