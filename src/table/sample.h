/* The first lines of a table, and the facts about each that detection goes by. The facts are worked
 * out once, as the line is read. */
#ifndef CALC_TABLE_SAMPLE_H
#define CALC_TABLE_SAMPLE_H

#include "base/limits.h"
#include "table/table.h"

#define SAMPLE_SEPARATORS "\t;|," /* in order of preference; runs of blanks come last */
#define SPLIT_SEPARATORS SAMPLE_SEPARATORS " \n"

enum {
    /* Room for the rows below a header on the last line that may hold one. */
    SAMPLE_LINES = LIMIT_HEADER_LINES + 20,
    SAMPLE_COLUMNS = 120,
};

/* A very wide table is judged by its first columns, and by those that a $n uses. */
typedef struct Judged {
    size_t index;
    bool used;     /* with no $n, every column may be */
    Demand demand; /* of a $n */
} Judged;

typedef struct CellFacts {
    CellForm form; /* as a plain number */
    Notation notation;
    bool is_sure;    /* no heading is written so */
    bool is_wording; /* text that is not a number gone wrong either */
} CellFacts;

/* A line as one separator splits it. All is 0 if the separator does not suit its quotes. */
typedef struct Split {
    size_t count, width;       /* its cells; up to the last that is not empty */
    size_t numbers;            /* past the judged columns, at most one more */
    size_t first_cell, judged; /* its part of the sample's `cells` */
    bool is_rule, is_like_units;
    size_t quoted; /* its first cells that are */
} Split;

typedef struct Line {
    size_t offset, number;
    char separator; /* that it suggests by itself */
    bool commas_may_be_in_numbers;
    size_t below; /* of a comment: the first line under it that is not one */
    Split splits[sizeof SPLIT_SEPARATORS]; /* the last is for any other that the user gives */
} Line;

/* Which of the lines that start with "#" are set apart as comments. Where that leaves no table,
 * the sample is read again with the next of these. */
typedef enum SetApart { APART_ALL, APART_PROSE, APART_NONE } SetApart;

/* Empty rows are left out. Owns its arrays. */
typedef struct Sample {
    Input *input; /* borrowed, as are the wanted names */
    TableOptions options;
    WantedList wanted;
    size_t required; /* names, not counting $n */
    size_t highest;  /* the greatest n of a $n */
    bool wants_last;
    Judged *columns;
    size_t column_count;

    Line *lines;
    size_t count, capacity;
    Comments syntax;
    SetApart apart;
    Line *comments;
    size_t comment_count, comment_capacity;
    size_t like_rows; /* of the comments: those with a tag and a number */
    CellFacts *cells;
    size_t cell_count, cell_capacity;

    size_t next_offset, next_number;
    Scan fault;    /* what stopped the reading, or SCAN_RECORD */
    bool stalled;  /* the next line cannot be had without waiting */
    Record record; /* for the reading alone */
} Sample;

/* Reads a `sep=` line, if there is one. */
void sample_open(Sample *sample, Input *input, TableOptions options, WantedList wanted);
void sample_close(Sample *sample);

/* Reads until it has this line, if it can. That moves the others. */
void sample_read(Sample *sample, size_t line, Patience patience);

/* Starts again, with fewer lines set apart. Returns false if that would change nothing. */
bool sample_take_comments_back(Sample *sample);

static inline bool sample_is_complete(const Sample *sample) {
    return sample->fault != SCAN_RECORD || sample->count == SAMPLE_LINES ||
           sample->comment_count == LIMIT_HEADER_COMMENTS ||
           sample->like_rows == LIMIT_LOOKAHEAD_ROWS;
}

static inline const char *line_text(const Sample *sample, const Line *line) {
    const char *text = input_unread(sample->input).bytes + line->offset;
    return text + (*text == '\n');
}

static inline const char *line_after_prefix(const Sample *sample, const Line *line) {
    return comments_after_prefix(&sample->syntax, line_text(sample, line));
}

static inline size_t split_slot(char separator) {
    return strcspn(SPLIT_SEPARATORS, (char[]){separator, '\0'});
}

static inline const Split *line_split(const Line *line, char separator) {
    return &line->splits[split_slot(separator)];
}

/* `column` counts the judged columns. */
static inline CellFacts sample_cell(const Sample *sample, const Split *split, size_t column) {
    return column < split->judged ? sample->cells[split->first_cell + column]
                                  : (CellFacts){.form = CELL_MISSING};
}

#endif
