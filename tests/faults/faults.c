/* Linked into a copy of calc, in place of src/base/memory.c and two system calls:
 *
 *   FAIL_ALLOCATION=N   the Nth allocation fails, whether calc's, flex's, bison's or GMP's
 *   INTERRUPT_CALLS=1   reads and writes are interrupted, would block, or move one byte, in turn
 */
#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <unistd.h>

static bool allocation_fails(void) {
    static long count;
    const char *chosen = getenv("FAIL_ALLOCATION");
    return chosen && ++count == strtol(chosen, NULL, 10);
}

#define malloc(size) (allocation_fails() ? NULL : malloc(size))
#define calloc(count, size) (allocation_fails() ? NULL : calloc(count, size))
#define realloc(block, size) (allocation_fails() ? NULL : realloc(block, size))
#include "base/memory.c" // NOLINT(bugprone-suspicious-include): the real code, with the macros above

static ssize_t transfer(ssize_t (*call)(int, const struct iovec *, int), int descriptor,
                        struct iovec bytes) {
    static unsigned turn;
    if (getenv("INTERRUPT_CALLS")) {
        if (++turn % 3) {
            errno = turn % 3 == 1 ? EINTR : EAGAIN;
            return -1;
        }
        bytes.iov_len = bytes.iov_len > 0;
    }
    return call(descriptor, &bytes, 1);
}

ssize_t read(int descriptor, void *bytes, size_t size) {
    return transfer(readv, descriptor, (struct iovec){bytes, size});
}

ssize_t write(int descriptor, const void *bytes, size_t size) {
    return transfer(writev, descriptor, (struct iovec){(void *)bytes, size});
}
