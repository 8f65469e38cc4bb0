/* The columns of --by: their text in a row, and in the group that END is running for. */
#ifndef CALC_ROWS_KEYS_H
#define CALC_ROWS_KEYS_H

#include "eval/machine.h"
#include "table/table.h"

#define NO_KEY SIZE_MAX

typedef struct Keys {
    const Wanted *wanted; /* borrowed: the table sets their columns */
    size_t count;
    Text *names; /* as the header spells them */
    Text joined;

    bool in_group;
    Slice *cells;         /* of that group; borrowed, as are the next */
    const Value *numbers; /* none for a cell that is not one */
} Keys;

void keys_open(Keys *keys, const Wanted *wanted, size_t count);
void keys_close(Keys *keys);

/* Takes their names from the table's header, if it has one. */
void keys_name(Keys *keys, const Table *table);

/* The key that a column is, or NO_KEY. */
size_t keys_find(const Keys *keys, size_t column);

Slice keys_join(Keys *keys, const Table *table);

/* The current row's key, as groups_find takes it. Valid until calc reads on. */
static inline Slice keys_of_row(Keys *keys, const Table *table) {
    return keys->count == 1 ? table_text(table, keys->wanted->index, &keys->joined)
                            : keys_join(keys, table);
}

/* `key` is as group_key gives it. */
void keys_enter_group(Keys *keys, const char *key, const Value *numbers);

/* Appends what the keys are in that group. */
void keys_describe(const Keys *keys, Text *text);

/* After an error, these name that group, or the current row's. Without --by they do nothing. */
void keys_blame_group(const Keys *keys, Reporter *reporter) COLD;
void keys_blame_row(Keys *keys, const Table *table) COLD;

#endif
