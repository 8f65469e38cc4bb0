#include "table/detect.h"

#include "table/detector.h"

/* ls -l starts with a line such as "total 48". */
static size_t first_row(Detector *detector) {
    Sample *sample = &detector->sample;
    const Record *first = sample_split(sample, 0, SEPARATOR_BLANKS);
    if (first->count != 2 ||
        !slice_equal(record_cell(sample->input, first, 0), slice_of("total")) ||
        !sample_has(sample, 1, PATIENCE_FULL))
        return 0;
    return detector_width(detector, (Choice){1, SEPARATOR_BLANKS}) > 6;
}

/* Whether, in every line that commas split, they could instead be inside numbers such as 1,5. */
static bool commas_could_be_in_numbers(Detector *detector) {
    Sample *sample = &detector->sample;
    for (size_t line = 0; sample_has(sample, line, PATIENCE_NONE); line++) {
        const size_t offset = sample->offsets[line];
        const bool could =
            sample_commas_are_in_numbers(sample, offset, '.') ||
            (sample->options.mark != '.' && sample_commas_are_in_numbers(sample, offset, ','));
        if (sample->separators[line] == ',' && (!could || sample->record.count < detector->highest))
            return false;
    }
    return true;
}

/* Whether every line is a number, some such as 1 200, and they do not all have as many words. */
static bool spaces_could_be_in_numbers(Detector *detector, size_t first) {
    Sample *sample = &detector->sample;
    size_t fewest = SIZE_MAX;
    size_t most = 0;
    bool signed_off = false; /* by a currency sign, which no column of its own would be */
    for (size_t line = first; sample_has(sample, line, PATIENCE_NONE); line++) {
        if (!detector_has_number(detector, (Choice){line, SEPARATOR_NONE}))
            return false;
        const Record *words = sample_split(sample, line, SEPARATOR_BLANKS);
        size_t numbers = 0;
        for (size_t i = 0; i < words->count; i++)
            numbers += cell_is_number(cell_form(record_cell(sample->input, words, i)));
        signed_off |= numbers < words->count;
        fewest = numbers < fewest ? numbers : fewest;
        most = numbers > most ? numbers : most;
    }
    return most > 1 && (fewest < most || signed_off);
}

static Doubt doubt_of_separator(Detector *detector, Choice choice, bool has_header) {
    if (detector->sample.options.separator || detector->required || !detector->highest)
        return DOUBT_NONE;
    if (choice.separator == ',' && !has_header && commas_could_be_in_numbers(detector))
        return DOUBT_COMMA;
    if (choice.separator == SEPARATOR_BLANKS && detector->highest == 1 &&
        spaces_could_be_in_numbers(detector, choice.line + has_header))
        return DOUBT_SPACE;
    return DOUBT_NONE;
}

/* Returns false if a fault in the text may be what hides the header. */
static bool choose(Detector *detector, Detection *result, Choice *choice) {
    const Sample *sample = &detector->sample;
    if (sample->options.header == HEADER_ABSENT)
        return true;
    const bool has_names = detector->required || (!detector->highest && detector->wanted.count);
    if (has_names && header_by_names(detector, choice))
        result->has_header = true;
    else if (!detector->required)
        result->has_header = header_by_content(detector, choice, &result->doubt);
    else if (sample->fault != SCAN_RECORD && sample->fault != SCAN_END)
        return false;
    else
        result->has_header = header_by_likeness(detector, choice);
    return true;
}

Detection detect(Input *input, TableOptions options, WantedList wanted) {
    Detector detector = {.wanted = wanted};
    for (const Wanted *item = wanted.items; item < wanted.items + wanted.count; item++) {
        detector.required += item->required && !item->position;
        detector.highest = item->position > detector.highest ? item->position : detector.highest;
    }
    Sample *sample = &detector.sample;
    sample_open(sample, input, options);

    /* A fault further down is met in its turn, after the rows above it have run. */
    Detection result = {.separator = SEPARATOR_NONE, .fault = SCAN_RECORD};
    Choice choice;
    result.empty = !sample_has(sample, 0, PATIENCE_FULL) || !choose(&detector, &result, &choice);
    if (result.empty) {
        result.offset = sample->next_offset;
        result.line = sample->next_number;
        result.fault = sample->fault == SCAN_END ? SCAN_RECORD : sample->fault;
    } else {
        if (!result.has_header) {
            choice.line = first_row(&detector);
            choice.separator = sample->separators[0];
        }
        result.separator = choice.separator;
        result.offset = sample->offsets[choice.line];
        result.line = sample->numbers[choice.line];
        const Doubt doubt = doubt_of_separator(&detector, choice, result.has_header);
        result.doubt = doubt ? doubt : result.doubt;
    }
    if (result.has_header) {
        detector_read_header(&detector, choice);
        result.header = detector.header;
    } else {
        header_free(&detector.header);
    }
    sample_close(sample);
    return result;
}
