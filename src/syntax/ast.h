/* The syntax tree. Every node of a statement lives in its Tree's arena. */
#ifndef CALC_SYNTAX_AST_H
#define CALC_SYNTAX_AST_H

#include "base/symbol.h"
#include "number/operator.h"

typedef enum NodeKind {
    /* Expressions, with the member of Node that each uses */
    NODE_NUMBER,      /* only its span */
    NODE_VARIABLE,    /* variable: a name, or a column such as $1 */
    NODE_UNARY,       /* children */
    NODE_BINARY,      /* binary */
    NODE_CONDITIONAL, /* branch */
    NODE_TEXT_TEST,   /* children: the two sides of a comparison, of which one is a string */
    NODE_CALL,        /* call */
    NODE_STRING,      /* only its span */

    /* Statements */
    NODE_EXPRESSION, /* children */
    NODE_ASSIGN,     /* binary, as are the next two */
    NODE_UPDATE,
    NODE_DEFAULT,
    NODE_IF, /* branch, as is the next */
    NODE_WHILE,
    NODE_FOR, /* loop */
    NODE_DEF, /* definition, as are the next two */
    NODE_UNDEF,
    NODE_DER,
    NODE_BLOCK, /* children, as are all the rest */
    NODE_BREAK,
    NODE_CONTINUE,
    NODE_RETURN,
    NODE_PRINT,
    NODE_PRINTF,
    NODE_ASSERT,
    NODE_BEGIN,
    NODE_END,
} NodeKind;

/* Each node has this much zeroed room behind it, for whoever runs the tree. */
enum { NODE_ANNEX_BYTES = 40 };

typedef struct Node Node;

struct Node {
    union {
        Node *children;
        struct {
            const Symbol *name;
        } variable;
        struct {
            Node *left, *right;
            Node *outer; /* the operation that has this one as its left operand */
        } binary;
        struct {
            Node *condition, *then, *otherwise;
        } branch;
        struct {
            const Symbol *name;
            Node *arguments;
        } call;
        struct {
            Node *variable, *range, *body;
        } loop;
        struct {
            const Symbol *name;
            Node *parameters, *body;
        } definition;
    };
    Node *next; /* in a list of arguments, parameters or statements */
    Source *source;
    Span span; /* what a message marks: an operator, a keyword, a whole call */
    NodeKind kind : 8;
    Operator op : 8;
    uint8_t primes;  /* of a call: f''(x) has two */
    uint16_t height; /* a chain counts as one level; see ast_chain_start */
    bool parenthesised;
    bool bare; /* 2x, or sin x */
    _Alignas(ARENA_ALIGNMENT) unsigned char annex[];
};

typedef struct NodeList {
    Node *first, *last;
} NodeList;

typedef struct Callee {
    const Symbol *name;
    size_t primes;
} Callee;

/* One top-level statement. A zeroed Tree is empty. */
typedef struct Tree {
    Node *root;
    Arena arena;
    Source *source; /* one share */
    Span too_deep;  /* the first node past LIMIT_NESTING; empty if there is none */
} Tree;

/* Empties the tree for a statement of `source`, keeping some memory. */
void tree_restart(Tree *tree, Source *source);
void tree_free(Tree *tree);

/* Moves the statement out, for an owner that outlives the next tree_restart. */
Tree tree_take(Tree *tree);

static inline NodeList ast_no_nodes(void) {
    return (NodeList){NULL, NULL};
}

/* In both, a NULL node adds nothing. */
static inline NodeList ast_list(Node *node) {
    return (NodeList){node, node};
}
NodeList ast_append(NodeList list, Node *node);

Node *ast_number(Tree *tree, Span span);
Node *ast_variable(Tree *tree, const Symbol *name, Span span);
Node *ast_unary(Tree *tree, Operator op, Node *operand, Span span);
Node *ast_binary(Tree *tree, Operator op, Node *left, Node *right, Span span);
Node *ast_text_test(Tree *tree, Operator op, Node *left, Node *right, Span span);
Node *ast_bare_product(Tree *tree, Node *number, Node *factor, Span span);
Node *ast_parenthesised(Tree *tree, Node *inner, Span span);
Node *ast_call(Tree *tree, Callee callee, NodeList arguments, Span span);
Node *ast_bare_call(Tree *tree, Callee callee, Node *argument, Span span);
Node *ast_branch(Tree *tree, NodeKind kind, Node *condition, Node *then, Node *otherwise,
                 Span span);
Node *ast_wrap(Tree *tree, NodeKind kind, Node *children, Span span);
Node *ast_assignment(Tree *tree, NodeKind kind, Node *target, Node *value, Span span);
Node *ast_update(Tree *tree, Operator op, Node *target, Node *value, Span span);
Node *ast_for(Tree *tree, Node *variable, NodeList range, Node *body, Span span);
Node *ast_assert(Tree *tree, Node *condition, Node *message, Span span);
Node *ast_definition(Tree *tree, const Symbol *name, NodeList parameters, Node *body, Span span);
Node *ast_command(Tree *tree, NodeKind kind, const Symbol *name, Node *parameter, Span span);

static inline Place ast_place(const Node *node) {
    return place_in(node->source, node->span);
}

static inline Slice ast_text(const Node *node) {
    return source_slice(node->source, node->span);
}

/* A string's text between its quotes, with the escapes still in it. */
static inline Slice ast_string(const Node *node) {
    return source_slice(node->source, (Span){node->span.start + 1, node->span.end - 1});
}

static inline bool ast_is_expression(const Node *node) {
    return node->kind <= NODE_CALL;
}

static inline bool ast_is_assignment(const Node *node) {
    return node->kind >= NODE_ASSIGN && node->kind <= NODE_DEFAULT;
}

static inline size_t ast_count(const Node *list) {
    size_t count = 0;
    for (; list; list = list->next)
        count++;
    return count;
}

/* In a + b - c + ... each operation is the left operand of the next, without limit. So no walk
 * recurses down a left operand: it starts at the innermost operation, and follows `outer`. */
static inline Node *ast_chain_start(const Node *top) {
    while (top->binary.left->kind == NODE_BINARY)
        top = top->binary.left;
    return (Node *)top;
}

/* The nodes directly below one, in the order written. A chain gives all of its operands. */
typedef struct Children {
    Node *lists[3];
    Node *link;
} Children;

Children ast_children(const Node *node);
Node *ast_next_child(Children *children); /* NULL after the last */

#endif
