/* Bytes from a file, a pipe, memory or the prompt, without a byte-order mark and with UTF-16, or an
 * encoding that the user names, turned into UTF-8. Other bytes stay as they came, because --append
 * must write them back. */
#ifndef CALC_INPUT_INPUT_H
#define CALC_INPUT_INPUT_H

#include <iconv.h>
#include <sys/types.h>

#include "base/output.h"

typedef enum Encoding {
    ENCODING_UNKNOWN,
    ENCODING_BYTES,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
    ENCODING_NAMED,
} Encoding;

typedef struct Input Input;

/* As read(2). */
typedef ssize_t InputReader(Input *input, char *bytes, size_t size);

struct Input {
    const char *name;  /* borrowed */
    size_t first_line; /* the number that messages give it */
    Text text;         /* decoded; the bytes before `taken` are done with */
    size_t taken;
    bool after_cr; /* the last of those is a CR, so an LF that comes next ends no line */
    bool ended;
    int error;          /* the errno that ended it, or 0 */
    bool mid_statement; /* set by the parser before a read: the prompt shows it */

    InputReader *read;
    int descriptor;
    bool owns_descriptor;
    Slice memory;
    Output *results; /* borrowed; flushed before each read, so calc works as a coprocess */
    Encoding encoding;
    bool has_converter;
    iconv_t converter;
    Text undecoded;
    off_t bytes_read;
};

/* "-" is standard input. A file that cannot be opened is an input that has ended in an error. */
void input_open(Input *input, const char *path, Output *results);
void input_from_memory(Input *input, const char *name, Slice bytes);
void input_from_reader(Input *input, const char *name, InputReader *reader, Output *results);
void input_close(Input *input);

/* Call before the first read. A byte-order mark overrules the name. Text that is not in the
 * encoding ends the input with EILSEQ. */
void input_set_encoding(Input *input, const char *name);
bool input_knows_encoding(const char *name);

static inline off_t input_bytes_decoded(const Input *input) {
    return input->bytes_read - (off_t)input->undecoded.length;
}

/* Whether the lines that have arrived have bytes that are not UTF-8. */
bool input_looks_legacy(const Input *input);

/* What has arrived and is not yet taken. A NUL follows it. Valid until the next input_fill. */
static inline Slice input_unread(const Input *input) {
    return slice_after(text_slice(&input->text), input->taken);
}

static inline void input_take(Input *input, size_t length) {
    input->taken += length;
    if (length)
        input->after_cr = input->text.bytes[input->taken - 1] == '\r';
}

/* Waits for more bytes or the end, but not for a full buffer. */
void input_fill(Input *input);

/* Whether input_fill would return without waiting. */
bool input_is_ready(const Input *input);

/* The size of a regular file, and 0 for anything else. */
off_t input_file_size(const Input *input);

#endif
