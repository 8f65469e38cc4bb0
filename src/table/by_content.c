/* Finding the header with no names to go by: it is text above numbers. */
#include "table/rules.h"

/* Whether the first cell below that is not missing is a number. */
static bool is_above_number(Inquiry *inquiry, Choice choice, size_t column) {
    const Sample *sample = inquiry->sample;
    bool waits = true;
    for (size_t line = choice.below;
         inquiry_has(inquiry, line, waits ? PATIENCE_FULL : PATIENCE_NONE); line++) {
        const Split *row = choice_row(sample, choice, line);
        const CellFacts cell = sample_cell(sample, row, column);
        const Notation notation = sample->columns[column].demand ? cell.notation : NOTATION_PLAIN;
        const bool units =
            line == choice.below && row->is_like_units &&
            (sample->columns[column].demand >= DEMAND_NO_TEXT || sample->options.sifts);
        waits = units || notation == NOTATION_PLACEHOLDER;
        if (!row->is_rule && !units && cell.form != CELL_MISSING &&
            notation != NOTATION_PLACEHOLDER)
            return cell_is_number(cell.form) || notation != NOTATION_PLAIN;
    }
    return false;
}

/* "7B" and "(1)" can be headings. They are values where the column has more of their kind. */
static bool is_value_in_notation(Inquiry *inquiry, Choice choice, size_t column) {
    const Sample *sample = inquiry->sample;
    const CellFacts cell = sample_cell(sample, choice_split(choice), column);
    if (cell.notation == NOTATION_PLAIN || !sample->columns[column].used)
        return false;
    if (cell.is_sure)
        return true;
    const Patience patience = sample->columns[column].demand ? PATIENCE_FULL : PATIENCE_NONE;
    for (size_t line = choice.below; inquiry_has(inquiry, line, patience); line++) {
        const Split *row = choice_row(sample, choice, line);
        if (!row->is_rule && sample_cell(sample, row, column).notation == cell.notation)
            return true;
    }
    return false;
}

typedef enum Likeness { LIKE_DATA, LIKE_EITHER, LIKE_HEADER } Likeness;

/* A header's used cells hold no number, and one of them holds text above a number. */
static Likeness likeness_of(Inquiry *inquiry, Choice choice) {
    const Sample *sample = inquiry->sample;
    const Split *split = choice_split(choice);
    bool has_number = !sample->highest && split->numbers;
    for (size_t i = 0; i < split->judged; i++)
        has_number |= sample->columns[i].used && cell_is_number(sample_cell(sample, split, i).form);
    if (has_number)
        return LIKE_DATA;
    bool heads = false;
    /* A used column that has no name leaves it to the others. */
    bool heads_unnamed = false;
    bool surely = false;
    for (size_t i = 0; i < split->judged; i++) {
        const CellFacts cell = sample_cell(sample, split, i);
        const bool used = sample->columns[i].used;
        if (is_value_in_notation(inquiry, choice, i)) {
            if (sample->columns[i].demand && cell.notation != NOTATION_PLACEHOLDER)
                return LIKE_DATA;
            continue;
        }
        heads_unnamed |= sample->columns[i].demand && i == split->width && i + 1 == split->count &&
                         !split->numbers && is_above_number(inquiry, choice, i);
        if (cell.form != CELL_TEXT || !is_above_number(inquiry, choice, i))
            continue;
        heads |= used;
        surely |= cell.is_wording;
    }
    if (heads_unnamed && surely)
        return LIKE_HEADER;
    return !heads ? LIKE_DATA : surely ? LIKE_HEADER : LIKE_EITHER;
}

/* Whether each line above, split as this one is, is narrower and has no number. */
static bool has_only_titles_above(const Sample *sample, Choice choice) {
    for (size_t line = 0; line + 1 < choice.below; line++) {
        const Split *above = choice_row(sample, choice, line);
        if (above->width >= choice_split(choice)->width || above->numbers)
            return false;
    }
    return true;
}

static Verdict comment_above_numbers(Inquiry *inquiry, size_t line) {
    const Verdict verdict = header_in_last_comment(inquiry, line);
    if (!verdict.finding)
        return verdict;
    /* What is known of each cell does not allow for a dropped "#". */
    const Choice choice = verdict.choice;
    return verdict_if(choice.skipped ? !choice_split(choice)->numbers &&
                                           choice_row(inquiry->sample, choice, line)->numbers
                                     : likeness_of(inquiry, choice) == LIKE_HEADER,
                      choice);
}

Verdict rule_comment_above_numbers(Inquiry *inquiry) {
    return comment_above_numbers(inquiry, 0);
}

Verdict rule_text_below_titles(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    /* A first line with no number cannot be answered as a row anyway, so waiting costs nothing. */
    for (size_t line = 1; line <= sample->count; line++) {
        const bool waits = !choice_split(choice_of_line(sample, line - 1))->numbers && line < 3;
        if (!inquiry_may_be_header(inquiry, line, waits ? PATIENCE_FULL : PATIENCE_NONE))
            break;
        const Choice choice = choice_of_line(sample, line);
        if (choice_is_weak(choice) || choice_split(choice)->width < 2 ||
            !has_only_titles_above(sample, choice))
            continue;
        if (likeness_of(inquiry, choice) == LIKE_HEADER)
            return verdict_if(true, choice);
        const Verdict above = comment_above_numbers(inquiry, line);
        if (above.finding)
            return above;
    }
    return NO_VERDICT;
}

Verdict rule_text_above_numbers(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    const Choice choice = choice_of_line(sample, 0);
    if (choice_split(choice)->is_rule && comment_above_numbers(inquiry, 0).finding)
        return NO_VERDICT;
    const Likeness likeness = likeness_of(inquiry, choice);
    Verdict verdict = verdict_if(likeness != LIKE_DATA, choice);
    verdict.doubt = likeness == LIKE_EITHER ? DOUBT_HEADER : DOUBT_NONE;
    return verdict;
}
