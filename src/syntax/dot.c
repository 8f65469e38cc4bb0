#include "syntax/dot.h"

#include "base/unicode.h"
#include "syntax/spell.h"

Dot dot_open(Text *text) {
    text_add_string(text, "digraph calc {\n  ordering=out;\n  node [fontname=monospace];\n");
    return (Dot){.text = text};
}

/* Graphviz reads backslash escapes and HTML entities in a label, and cannot lay out a huge one. */
static void add_label(Text *text, Slice label) {
    const Brief shown = brief(label);
    for (Slice rest = slice_of(shown.text); rest.length;) {
        const CodePoint c = unicode_take(&rest);
        if (c == '"' || c == '\\')
            text_format(text, "\\%c", (char)c);
        else if (c == '&')
            text_add_string(text, "&amp;");
        else if (unicode_is_control(c) || c == 0xFFFE || c == 0xFFFF)
            text_format(text, "\\\\u%04x", (unsigned)c);
        else
            unicode_add(text, c);
    }
}

static size_t add_vertex(Dot *dot, const Node *node) {
    const bool leaf = node->kind <= NODE_VARIABLE || node->kind == NODE_STRING;
    dot->label.length = 0;
    spell_node(&dot->label, node);
    text_format(dot->text, "  n%zu [label=\"", dot->vertices);
    add_label(dot->text, text_slice(&dot->label));
    text_format(dot->text, "\", shape=%s];\n",
                leaf                      ? "plaintext"
                : ast_is_expression(node) ? "ellipse"
                                          : "box");
    return dot->vertices++;
}

static void add_edge(const Dot *dot, size_t from, size_t to) {
    text_format(dot->text, "  n%zu -> n%zu;\n", from, to);
}

/* Returns the number of the node's vertex. */
static size_t add_tree(Dot *dot, const Node *node) {
    if (node->kind == NODE_EXPRESSION)
        return add_tree(dot, node->children);
    Children children = ast_children(node);
    if (node->kind == NODE_BINARY) {
        size_t left = add_tree(dot, ast_next_child(&children));
        for (const Node *link = children.link; link; link = link->binary.outer) {
            const size_t vertex = add_vertex(dot, link);
            add_edge(dot, vertex, left);
            add_edge(dot, vertex, add_tree(dot, link->binary.right));
            left = vertex;
        }
        return left;
    }
    const size_t vertex = add_vertex(dot, node);
    for (const Node *child; (child = ast_next_child(&children));)
        add_edge(dot, vertex, add_tree(dot, child));
    return vertex;
}

void dot_add(Dot *dot, const Node *statement) {
    add_tree(dot, statement);
}

void dot_close(Dot *dot) {
    text_add_string(dot->text, "}\n");
    text_free(&dot->label);
}
