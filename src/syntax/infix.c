#include "syntax/infix.h"

#include "syntax/spell.h"

/* A longer chain has only the parentheses it needs, since all of them could pass the nesting limit.
 */
enum { LONGEST_FULLY_GROUPED = 100 };

typedef struct Printer {
    Text *text;
    Dialect dialect;
    bool sparing; /* parentheses go only where a node is marked as having them */
    bool laying_out;
} Printer;

static void add_node(const Printer *printer, const Node *node);

static void add(const Printer *printer, const char *string) {
    text_add_string(printer->text, string);
}

/* Gives the node the text since `start`. Only infix_lay_out does, and its tree is not const. */
static void place(const Printer *printer, const Node *node, size_t start) {
    if (printer->laying_out)
        ((Node *)node)->span = (Span){(uint32_t)start, (uint32_t)printer->text->length};
}

static void add_operator(const Printer *printer, const Node *node, const char *spelling) {
    const size_t start = printer->text->length;
    add(printer, spelling);
    place(printer, node, start);
}

static void add_operand(const Printer *printer, const Node *node) {
    const bool operation = node->kind >= NODE_UNARY && node->kind <= NODE_TEXT_TEST;
    const bool grouped = printer->sparing ? node->parenthesised : operation;
    add(printer, grouped ? "(" : "");
    add_node(printer, node);
    add(printer, grouped ? ")" : "");
}

static void add_after(const Printer *printer, const char *before, const Node *node) {
    if (node) {
        add(printer, before);
        add_node(printer, node);
    }
}

static void add_arguments(const Printer *printer, const Node *list) {
    const char separator[] = {printer->dialect.separator, ' ', '\0'};
    add(printer, "(");
    for (const Node *item = list; item; item = item->next)
        add_after(printer, item == list ? "" : separator, item);
    add(printer, ")");
}

static bool is_grouped(const Printer *printer, const Node *link, bool all) {
    if (!link->binary.outer)
        return false;
    if (printer->sparing)
        return link->parenthesised;
    const Precedence own = operator_precedence(link->op);
    const Precedence outer = operator_precedence(link->binary.outer->op);
    return all || own < outer ||
           (own == outer && (own == PRECEDENCE_POWER || own == PRECEDENCE_COMPARISON));
}

static void add_chain(const Printer *printer, const Node *top) {
    const Node *start = ast_chain_start(top);
    size_t length = 1;
    for (const Node *link = start; link != top; link = link->binary.outer)
        length++;
    const bool all = length <= LONGEST_FULLY_GROUPED;
    for (const Node *link = start; link; link = link->binary.outer)
        add(printer, is_grouped(printer, link, all) ? "(" : "");

    add_operand(printer, start->binary.left);
    for (const Node *link = start; link; link = link->binary.outer) {
        const char *gap = link->op == OP_POWER ? "" : " ";
        add(printer, gap);
        add_operator(printer, link, operator_spelling(link->op));
        add(printer, gap);
        add_operand(printer, link->binary.right);
        add(printer, is_grouped(printer, link, all) ? ")" : "");
    }
}

static void add_block(const Printer *printer, const Node *block) {
    add(printer, "{");
    for (const Node *statement = block->children; statement; statement = statement->next)
        add_after(printer, statement == block->children ? " " : "; ", statement);
    add(printer, " }");
}

/* What follows the keyword, name or literal that starts the node. */
static void add_rest(const Printer *printer, const Node *node) {
    switch (node->kind) {
    case NODE_NUMBER:
    case NODE_VARIABLE:
        break;
    case NODE_CALL:
        add_arguments(printer, node->call.arguments);
        break;
    case NODE_PRINT:
    case NODE_PRINTF:
    case NODE_ASSERT:
        add_arguments(printer, node->children);
        break;
    case NODE_IF:
    case NODE_WHILE:
        add_after(printer, " ", node->branch.condition);
        add_after(printer, " ", node->branch.then);
        add_after(printer, " else ", node->branch.otherwise);
        break;
    case NODE_FOR:
        add_after(printer, " ", node->loop.variable);
        add_after(printer, " = ", node->loop.range);
        add_after(printer, " to ", node->loop.range->next);
        add_after(printer, " step ", node->loop.range->next->next);
        add_after(printer, " ", node->loop.body);
        break;
    case NODE_DEF:
        add_arguments(printer, node->definition.parameters);
        add_after(printer, node->definition.body->kind == NODE_BLOCK ? " " : " = ",
                  node->definition.body);
        break;
    case NODE_UNDEF:
    case NODE_DER:
        add_after(printer, " ", node->definition.parameters);
        break;
    default:
        add_after(printer, node->kind == NODE_EXPRESSION ? "" : " ", node->children);
    }
}

static void add_node(const Printer *printer, const Node *node) {
    if (node->kind == NODE_BINARY) {
        add_chain(printer, node);
    } else if (node->kind == NODE_BLOCK) {
        add_block(printer, node);
    } else if (node->kind == NODE_UNARY && node->op == OP_FACTORIAL) {
        add_operand(printer, node->children);
        add_operator(printer, node, "!");
    } else if (node->kind == NODE_UNARY) {
        add_operator(printer, node, operator_spelling(node->op));
        add_operand(printer, node->children);
    } else if (node->kind == NODE_CONDITIONAL) {
        add_operand(printer, node->branch.condition);
        add(printer, " ");
        add_operator(printer, node, "?");
        add(printer, " ");
        add_operand(printer, node->branch.then);
        add(printer, " : ");
        add_operand(printer, node->branch.otherwise);
    } else if (node->kind == NODE_TEXT_TEST) {
        add_operand(printer, node->children);
        text_format(printer->text, " %s ", operator_spelling(node->op));
        add_operand(printer, node->children->next);
    } else if (ast_is_assignment(node)) {
        add_node(printer, node->binary.left);
        add(printer, " ");
        spell_node(printer->text, node);
        add_after(printer, " ", node->binary.right);
    } else {
        const size_t start = printer->text->length;
        spell_node(printer->text, node);
        add_rest(printer, node);
        place(printer, node, start);
    }
}

void infix_add(Text *text, const Node *node, Dialect dialect) {
    add_node(&(Printer){text, dialect, false, false}, node);
}

void infix_add_sparingly(Text *text, const Node *expression, Dialect dialect) {
    add_node(&(Printer){text, dialect, true, false}, expression);
}

void infix_lay_out(Node *expression, Dialect dialect) {
    Text text = {0};
    add_node(&(Printer){&text, dialect, true, true}, expression);
    text_free(&expression->source->text);
    expression->source->text = text;
}
