/* The grammar's rules, read from docs/syntax.md. The grammar check holds that page to parser.y, so
 * new syntax is fuzzed with no change here. */
#ifndef CALC_TESTS_FUZZ_RULES_H
#define CALC_TESTS_FUZZ_RULES_H

#include "base/text.h"

enum { MOST_RULES = 512, MOST_SYMBOLS = 16 };

/* One alternative. A token keeps its quotes. */
typedef struct Rule {
    Slice name;
    Slice symbols[MOST_SYMBOLS];
    size_t length;
    size_t height; /* of the lowest tree that starts with it */
} Rule;

typedef struct Rules {
    Rule all[MOST_RULES];
    size_t count;
} Rules;

/* The rules borrow the page. Returns false if it has none, too many, or one that never ends. */
bool rules_read(Rules *rules, Slice page);

/* The least height among the rules of that name. */
size_t rules_height(const Rules *rules, Slice name);

static inline bool is_token(Slice symbol) {
    return symbol.bytes[0] == '"';
}

#endif
