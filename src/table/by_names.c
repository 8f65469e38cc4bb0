/* Finding the header as the line that holds the names a program uses. */
#include "table/detector.h"

/* Of the required names, if there are any. */
static size_t count_names(Detector *detector, Choice choice) {
    detector_read_header(detector, choice);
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
    if (detector->sample.options.separator)
        return false;
    for (const char *other = SAMPLE_SEPARATORS "\n"; *other; other++) {
        const Choice tried = {choice->line, *other};
        if (*other != choice->separator &&
            (*other == SEPARATOR_NONE || detector_width(detector, tried) > 1) &&
            holds_names(detector, tried)) {
            *choice = tried;
            return true;
        }
    }
    return false;
}

/* Whether `later` looks more like a header than like a row under `first`. */
static bool outranks(Detector *detector, Choice later, Choice first) {
    if (is_weak(first) != is_weak(later))
        return is_weak(first);
    return later.line == first.line + 1 && !detector_has_number(detector, later) &&
           (is_weak(first) || later.separator != first.separator ||
            detector_width(detector, later) > detector_width(detector, first));
}

/* A title can hold the names too, as "Sales by price" does. It gives way to a better line that
 * holds them, and that comes before any row of numbers. */
static bool is_title(Detector *detector, Choice choice) {
    Patience patience = PATIENCE_FULL;
    for (size_t line = choice.line + 1; detector_may_be_header(detector, line, patience); line++) {
        const Choice later = own_choice(detector, line);
        if (outranks(detector, later, choice) && holds_names(detector, later))
            return true;
        if (!is_weak(choice) || (!is_weak(later) && detector_has_number(detector, later)))
            break;
        patience = PATIENCE_NONE;
    }
    return false;
}

bool header_by_names(Detector *detector, Choice *found) {
    const Patience patience = detector->required ? PATIENCE_FULL : PATIENCE_NONE;
    for (size_t line = 0; detector_may_be_header(detector, line, patience); line++) {
        *found = own_choice(detector, line);
        /* The row below shows which words of an aligned header belong together. */
        if (found->separator == SEPARATOR_BLANKS)
            sample_has(&detector->sample, line + 1, patience);
        if (find_split_with_names(detector, found) && !is_title(detector, *found))
            return true;
        /* A name that the program sets itself is too little reason to pass over data. */
        const Choice own = own_choice(detector, line);
        if (!detector->required && own.separator != SEPARATOR_BLANKS &&
            detector_has_number(detector, own))
            break;
    }
    return false;
}

bool header_by_likeness(Detector *detector, Choice *found) {
    size_t best = 0;
    for (size_t line = 0; detector_may_be_header(detector, line, PATIENCE_NONE); line++) {
        const Choice choice = own_choice(detector, line);
        const size_t likeness = detector_has_number(detector, choice) ? 0 : is_weak(choice) ? 1 : 2;
        const size_t score = 4 * count_names(detector, choice) + likeness;
        if (score > best) {
            *found = choice;
            best = score;
        }
    }
    return best > 0;
}
