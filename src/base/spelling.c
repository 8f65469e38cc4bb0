#include "base/spelling.h"

enum { LONGEST = 40 };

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
    /* One edit for every three letters: any short name is one edit from many others. */
    return (Spelling){.typed = typed, .distance = least(typed.length / 3, 2) + 1};
}

void spelling_consider(Spelling *spelling, Slice candidate) {
    if (spelling->typed.length > LONGEST || candidate.length > LONGEST)
        return;
    const size_t distance = edit_distance(spelling->typed, candidate);
    if (distance < spelling->distance) {
        spelling->best = candidate;
        spelling->distance = distance;
    }
}
