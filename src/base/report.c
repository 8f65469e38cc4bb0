#include "base/report.h"

#include "base/unicode.h"

/* In characters: the most shown of a line, the most of that before the place, and of a quotation.
 */
enum { WINDOW = 100, WINDOW_BEFORE = 60, BRIEF_LENGTH = 48 };

static const struct {
    const char *word, *colour;
} severities[] = {
    [SEVERITY_ERROR] = {"error", "\033[1;31m"},
    [SEVERITY_WARNING] = {"warning", "\033[1;35m"},
    [SEVERITY_NOTE] = {"note", "\033[1;36m"},
};

Brief brief(Slice text) {
    Brief result = {{0}};
    Slice rest = text;
    for (size_t i = 0; i < BRIEF_LENGTH && rest.length; i++)
        unicode_take(&rest);
    const size_t kept = text.length - rest.length;
    memcpy(result.text, text.bytes, kept);
    if (rest.length)
        memcpy(result.text + kept, "...", sizeof "...");
    return result;
}

size_t report_add_escaped(Text *out, Slice text) {
    size_t width = 0;
    while (text.length) {
        const CodePoint c = unicode_take(&text);
        const size_t before = out->length;
        if (c == '\t' || !unicode_is_control(c)) {
            unicode_add(out, c == '\t' ? ' ' : c);
            width += unicode_width(c);
        } else {
            text_format(out, c < 0x80 ? "\\x%02x" : "\\u%04x", (unsigned)c);
            width += out->length - before;
        }
    }
    return width;
}

static void add_colour(const Reporter *reporter, const char *colour) {
    if (reporter->colour)
        text_add_string(&reporter->messages->pending, colour);
}

/* The part of a line to show round `offset`. */
static Span window_round(Slice text, uint32_t offset) {
    Span window = {offset, offset};
    size_t shown = 0;
    while (window.start > 0 && text.bytes[window.start - 1] != '\n' && shown < WINDOW_BEFORE)
        shown += unicode_starts_character(text.bytes[--window.start]);
    for (; window.end < text.length && text.bytes[window.end] != '\n'; window.end++)
        if (unicode_starts_character(text.bytes[window.end]) && ++shown > WINDOW)
            break;
    return window;
}

static void add_excerpt(const Reporter *reporter, Severity severity, Place place, size_t line) {
    Text *out = &reporter->messages->pending;
    const Slice text = text_slice(&place.source->text);
    const Span window = window_round(text, place.span.start);
    const Span marked = {place.span.start,
                         place.span.end < window.end ? place.span.end : window.end};

    const size_t before = out->length;
    text_format(out, "%5zu ", line);
    const size_t gutter = out->length - before;
    text_add_string(out, "| ");
    size_t indent = 0;
    if (window.start > 0 && text.bytes[window.start - 1] != '\n')
        indent += report_add_escaped(out, slice_of("..."));
    indent +=
        report_add_escaped(out, source_slice(place.source, (Span){window.start, marked.start}));
    const size_t width = report_add_escaped(out, source_slice(place.source, marked));
    report_add_escaped(out, source_slice(place.source, (Span){marked.end, window.end}));
    text_add_string(out,
                    window.end < text.length && text.bytes[window.end] != '\n' ? "...\n" : "\n");

    text_repeat(out, ' ', gutter);
    text_add_char(out, '|');
    text_repeat(out, ' ', indent + 1);
    add_colour(reporter, severities[severity].colour);
    text_add_char(out, '^');
    text_repeat(out, '~', width ? width - 1 : 0);
    add_colour(reporter, "\033[0m");
    text_add_char(out, '\n');
}

static void send(const Reporter *reporter) {
    output_commit(reporter->messages);
    output_flush(reporter->messages);
}

void vreport(Reporter *reporter, Severity severity, Place place, const char *format,
             va_list arguments) {
    output_flush(reporter->results);
    report_progress(reporter, -1);
    if (severity == SEVERITY_WARNING && reporter->strict) {
        severity = SEVERITY_ERROR;
        reporter->refused = true;
    }

    Text *out = &reporter->messages->pending;
    Position position = {place.line, 0};
    report_add_escaped(out, slice_of(place.source ? place.source->name
                                     : place.file ? place.file
                                                  : "calc"));
    if (place.source) {
        position = source_position(place.source, place.span.start);
        text_format(out, ":%zu:%zu", position.line, position.column);
    } else if (place.line) {
        text_format(out, ":%zu", place.line);
    }
    text_add_string(out, ": ");
    add_colour(reporter, severities[severity].colour);
    text_format(out, "%s:", severities[severity].word);
    add_colour(reporter, "\033[0m");
    text_add_char(out, ' ');

    Text message = {0};
    text_vformat(&message, format, arguments);
    report_add_escaped(out, text_slice(&message));
    text_free(&message);
    text_add_char(out, '\n');

    if (place.source)
        add_excerpt(reporter, severity, place, position.line);
    send(reporter);
}

void report(Reporter *reporter, Severity severity, Place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vreport(reporter, severity, place, format, arguments);
    va_end(arguments);
}

void report_progress(Reporter *reporter, double share_done) {
    Text *out = &reporter->messages->pending;
    if (share_done >= 0)
        text_format(out, "\rcalc: %d%% of the table read", (int)(100 * share_done));
    else if (reporter->showing_progress)
        text_add_string(out, "\r\033[K");
    reporter->showing_progress = share_done >= 0;
    send(reporter);
}
