/* Characters. Every byte sequence is text: what is not valid UTF-8 is read as Windows-1252.
 * Their properties come from libunistring's tables, so no locale has a say in them. */
#ifndef CALC_BASE_UNICODE_H
#define CALC_BASE_UNICODE_H

#include <locale.h>
#include <stdint.h>

#include "base/text.h"

typedef uint32_t CodePoint;

static inline bool unicode_starts_character(char byte) {
    return ((unsigned char)byte & 0xC0) != 0x80;
}

/* Removes the first character from a slice that is not empty, and returns it. */
CodePoint unicode_take(Slice *slice);
size_t unicode_length(Slice slice);
void unicode_add(Text *text, CodePoint c);

/* Whether a slice that is not empty is the start of one character, which more bytes could end. */
bool unicode_is_unfinished(Slice slice);

/* Appends `bytes` as valid UTF-8. */
void unicode_add_repaired(Text *text, Slice bytes);

/* The same, in normal form C: an accent is joined to its letter wherever Unicode has the pair. */
void unicode_add_composed(Text *text, Slice bytes);

/* Whether it is all Latin, Greek or Cyrillic with no separate accent, and so is composed already.
 * This reads no table, so the predefined π costs nothing at start-up. */
bool unicode_is_plain(Slice slice);

/* Whether showing `c` could move the cursor, reorder the line or leave no trace. */
bool unicode_is_control(CodePoint c);

/* The columns that `c` takes on a terminal. */
size_t unicode_width(CodePoint c);

/* Whether `c` is a letter of some script, or an accent or joiner that belongs to one. */
bool unicode_is_letter(CodePoint c);

/* The one character that stands for `c` in either case. */
CodePoint unicode_lower(CodePoint c);

/* For table/header.c. The tables need no state, so these only pass the call on. */
typedef struct Alphabet {
    char unused;
} Alphabet;

static inline CodePoint alphabet_lower(const Alphabet *alphabet, CodePoint c) {
    (void)alphabet;
    return unicode_lower(c);
}

static inline void alphabet_free(const Alphabet *alphabet) {
    (void)alphabet;
}

#endif
