/* Buffered writing to a descriptor. Callers append to `pending`, then commit. */
#ifndef CALC_BASE_OUTPUT_H
#define CALC_BASE_OUTPUT_H

#include "base/text.h"

enum { OUTPUT_TO_MEMORY = -1 }; /* in place of a descriptor: everything stays in `pending` */

typedef struct Output {
    Text pending;
    size_t committed; /* only this much is ever written, so a failure leaves no half a result */
    size_t flush_at;
    int descriptor;
    int error; /* the errno of the first write that failed; nothing is written after it */
    bool terminal;
} Output;

void output_init(Output *output, int descriptor);

/* Writes what is committed. Allocates nothing. Returns false once a write has failed. */
bool output_flush(Output *output);

/* Marks all that is pending as complete. Returns false once a write has failed. */
static inline bool output_commit(Output *output) {
    output->committed = output->pending.length;
    return output->committed < output->flush_at || output_flush(output);
}

/* Drops what was appended since the last commit. */
static inline void output_discard(Output *output) {
    output->pending.length = output->committed;
}

void output_free(Output *output);

#endif
