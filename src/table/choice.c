/* What the rules share: asking for lines, and the ways in which one may be read. */
#include "table/aligned.h"
#include "table/rules.h"

bool inquiry_has(Inquiry *inquiry, size_t line, Patience patience) {
    const Sample *sample = inquiry->sample;
    if (line >= sample->count && !inquiry->unmet && !sample_is_complete(sample) &&
        (patience == PATIENCE_FULL || !sample->stalled))
        *inquiry = (Inquiry){sample, true, line, patience};
    return line < sample->count && !inquiry->unmet;
}

bool inquiry_may_be_header(Inquiry *inquiry, size_t line, Patience patience) {
    const Line *lines = inquiry->sample->lines;
    return inquiry_has(inquiry, line, patience) &&
           lines[line].number < lines[0].number + LIMIT_HEADER_LINES;
}

static void read_aligned(Inquiry *inquiry, Choice choice, const Record *words, Header *header) {
    const Sample *sample = inquiry->sample;
    size_t offsets[SAMPLE_LINES];
    size_t count = 0;
    for (size_t line = choice.below; inquiry_has(inquiry, line, PATIENCE_NONE); line++)
        offsets[count++] = sample->lines[line].offset;
    aligned_read_header(header, sample->input, words, offsets, count);
}

/* "#t", "# t" and "t" name the same column. */
static void add_aliases(const Sample *sample, Header *header) {
    const char *prefix = sample->syntax.prefix;
    Slice bare = symbol_slice(header->headings[0].name);
    while (slice_drop_prefix(&bare, prefix))
        continue;
    bare = slice_trim(bare);
    Text alias = {0};
    for (size_t way = 0; way < 3 && bare.length; way++) {
        alias.length = 0;
        text_add_string(&alias, way ? prefix : "");
        text_repeat(&alias, ' ', way == 2);
        text_add(&alias, bare.bytes, bare.length);
        header_add_alias(header, 0, text_slice(&alias));
    }
    text_free(&alias);
}

Header choice_header(Inquiry *inquiry, Choice choice) {
    const Input *input = inquiry->sample->input;
    Header header = {0};
    Record record = {0};
    Text name = {0};
    const char separator = choice_header_separator(choice);
    if (!line_split(choice.line, separator)->count)
        return header;
    const size_t start =
        (size_t)(line_text(inquiry->sample, choice.line) - input_unread(input).bytes);
    const Scan scan = record_scan(input, start + choice.skipped, separator, &record);
    record.start = start;
    if (scan != SCAN_RECORD)
        record.count = 0;
    if (choice.row_names)
        header_add(&header, slice_of(""), (Extent){0, 0});
    if (separator == SEPARATOR_BLANKS && !choice.row_names) {
        read_aligned(inquiry, choice, &record, &header);
    } else {
        for (size_t i = 0, width = record_width(input, &record); i < width; i++) {
            name.length = 0;
            record_add_text(input, &record, i, &name);
            header_add(&header, text_slice(&name), (Extent){0, 0});
        }
    }
    if (header.count && line_after_prefix(inquiry->sample, choice.line))
        add_aliases(inquiry->sample, &header);
    text_free(&name);
    record_free(&record);
    return header;
}
