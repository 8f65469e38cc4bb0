/* Trees to terms. */
#include <stdlib.h>

#include "base/limits.h"
#include "derive/deriver.h"
#include "eval/failure.h"

typedef struct Context {
    Deriver *deriver;
    const Binding *scope;
    bool in_rule;
} Context;

static Term *expand(const Context *context, const Node *node);

const Binding *deriver_bind(Deriver *deriver, const Variable *variable, Term *value,
                            const Binding *outer) {
    Binding *binding = arena_alloc(&deriver->terms.arena, sizeof *binding);
    *binding = (Binding){variable, value, outer};
    deriver->terms.steps += sizeof *binding / sizeof(Term *);
    return binding;
}

static Term *expand_number(Terms *terms, const Node *node) {
    const Numeral numeral = numeral_scan(ast_text(node));
    ExactContext *context = &terms->exact.exact;
    Exact *x = exact_new(context);
    Term *term = terms->zero;
    if (exact_read(context, x, &numeral) || x->is_rounded)
        fail(terms->machine, node, "a constant in the derivative is past the limit of %d digits",
             LIMIT_DERIVATIVE_DIGITS);
    else
        term = term_number(terms, x->fraction);
    terms->decimals |= numeral.exponent < 0;
    exact_release(context, x);
    return term;
}

static Term *expand_variable(const Context *context, const Node *node) {
    Terms *terms = &context->deriver->terms;
    const Variable *variable = variables_get(&terms->machine->variables, node->variable.name);
    for (const Binding *binding = context->scope; binding; binding = binding->outer, terms->steps++)
        if (binding->variable == variable)
            return binding->value;
    return context->in_rule && variable->constant == CONSTANT_PI ? terms->pi
                                                                 : term_variable(terms, variable);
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
static Term *expand_primed(const Context *context, const Node *call, const Callable *callable,
                           TermList *arguments) {
    Terms *terms = &context->deriver->terms;
    Variable *own = arena_alloc(&terms->arena, sizeof *own);
    *own = (Variable){.name = call->call.name};
    Term *variable = term_variable(terms, own);
    Term *value = arguments->items[0];
    arguments->items[0] = variable;
    Term *term =
        expand_call(context->deriver, callable, arguments->items, arguments->count, context->scope);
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
        return simplify_list(
            terms,
            &(Term){.kind = TERM_CALL, .builtin = builtin_named(symbol_slice(call->call.name))},
            &arguments);

    const Callable *callable = call->call.callable;
    Term *term = terms->zero;
    if (failure_check_call(terms->machine, call, callable, arguments.count))
        term = call->primes ? expand_primed(context, call, callable, &arguments)
                            : expand_call(context->deriver, callable, arguments.items,
                                          arguments.count, context->scope);
    free(arguments.items);
    return term;
}

Term *expand_call(Deriver *deriver, const Callable *callable, Term *const *arguments, size_t count,
                  const Binding *scope) {
    Terms *terms = &deriver->terms;
    Function *function = callable->user;
    if (!function)
        return simplify(terms, &(Term){.kind = TERM_CALL, .builtin = callable->builtin}, arguments,
                        count);
    if (function->being_expanded || function->body->kind == NODE_BLOCK) {
        fail(terms->machine, terms->site, "cannot differentiate '%s': '%s' %s",
             symbol_brief(deriver->subject).text, symbol_brief(callable->name).text,
             function->being_expanded ? "is recursive" : "has a block body");
        return terms->zero;
    }
    for (size_t i = 0; i < count; i++)
        scope = deriver_bind(deriver, function->own.variables[i], arguments[i], scope);
    function->being_expanded = true;
    Term *term = expand(&(Context){deriver, scope, false}, function->body);
    function->being_expanded = false;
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
