/* Lines that start with "#", or with the table's own prefix. Most are comments, but a row may start
 * so too, as "#12,5" does. */
#ifndef CALC_TABLE_COMMENTS_H
#define CALC_TABLE_COMMENTS_H

#include "table/record.h"

typedef struct Table Table;

typedef enum Hashed { HASHED_UNDECIDED, HASHED_ARE_ROWS, HASHED_ARE_COMMENTS } Hashed;

typedef struct Comments {
    const char *prefix;          /* borrowed; empty if nothing is a comment */
    bool given;                  /* by the user, so no line that has it is a row */
    bool seen;                   /* one that could not be a row */
    Hashed hashed;               /* those that could */
    size_t rows, first_row_line; /* that were taken for rows */
} Comments;

/* `given` is the user's prefix, or NULL. */
Comments comments_start(const char *given, char separator, const char *first_line);

/* What follows the prefix in a line, or NULL if the line does not start as a comment does. */
const char *comments_after_prefix(const Comments *comments, const char *line);

/* Whether a word follows the prefix directly, as in a tag or a number. */
static inline bool comments_is_tag(const char *after_prefix) {
    return (unsigned char)*after_prefix > ' ' && *after_prefix != '#';
}

/* Whether the table's current line is a comment. `scan` is how splitting it went. It may read
 * ahead. */
bool comments_skip(Table *table, Scan scan);

/* After the last row: warns if some were taken for rows among others that have no prefix. */
void comments_warn(const Table *table);

#endif
