/* Running a program over one table after another. */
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

typedef struct Run Run;

/* Borrows its arguments. The run reports every error but the input's own, and the output's. */
Run *rows_start(Machine *machine, Program *program, const RowsOptions *options);

/* Runs the program over one more table, and returns whether another may follow. The input's name
 * must outlast the run. */
bool rows_read(Run *run, Input *input);

/* Runs END if every table was read to its end, and frees the run. Returns whether all went well. */
bool rows_finish(Run *run);

#endif
