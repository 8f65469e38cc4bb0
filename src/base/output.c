#include "base/output.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum { FLUSH_BYTES = 64 << 10 };

void output_init(Output *output, int descriptor) {
    const bool terminal = descriptor != OUTPUT_TO_MEMORY && isatty(descriptor);
    *output = (Output){
        .descriptor = descriptor,
        .terminal = terminal,
        .flush_at = terminal ? 0 : FLUSH_BYTES,
    };
}

/* Returns 0, or the errno that stopped it. */
static int write_all(int descriptor, Slice rest) {
    while (rest.length) {
        const ssize_t written = write(descriptor, rest.bytes, rest.length);
        if (written >= 0)
            rest = slice_after(rest, (size_t)written);
        else if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = descriptor, .events = POLLOUT}, 1, -1);
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

bool output_flush(Output *output) {
    Text *pending = &output->pending;
    if (output->descriptor == OUTPUT_TO_MEMORY || output->committed == 0)
        return !output->error;
    if (!output->error)
        output->error = write_all(output->descriptor, (Slice){pending->bytes, output->committed});
    if (output->error)
        output->flush_at = 0; /* so that every later commit reports it */
    pending->length -= output->committed;
    memmove(pending->bytes, pending->bytes + output->committed, pending->length);
    output->committed = 0;
    return !output->error;
}

void output_free(Output *output) {
    text_free(&output->pending);
    output->committed = 0;
}
