#include "input/input.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/limits.h"
#include "base/unicode.h"

enum { READ_SIZE = 64 << 10, BURST_PAUSE_MS = 20, REPLACEMENT_CHARACTER = 0xFFFD };

static bool wait_readable(int descriptor, int milliseconds) {
    return poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, milliseconds) > 0;
}

static ssize_t read_descriptor(Input *input, char *bytes, size_t size) {
    for (;;) {
        const ssize_t count = read(input->descriptor, bytes, size);
        if (count >= 0 || (errno != EINTR && errno != EAGAIN))
            return count;
        if (errno == EAGAIN)
            wait_readable(input->descriptor, -1);
    }
}

static ssize_t read_memory(Input *input, char *bytes, size_t size) {
    const size_t count = input->memory.length < size ? input->memory.length : size;
    memcpy(bytes, input->memory.bytes, count);
    input->memory = slice_after(input->memory, count);
    return (ssize_t)count;
}

void input_from_reader(Input *input, const char *name, InputReader *reader, Output *results) {
    *input = (Input){
        .name = name, .first_line = 1, .read = reader, .descriptor = -1, .results = results};
}

void input_from_memory(Input *input, const char *name, Slice bytes) {
    input_from_reader(input, name, read_memory, NULL);
    input->memory = bytes;
}

void input_open(Input *input, const char *path, Output *results) {
    const bool standard = strcmp(path, "-") == 0;
    input_from_reader(input, standard ? "<stdin>" : path, read_descriptor, results);
    output_flush(results); /* opening a named pipe blocks too */
    do
        input->descriptor = standard ? STDIN_FILENO : open(path, O_RDONLY);
    while (input->descriptor < 0 && errno == EINTR);
    input->ended = input->descriptor < 0;
    input->error = input->ended ? errno : 0;
    input->owns_descriptor = !standard && !input->ended;
}

static bool open_converter(const char *name, iconv_t *converter) {
    *converter = iconv_open("UTF-8", name);
    return (intptr_t)*converter != -1;
}

bool input_knows_encoding(const char *name) {
    iconv_t converter;
    /* To iconv, no name means the locale's, and "//IGNORE" would lose text. */
    return *name && !strchr(name, '/') && open_converter(name, &converter) &&
           iconv_close(converter) == 0;
}

void input_set_encoding(Input *input, const char *name) {
    input->has_converter = open_converter(name, &input->converter);
    if (!input->has_converter && !input->ended) {
        input->ended = true;
        input->error = errno;
    }
}

bool input_looks_legacy(const Input *input) {
    Slice lines = input_unread(input);
    while (!input->ended && lines.length && (signed char)lines.bytes[lines.length - 1] < 0)
        lines.length--;
    Text repaired = {0};
    unicode_add_repaired(&repaired, lines);
    const bool differs = repaired.length != lines.length;
    text_free(&repaired);
    return differs;
}

void input_close(Input *input) {
    if (input->has_converter)
        iconv_close(input->converter);
    if (input->owns_descriptor)
        close(input->descriptor);
    text_free(&input->text);
    text_free(&input->undecoded);
}

static void read_into(Input *input, Text *text) {
    if (input->results)
        output_flush(input->results);
    /* A full buffer for each -e would show in the start-up time. */
    const bool small = input->read == read_memory && input->memory.length < READ_SIZE;
    const size_t size = small ? input->memory.length : READ_SIZE;
    const ssize_t count = input->read(input, text_reserve(text, size), size);
    if (count > 0) {
        text->length += (size_t)count;
        input->bytes_read += count;
    } else {
        input->ended = true;
        input->error = count < 0 ? errno : 0;
    }
}

/* `rest` is what has been read, after any mark. */
static void start_decoding(Input *input, Encoding encoding, Slice rest) {
    input->encoding = encoding;
    input->taken = input->text.length - rest.length;
    if (encoding != ENCODING_BYTES) {
        text_add(&input->undecoded, rest.bytes, rest.length);
        input->text.length = input->taken;
    }
}

/* Leaves the encoding unknown while the bytes so far could be the start of a mark. */
static void detect_encoding(Input *input) {
    static const struct {
        const char *mark;
        Encoding encoding;
    } marks[] = {
        {"\xEF\xBB\xBF", ENCODING_BYTES},
        {"\xFF\xFE", ENCODING_UTF16_LITTLE},
        {"\xFE\xFF", ENCODING_UTF16_BIG},
    };
    Slice start = text_slice(&input->text);
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (slice_drop_prefix(&start, marks[i].mark)) {
            start_decoding(input, marks[i].encoding, start);
            return;
        }
        if (!input->ended && start.length < strlen(marks[i].mark) &&
            memcmp(start.bytes, marks[i].mark, start.length) == 0)
            return;
    }
    start_decoding(input, input->has_converter ? ENCODING_NAMED : ENCODING_BYTES, start);
}

static CodePoint utf16_unit(const Input *input, size_t offset) {
    const CodePoint first = (unsigned char)input->undecoded.bytes[offset];
    const CodePoint second = (unsigned char)input->undecoded.bytes[offset + 1];
    return input->encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

/* A broken unit becomes U+FFFD, which no number or name accepts. */
static void decode_utf16(Input *input) {
    Text *raw = &input->undecoded;
    size_t at = 0;
    for (; at + 2 <= raw->length; at += 2) {
        CodePoint c = utf16_unit(input, at);
        if ((c & 0xFC00) == 0xD800) {
            if (at + 4 > raw->length)
                break;
            const CodePoint low = utf16_unit(input, at + 2);
            if ((low & 0xFC00) == 0xDC00) {
                c = 0x10000 + ((c & 0x3FF) << 10 | (low & 0x3FF));
                at += 2;
            }
        }
        unicode_add(&input->text, c >= 0xD800 && c <= 0xDFFF ? REPLACEMENT_CHARACTER : c);
    }
    raw->length -= at;
    memmove(raw->bytes, raw->bytes + at, raw->length);
    if (input->ended && raw->length)
        unicode_add(&input->text, REPLACEMENT_CHARACTER);
}

static void decode_named(Input *input) {
    enum { SPARE = 64 }; /* for what a converter has held back */
    Text *raw = &input->undecoded;
    char *next = raw->bytes;
    int error;
    do {
        size_t room = 2 * raw->length + SPARE;
        char *out = text_reserve(&input->text, room);
        const bool flushing = input->ended && !raw->length;
        const size_t result =
            iconv(input->converter, flushing ? NULL : &next, &raw->length, &out, &room);
        error = result == (size_t)-1 ? errno : 0;
        input->text.length = (size_t)(out - input->text.bytes);
    } while (error == E2BIG);
    memmove(raw->bytes, next, raw->length);
    /* EINVAL is a character of which only the start has arrived. */
    if (error && !input->error && (error != EINVAL || input->ended)) {
        input->ended = true;
        input->error = EILSEQ;
    }
}

static void read_once(Input *input) {
    const bool decoded = input->encoding > ENCODING_BYTES;
    read_into(input, decoded ? &input->undecoded : &input->text);
    if (input->encoding == ENCODING_UNKNOWN)
        detect_encoding(input);
    if (input->encoding == ENCODING_NAMED)
        decode_named(input);
    else if (input->encoding > ENCODING_BYTES)
        decode_utf16(input);
}

static bool is_ready_within(const Input *input, int milliseconds) {
    if (input->descriptor < 0)
        return input->read == read_memory;
    return wait_readable(input->descriptor, milliseconds);
}

void input_fill(Input *input) {
    const Slice unread = input_unread(input);
    if (input->taken) {
        memmove(input->text.bytes, unread.bytes, unread.length);
        input->text.length = unread.length;
        input->taken = 0;
    }
    while (!input->ended &&
           (input->encoding == ENCODING_UNKNOWN || input_unread(input).length == unread.length))
        read_once(input);

    /* Callers rescan what is unread after each fill. Doubling a long remainder keeps that linear.
     */
    while (!input->ended && unread.length >= READ_SIZE && input->text.length < 2 * unread.length &&
           input->text.length <= LIMIT_TEXT_BYTES && is_ready_within(input, BURST_PAUSE_MS))
        read_once(input);
    text_string(&input->text);
}

bool input_is_ready(const Input *input) {
    return input->ended || is_ready_within(input, 0);
}

off_t input_file_size(const Input *input) {
    struct stat status;
    return fstat(input->descriptor, &status) == 0 && S_ISREG(status.st_mode) ? status.st_size : 0;
}
