#include "table/detect.h"

#include "table/rules.h"

static Verdict rule_nothing_to_read(Inquiry *inquiry) {
    const bool empty = !inquiry_has(inquiry, 0, PATIENCE_FULL);
    return (Verdict){.finding = empty ? FOUND_EMPTY : FOUND_NOTHING};
}

/* ls -l starts with a line such as "total 48". */
static bool starts_as_ls(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    const char *text = input_unread(sample->input).bytes + sample->lines[0].offset;
    text += strspn(text, "\n \t");
    return line_split(&sample->lines[0], SEPARATOR_BLANKS)->count == 2 &&
           strncmp(text, "total", 5) == 0 && is_blank(text[5]) &&
           inquiry_has(inquiry, 1, PATIENCE_FULL) &&
           line_split(&sample->lines[1], SEPARATOR_BLANKS)->width > 6;
}

/* Whether a line, so split, has every $n that is used, and no text where a number is needed. */
static bool has_used_columns(const Sample *sample, const Line *line, char separator) {
    const Split *split = line_split(line, separator);
    for (size_t i = 0; i < split->judged; i++) {
        const CellFacts cell = sample_cell(sample, split, i);
        if (sample->columns[i].demand && cell.form == CELL_TEXT && cell.notation == NOTATION_PLAIN)
            return false;
    }
    return split->count >= sample->highest;
}

/* Whether most rows are words with the columns used, though the first has some punctuation. */
static bool is_mostly_words(Inquiry *inquiry) {
    enum { FEWEST_WORDS = 4 };
    const Sample *sample = inquiry->sample;
    const Split *words = line_split(sample->lines, SEPARATOR_BLANKS);
    if (sample->highest < 2 || words->count < FEWEST_WORDS || !words->numbers ||
        !has_used_columns(sample, sample->lines, SEPARATOR_BLANKS))
        return false;
    size_t rows = 0;
    size_t of_words = 0;
    for (; inquiry_has(inquiry, rows + 1, PATIENCE_NONE); rows++) {
        const Line *line = &sample->lines[rows + 1];
        of_words += line->separator == SEPARATOR_BLANKS &&
                    line_split(line, SEPARATOR_BLANKS)->count >= FEWEST_WORDS &&
                    has_used_columns(sample, line, SEPARATOR_BLANKS);
    }
    return 2 * of_words > rows;
}

/* The first row's, unless that comes only from its punctuation, as from a command that ps lists. */
static char separator_of_rows(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    const char own = sample->lines[0].separator;
    if (own == SEPARATOR_BLANKS || own == SEPARATOR_NONE)
        return own;
    if (has_used_columns(sample, sample->lines, own))
        return (char)(own != '\t' && is_mostly_words(inquiry) ? SEPARATOR_BLANKS : own);
    for (const char *other = SAMPLE_SEPARATORS " "; *other; other++) {
        if (line_split(sample->lines, *other)->count < 2 ||
            !has_used_columns(sample, sample->lines, *other))
            continue;
        for (size_t i = 1; inquiry_has(inquiry, i, i == 1 ? PATIENCE_FULL : PATIENCE_NONE); i++)
            if (sample->lines[i].separator == *other &&
                has_used_columns(sample, &sample->lines[i], *other))
                return *other;
    }
    return own;
}

static Verdict rule_no_header(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    Verdict verdict = {.finding = FOUND_ROWS,
                       .choice = choice_of_line(sample, starts_as_ls(inquiry))};
    verdict.choice.separator = separator_of_rows(inquiry);
    return verdict;
}

static Verdict rule_told_no_header(Inquiry *inquiry) {
    return inquiry->sample->options.header == HEADER_ABSENT ? rule_no_header(inquiry) : NO_VERDICT;
}

static Verdict rule_told_header(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    if (sample->options.header != HEADER_PRESENT)
        return NO_VERDICT;
    const Choice first = choice_of_line(sample, 0);
    const Verdict above = header_in_last_comment(inquiry, 0);
    return above.finding && (choice_split(first)->numbers ||
                             comments_is_tag(line_after_prefix(sample, above.choice.line)))
               ? above
               : verdict_if(true, first);
}

/* The first that finds something decides. The last always does. */
// clang-format off
static Rule *const rules[] = {
    rule_nothing_to_read,
    rule_told_no_header,
    rule_row_names,
    rule_names_in_line,
    rule_names_not_found,
    rule_text_below_titles,
    rule_told_header,
    rule_text_above_numbers,
    rule_comment_above_numbers,
    rule_no_header,
};
// clang-format on

/* Whether, in every line that commas split, they could instead be inside numbers such as 1,5. */
static bool commas_could_be_in_numbers(Inquiry *inquiry) {
    const Sample *sample = inquiry->sample;
    for (size_t i = 0; inquiry_has(inquiry, i, PATIENCE_NONE); i++) {
        const Line *line = &sample->lines[i];
        if (line->separator == ',' && (!line->commas_may_be_in_numbers ||
                                       line_split(line, SEPARATOR_BLANKS)->count < sample->highest))
            return false;
    }
    return true;
}

/* Whether every line is a number, some such as 1 200, and they do not all have as many words. */
static bool spaces_could_be_in_numbers(Inquiry *inquiry, size_t first) {
    size_t fewest = SIZE_MAX;
    size_t most = 0;
    bool signed_off = false; /* by a currency sign, which no column of its own would be */
    for (size_t i = first; inquiry_has(inquiry, i, PATIENCE_NONE); i++) {
        const Line *line = &inquiry->sample->lines[i];
        if (!line_split(line, SEPARATOR_NONE)->numbers)
            return false;
        const Split *words = line_split(line, SEPARATOR_BLANKS);
        signed_off |= words->numbers < words->count;
        fewest = words->numbers < fewest ? words->numbers : fewest;
        most = words->numbers > most ? words->numbers : most;
    }
    return most > 1 && (fewest < most || signed_off);
}

/* Whether every line is one amount, and some such as "- $20", whose first word is no number. */
static bool spaces_could_follow_signs(Inquiry *inquiry, size_t first) {
    const Sample *sample = inquiry->sample;
    bool found = false;
    for (size_t i = first; inquiry_has(inquiry, i, PATIENCE_NONE); i++) {
        const Line *line = &sample->lines[i];
        const CellFacts whole = sample_cell(sample, line_split(line, SEPARATOR_NONE), 0);
        if (whole.notation != NOTATION_AMOUNT && !cell_is_number(whole.form))
            return false;
        found |= sample_cell(sample, line_split(line, SEPARATOR_BLANKS), 0).notation ==
                 NOTATION_PLACEHOLDER;
    }
    return found && sample->columns[0].demand;
}

static Doubt doubt_of(Inquiry *inquiry, Verdict verdict) {
    const Sample *sample = inquiry->sample;
    const Choice choice = verdict.choice;
    const bool has_header = verdict.finding == FOUND_HEADER;
    if (sample->options.separator || sample->required || !sample->highest)
        return verdict.doubt;
    if (choice.separator == ',' && !has_header && commas_could_be_in_numbers(inquiry))
        return DOUBT_COMMA;
    if (choice.separator == SEPARATOR_BLANKS && sample->highest == 1 &&
        (spaces_could_be_in_numbers(inquiry, choice.below - !has_header) ||
         spaces_could_follow_signs(inquiry, choice.below - 1)))
        return DOUBT_SPACE;
    return verdict.doubt;
}

/* As "# t,x" is. In "# of items,x" and "% change,x" the sign is as likely a word of a heading. */
static bool is_written_as_comment(const Sample *sample, Choice header) {
    const char *rest = line_after_prefix(sample, header.line);
    if (rest[0] != ' ' || sample->syntax.prefix[0] != '#')
        return false;
    rest += strspn(rest, " ");
    rest += strcspn(rest, (char[]){header.separator, ' ', '\r', '\n', '\0'});
    rest += strspn(rest, " ");
    return header.separator == SEPARATOR_BLANKS || *rest == header.separator ||
           strchr("\r\n", *rest);
}

/* Whether the header, or a line above it, is surely a comment. */
static bool is_below_comment(const Sample *sample, Choice header) {
    bool heads_tags = false; /* as "# name" does in a ranking, with "#1" under the "#" */
    for (size_t i = 0; i < sample->comment_count && sample->comments[i].below <= header.below;
         i++) {
        const Line *line = &sample->comments[i];
        if (line->offset < header.line->offset)
            return true;
        heads_tags |= line != header.line && comments_is_tag(line_after_prefix(sample, line)) &&
                      header.separator == SEPARATOR_BLANKS;
    }
    return header.skipped ||
           (header.in_comment && !heads_tags && is_written_as_comment(sample, header));
}

/* Whether the lines that were set apart are the table, with at most a footer below them. */
static bool table_is_in_comments(const Sample *sample, Verdict verdict) {
    return !sample->count ||
           (sample->like_rows && !sample->comments[0].below && verdict.finding == FOUND_ROWS &&
            !choice_split(verdict.choice)->numbers);
}

static Verdict apply_rules(Inquiry *inquiry) {
    Verdict verdict = NO_VERDICT;
    for (size_t i = 0; !verdict.finding && !inquiry->unmet; i++)
        verdict = rules[i](inquiry);
    return verdict;
}

static Detection conclude(Inquiry *inquiry, Verdict verdict) {
    const Sample *sample = inquiry->sample;
    /* Otherwise a fault is met in its turn, after the rows above it have run. */
    if (verdict.finding == FOUND_EMPTY || inquiry->unmet)
        return (Detection){.separator = SEPARATOR_NONE,
                           .comments = sample->syntax,
                           .offset = sample->next_offset,
                           .line = sample->next_number,
                           .fault = sample->fault == SCAN_END ? SCAN_RECORD : sample->fault,
                           .empty = true};
    const Choice choice = verdict.choice;
    Detection found = {.separator = choice.separator,
                       .has_header = verdict.finding == FOUND_HEADER,
                       .comments = sample->syntax,
                       .fault = SCAN_RECORD,
                       .doubt = doubt_of(inquiry, verdict)};
    const Line *first = choice.line;
    if (found.has_header) {
        found.header = choice_header(inquiry, choice);
        found.header_separator = choice_header_separator(choice);
        found.row_names = choice.row_names;
        found.comments.seen = is_below_comment(sample, choice);
    } else if (!found.doubt && first == sample->lines && sample->comment_count &&
               !sample->comments[0].below) {
        first = sample->comments; /* each may yet prove to be a row */
    }
    found.offset = first->offset;
    found.line = first->number;
    return found;
}

Detection detect(Input *input, TableOptions options, WantedList wanted) {
    Sample sample;
    sample_open(&sample, input, options, wanted);
    for (;;) {
        Inquiry inquiry = {.sample = &sample};
        const Verdict verdict = apply_rules(&inquiry);
        if (!inquiry.unmet && table_is_in_comments(&sample, verdict) &&
            sample_take_comments_back(&sample))
            continue;
        Detection found = conclude(&inquiry, verdict);
        if (!inquiry.unmet) {
            sample_close(&sample);
            return found;
        }
        header_free(&found.header);
        sample_read(&sample, inquiry.line, inquiry.patience);
        /* Doubling keeps the rounds few. */
        if (!sample.stalled)
            sample_read(&sample, 2 * inquiry.line, PATIENCE_NONE);
    }
}
