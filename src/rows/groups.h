/* The groups of a table's rows, found by their keys and kept in order of first appearance. */
#ifndef CALC_ROWS_GROUPS_H
#define CALC_ROWS_GROUPS_H

#include "base/arena.h"
#include "base/text.h"
#include "number/random.h"
#include "number/stats/tally.h"
#include "table/currency.h"

/* Its key follows its tallies. The arrays that few tables need are NULL until one does. */
typedef struct Group {
    struct Group *next;
    Currency *currencies; /* the first that each statistic met here */
    Value *numbers;       /* the keys that END computes with */
    Tally tallies[];
} Group;

typedef struct Groups {
    Group *first, *last;
    size_t count, tally_count;
    Arena arena; /* has the groups and their arrays */

    struct GroupSlot *slots;
    unsigned bits; /* there are 2^bits slots */
    Generator generator;
    uint64_t *salts;
    size_t salt_count, salt_capacity;
} Groups;

void groups_open(Groups *groups, size_t tally_count);

/* The caller has freed the values that the groups hold. */
void groups_close(Groups *groups);

/* A key is part of a Text, and has a NUL between its cells. All keys have as many. A new group is
 * the last, and the caller sets its tallies. */
Group *groups_find(Groups *groups, Slice key);

/* Each cell is followed by a NUL. */
static inline const char *group_key(const Groups *groups, const Group *group) {
    return (const char *)(group->tallies + groups->tally_count);
}

#endif
