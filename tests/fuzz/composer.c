/* composer [-c] SYNTAX.MD CALC FIRST-SEED COUNT: tries CALC on programs made from the grammar, one
 * for each seed, with and without --exact. With -c the two must also print the same, where nothing
 * repeats. A program that fails is cut down to the statements that matter, and shown. */
#include <inttypes.h>
#include <stdlib.h>

#include "tests/fuzz/trial.h"

enum { MOST_FAILURES = 10 };

static const char *const finding_names[FINDING_COUNT] = {
    [FINDING_SOUND] = "sound", [FINDING_AGREED] = "agreed",       [FINDING_EXCUSED] = "excused",
    [FINDING_SLOW] = "slow",   [FINDING_DIFFERENT] = "different", [FINDING_CRASH] = "crashed"};

/* From the end, since a statement can only need earlier ones. */
static void shrink(const Trial *trial, Script *script, Finding finding) {
    for (size_t i = SCRIPT_STATEMENTS; i--;) {
        const size_t length = script->statements[i].length;
        script->statements[i].length = 0;
        if (trial_run(trial, script, NULL) != finding)
            script->statements[i].length = length;
    }
}

static Finding try_seed(const Trial *trial, const Rules *rules, uint64_t seed) {
    Script script = compose(rules, seed);
    const Finding finding = trial_run(trial, &script, NULL);
    if (finding >= FINDING_DIFFERENT) {
        shrink(trial, &script, finding);
        Text report = {0};
        script_add_text(&script, &report);
        if (script.genre == GENRE_ROWS)
            text_format(&report, "-- standard input:\n%s", compose_table);
        trial_run(trial, &script, &report);
        printf("-- seed %" PRIu64 ": %s\n%s\n", seed, finding_names[finding], text_string(&report));
        text_free(&report);
    }
    script_free(&script);
    return finding;
}

static bool read_number(const char *word, uint64_t *number) {
    char *end = NULL;
    *number = strtoull(word, &end, 10);
    return is_digit(word[0]) && !*end;
}

static int try_seeds(const Trial *trial, const Rules *rules, uint64_t first, uint64_t count) {
    size_t found[FINDING_COUNT] = {0};
    size_t failures = 0;
    uint64_t tried = 0;
    for (; tried < count && failures < MOST_FAILURES; tried++) {
        const Finding finding = try_seed(trial, rules, first + tried);
        found[finding]++;
        failures += finding >= FINDING_DIFFERENT;
        if (finding == FINDING_SLOW)
            fprintf(stderr, "seed %" PRIu64 " is slow\n", first + tried);
    }
    printf("%" PRIu64 " programs", tried);
    for (size_t i = 0; i < FINDING_COUNT; i++)
        if (found[i])
            printf(", %zu %s", found[i], finding_names[i]);
    printf("\n");
    return failures > 0;
}

int main(int count, char **words) {
    const bool compares = count > 1 && strcmp(words[1], "-c") == 0;
    words += compares;
    uint64_t first = 0, seeds = 0;
    if (count - compares != 5 || !read_number(words[3], &first) || !read_number(words[4], &seeds)) {
        fputs("Usage: composer [-c] SYNTAX.MD CALC FIRST-SEED COUNT\n", stderr);
        return 2;
    }
    static Rules rules;
    Text page = {0};
    FILE *file = fopen(words[1], "r");
    if (file)
        trial_read(file, &page);
    int status = 2;
    if (rules_read(&rules, text_slice(&page)))
        status = try_seeds(&(Trial){words[2], compares}, &rules, first, seeds);
    else
        fprintf(stderr, "composer: cannot read a grammar from '%s'\n", words[1]);
    text_free(&page);
    return status;
}
