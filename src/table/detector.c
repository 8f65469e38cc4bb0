#include "table/detector.h"

#include "table/aligned.h"

bool detector_may_be_header(Detector *detector, size_t line, Patience patience) {
    Sample *sample = &detector->sample;
    return sample_has(sample, line, patience) &&
           sample->numbers[line] < sample->numbers[0] + LIMIT_HEADER_LINES;
}

void detector_read_header(Detector *detector, Choice choice) {
    Sample *sample = &detector->sample;
    header_free(&detector->header);
    if (choice.separator == SEPARATOR_BLANKS) {
        sample_has(sample, SAMPLE_LINES - 1, PATIENCE_NONE);
        aligned_read_header(&detector->header, sample->input,
                            sample_split(sample, choice.line, SEPARATOR_BLANKS),
                            sample->offsets + choice.line + 1, sample->count - choice.line - 1);
        return;
    }
    const size_t width = detector_width(detector, choice);
    Text name = {0};
    for (size_t i = 0; i < width; i++) {
        name.length = 0;
        record_add_text(sample->input, &sample->record, i, &name);
        header_add(&detector->header, text_slice(&name), (Extent){0, 0});
    }
    text_free(&name);
}

size_t detector_width(Detector *detector, Choice choice) {
    return record_width(detector->sample.input,
                        sample_split(&detector->sample, choice.line, choice.separator));
}

bool detector_has_number(Detector *detector, Choice choice) {
    const Record *record = sample_split(&detector->sample, choice.line, choice.separator);
    for (size_t i = 0; i < record->count; i++)
        if (cell_is_number(cell_form(record_cell(detector->sample.input, record, i))))
            return true;
    return false;
}
