/* A program that runs over a table. All of it is read first, and sorted by when it runs. */
#ifndef CALC_ROWS_PROGRAM_H
#define CALC_ROWS_PROGRAM_H

#include "syntax/ast.h"

/* The filter's trees are expressions, and the others' are statements. */
typedef enum Phase { PHASE_BEFORE, PHASE_FILTER, PHASE_ROW, PHASE_AFTER } Phase;

typedef struct Statements {
    Tree *trees;
    size_t count, capacity;
} Statements;

/* Owns its trees. A zeroed Program is empty. */
typedef struct Program {
    Statements phases[PHASE_AFTER + 1];
} Program;

/* Takes the tree. `otherwise` is the phase for a statement that does not choose its own. */
void program_add(Program *program, Tree *tree, Phase otherwise);
void program_free(Program *program);

#endif
