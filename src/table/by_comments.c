/* A header that is written as a comment: "# t x y", "#t,x,y", "#Fields: t x y". The "#" may also be
 * a column's name, and only the width of the rows tells which. */
#include "table/rules.h"

/* The rows that are as wide as this header. The first breaks a tie. */
static size_t votes_for(Inquiry *inquiry, Choice choice) {
    Header header = choice_header(inquiry, choice);
    size_t votes = 0;
    for (size_t line = choice.below; header.count && inquiry_has(inquiry, line, PATIENCE_NONE);
         line++) {
        const Split *row = choice_row(inquiry->sample, choice, line);
        if (row->width == header.count || row->count == header.count)
            votes += line == choice.below ? 3 : 2;
    }
    header_free(&header);
    return votes;
}

/* Where the names start if the prefix, and a label after it, are no part of them; else NULL. */
static const char *after_label(const char *rest) {
    rest += strspn(rest, "# \t");
    rest += strcspn(rest, ": \r\n" SAMPLE_SEPARATORS);
    return rest[0] == ':' && is_blank(rest[1]) ? rest + 2 : NULL;
}

/* Sets what is skipped, and returns whether the width then matches. */
static bool fit_width(Inquiry *inquiry, Choice *choice) {
    const char *text = line_text(inquiry->sample, choice->line);
    const char *rest = line_after_prefix(inquiry->sample, choice->line);
    const char separator = choice_header_separator(*choice);
    Choice bare = *choice;
    const char *names = after_label(rest);
    if (names) {
        bare.skipped = (size_t)(names - text);
        if (votes_for(inquiry, bare)) {
            *choice = bare;
            return true;
        }
    }
    const size_t kept = votes_for(inquiry, *choice);
    rest += strspn(rest, "#");
    const bool alone = *rest == separator || (separator == SEPARATOR_BLANKS && *rest == '\t');
    /* Between commas, a lone "#" is nearly always a column of numbers. */
    if (!alone || separator == SEPARATOR_NONE || (kept && separator != SEPARATOR_BLANKS))
        return kept;
    bare.skipped = (size_t)(rest + 1 - text);
    if (votes_for(inquiry, bare) <= kept)
        return kept;
    *choice = bare;
    return true;
}

static Choice choice_of_comment(const Line *comment, char separator) {
    return (Choice){
        .line = comment, .below = comment->below, .separator = separator, .in_comment = true};
}

/* Split as the rows are, then the rows split as it is, then each in its own way. */
static Verdict of_matching_width(Inquiry *inquiry, const Line *comment, HeaderTest *test) {
    const char rows = inquiry->sample->lines[comment->below].separator;
    const char own = comment->separator;
    const char ways[][2] = {{rows, 0}, {own, 0}, {rows, own}, {SEPARATOR_NONE, 0}};
    const size_t count = inquiry->sample->options.separator ? 1 : COUNT_OF(ways);
    for (size_t i = 0; i < count; i++) {
        Choice choice = choice_of_comment(comment, ways[i][0]);
        choice.own_separator = ways[i][1];
        if (fit_width(inquiry, &choice) && test(inquiry, choice))
            return verdict_if(true, choice);
    }
    return NO_VERDICT;
}

/* With no width to go by, a word that may be no column's name would shift all the others. */
static Verdict of_any_width(Inquiry *inquiry, const Line *comment, HeaderTest *test) {
    const Choice choice = choice_of_comment(comment, comment->separator);
    const char *rest = line_after_prefix(inquiry->sample, comment);
    const bool could_shift = choice.separator == SEPARATOR_BLANKS &&
                             (!comments_is_tag(rest) || *rest == '!' || after_label(rest));
    return verdict_if(!could_shift && test(inquiry, choice), choice);
}

/* The count of comments that come before this line. */
static size_t comments_before(const Sample *sample, size_t line) {
    size_t count = sample->comment_count;
    while (count && sample->comments[count - 1].below > line)
        count--;
    return count;
}

Verdict header_in_comments(Inquiry *inquiry, size_t line, HeaderTest *test) {
    const Sample *sample = inquiry->sample;
    const size_t end = comments_before(sample, line);
    Verdict verdict = NO_VERDICT;
    for (size_t i = end; !verdict.finding && i && sample->comments[i - 1].below == line; i--)
        verdict = of_matching_width(inquiry, &sample->comments[i - 1], test);
    for (size_t i = end; !verdict.finding && i && sample->comments[i - 1].below == line; i--)
        verdict = of_any_width(inquiry, &sample->comments[i - 1], test);
    return verdict;
}

/* Rows such as "#1,5" are set apart with the comments, and then stand between a header such as
 * "#,x" and the first plain row. `end` is the count of comments before that row. */
static Verdict above_tagged_rows(Inquiry *inquiry, size_t line, size_t end) {
    const Sample *sample = inquiry->sample;
    const char separator = sample->lines[line].separator;
    Verdict verdict = NO_VERDICT;
    for (size_t i = end - 1; i && sample->comments[i - 1].below == line; i--) {
        const Line *row = &sample->comments[i];
        if (sample->syntax.given || !comments_is_tag(line_after_prefix(sample, row)))
            break;
        Choice choice = choice_of_comment(row - 1, separator);
        /* Between blanks, "#Run settings" above "#seed 5" is as likely two remarks. */
        const bool is_remark =
            choice_is_weak(choice) && comments_is_tag(line_after_prefix(sample, choice.line));
        if (line_split(row, separator)->numbers && !is_remark && fit_width(inquiry, &choice))
            verdict = verdict_if(true, choice);
    }
    return verdict;
}

Verdict header_in_last_comment(Inquiry *inquiry, size_t line) {
    const Sample *sample = inquiry->sample;
    const size_t end = comments_before(sample, line);
    if (!end || sample->comments[end - 1].below != line)
        return NO_VERDICT;
    const Verdict higher = above_tagged_rows(inquiry, line, end);
    if (higher.finding)
        return higher;
    Choice choice = choice_of_comment(&sample->comments[end - 1], sample->lines[line].separator);
    const bool fits = fit_width(inquiry, &choice);
    return verdict_if(fits, choice);
}
