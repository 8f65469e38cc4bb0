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

Header choice_header(Inquiry *inquiry, Choice choice) {
    const Input *input = inquiry->sample->input;
    Header header = {0};
    Record record = {0};
    Text name = {0};
    if (!choice_split(choice)->count)
        return header;
    record_scan(input, choice.line->offset, choice.separator, &record);
    if (choice.separator == SEPARATOR_BLANKS) {
        read_aligned(inquiry, choice, &record, &header);
    } else {
        for (size_t i = 0; i < choice_split(choice)->width; i++) {
            name.length = 0;
            record_add_text(input, &record, i, &name);
            header_add(&header, text_slice(&name), (Extent){0, 0});
        }
    }
    text_free(&name);
    record_free(&record);
    return header;
}
