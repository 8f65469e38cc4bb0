/* Finding the header with no names to go by: it is text above numbers. */
#include "table/detector.h"

static bool is_used(const Detector *detector, size_t index) {
    for (size_t i = 0; i < detector->wanted.count; i++)
        if (detector->wanted.items[i].position == index + 1)
            return true;
    return detector->highest == 0;
}

/* Whether the first cell below that is not missing is a number. */
static bool is_above_number(Detector *detector, Choice choice, size_t index) {
    Sample *sample = &detector->sample;
    CellForm form = CELL_MISSING;
    for (size_t line = choice.line + 1;
         form == CELL_MISSING &&
         sample_has(sample, line, line == choice.line + 1 ? PATIENCE_FULL : PATIENCE_NONE);
         line++) {
        const Record *row = sample_split(sample, line, choice.separator);
        if (row->count && !record_is_rule(sample->input, row))
            form = cell_form(record_cell(sample->input, row, index));
    }
    return cell_is_number(form);
}

/* 4.0K, (500), #DIV/0! */
static bool resembles_number(Slice text) {
    if (text.bytes[0] == '#')
        return text.bytes[text.length - 1] == '!' || slice_equal(text, slice_of("#N/A"));
    return is_digit(text.bytes[text.length > 1 && strchr("(+-$<>~", text.bytes[0])]);
}

typedef enum Likeness { LIKE_DATA, LIKE_EITHER, LIKE_HEADER } Likeness;

/* A header's used cells hold no number, and one of them holds text above a number. */
static Likeness likeness_of(Detector *detector, Choice choice) {
    Sample *sample = &detector->sample;
    Record own = {0};
    bool possible = record_scan(sample->input, sample->offsets[choice.line], choice.separator,
                                &own) == SCAN_RECORD;
    for (size_t i = 0; possible && i < own.count; i++)
        possible = !is_used(detector, i) ||
                   !cell_is_number(cell_form(record_cell(sample->input, &own, i)));
    bool heads = false;
    bool surely = false;
    /* Each look below splits a row again, so a very wide table is judged by its first columns. */
    for (size_t i = 0; possible && !(heads && surely) && i < own.count; i++) {
        const bool used = is_used(detector, i);
        if ((i < SAMPLE_LINES || (used && detector->highest)) &&
            cell_form(record_cell(sample->input, &own, i)) == CELL_TEXT &&
            is_above_number(detector, choice, i)) {
            heads |= used;
            surely |= !resembles_number(record_cell(sample->input, &own, i));
        }
    }
    record_free(&own);
    return !heads ? LIKE_DATA : surely ? LIKE_HEADER : LIKE_EITHER;
}

/* Whether each line above, split as this one is, is narrower and has no number. */
static bool has_only_titles_above(Detector *detector, Choice choice) {
    const size_t width = detector_width(detector, choice);
    for (Choice above = {0, choice.separator}; above.line < choice.line; above.line++)
        if (detector_width(detector, above) >= width || detector_has_number(detector, above))
            return false;
    return true;
}

static bool find_below_titles(Detector *detector, Choice *found) {
    /* A first line with no number cannot be answered as a row anyway, so waiting costs nothing. */
    for (size_t line = 1;; line++) {
        const bool waits =
            !detector_has_number(detector, own_choice(detector, line - 1)) && line < 3;
        if (!detector_may_be_header(detector, line, waits ? PATIENCE_FULL : PATIENCE_NONE))
            return false;
        const Choice choice = own_choice(detector, line);
        if (!is_weak(choice) && detector_width(detector, choice) > 1 &&
            has_only_titles_above(detector, choice) &&
            likeness_of(detector, choice) == LIKE_HEADER) {
            *found = choice;
            return true;
        }
    }
}

bool header_by_content(Detector *detector, Choice *found, Doubt *doubt) {
    if (find_below_titles(detector, found))
        return true;
    *found = own_choice(detector, 0);
    if (detector->sample.options.header == HEADER_PRESENT)
        return true;
    const Likeness likeness = likeness_of(detector, *found);
    *doubt = likeness == LIKE_EITHER ? DOUBT_HEADER : DOUBT_NONE;
    return likeness != LIKE_DATA;
}
