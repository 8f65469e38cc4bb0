#include "derive/term_tree.h"

#include "base/limits.h"
#include "derive/constant.h"
#include "syntax/infix.h"
#include "syntax/spell.h"

/* Until infix_lay_out, the tree's source holds just the text of its leaves, and no other node has a
 * place. */
static const Span nowhere = {0, 0};

typedef struct Builder {
    Terms *terms;
    Tree *tree;
    Text *leaves;
} Builder;

static Node *build(const Builder *builder, const Term *term, Precedence least);

static Span span_since(const Builder *builder, size_t start) {
    if (builder->leaves->length > LIMIT_TEXT_BYTES) {
        terms_fail(builder->terms, builder->terms->site,
                   "the derivative is past the limit of %d MiB", LIMIT_TEXT_MIB);
        builder->leaves->length = start;
    }
    return (Span){(uint32_t)start, (uint32_t)builder->leaves->length};
}

/* The magnitude of above / below, whose digits must end. `below` may be NULL for 1. */
static Node *literal(const Builder *builder, mpz_srcptr above, mpz_srcptr below) {
    const size_t start = builder->leaves->length;
    constant_add(builder->leaves, above, below, builder->terms->host->syntax.dialect.mark);
    return ast_number(builder->tree, span_since(builder, start));
}

static Node *variable(const Builder *builder, const Symbol *name) {
    const size_t start = builder->leaves->length;
    text_add(builder->leaves, name->name, name->length);
    return ast_variable(builder->tree, name, span_since(builder, start));
}

static Precedence precedence_of(const Node *node) {
    return node->kind == NODE_UNARY || node->kind == NODE_BINARY ? operator_precedence(node->op)
           : node->kind == NODE_CONDITIONAL                      ? PRECEDENCE_CONDITIONAL
                                                                 : PRECEDENCE_OPERAND;
}

static Node *grouped(const Builder *builder, Node *node, Precedence least) {
    return precedence_of(node) < least ? ast_parenthesised(builder->tree, node, nowhere) : node;
}

/* With no `left` yet, the chain starts at `right`. */
static Node *extend(const Builder *builder, Node *left, Operator op, Node *right) {
    return left ? ast_binary(builder->tree, op, left, right, nowhere) : right;
}

static Node *call(const Builder *builder, const Symbol *builtin, Term *const *arguments,
                  size_t count) {
    Terms *terms = builder->terms;
    if (!terms->host->has_builtin(terms->host, builtin))
        terms_fail(terms, terms->site,
                   "the derivative needs the built-in '%s', which is hidden or removed",
                   builtin->name);
    NodeList list = ast_no_nodes();
    for (size_t i = 0; i < count; i++)
        list = ast_append(list, build(builder, arguments[i], PRECEDENCE_CONDITIONAL));
    return ast_call(builder->tree, (Callee){builtin, 0}, list, nowhere);
}

/* Whether the number is written as one literal: a whole number, or a decimal where they suit. */
static bool is_literal(const Builder *builder, mpq_srcptr number) {
    return mpz_cmp_ui(mpq_denref(number), 1) == 0 ||
           (builder->terms->decimals && constant_ends(number));
}

/* A power, without the sign of an exponent that is a number. */
static Node *power(const Builder *builder, const Term *term) {
    const Terms *terms = builder->terms;
    const Term *exponent = term->parts[1];
    if ((exponent == terms->half || exponent == terms->minus_half) &&
        terms->host->has_builtin(terms->host, terms->names.sqrt))
        return call(builder, terms->names.sqrt, term->parts, 1);
    if (exponent == terms->minus_one)
        return build(builder, term->parts[0], PRECEDENCE_PREFIX);

    Node *base = build(builder, term->parts[0], PRECEDENCE_POSTFIX);
    if (exponent->kind != TERM_NUMBER)
        return extend(builder, base, OP_POWER, build(builder, exponent, PRECEDENCE_PREFIX));
    const bool whole = is_literal(builder, exponent->number);
    mpz_srcptr below = mpq_denref(exponent->number);
    Node *times = literal(builder, mpq_numref(exponent->number), whole ? below : NULL);
    if (!whole)
        times = extend(builder, times, OP_DIVIDE, literal(builder, below, NULL));
    return extend(builder, base, OP_POWER, grouped(builder, times, PRECEDENCE_PREFIX));
}

static bool is_written_as_fraction(const Term *term) {
    return term->kind == TERM_NUMBER || term->kind == TERM_PRODUCT || term_is_divisor(term);
}

static bool is_negative(const Term *term) {
    return term_is_negative_number(term->kind == TERM_PRODUCT ? term->parts[0] : term);
}

/* The factors on one side of the line. The sign belongs to the first. */
typedef struct Side {
    Node *product;
    bool negated;
} Side;

static void add_factor(const Builder *builder, Side *side, Node *factor) {
    if (side->negated && !side->product)
        factor = ast_unary(builder->tree, OP_NEGATE, factor, nowhere);
    side->product = extend(builder, side->product, OP_MULTIPLY, factor);
}

/* The magnitude of a number, a product or a divisor, as factors above and below the line. */
static Node *fraction(const Builder *builder, const Term *term, bool negated) {
    const bool product = term->kind == TERM_PRODUCT;
    const Term *const *factors = product ? (const Term *const *)term->parts : &term;
    size_t count = product ? term->count : 1;
    mpq_srcptr coefficient = builder->terms->one->number;
    if (factors[0]->kind == TERM_NUMBER) {
        coefficient = factors[0]->number;
        factors++;
        count--;
    }
    bool all_below = true;
    for (size_t i = 0; i < count; i++)
        all_below &= term_is_divisor(factors[i]);

    Side above = {NULL, negated};
    Side below = {NULL, false};
    const bool split = !is_literal(builder, coefficient);
    mpz_srcptr denominator = mpq_denref(coefficient);
    if (all_below || mpz_cmpabs_ui(mpq_numref(coefficient), 1) != 0 ||
        (!split && mpz_cmp_ui(denominator, 1) != 0))
        add_factor(builder, &above,
                   literal(builder, mpq_numref(coefficient), split ? NULL : denominator));
    if (split)
        add_factor(builder, &below, literal(builder, denominator, NULL));
    for (size_t i = 0; i < count; i++) {
        if (term_is_divisor(factors[i]))
            add_factor(builder, &below, power(builder, factors[i]));
        else
            add_factor(builder, &above, build(builder, factors[i], PRECEDENCE_PREFIX));
    }
    return below.product ? extend(builder, above.product, OP_DIVIDE,
                                  grouped(builder, below.product, PRECEDENCE_PREFIX))
                         : above.product;
}

static Node *sum(const Builder *builder, const Term *term) {
    Node *chain = build(builder, term->parts[0], PRECEDENCE_SUM);
    for (size_t i = 1; i < term->count; i++) {
        const Term *part = term->parts[i];
        chain = is_negative(part)
                    ? extend(builder, chain, OP_SUBTRACT, fraction(builder, part, false))
                    : extend(builder, chain, OP_ADD, build(builder, part, PRECEDENCE_PRODUCT));
    }
    return chain;
}

static Node *operation(const Builder *builder, const Term *term) {
    const Precedence own = operator_precedence(term->op);
    const Precedence tighter = (Precedence)(own + 1);
    Node *first = build(builder, term->parts[0],
                        own == PRECEDENCE_COMPARISON || own == PRECEDENCE_POSTFIX ? tighter : own);
    return term->count == 1
               ? ast_unary(builder->tree, term->op, first, nowhere)
               : extend(builder, first, term->op, build(builder, term->parts[1], tighter));
}

static Node *conditional(const Builder *builder, const Term *term) {
    Node *condition = build(builder, term->parts[0], PRECEDENCE_OR);
    Node *then = build(builder, term->parts[1], PRECEDENCE_CONDITIONAL);
    Node *otherwise = build(builder, term->parts[2], PRECEDENCE_CONDITIONAL);
    return ast_branch(builder->tree, NODE_CONDITIONAL, condition, then, otherwise, nowhere);
}

static Node *build_bare(const Builder *builder, const Term *term) {
    if (is_written_as_fraction(term))
        return fraction(builder, term, is_negative(term));
    switch (term->kind) {
    case TERM_VARIABLE:
        return variable(builder, term->name);
    case TERM_SUM:
        return sum(builder, term);
    case TERM_POWER:
        return power(builder, term);
    case TERM_CALL:
        return call(builder, term->name, term->parts, term->count);
    case TERM_OPERATION:
        return operation(builder, term);
    default:
        return conditional(builder, term);
    }
}

/* In parentheses if it binds less tightly than `least`. After a failure any node will do. */
static Node *build(const Builder *builder, const Term *term, Precedence least) {
    return terms_step(builder->terms, 0) ? grouped(builder, build_bare(builder, term), least)
                                         : ast_number(builder->tree, nowhere);
}

bool term_tree(Terms *terms, const Symbol *name, const TermList *parameters, const Term *body,
               Tree *tree) {
    *tree = (Tree){.source = source_new("<derivative>", 1)};
    Node *slope = build(&(Builder){terms, tree, &tree->source->text}, body, PRECEDENCE_CONDITIONAL);
    if (!terms_have_stack(terms, (size_t)slope->height * STACK_PER_LEVEL)) {
        tree_free(tree);
        return false;
    }
    infix_lay_out(slope, terms->host->syntax.dialect);

    NodeList names = ast_no_nodes();
    for (size_t i = 0; i < parameters->count; i++)
        names = ast_append(names, ast_variable(tree, parameters->items[i]->name, nowhere));
    tree->root = ast_definition(tree, name, names, slope, nowhere);
    return true;
}
