/* Trees to terms. */
#include <stdlib.h>

#include "derive/constant.h"
#include "derive/deriver.h"

typedef struct Context {
    Deriver *deriver;
    const Binding *scope;
    bool in_rule;
} Context;

static Term *expand(const Context *context, const Node *node);

const Binding *deriver_bind(Deriver *deriver, const Symbol *name, Term *value,
                            const Binding *outer) {
    Binding *binding = arena_alloc(&deriver->terms.arena, sizeof *binding);
    *binding = (Binding){name, value, outer};
    deriver->terms.steps += sizeof *binding / sizeof(Term *);
    return binding;
}

static Term *expand_number(Terms *terms, const Node *node) {
    const Numeral numeral = numeral_scan(ast_text(node));
    mpq_t number;
    mpq_init(number);
    if (!constant_read(&numeral, number))
        terms_fail_constant(terms, node);
    Term *term = term_number(terms, number);
    mpq_clear(number);
    terms->decimals |= numeral.exponent < 0;
    return term;
}

static Term *expand_variable(const Context *context, const Node *node) {
    Terms *terms = &context->deriver->terms;
    const Symbol *name = terms_variable_name(terms, node);
    for (const Binding *binding = context->scope; binding; binding = binding->outer, terms->steps++)
        if (binding->name == name)
            return binding->value;
    return context->in_rule && name == terms->names.pi ? terms->pi : term_variable(terms, name);
}

static TermKind kind_for(Operator op) {
    return op == OP_ADD || op == OP_SUBTRACT      ? TERM_SUM
           : op == OP_MULTIPLY || op == OP_DIVIDE ? TERM_PRODUCT
           : op == OP_POWER                       ? TERM_POWER
                                                  : TERM_OPERATION;
}

/* A run of + and -, or of * and /, is simplified once, which keeps a long one linear. */
static Term *expand_chain(const Context *context, const Node *top) {
    Terms *terms = &context->deriver->terms;
    const Node *link = ast_chain_start(top);
    TermList run = {0};
    term_list_add(&run, expand(context, link->binary.left));
    for (;; link = link->binary.outer) {
        Term *right = expand(context, link->binary.right);
        term_list_add(&run, link->op == OP_SUBTRACT ? term_negate(terms, right)
                            : link->op == OP_DIVIDE ? term_power(terms, right, terms->minus_one)
                                                    : right);
        const TermKind kind = kind_for(link->op);
        if (link != top && kind <= TERM_PRODUCT && kind == kind_for(link->binary.outer->op))
            continue;
        Term *term = simplify_list(
            terms, &(Term){.kind = kind, .op = kind == TERM_OPERATION ? link->op : OP_ADD}, &run);
        if (link == top)
            return term;
        term_list_add(&run, term);
    }
}

static Term *substitute(Terms *terms, Term *term, const Term *variable, Term *value,
                        uint32_t pass) {
    if (term == variable)
        return value;
    if (term->count == 0 || !terms_step(terms, 1))
        return term;
    if (term->pass != pass) {
        TermList parts = {0};
        for (size_t i = 0; i < term->count; i++)
            term_list_add(&parts, substitute(terms, term->parts[i], variable, value, pass));
        term->memo = simplify_list(terms, term, &parts);
        term->pass = pass;
    }
    return term->memo;
}

/* f'(a) is f differentiated at a variable of its own, with a then put in that variable's place. */
static Term *expand_primed(const Context *context, const Node *call, Target target,
                           TermList *arguments) {
    Terms *terms = &context->deriver->terms;
    Symbol *own = arena_alloc(&terms->arena, sizeof *own);
    *own = *call->call.name; /* a copy, which no name in a program can equal */
    Term *variable = term_variable(terms, own);
    Term *value = arguments->items[0];
    arguments->items[0] = variable;
    Term *term = expand_call(context->deriver, target, arguments, context->scope);
    for (unsigned i = 0; i < call->primes; i++)
        term = slope_of(context->deriver, term, variable);
    return substitute(terms, term, variable, value, ++terms->passes);
}

static Term *expand_call_node(const Context *context, const Node *call) {
    Terms *terms = &context->deriver->terms;
    TermList arguments = {0};
    for (const Node *argument = call->call.arguments; argument; argument = argument->next)
        term_list_add(&arguments, expand(context, argument));
    if (context->in_rule)
        return simplify_list(terms, &(Term){.kind = TERM_CALL, .name = call->call.name},
                             &arguments);

    Target target;
    Term *term = terms->zero;
    if (terms->failed || !terms->host->resolve(terms->host, call, &target))
        terms->failed = true;
    else if (call->primes)
        term = expand_primed(context, call, target, &arguments);
    else
        term = expand_call(context->deriver, target, &arguments, context->scope);
    free(arguments.items);
    return term;
}

Term *expand_call(Deriver *deriver, Target target, const TermList *arguments,
                  const Binding *scope) {
    Terms *terms = &deriver->terms;
    if (!target.definition)
        return simplify(terms, &(Term){.kind = TERM_CALL, .name = target.name}, arguments->items,
                        arguments->count);
    const Node *body = target.definition->definition.body;
    Term *mark = term_variable(terms, target.name);
    if (mark->expanding || body->kind == NODE_BLOCK)
        terms_fail(terms, terms->site, "cannot differentiate '%s': '%s' %s",
                   symbol_brief(deriver->subject).text, symbol_brief(target.name).text,
                   mark->expanding ? "is recursive" : "has a block body");
    if (terms->failed)
        return terms->zero;
    const Node *parameter = target.definition->definition.parameters;
    for (size_t i = 0; i < arguments->count; i++, parameter = parameter->next)
        scope = deriver_bind(deriver, terms_variable_name(terms, parameter), arguments->items[i],
                             scope);
    mark->expanding = true;
    Term *term = expand(&(Context){deriver, scope, false}, body);
    mark->expanding = false;
    return term;
}

static Term *expand_parts(const Context *context, const Node *node, const Term *model) {
    TermList parts = {0};
    Children children = ast_children(node);
    for (const Node *child; (child = ast_next_child(&children));)
        term_list_add(&parts, expand(context, child));
    return simplify_list(&context->deriver->terms, model, &parts);
}

static Term *expand(const Context *context, const Node *node) {
    Terms *terms = &context->deriver->terms;
    if (!terms_step(terms, 1))
        return terms->zero;
    switch (node->kind) {
    case NODE_NUMBER:
        return expand_number(terms, node);
    case NODE_VARIABLE:
        return expand_variable(context, node);
    case NODE_BINARY:
        return expand_chain(context, node);
    case NODE_CALL:
        return expand_call_node(context, node);
    case NODE_CONDITIONAL:
        return expand_parts(context, node, &(Term){.kind = TERM_CONDITIONAL});
    case NODE_TEXT_TEST:
    case NODE_STRING:
        terms_fail(terms, terms->site, "cannot differentiate '%s': it tests text",
                   symbol_brief(context->deriver->subject).text);
        return terms->zero;
    default:
        if (node->op == OP_PLUS)
            return expand(context, node->children);
        if (node->op == OP_NEGATE)
            return term_negate(terms, expand(context, node->children));
        return expand_parts(context, node, &(Term){.kind = TERM_OPERATION, .op = node->op});
    }
}

Term *expand_rule(Deriver *deriver, const Node *expression, const Binding *scope) {
    return expand(&(Context){deriver, scope, true}, expression);
}
