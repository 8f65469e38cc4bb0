/* Random programs, derived from the grammar's rules. Names are chosen so that most of them run. */
#ifndef CALC_TESTS_FUZZ_COMPOSE_H
#define CALC_TESTS_FUZZ_COMPOSE_H

#include <stdint.h>

#include "tests/fuzz/rules.h"

typedef enum Genre {
    GENRE_STRAIGHT, /* no loop and no recursion, so the default computes exactly */
    GENRE_LOOPING,
    GENRE_ROWS, /* over compose_table */
    GENRE_COUNT,
} Genre;

enum { SCRIPT_STATEMENTS = 16 };

/* Owns its statements. An empty one has been dropped. */
typedef struct Script {
    Genre genre;
    Text statements[SCRIPT_STATEMENTS];
} Script;

extern const char compose_table[];

/* The same rules, built-ins and seed give the same script on any machine. */
Script compose(const Rules *rules, uint64_t seed);

void script_add_text(const Script *script, Text *text);
void script_free(Script *script);

#endif
