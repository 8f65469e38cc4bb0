#include "table/header.h"

#include <stdlib.h>

#include "base/memory.h"

enum { MOST_LISTED = 30 };

typedef enum LetterCase { CASE_KEPT, CASE_FOLDED } LetterCase;

typedef struct Spelled {
    Matches by_case[2];
} Spelled;

void header_free(Header *header) {
    free(header->headings);
    free(header->spelled);
    symbol_table_free(&header->names);
    alphabet_free(&header->alphabet);
    text_free(&header->scratch);
    *header = (Header){0};
}

static const Symbol *normal_form(Header *header, Slice name, LetterCase letter_case) {
    Text *text = &header->scratch;
    text->length = 0;
    bool gap = false;
    for (name = slice_trim(name); name.length;) {
        const CodePoint c = unicode_take(&name);
        const bool blank = c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == 0xA0;
        if (!blank && gap)
            text_add_char(text, ' ');
        if (!blank)
            unicode_add(text,
                        letter_case == CASE_FOLDED ? alphabet_lower(&header->alphabet, c) : c);
        gap = blank;
    }
    return symbol_intern(&header->names, text_slice(text));
}

static Matches *matches_of(Header *header, Slice name, LetterCase letter_case) {
    const size_t id = normal_form(header, name, letter_case)->id;
    header->spelled =
        memory_reserve_zeroed(header->spelled, &header->spelled_capacity, id + 1, sizeof(Spelled));
    return &header->spelled[id].by_case[letter_case];
}

void header_add(Header *header, Slice name, Extent extent) {
    for (LetterCase letter_case = CASE_KEPT; letter_case <= CASE_FOLDED; letter_case++) {
        Matches *matches = matches_of(header, name, letter_case);
        *matches = (Matches){matches->count + 1, header->count};
    }
    header->headings =
        memory_reserve(header->headings, &header->capacity, header->count + 1, sizeof(Heading));
    header->headings[header->count++] = (Heading){normal_form(header, name, CASE_KEPT), extent};
}

void header_add_alias(Header *header, size_t index, Slice name) {
    for (LetterCase letter_case = CASE_KEPT; letter_case <= CASE_FOLDED; letter_case++) {
        if (matches_of(header, name, CASE_FOLDED)->count)
            return;
        *matches_of(header, name, letter_case) = (Matches){1, index};
    }
}

Matches header_find(Header *header, const Wanted *wanted) {
    const Matches exact = *matches_of(header, wanted->name, CASE_KEPT);
    return exact.count || !wanted->required ? exact
                                            : *matches_of(header, wanted->name, CASE_FOLDED);
}

void header_list(const Header *header, Text *text) {
    for (size_t i = 0; i < header->count && i < MOST_LISTED; i++)
        text_format(text, i ? ", '%s'" : "'%s'", symbol_brief(header->headings[i].name).text);
    if (header->count > MOST_LISTED)
        text_format(text, " and %zu more", header->count - MOST_LISTED);
}
