#include "derive/derive.h"

#include <stdlib.h>

#include "base/limits.h"
#include "derive/deriver.h"
#include "derive/term_tree.h"

static const Symbol *builtin_parameter_name(const Terms *terms, const Symbol *builtin,
                                            size_t index) {
    const Slice listed = terms->host->parameter(terms->host, builtin, index);
    if (listed.length)
        return terms_symbol(terms, listed);
    Text name = {0};
    text_format(&name, "x%zu", index + 1);
    const Symbol *symbol = terms_symbol(terms, text_slice(&name));
    text_free(&name);
    return symbol;
}

static TermList parameters_of(Terms *terms, const Request *request) {
    TermList parameters = {0};
    const Node *definition = request->function.definition;
    if (definition)
        for (const Node *name = definition->definition.parameters; name; name = name->next)
            term_list_add(&parameters, term_variable(terms, terms_variable_name(terms, name)));
    for (size_t i = parameters.count; i < request->arguments; i++)
        term_list_add(&parameters, term_variable(terms, builtin_parameter_name(
                                                            terms, request->function.name, i)));
    return parameters;
}

static Term *find_parameter(const TermList *parameters, const Symbol *name) {
    for (size_t i = 0; i < parameters->count; i++)
        if (parameters->items[i]->name == name)
            return parameters->items[i];
    return NULL;
}

/* A predefined variable, if it still means what it did. Otherwise, a call that has its value. */
static Term *constant_term(Terms *terms, const TermList *parameters, const Symbol *name,
                           Term *call) {
    return terms->host->has_constant(terms->host, name) && !find_parameter(parameters, name)
               ? term_variable(terms, name)
               : call;
}

static Term *varying_parameter(Terms *terms, const Request *request, const TermList *parameters) {
    const Brief function = symbol_brief(request->function.name);
    if (request->by) {
        Term *found = find_parameter(parameters, terms_variable_name(terms, request->by));
        if (!found)
            terms_fail(terms, request->by, "'%s' has no parameter '%s'", function.text,
                       symbol_brief(request->by->variable.name).text);
        return found;
    }
    if (parameters->count)
        return parameters->items[0];
    terms_fail(terms, terms->site, "cannot differentiate '%s': it has no parameter", function.text);
    return NULL;
}

/* The function is called with its own parameters for arguments, and that is differentiated. */
static Term *slope_term(Deriver *deriver, const Request *request, const TermList *parameters) {
    Terms *terms = &deriver->terms;
    terms->pi = constant_term(terms, parameters, terms->names.pi,
                              term_call(terms, "acos", terms->minus_one));
    terms->e = constant_term(terms, parameters, terms_symbol(terms, slice_of("e")),
                             term_call(terms, "exp", terms->one));
    Term *term = expand_call(deriver, request->function, parameters, NULL);
    const Term *variable = terms->failed ? NULL : varying_parameter(terms, request, parameters);
    for (unsigned i = 0; variable && i < request->order; i++)
        term = slope_of(deriver, term, variable);
    if (term->size > LIMIT_DERIVATIVE_NODES)
        terms_fail(terms, terms->site, "the derivative is past the limit of %d nodes",
                   LIMIT_DERIVATIVE_NODES);
    return term;
}

bool derive(Host *host, const Request *request, Tree *slope) {
    Deriver deriver = {.subject = request->function.name};
    Terms *terms = &deriver.terms;
    terms_init(terms, host, request->site);
    TermList parameters = parameters_of(terms, request);
    const Term *term = slope_term(&deriver, request, &parameters);
    const bool succeeded =
        !terms->failed && term_tree(terms, request->function.name, &parameters, term, slope);
    free(parameters.items);
    slope_free_rules(&deriver);
    terms_free(terms);
    return succeeded;
}
