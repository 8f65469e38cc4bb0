/* Finding a table's separator and header from its first lines. docs/tables.md gives the rules. */
#ifndef CALC_TABLE_DETECT_H
#define CALC_TABLE_DETECT_H

#include "table/table.h"

/* The first is a warning, and the others are errors. */
typedef enum Doubt {
    DOUBT_NONE,
    DOUBT_HEADER, /* it could be a row with a bad number */
    DOUBT_COMMA,  /* 1,5 could be one number or two */
    DOUBT_SPACE,  /* and so could 1 200 */
} Doubt;

typedef struct Detection {
    char separator, header_separator;
    bool has_header, row_names;
    Comments comments;   /* as they are known above the first row */
    Header header;       /* owned by the caller; if no line has every name, the likeliest */
    size_t offset, line; /* of the header or the first row, or else of the fault */
    Scan fault;          /* SCAN_RECORD if there is none */
    Doubt doubt;
    bool empty; /* there is neither a header nor a row */
} Detection;

Detection detect(Input *input, TableOptions options, WantedList wanted);

#endif
