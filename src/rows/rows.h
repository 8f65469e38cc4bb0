/* Running a program over a table. */
#ifndef CALC_ROWS_ROWS_H
#define CALC_ROWS_ROWS_H

#include "eval/machine.h"
#include "rows/program.h"
#include "table/table.h"

typedef struct RowsOptions {
    TableOptions table;
    const Symbol *const *appended; /* borrowed */
    size_t appended_count;
    const Slice *keys; /* borrowed: the columns of --by, as they were written */
    size_t key_count;
    bool csv;
} RowsOptions;

/* Returns whether all went well. It reports every error but the input's own, and the output's. */
bool rows_run(Machine *machine, Program *program, Input *input, const RowsOptions *options);

#endif
