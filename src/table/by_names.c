/* Finding the header as the line that holds the names a program uses. */
#include "table/rules.h"

static bool has_names(const Sample *sample) {
    return sample->required || (!sample->highest && sample->wanted.count);
}

/* Whether the line has numbers, and only lines of its shape lie between it and a full header. */
static bool is_row_under_header(const Sample *sample, Choice choice) {
    const Split *row = choice_split(choice);
    if (choice.in_comment || choice_is_weak(choice) || !row->numbers)
        return false;
    for (size_t line = choice.below - 1; line--;) {
        const Split *above = choice_row(sample, choice, line);
        if (above->count != row->count)
            return false;
        if (!above->numbers && above->width == row->count)
            return true;
    }
    return false;
}

/* Of the required names, if there are any. */
static size_t count_names(Inquiry *inquiry, Choice choice) {
    const Sample *sample = inquiry->sample;
    /* In "--by food" the one name may be a cell's text, and no later cell would show the slip. */
    if (sample->options.sifts && sample->required == 1 && is_row_under_header(sample, choice))
        return 0;
    Header header = choice_header(inquiry, choice);
    size_t count = 0;
    for (size_t i = 0; i < sample->wanted.count; i++) {
        const Wanted *wanted = &sample->wanted.items[i];
        count += !wanted->position && (wanted->required || !sample->required) &&
                 header_find(&header, wanted).count;
    }
    header_free(&header);
    return count;
}

static bool holds_names(Inquiry *inquiry, Choice choice) {
    const size_t required = inquiry->sample->required;
    return count_names(inquiry, choice) >= (required ? required : 1);
}

/* Under its own separator first. Another may do, as for `net|gross,qty`, or none, for `Unit Price`.
 */
static bool find_split_with_names(Inquiry *inquiry, Choice *choice) {
    if (holds_names(inquiry, *choice))
        return true;
    if (inquiry->sample->options.separator)
        return false;
    for (const char *other = SAMPLE_SEPARATORS "\n"; *other; other++) {
        Choice tried = *choice;
        tried.separator = *other;
        if (*other != choice->separator &&
            (*other == SEPARATOR_NONE || choice_split(tried)->width > 1) &&
            holds_names(inquiry, tried)) {
            *choice = tried;
            return true;
        }
    }
    return false;
}

/* Whether `later` looks more like a header than like a row under `first`. */
static bool outranks(Choice later, Choice first) {
    const bool follows = later.below == first.below + 1;
    if (choice_is_weak(first) != choice_is_weak(later))
        return choice_is_weak(first);
    return follows && !choice_split(later)->numbers &&
           (choice_is_weak(first) || later.separator != first.separator ||
            choice_split(later)->width > choice_split(first)->width);
}

/* A title can hold the names too, as "Sales by price" does. It gives way to a better line that
 * holds them, and that comes before any row of numbers. */
static bool is_title(Inquiry *inquiry, Choice choice) {
    Patience patience = PATIENCE_FULL;
    for (size_t line = choice.below; inquiry_may_be_header(inquiry, line, patience); line++) {
        const Choice later = choice_of_line(inquiry->sample, line);
        if ((outranks(later, choice) && holds_names(inquiry, later)) ||
            (choice_is_weak(choice) && !choice.in_comment && !choice_is_weak(later) &&
             header_in_comments(inquiry, line, holds_names).finding))
            return true;
        if (!choice_is_weak(choice) || (!choice_is_weak(later) && choice_split(later)->numbers))
            break;
        patience = PATIENCE_NONE;
    }
    return false;
}

/* As R's write.table has it: the header is one short, and it and each row's name are quoted. */
Verdict rule_row_names(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    Choice choice = choice_of_line(sample, 0);
    const size_t names = choice_split(choice)->count;
    if (choice_split(choice)->quoted < names || !inquiry_has(inquiry, 1, PATIENCE_FULL))
        return NO_VERDICT;
    if (names == 1)
        choice.separator = sample->lines[1].separator;
    choice.row_names = true;
    bool filled = false;
    for (size_t line = 1; inquiry_has(inquiry, line, PATIENCE_NONE); line++) {
        const Split *row = choice_row(sample, choice, line);
        if (!row->quoted || row->count != names + 1)
            return NO_VERDICT;
        filled |= row->width > names;
    }
    /* One quoted cell may be a title, with the header below it. */
    return verdict_if(filled && (names > 1 || choice_row(sample, choice, 1)->numbers) &&
                          (!sample->required || holds_names(inquiry, choice)),
                      choice);
}

static bool heads_table(Inquiry *inquiry, Choice choice) {
    return holds_names(inquiry, choice) && !is_title(inquiry, choice);
}

Verdict rule_names_in_line(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    const Patience patience = sample->required ? PATIENCE_FULL : PATIENCE_NONE;
    for (size_t line = 0; has_names(sample) && inquiry_may_be_header(inquiry, line, patience);
         line++) {
        const Choice own = choice_of_line(sample, line);
        Choice choice = own;
        const Verdict above = header_in_comments(inquiry, line, heads_table);
        if (above.finding && choice_split(own)->numbers)
            return above;
        /* The row below shows which words of an aligned header belong together. */
        if (own.separator == SEPARATOR_BLANKS)
            inquiry_has(inquiry, line + 1, patience);
        if (find_split_with_names(inquiry, &choice) && !is_title(inquiry, choice))
            return verdict_if(true, choice);
        if (above.finding)
            return above;
        /* A name that the program sets itself is too little reason to pass over data. */
        if (!sample->required && own.separator != SEPARATOR_BLANKS && choice_split(own)->numbers)
            break;
    }
    return NO_VERDICT;
}

/* An error is to come, so this picks the line whose cells it should list. */
Verdict rule_names_not_found(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    if (!sample->required)
        return NO_VERDICT;
    /* A fault in the text may be what hides the header. */
    if (sample->fault != SCAN_RECORD && sample->fault != SCAN_END)
        return (Verdict){.finding = FOUND_EMPTY};
    Verdict verdict = {.finding = FOUND_ROWS, .choice = choice_of_line(sample, 0)};
    const Verdict above = header_in_last_comment(inquiry, 0);
    size_t best = 0;
    if (above.finding && !choice_split(above.choice)->numbers) {
        verdict = above;
        best = 4 * count_names(inquiry, above.choice);
    }
    for (size_t line = 0; inquiry_may_be_header(inquiry, line, PATIENCE_NONE); line++) {
        const Choice choice = choice_of_line(sample, line);
        const size_t likeness = choice_split(choice)->numbers ? 0 : choice_is_weak(choice) ? 1 : 2;
        const size_t score = 4 * count_names(inquiry, choice) + likeness;
        if (score > best) {
            verdict = verdict_if(true, choice);
            best = score;
        }
    }
    return verdict;
}
