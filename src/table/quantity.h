/* A cell that is a number with more round it, which says its sign or its unit. */
#ifndef CALC_TABLE_QUANTITY_H
#define CALC_TABLE_QUANTITY_H

#include "table/cell.h"
#include "table/currency.h"
#include "table/record.h"

typedef enum Notation {
    NOTATION_PLAIN,       /* a number that cell.h reads, or text */
    NOTATION_PLACEHOLDER, /* -, #N/A */
    NOTATION_AMOUNT,      /* (45.10), 45.10-, EUR 5 */
    NOTATION_SIZE,        /* 512B, 1.5 GiB, 10k */
    NOTATION_DURATION,    /* 1:02:03, 0:01.5 */
} Notation;

typedef struct Quantity {
    Notation notation;
    Slice number;  /* borrowed: the part that a decimal mark applies to; empty in "$ -" */
    CellForm form; /* of that part; CELL_TEXT if the cell is no quantity */
    bool negated;
    Currency currency;
    unsigned power;    /* of a size: 1 for k, 2 for M */
    bool has_i, has_b; /* as in MiB */
    uint64_t seconds;  /* of a duration, whose `number` is only the decimals */
    bool lacks_unit;   /* it is such as 1:45 */
} Quantity;

/* The text is already trimmed. */
Quantity quantity_of(Slice text);

/* The same, for a cell. Words that blanks separate are never made into one quantity. */
Quantity quantity_in(const Input *input, const Record *record, size_t index, char separator);

/* Whether any cell is a number, in any notation. */
bool quantity_in_any(const Input *input, const Record *record, char separator);

/* What k means in it, or 0 if nothing says. `given` is the user's choice, or 0. */
static inline unsigned quantity_kilo(const Quantity *quantity, unsigned given) {
    return quantity->has_i ? 1024 : given ? given : quantity->has_b || !quantity->power ? 1000 : 0;
}

/* Replaces `literal` by the exact value, as numeral_scan takes it. The form must be a number under
 * this mark. */
void quantity_write(const Quantity *quantity, char mark, unsigned kilo, Text *literal);

#endif
