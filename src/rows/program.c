#include "rows/program.h"

#include <stdlib.h>

#include "base/memory.h"

static Phase phase_of(const Node *statement, Phase otherwise) {
    switch (statement->kind) {
    case NODE_DEF:
    case NODE_BEGIN:
        return PHASE_BEFORE;
    case NODE_UNDEF:
    case NODE_DER:
        return otherwise == PHASE_ROW ? PHASE_BEFORE : otherwise;
    case NODE_END:
        return PHASE_AFTER;
    default:
        return otherwise;
    }
}

void program_add(Program *program, Tree *tree, Phase otherwise) {
    Statements *list = &program->phases[phase_of(tree->root, otherwise)];
    if (tree->root->kind == NODE_BEGIN || tree->root->kind == NODE_END || otherwise == PHASE_FILTER)
        tree->root = tree->root->children;
    list->trees = memory_reserve(list->trees, &list->capacity, list->count + 1, sizeof(Tree));
    list->trees[list->count++] = tree_take(tree);
}

void program_free(Program *program) {
    for (Statements *list = program->phases; list < program->phases + COUNT_OF(program->phases);
         list++) {
        for (size_t i = 0; i < list->count; i++)
            tree_free(&list->trees[i]);
        free(list->trees);
    }
    *program = (Program){0};
}
