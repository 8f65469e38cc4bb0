#include "base/spelling.h"

enum { LONGEST = 40, MOST_EDITS = 2 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same_letter(char a, char b) {
    return a == b || ((a | 0x20) == (b | 0x20) && (a | 0x20) >= 'a' && (a | 0x20) <= 'z');
}

/* Edits from a to b: a byte added, dropped or changed, or two swapped. Letter case is free. */
static size_t edit_distance(Slice a, Slice b) {
    unsigned char table[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t j = 0; j <= b.length; j++) {
            size_t edits = i + j;
            if (i && j) {
                edits = least(table[i - 1][j], table[i][j - 1]) + 1;
                edits = least(edits, table[i - 1][j - 1] +
                                         (same_letter(a.bytes[i - 1], b.bytes[j - 1]) ? 0U : 1U));
            }
            if (i > 1 && j > 1 && a.bytes[i - 1] == b.bytes[j - 2] &&
                a.bytes[i - 2] == b.bytes[j - 1])
                edits = least(edits, table[i - 2][j - 2] + 1U);
            table[i][j] = (unsigned char)edits;
        }
    }
    return table[a.length][b.length];
}

Spelling spelling_start(Slice typed) {
    return (Spelling){.typed = typed, .distance = MOST_EDITS + 1};
}

/* For two of one length that are one edit apart. */
static bool has_swap(Slice a, Slice b) {
    size_t differences = 0;
    for (size_t i = 0; i < a.length; i++)
        differences += !same_letter(a.bytes[i], b.bytes[i]);
    return differences == 2;
}

/* Any short word is one edit from many others, as tax is from tau and rand from tand. So such a
 * slip must keep the first letter, and among three letters cannot be a wrong one. */
static bool is_likely(Slice typed, Slice candidate, size_t distance) {
    const size_t shorter = least(typed.length, candidate.length);
    if (distance > shorter / 3)
        return false;
    if (distance == 0 || shorter > 4)
        return true;
    if (typed.length == candidate.length && has_swap(typed, candidate))
        return true;
    return same_letter(typed.bytes[0], candidate.bytes[0]) && typed.length + candidate.length > 6;
}

void spelling_consider(Spelling *spelling, Slice candidate) {
    if (spelling->typed.length > LONGEST || candidate.length > LONGEST)
        return;
    const size_t distance = edit_distance(spelling->typed, candidate);
    if (distance < spelling->distance && is_likely(spelling->typed, candidate, distance)) {
        spelling->best = candidate;
        spelling->distance = distance;
    }
}
