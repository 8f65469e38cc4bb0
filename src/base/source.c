#include "base/source.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/unicode.h"

enum { MARK_SPACING = 256 };

static void add_mark(Source *source, Position position) {
    source->marks = memory_reserve(source->marks, &source->mark_capacity, source->mark_count + 1,
                                   sizeof *source->marks);
    source->marks[source->mark_count++] = position;
}

Source *source_new(const char *name, size_t first_line) {
    Source *source = memory_alloc(sizeof *source);
    *source = (Source){.name = name, .owners = 1};
    add_mark(source, (Position){first_line, 1});
    return source;
}

Source *source_from(const Source *source, size_t offset) {
    const Slice all = text_slice(&source->text);
    size_t line = source->marks[0].line;
    const char *end = all.bytes + offset;
    for (const char *p = all.bytes; (p = memchr(p, '\n', (size_t)(end - p))); p++)
        line++;
    Source *next = source_new(source->name, line);
    text_add(&next->text, end, all.length - offset);
    return next;
}

Source *source_share(Source *source) {
    source->owners++;
    return source;
}

void source_release(Source *source) {
    if (!source || --source->owners)
        return;
    text_free(&source->text);
    free(source->marks);
    free(source);
}

static Position advance(const Source *source, size_t mark, size_t offset) {
    Position position = source->marks[mark];
    for (size_t i = mark * MARK_SPACING; i < offset; i++) {
        if (source->text.bytes[i] == '\n')
            position = (Position){position.line + 1, 1};
        else if (unicode_starts_character(source->text.bytes[i]))
            position.column++;
    }
    return position;
}

Position source_position(Source *source, size_t offset) {
    const size_t mark = offset / MARK_SPACING;
    while (source->mark_count <= mark)
        add_mark(source,
                 advance(source, source->mark_count - 1, source->mark_count * MARK_SPACING));
    return advance(source, mark, offset);
}
