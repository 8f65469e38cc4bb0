#include "rows/keys.h"

#include <stdlib.h>

#include "base/memory.h"

void keys_open(Keys *keys, const Wanted *wanted, size_t count) {
    *keys = (Keys){.wanted = wanted,
                   .count = count,
                   .names = memory_zeroed(count, sizeof(Text)),
                   .cells = memory_zeroed(count, sizeof(Slice))};
    for (size_t i = 0; i < count; i++) {
        text_repeat(&keys->names[i], '$', wanted[i].position != 0);
        text_add(&keys->names[i], wanted[i].name.bytes, wanted[i].name.length);
    }
}

void keys_close(Keys *keys) {
    for (size_t i = 0; i < keys->count; i++)
        text_free(&keys->names[i]);
    free(keys->names);
    free(keys->cells);
    text_free(&keys->joined);
}

void keys_name(Keys *keys, const Table *table) {
    for (size_t i = 0; i < keys->count; i++) {
        const Symbol *name = table_heading(table, keys->wanted[i].index);
        if (name) {
            keys->names[i].length = 0;
            text_add(&keys->names[i], name->name, name->length);
        }
    }
}

size_t keys_find(const Keys *keys, size_t column) {
    for (size_t i = 0; i < keys->count; i++)
        if (keys->wanted[i].index == column)
            return i;
    return NO_KEY;
}

Slice keys_join(Keys *keys, const Table *table) {
    Text *joined = &keys->joined;
    joined->length = 0;
    for (size_t i = 0; i < keys->count; i++) {
        const Slice cell = table_cell(table, keys->wanted[i].index);
        if (i)
            text_add_char(joined, '\0');
        if (cell_is_its_text(cell))
            text_add(joined, cell.bytes, cell.length);
        else
            record_add_text(table->input, &table->row, keys->wanted[i].index, joined);
    }
    return text_slice(joined);
}

void keys_enter_group(Keys *keys, const char *key, const Value *numbers) {
    keys->in_group = true;
    keys->numbers = numbers;
    for (size_t i = 0; i < keys->count; i++) {
        keys->cells[i] = slice_of(key);
        key += keys->cells[i].length + 1;
    }
}

void keys_describe(const Keys *keys, Text *text) {
    for (size_t i = 0; i < keys->count; i++)
        text_format(text, "%s%s is '%s'", i ? " and " : "", brief(text_slice(&keys->names[i])).text,
                    brief(keys->cells[i]).text);
}

void keys_blame_group(const Keys *keys, Reporter *reporter) {
    if (!keys->count || reporter->results->error)
        return;
    Text text = {0};
    keys_describe(keys, &text);
    report(reporter, SEVERITY_NOTE, (Place){0}, "in the group where %s", text_string(&text));
    text_free(&text);
}

void keys_blame_row(Keys *keys, const Table *table) {
    keys_join(keys, table);
    keys_enter_group(keys, text_string(&keys->joined), NULL);
    keys_blame_group(keys, table->reporter);
    keys->in_group = false;
}
