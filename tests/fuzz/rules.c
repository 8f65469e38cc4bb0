#include "tests/fuzz/rules.h"

enum { ENDLESS = MOST_RULES + 1 };

/* Takes up to the next `end` that is not between quotes, and drops that. */
static Slice take_until(Slice *text, char end) {
    Slice part = {text->bytes, 0};
    for (bool quoted = false; part.length < text->length; part.length++) {
        const char c = part.bytes[part.length];
        if (c == end && !quoted)
            break;
        quoted ^= c == '"';
    }
    *text = slice_after(*text, part.length + (part.length < text->length));
    return part;
}

static bool add_rule(Rules *rules, Slice name, Slice symbols) {
    if (rules->count == MOST_RULES)
        return false;
    Rule *rule = &rules->all[rules->count++];
    *rule = (Rule){.name = name, .height = ENDLESS};
    slice_drop_prefix(&symbols, "(nothing)");
    while (symbols.length && rule->length < MOST_SYMBOLS)
        rule->symbols[rule->length++] = take_until(&symbols, ' ');
    return symbols.length == 0;
}

size_t rules_height(const Rules *rules, Slice name) {
    size_t least = ENDLESS;
    for (const Rule *rule = rules->all; rule < rules->all + rules->count; rule++)
        if (rule->height < least && slice_equal(rule->name, name))
            least = rule->height;
    return least;
}

/* Returns whether a height fell. */
static bool lower_heights(Rules *rules) {
    bool fell = false;
    for (Rule *rule = rules->all; rule < rules->all + rules->count; rule++) {
        size_t below = 0;
        for (const Slice *symbol = rule->symbols; symbol < rule->symbols + rule->length; symbol++)
            if (!is_token(*symbol) && rules_height(rules, *symbol) > below)
                below = rules_height(rules, *symbol);
        if (below + 1 < rule->height) {
            rule->height = below + 1;
            fell = true;
        }
    }
    return fell;
}

bool rules_read(Rules *rules, Slice page) {
    rules->count = 0;
    for (Slice name = {0}; page.length;) {
        Slice line = take_until(&page, '\n');
        if (!slice_drop_prefix(&line, "  : ") && !slice_drop_prefix(&line, "  | "))
            name = line;
        else if (!add_rule(rules, name, line))
            return false;
    }
    while (lower_heights(rules))
        continue;
    for (size_t i = 0; i < rules->count; i++)
        if (rules->all[i].height == ENDLESS)
            return false;
    return rules->count > 0;
}
