#include "rows/detect.h"

#include "rows/aligned.h"
#include "rows/cell.h"
#include "rows/sample.h"

typedef struct Detector {
    Sample sample;
    WantedList wanted;
    size_t required; /* names, not counting $n */
    size_t highest;  /* the greatest n of a $n */
    bool numbers;    /* some $n is used as a number */
    Header header;   /* the last one read */
} Detector;

/* A line of the sample, and how to split it. */
typedef struct Choice {
    size_t line;
    char separator;
} Choice;

static bool is_weak(char separator) {
    return separator == SEPARATOR_BLANKS || separator == SEPARATOR_NONE;
}

static Choice own_choice(const Detector *detector, size_t line) {
    return (Choice){line, detector->sample.separators[line]};
}

static bool may_be_header(Detector *detector, size_t line, Patience patience) {
    Sample *sample = &detector->sample;
    return sample_has(sample, line, patience) &&
           sample->numbers[line] < sample->numbers[0] + LIMIT_HEADER_LINES;
}

static void read_header(Detector *detector, Choice choice) {
    Sample *sample = &detector->sample;
    header_free(&detector->header);
    if (choice.separator == SEPARATOR_BLANKS) {
        sample_has(sample, SAMPLE_LINES - 1, PATIENCE_NONE);
        aligned_read_header(&detector->header, sample->input,
                            sample_split(sample, choice.line, SEPARATOR_BLANKS),
                            sample->offsets + choice.line + 1, sample->count - choice.line - 1);
        return;
    }
    const Record *record = sample_split(sample, choice.line, choice.separator);
    const size_t width = record_width(sample->input, record);
    Text name = {0};
    for (size_t i = 0; i < width; i++) {
        name.length = 0;
        record_add_text(sample->input, record, i, &name);
        header_add(&detector->header, text_slice(&name), (Extent){0, 0});
    }
    text_free(&name);
}

/* How many names the line holds: of the required ones, if there are any. */
static size_t count_names(Detector *detector, Choice choice) {
    read_header(detector, choice);
    size_t count = 0;
    for (size_t i = 0; i < detector->wanted.count; i++) {
        const Wanted *wanted = &detector->wanted.items[i];
        count += !wanted->position && (wanted->required || !detector->required) &&
                 header_find(&detector->header, wanted).count;
    }
    return count;
}

static bool holds_names(Detector *detector, Choice choice) {
    return count_names(detector, choice) >= (detector->required ? detector->required : 1);
}

/* Under its own separator first. Another may do, as for `net|gross,qty`, or none, for `Unit Price`.
 */
static bool find_split_with_names(Detector *detector, Choice *choice) {
    if (holds_names(detector, *choice))
        return true;
    for (const char *other = SAMPLE_SEPARATORS "\n"; *other && !detector->sample.options.separator;
         other++) {
        const Choice tried = {choice->line, *other};
        if (*other != choice->separator &&
            (*other == SEPARATOR_NONE ||
             sample_split(&detector->sample, tried.line, *other)->count > 1) &&
            holds_names(detector, tried)) {
            *choice = tried;
            return true;
        }
    }
    return false;
}

static bool has_number(Detector *detector, Choice choice) {
    const Record *record = sample_split(&detector->sample, choice.line, choice.separator);
    for (size_t i = 0; i < record->count; i++)
        if (cell_is_number(cell_form(record_cell(detector->sample.input, record, i))))
            return true;
    return false;
}

/* A title can hold the names too, as "Sales by price" does. It gives way to a line that holds them,
 * is split differently or has other cells, and comes before any row of numbers. */
static bool is_title(Detector *detector, Choice choice) {
    Sample *sample = &detector->sample;
    const size_t cells = sample_split(sample, choice.line, choice.separator)->count;
    for (size_t line = choice.line + 1;
         may_be_header(detector, line, line == choice.line + 1 ? PATIENCE_FULL : PATIENCE_NONE);
         line++) {
        const Choice later = own_choice(detector, line);
        const bool next = line == choice.line + 1;
        const bool stronger = is_weak(choice.separator) && !is_weak(later.separator);
        const bool differs = later.separator != choice.separator ||
                             sample_split(sample, line, later.separator)->count != cells;
        const bool weaker = is_weak(later.separator) && !is_weak(choice.separator);
        if ((stronger || (next && differs && !weaker && !has_number(detector, later))) &&
            holds_names(detector, later))
            return true;
        if (!is_weak(choice.separator) ||
            (!is_weak(later.separator) && has_number(detector, later)))
            break;
    }
    return false;
}

static bool find_header_by_names(Detector *detector, Choice *found) {
    const Patience patience = detector->required ? PATIENCE_FULL : PATIENCE_NONE;
    for (size_t line = 0; may_be_header(detector, line, patience); line++) {
        *found = own_choice(detector, line);
        /* The row below shows which words of an aligned header belong together. */
        if (found->separator == SEPARATOR_BLANKS && detector->required)
            sample_has(&detector->sample, line + 1, PATIENCE_FULL);
        if (find_split_with_names(detector, found) && !is_title(detector, *found))
            return true;
        if (!detector->required && !is_weak(found->separator) &&
            has_number(detector, own_choice(detector, line)))
            break;
    }
    return false;
}

/* The line whose cells to list when a name is unknown: the one with most names, else most like a
 * header. */
static bool find_likeliest_header(Detector *detector, Choice *best) {
    size_t best_score = 0;
    for (size_t line = 0; may_be_header(detector, line, PATIENCE_NONE); line++) {
        const Choice choice = own_choice(detector, line);
        const size_t score = 4 * count_names(detector, choice) + (has_number(detector, choice) ? 0
                                                                  : is_weak(choice.separator)  ? 1
                                                                                               : 2);
        if (score > best_score)
            *best = choice;
        best_score = score > best_score ? score : best_score;
    }
    return best_score > 0;
}

static bool is_used(const Detector *detector, size_t index) {
    for (size_t i = 0; i < detector->wanted.count; i++)
        if (detector->wanted.items[i].position == index + 1)
            return true;
    return detector->highest == 0;
}

/* The form of the first cell below that is not missing. */
static CellForm form_below(Detector *detector, Choice choice, size_t index, Patience patience) {
    CellForm form = CELL_MISSING;
    for (size_t line = choice.line + 1;
         form == CELL_MISSING && sample_has(&detector->sample, line, patience); line++)
        form =
            cell_form(record_cell(detector->sample.input,
                                  sample_split(&detector->sample, line, choice.separator), index));
    return form;
}

/* With no names to go by: the used cells hold no number, and one holds text above a number. */
static bool heads_numbers(Detector *detector, Choice choice, Patience patience) {
    Sample *sample = &detector->sample;
    Record own = {0};
    bool heads = record_scan(sample->input, sample->offsets[choice.line], choice.separator, &own) ==
                 SCAN_RECORD;
    for (size_t i = 0; heads && i < own.count; i++)
        heads = !is_used(detector, i) ||
                !cell_is_number(cell_form(record_cell(sample->input, &own, i)));
    bool above_number = false;
    for (size_t i = 0;
         heads && !above_number && i < own.count && i < SAMPLE_LINES + detector->highest; i++)
        above_number = is_used(detector, i) &&
                       cell_form(record_cell(sample->input, &own, i)) == CELL_TEXT &&
                       cell_is_number(form_below(detector, choice, i, patience));
    record_free(&own);
    return above_number;
}

/* Whether each line above is a single cell of text, when split as this one is. */
static bool has_only_titles_above(Detector *detector, Choice choice) {
    for (size_t line = 0; line < choice.line; line++) {
        const Record *record = sample_split(&detector->sample, line, choice.separator);
        if (record_width(detector->sample.input, record) != 1 ||
            has_number(detector, (Choice){line, choice.separator}))
            return false;
    }
    return true;
}

static bool find_header_by_content(Detector *detector, Choice *found) {
    /* Text that is only printed is no reason to hold a row back. */
    const Patience patience =
        detector->highest && !detector->numbers ? PATIENCE_NONE : PATIENCE_FULL;
    *found = own_choice(detector, 0);
    if (detector->sample.options.header == HEADER_PRESENT)
        return true;
    const bool first_heads = heads_numbers(detector, *found, patience);
    for (size_t line = 1; may_be_header(detector, line, PATIENCE_NONE); line++) {
        const Choice choice = own_choice(detector, line);
        if (is_weak(choice.separator) ||
            record_width(detector->sample.input,
                         sample_split(&detector->sample, line, choice.separator)) < 2)
            continue;
        if (!has_only_titles_above(detector, choice) ||
            !heads_numbers(detector, choice, PATIENCE_NONE))
            break;
        *found = choice;
        return true;
    }
    return first_heads;
}

static bool find_header(Detector *detector, Choice *found) {
    if (detector->sample.options.header == HEADER_ABSENT)
        return false;
    if ((detector->required || (!detector->highest && detector->wanted.count)) &&
        find_header_by_names(detector, found))
        return true;
    return detector->required ? find_likeliest_header(detector, found)
                              : find_header_by_content(detector, found);
}

/* Whether every line that has a comma could start with one number, such as 1,5 or 1,234. */
static bool could_be_one_number(Detector *detector) {
    Sample *sample = &detector->sample;
    if (sample->options.separator || sample->separators[0] != ',' || detector->highest != 1)
        return false;
    for (size_t line = 0; sample_has(sample, line, PATIENCE_NONE); line++)
        if (sample->separators[line] == ',' &&
            !sample_starts_with_comma_number(sample, sample->offsets[line], '.') &&
            (sample->options.mark == '.' ||
             !sample_starts_with_comma_number(sample, sample->offsets[line], ',')))
            return false;
    return true;
}

Detection detect(Input *input, TableOptions options, WantedList wanted) {
    Detector detector = {.wanted = wanted};
    for (const Wanted *item = wanted.items; item < wanted.items + wanted.count; item++) {
        detector.required += item->required && !item->position;
        detector.highest = item->position > detector.highest ? item->position : detector.highest;
        detector.numbers |= item->position && item->as_number;
    }
    Sample *sample = &detector.sample;
    sample_open(sample, input, options);

    Detection result = {.separator = SEPARATOR_NONE, .fault = SCAN_RECORD};
    Choice choice = {0, SEPARATOR_NONE};
    const bool has_lines = sample_has(sample, 0, PATIENCE_FULL);
    result.has_header = has_lines && find_header(&detector, &choice);
    if (has_lines && !result.has_header)
        choice = own_choice(&detector, 0);
    /* A fault among the rows is met in its turn, after the rows above it have run. */
    const bool faulted = sample->fault != SCAN_RECORD && sample->fault != SCAN_END &&
                         (!has_lines || (detector.required &&
                                         (!result.has_header || !holds_names(&detector, choice))));
    if (!has_lines || faulted) {
        result = (Detection){.separator = SEPARATOR_NONE,
                             .offset = sample->next_offset,
                             .line = sample->next_number,
                             .fault = faulted ? sample->fault : SCAN_RECORD,
                             .empty = true};
    } else {
        result.separator = choice.separator;
        result.offset = sample->offsets[choice.line];
        result.line = sample->numbers[choice.line];
        result.ambiguous = !result.has_header && could_be_one_number(&detector);
    }
    if (result.has_header) {
        read_header(&detector, choice);
        result.header = detector.header;
    } else {
        header_free(&detector.header);
    }
    sample_close(sample);
    return result;
}
