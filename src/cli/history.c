#include "cli/history.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { RECALLED_BYTES = 256 << 10 };

int history_open(void) {
    const char *state = getenv("XDG_STATE_HOME");
    const char *home = getenv("HOME");
    Text path = {0};
    if (state && state[0] == '/')
        text_format(&path, "%s/calc/history", state);
    else if (home && home[0])
        text_format(&path, "%s/.local/state/calc/history", home);
    else
        return -1;
    for (char *slash = path.bytes; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path.bytes, S_IRWXU);
        *slash = '/';
    }
    const int descriptor = open(path.bytes, O_RDWR | O_APPEND | O_CREAT, S_IRUSR | S_IWUSR);
    text_free(&path);
    return descriptor;
}

void history_read(int descriptor, Text *text) {
    const off_t size = lseek(descriptor, 0, SEEK_END);
    const off_t start = size > RECALLED_BYTES ? size - RECALLED_BYTES : 0;
    char *bytes = text_reserve(text, RECALLED_BYTES);
    const ssize_t count = pread(descriptor, bytes, RECALLED_BYTES, start);
    if (count <= 0)
        return;
    /* Reading from the middle of the file starts in the middle of an entry. */
    const char *first_end = start ? memchr(bytes, '\n', (size_t)count) : NULL;
    const size_t skipped = first_end ? (size_t)(first_end - bytes) + 1 : 0;
    memmove(bytes, bytes + skipped, (size_t)count - skipped);
    text->length += (size_t)count - skipped;
}

void history_append(int descriptor, Slice line) {
    /* History that cannot be saved is no reason to stop calculating. */
    (void)!write(descriptor, line.bytes, line.length);
}
