/* The names of a table's columns. */
#ifndef CALC_TABLE_HEADER_H
#define CALC_TABLE_HEADER_H

#include "base/symbol.h"
#include "base/unicode.h"
#include "table/record.h"

/* What a program needs of a column's cells. Each asks for more than the one before. */
typedef enum Demand {
    DEMAND_NONE,
    DEMAND_MAYBE,   /* it computes with them, but perhaps not in every row */
    DEMAND_NO_TEXT, /* text is an error in any row, though a missing value is not */
    DEMAND_NUMBER,
} Demand;

/* A name that a program uses, which may be a column's. */
typedef struct Wanted {
    Slice name;      /* borrowed; for ${Unit Price}, the text inside */
    size_t position; /* n for $n, LAST_POSITION for $NF, else 0 */
    bool required;   /* nothing else gives it a value; only then is letter case ignored */
    bool per_row;    /* and not just in BEGIN or END */
    bool as_number;  /* and not just as text */
    bool as_text;    /* it is printed, or tested against a string, if only once */
    Demand demand;
    size_t index; /* of its column, or NO_COLUMN; set by table_open */
} Wanted;

typedef struct WantedList {
    Wanted *items;
    size_t count;
} WantedList;

#define NO_COLUMN SIZE_MAX
#define LAST_POSITION (LAST_CELL + 1)

/* Where a cell stands in its line, in characters. */
typedef struct Extent {
    size_t from, to;
} Extent;

typedef struct Heading {
    const Symbol *name;
    Extent extent; /* for blank-separated tables */
} Heading;

typedef struct Matches {
    size_t count, index;
} Matches;

/* Owns all it points to. A zeroed Header has no columns. */
typedef struct Header {
    Heading *headings;
    size_t count, capacity;
    bool aligned; /* it has a run of blanks */

    SymbolTable names;
    struct Spelled *spelled; /* by symbol */
    size_t spelled_capacity;
    Alphabet alphabet;
    Text scratch;
} Header;

void header_free(Header *header);

/* The name must be valid UTF-8. Each run of blanks or line ends in it becomes one space. */
void header_add(Header *header, Slice name, Extent extent);

/* Gives a column one more name, unless some column has that already. */
void header_add_alias(Header *header, size_t index, Slice name);

/* The columns that fit: those spelled the same or, failing that, in another case. */
Matches header_find(Header *header, const Wanted *wanted);

/* Appends the names, or the first few, for a message. */
void header_list(const Header *header, Text *text);

#endif
