/* A term as calc source, with the fewest parentheses. */
#ifndef CALC_DERIVE_TERM_PRINT_H
#define CALC_DERIVE_TERM_PRINT_H

#include "derive/term.h"

/* The user's text has their dialect, and fails if it would call a built-in that they have hidden.
 */
typedef enum Reader { READER_USER, READER_CALC } Reader;

void term_print(Terms *terms, const Term *term, Reader reader, Text *text);

#endif
