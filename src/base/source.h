/* Program text kept for messages. A place in it is a byte offset, turned into a line and a column
 * only when a message needs one. */
#ifndef CALC_BASE_SOURCE_H
#define CALC_BASE_SOURCE_H

#include <stdint.h>

#include "base/text.h"

typedef struct Span {
    uint32_t start, end;
} Span;

typedef struct Position {
    size_t line, column; /* from 1; a column counts characters */
} Position;

/* A window of whole lines onto one input, as UTF-8. The parser moves on to a new window as it
 * goes; an old one lives as long as some function was defined in it. */
typedef struct Source {
    const char *name; /* borrowed */
    Text text;
    size_t owners;
    Position *marks; /* at regular offsets, so that no message rescans the window */
    size_t mark_count, mark_capacity;
} Source;

Source *source_new(const char *name, size_t first_line);

/* A new window that starts at `offset`, which starts a line. */
Source *source_from(const Source *source, size_t offset);
Source *source_share(Source *source);
void source_release(Source *source);

Position source_position(Source *source, size_t offset);

static inline Slice source_slice(const Source *source, Span span) {
    return (Slice){text_slice(&source->text).bytes + span.start, span.end - span.start};
}

#endif
