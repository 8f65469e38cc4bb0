#include "cli/completion.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/unicode.h"

enum { COLUMN_GAP = 2 };

typedef struct Search {
    Completion found;
    const char *typed;
    bool after_help; /* so a name is wanted bare */
} Search;

/* The name that the line ends in. A digit cannot start one, so that of 2x is x. */
static Slice last_word(Slice line) {
    Slice word = line;
    bool started = false;
    while (line.length) {
        const CodePoint c = unicode_take(&line);
        const bool follows = c == '.' || (c >= '0' && c <= '9');
        started = c == '_' || unicode_is_letter(c) || (started && follows);
        if (!started)
            word = line;
    }
    return word;
}

static void consider(Search *search, const char *name, const char *ending) {
    if (strncmp(name, search->typed, strlen(search->typed)) != 0)
        return;
    Completion *found = &search->found;
    found->unfinished &= strcmp(name, search->typed) != 0;
    found->candidates =
        memory_reserve_zeroed(found->candidates, &found->capacity, found->count + 1, sizeof(Text));
    text_format(&found->candidates[found->count++], "%s%s", name, search->after_help ? "" : ending);
}

static void consider_names(Search *search, const Machine *machine) {
    for (size_t i = 0; i < machine->variables.capacity; i++) {
        const Variable *variable = machine->variables.by_symbol[i];
        if (variable && variable->name->id == i && variable_is_defined(variable))
            consider(search, variable->name->name, "");
    }
    for (size_t i = 0; i < machine->functions.capacity; i++) {
        const Callable *callable = machine->functions.by_symbol[i];
        if (callable && callable_exists(callable))
            consider(search, callable->name->name, "(");
    }
}

static const char *keyword_ending(TokenKind kind) {
    if (kind == TOKEN_PRINT || kind == TOKEN_PRINTF || kind == TOKEN_ASSERT)
        return "(";
    return kind == TOKEN_BREAK || kind == TOKEN_CONTINUE ? "" : " ";
}

static void consider_words(Search *search, bool starts_line) {
    for (TokenKind kind = TOKEN_DEF; token_is_keyword(kind); kind++)
        consider(search, token_name(kind), keyword_ending(kind));
    if (starts_line || search->after_help) {
        consider(search, "help", " ");
        consider(search, "quit", "");
        consider(search, "exit", "");
    }
    if (search->after_help)
        consider(search, "functions", "");
}

static int compare_candidates(const void *a, const void *b) {
    return strcmp(((const Text *)a)->bytes, ((const Text *)b)->bytes);
}

static void sort_uniquely(Completion *found) {
    qsort(found->candidates, found->count, sizeof(Text), compare_candidates);
    size_t kept = 1;
    for (size_t i = 1; i < found->count; i++) {
        if (compare_candidates(&found->candidates[i], &found->candidates[kept - 1]) == 0)
            text_free(&found->candidates[i]);
        else
            found->candidates[kept++] = found->candidates[i];
    }
    found->count = kept;
}

/* They are sorted, so what the first and last share, all do. */
static Slice common_start(const Completion *found) {
    const char *first = found->candidates[0].bytes;
    const char *last = found->candidates[found->count - 1].bytes;
    size_t length = 0;
    while (first[length] && first[length] == last[length])
        length++;
    while (!unicode_starts_character(first[length]))
        length--;
    return (Slice){first, length};
}

Completion completion_find(const Machine *machine, Slice line) {
    const Slice word = last_word(line);
    const Slice before = slice_trim((Slice){line.bytes, line.length - word.length});
    Text typed = {0};
    unicode_add_composed(&typed, word);
    Search search = {.found = {.unfinished = word.length > 0},
                     .typed = text_string(&typed),
                     .after_help = slice_equal(before, slice_of("help")) ||
                                   slice_equal(before, slice_of("help("))};
    consider_names(&search, machine);
    consider_words(&search, before.length == 0);
    if (search.found.count) {
        sort_uniquely(&search.found);
        search.found.addition = slice_after(common_start(&search.found), typed.length);
    }
    text_free(&typed);
    return search.found;
}

void completion_free(Completion *completion) {
    for (size_t i = 0; i < completion->count; i++)
        text_free(&completion->candidates[i]);
    free(completion->candidates);
}

bool completion_is_needed(const Completion *completion, Slice line, char next) {
    Text start = {0};
    text_add(&start, line.bytes, line.length);
    /* Each of these opens text, or may bring a new name. */
    const bool plain = !strpbrk(text_string(&start), "\"#$;{") && !strstr(start.bytes, "/*") &&
                       !strstr(start.bytes, "def");
    text_free(&start);
    return completion->unfinished && plain &&
           (unicode_is_letter((unsigned char)next) || is_digit(next) || strchr(")\n\r", next));
}

static Slice shown(const Completion *completion, size_t index) {
    return slice_trim(text_slice(&completion->candidates[index]));
}

static size_t width_of(Slice name) {
    size_t width = 0;
    while (name.length)
        width += unicode_width(unicode_take(&name));
    return width;
}

void completion_add_listing(const Completion *completion, size_t width, Text *text) {
    size_t pitch = COLUMN_GAP;
    for (size_t i = 0; i < completion->count; i++)
        if (pitch < width_of(shown(completion, i)) + COLUMN_GAP)
            pitch = width_of(shown(completion, i)) + COLUMN_GAP;
    const size_t columns = width > pitch ? width / pitch : 1;
    const size_t rows = (completion->count + columns - 1) / columns;
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < completion->count; i += rows) {
            const Slice name = shown(completion, i);
            text_add(text, name.bytes, name.length);
            if (i + rows < completion->count)
                text_repeat(text, ' ', pitch - width_of(name));
        }
        text_add_char(text, '\n');
    }
}
