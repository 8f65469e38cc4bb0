/* The rules that find a table's header. detect.c gives their order.
 *
 * A rule is a pure function of the sample: it reads no input and changes nothing. If it asks for a
 * line that is not there yet, its answer is dropped, the line is read, and the rules start again.
 * Thus detection waits on a slow pipe only where it must. */
#ifndef CALC_TABLE_RULES_H
#define CALC_TABLE_RULES_H

#include "table/detect.h"
#include "table/sample.h"

typedef struct Inquiry {
    const Sample *sample;
    bool unmet; /* a line was asked for, and these say which */
    size_t line;
    Patience patience;
} Inquiry;

bool inquiry_has(Inquiry *inquiry, size_t line, Patience patience);

/* The same, for a line that is near enough to the top. */
bool inquiry_may_be_header(Inquiry *inquiry, size_t line, Patience patience);

/* A line of the sample, and how to split it. */
typedef struct Choice {
    const Line *line;
    size_t below; /* the first line under it */
    char separator;
    bool row_names; /* each row starts with a cell that has no heading */

    /* For a header in a comment. */
    bool in_comment;
    char own_separator; /* 0 if it is that of the rows */
    size_t skipped;     /* the bytes before its first name */
} Choice;

static inline Choice choice_of_line(const Sample *sample, size_t line) {
    return (Choice){.line = &sample->lines[line],
                    .below = line + 1,
                    .separator = sample->lines[line].separator};
}

static inline const Split *choice_split(Choice choice) {
    return line_split(choice.line, choice.separator);
}

/* A line of the sample, split as the choice is. */
static inline const Split *choice_row(const Sample *sample, Choice choice, size_t line) {
    return line_split(&sample->lines[line], choice.separator);
}

/* Any sentence splits at blanks, so that says little. */
static inline bool choice_is_weak(Choice choice) {
    return choice.separator == SEPARATOR_BLANKS || choice.separator == SEPARATOR_NONE;
}

static inline char choice_header_separator(Choice choice) {
    return (char)(choice.own_separator ? choice.own_separator : choice.separator);
}

/* The caller frees it. */
Header choice_header(Inquiry *inquiry, Choice choice);

typedef enum Finding { FOUND_NOTHING, FOUND_HEADER, FOUND_ROWS, FOUND_EMPTY } Finding;

typedef struct Verdict {
    Finding finding; /* FOUND_NOTHING leaves it to the next rule */
    Choice choice;   /* of the header or the first row */
    Doubt doubt;
} Verdict;

static inline Verdict verdict_if(bool is_header, Choice choice) {
    return (Verdict){is_header ? FOUND_HEADER : FOUND_NOTHING, choice, DOUBT_NONE};
}

#define NO_VERDICT ((Verdict){0})

typedef Verdict Rule(Inquiry *inquiry);

/* by_comments.c: the comments directly above a line, from the last upwards, as its header. */
typedef bool HeaderTest(Inquiry *inquiry, Choice choice);
Verdict header_in_comments(Inquiry *inquiry, size_t line, HeaderTest *test);

/* The last of them that is no row, if it has the width of the rows. */
Verdict header_in_last_comment(Inquiry *inquiry, size_t line);

/* by_names.c */
Rule rule_row_names, rule_names_in_line, rule_names_not_found;

/* by_content.c */
Rule rule_text_below_titles, rule_text_above_numbers, rule_comment_above_numbers;

#endif
