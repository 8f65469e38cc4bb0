/* Writing text as one cell, so that whatever reads the line finds it whole. Each appends. */
#ifndef CALC_ROWS_QUOTING_H
#define CALC_ROWS_QUOTING_H

#include "base/text.h"

/* In RFC 4180's quotes: always, or only if it needs them. */
void quoting_add_quoted(Text *text, Slice cell);
void quoting_add(Text *text, Slice cell, char separator);

/* As the last, with an apostrophe before what a spreadsheet would run as a formula. */
void quoting_add_inert(Text *text, Slice cell, char separator);

/* With a backslash form for each tab, line end, backslash and control character. */
void quoting_add_escaped(Text *text, Slice cell);

#endif
