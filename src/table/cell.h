/* What a cell's text says, as people and spreadsheets write numbers. It is never program text. */
#ifndef CALC_TABLE_CELL_H
#define CALC_TABLE_CELL_H

#include "base/unicode.h"

/* The decimal marks under which the text is a number. */
typedef enum CellForm {
    CELL_MISSING,
    CELL_TEXT,
    CELL_UNMARKED,     /* 1234, 1 234: the same under either */
    CELL_POINT,        /* 1.5, 1,234,567 */
    CELL_COMMA,        /* 1,5, 1.234,5 */
    CELL_EITHER_POINT, /* 1.234: two different numbers */
    CELL_EITHER_COMMA, /* 1,234: likewise */
} CellForm;

static inline bool cell_is_number(CellForm form) {
    return form >= CELL_UNMARKED;
}

static inline bool cell_is_space(CodePoint c) {
    return c == ' ' || c == 0xA0 || c == 0x2009 || c == 0x202F;
}

static inline bool cell_is_minus(CodePoint c) {
    return c == '-' || c == 0x2212;
}

/* All take text that is already trimmed. */
bool cell_is_missing(Slice text);
CellForm cell_form(Slice text);

/* Whether it is a mark such as "-", which is a missing value among numbers, and text elsewhere. */
bool cell_is_placeholder(Slice text);

/* Whether it is only digits, after any minus, with at most one `mark` between them. */
bool cell_is_literal(Slice text, char mark);

/* Whether it is a number with this decimal mark. If so, and `literal` is not NULL, that is replaced
 * by the number as numeral_scan takes it. */
bool cell_read(Slice text, char mark, Text *literal);

#endif
