/* Characters. Every byte sequence is text: what is not valid UTF-8 is read as Windows-1252. */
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

/* Appends `bytes` as valid UTF-8. */
void unicode_add_repaired(Text *text, Slice bytes);

/* Whether showing `c` could move the cursor, reorder the line or leave no trace. */
bool unicode_is_control(CodePoint c);

/* The columns that `c` takes on a terminal, near enough to place a caret. */
size_t unicode_width(CodePoint c);

/* The C library's tables of letters, loaded at the first character outside ASCII and whatever the
 * user's locale. A zeroed Alphabet is ready. */
typedef struct Alphabet {
    locale_t locale;
} Alphabet;

/* Whether `c` is a letter of some script, or an accent or joiner that belongs to one. */
bool alphabet_has(Alphabet *alphabet, CodePoint c);
CodePoint alphabet_lower(Alphabet *alphabet, CodePoint c);
void alphabet_free(Alphabet *alphabet);

#endif
