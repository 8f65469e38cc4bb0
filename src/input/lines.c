#include "input/lines.h"

#include "base/limits.h"
#include "base/unicode.h"

static size_t whole_lines_length(Slice bytes) {
    size_t length = bytes.length;
    while (length && bytes.bytes[length - 1] != '\n' && bytes.bytes[length - 1] != '\r')
        length--;
    return length;
}

static bool has_control_bytes(Slice bytes) {
    for (size_t i = 0; i < bytes.length; i++)
        if ((unsigned char)bytes.bytes[i] < ' ' && !strchr("\t\n\v\f\r", bytes.bytes[i]))
            return true;
    return false;
}

static void take(Lines *lines, size_t length, Text *text) {
    Slice rest = {input_unread(lines->input).bytes, length};
    input_take(lines->input, length);
    lines->started = true;
    for (const char *cr; (cr = memchr(rest.bytes, '\r', rest.length));) {
        const size_t line = (size_t)(cr - rest.bytes);
        unicode_add_repaired(text, (Slice){rest.bytes, line});
        text_add_char(text, '\n');
        rest = slice_after(rest, line + 1);
        slice_drop_prefix(&rest, "\n");
    }
    unicode_add_repaired(text, rest);
}

LinesResult lines_read(Lines *lines, Text *text) {
    Input *input = lines->input;
    for (;; input_fill(input)) {
        if (input->after_cr && input_unread(input).bytes[0] == '\n')
            input_take(input, 1);
        const Slice unread = input_unread(input);
        const Slice before_nul = slice_of(unread.bytes);
        const bool has_nul = before_nul.length < unread.length;
        if (has_nul && !lines->started && has_control_bytes(before_nul))
            return LINES_BINARY;

        const size_t whole = whole_lines_length(before_nul);
        if (whole) {
            take(lines, whole, text);
            return LINES_READ;
        }
        if (has_nul) {
            take(lines, before_nul.length, text);
            return LINES_NUL;
        }
        if (unread.length > LIMIT_TEXT_BYTES)
            return LINES_TOO_LONG;
        if (input->ended) {
            /* A line cut short by a failed read must not run as if it were complete. */
            if (unread.length == 0 || input->error)
                return LINES_ENDED;
            take(lines, unread.length, text);
            text_add_char(text, '\n');
            return LINES_READ;
        }
    }
}
