/* printf's formats. calc reads them itself, and no part of one reaches the C library. */
#ifndef CALC_NUMBER_TEXT_FORMAT_H
#define CALC_NUMBER_TEXT_FORMAT_H

#include "number/text/print.h"

typedef struct Conversion {
    Slice text; /* as written, from the % on */
    char letter;
    bool left, plus, space, zeros, alternate;
    long width;
    long precision; /* -1 if there is none */
} Conversion;

typedef enum FormatStep {
    FORMAT_END,
    FORMAT_CONVERSION,
    FORMAT_UNKNOWN,  /* no such conversion; its text is set */
    FORMAT_TOO_WIDE, /* past LIMIT_PRINTED_DIGITS; likewise */
} FormatStep;

/* Appends the text of a string literal, given without its quotes. */
void format_add_string(Text *text, Slice literal);

/* Takes a format, as its literal has it, up to and including the next conversion. The plain text
 * before that is appended, unless `text` is NULL. */
FormatStep format_next(Slice *format, Text *text, Conversion *conversion);

/* For any conversion; %s prints in `style`. Faults are as for print_whole. */
Fault format_add_value(Arithmetic *arithmetic, Text *text, const Conversion *conversion,
                       Value value, Style style);

/* Cuts and pads, as %s does, the UTF-8 that was appended from `start` on. */
void format_fit_text(Text *text, size_t start, const Conversion *conversion);

#endif
