#include "cli/history.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { RECALLED_BYTES = 8 << 20 };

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
    const int opened = open(path.bytes, O_RDWR | O_APPEND | O_CREAT, S_IRUSR | S_IWUSR);
    text_free(&path);
    if (opened < 0)
        return -1;
    /* It must not stand in for a standard output that is closed. */
    const int descriptor = fcntl(opened, F_DUPFD, STDERR_FILENO + 1);
    close(opened);
    return descriptor;
}

void history_read(int descriptor, Text *text) {
    const off_t size = lseek(descriptor, 0, SEEK_END);
    if (size <= 0)
        return;
    const size_t wanted = size > RECALLED_BYTES ? RECALLED_BYTES : (size_t)size;
    const off_t start = size - (off_t)wanted;
    char *bytes = text_reserve(text, wanted);
    const ssize_t count = pread(descriptor, bytes, wanted, start);
    if (count <= 0)
        return;
    /* Reading from the middle of the file starts in the middle of an entry. */
    const char *first_end = start ? memchr(bytes, '\n', (size_t)count) : NULL;
    const size_t skipped = first_end ? (size_t)(first_end - bytes) + 1 : 0;
    memmove(bytes, bytes + skipped, (size_t)count - skipped);
    text->length += (size_t)count - skipped;
}

static void replace_all(Text *text, char from, char to) {
    for (size_t i = 0; i < text->length; i++)
        if (text->bytes[i] == from)
            text->bytes[i] = to;
}

bool history_take(Slice *lines, const Keyboard *keyboard, Text *entry) {
    if (lines->length == 0)
        return false;
    const char *end = memchr(lines->bytes, '\n', lines->length);
    Slice line = {lines->bytes, end ? (size_t)(end - lines->bytes) : lines->length};
    *lines = slice_after(*lines, line.length + (end != NULL));
    slice_drop_suffix(&line, "\r");

    entry->length = 0;
    unicode_add_repaired(entry, line);
    if (!slice_equal(text_slice(entry), line)) {
        entry->length = 0;
        keyboard_add_decoded(keyboard, entry, line);
    }
    replace_all(entry, '\r', '\n');
    return true;
}

/* A full disk or an editor can leave it otherwise. */
static bool ends_in_whole_line(int descriptor) {
    char last = '\n';
    return pread(descriptor, &last, 1, lseek(descriptor, 0, SEEK_END) - 1) < 1 || last == '\n';
}

void history_append(int descriptor, Slice entry) {
    Text line = {0};
    text_add(&line, entry.bytes, entry.length);
    replace_all(&line, '\n', '\r');
    text_add_char(&line, '\n');
    text_insert(&line, 0, '\n', !ends_in_whole_line(descriptor));
    /* History that cannot be saved is no reason to stop calculating. */
    (void)!write(descriptor, line.bytes, line.length);
    text_free(&line);
}
