/* Replays the fuzzers' corpus. The targets hold the assertions. */
#include <glob.h>
#include <stdlib.h>

#include "tests/fuzz/targets.h"
#include "tests/unit/check.h"

static void replay(const char *name, void (*target)(Slice)) {
    Text pattern = {0};
    text_format(&pattern, "%s/tests/fuzz/corpus/%s/*", getenv("srcdir") ? getenv("srcdir") : ".",
                name);
    glob_t found = {0};
    CHECK(glob(text_string(&pattern), 0, NULL, &found) == 0, "nothing matches %s", pattern.bytes);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char bytes[4096];
        FILE *file = fopen(found.gl_pathv[i], "rb");
        CU_ASSERT_PTR_NOT_NULL_FATAL(file);
        const size_t length = fread(bytes, 1, sizeof bytes, file);
        CHECK(feof(file), "%s was not read to its end", found.gl_pathv[i]);
        target((Slice){bytes, length});
        fclose(file);
    }
    globfree(&found);
    text_free(&pattern);
}

static void every_target_keeps_its_promises(void) {
    replay("program", fuzz_program);
    replay("decoder", fuzz_decoder);
    replay("table", fuzz_table);
    replay("format", fuzz_format);
}

SUITE(corpus, TEST(every_target_keeps_its_promises))
