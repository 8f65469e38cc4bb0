/* Values as text. Zero never has a sign, even when it is a negative number rounded. */
#ifndef CALC_NUMBER_TEXT_PRINT_H
#define CALC_NUMBER_TEXT_PRINT_H

#include "number/arithmetic.h"
#include "number/text/decimal.h"

/* How results print: the default way, or as --digits or --scale says. */
typedef struct Style {
    bool is_default;
    Layout layout; /* its mark holds in either case */
} Style;

static inline Style style_default(char mark) {
    return (Style){.is_default = true, .layout.mark = mark};
}

/* Raises NOTICE_NOISE if it shows digits that a double does not have, and NOTICE_CUT if the
 * default form hides those of a long number. */
void print_value(Arithmetic *arithmetic, Text *text, Value value, Style style);

/* The whole part, in lower case. A double is taken as it would print. */
Fault print_whole(Arithmetic *arithmetic, Text *text, Value value, int base);

#endif
