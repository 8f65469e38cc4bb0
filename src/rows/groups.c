#include "rows/groups.h"

#include <stdlib.h>

#include "base/memory.h"
#include "base/word.h"

enum { FIRST_BITS = 6, ROOMY_BITS = 15 };

typedef struct GroupSlot {
    uint64_t hash;
    Group *group; /* NULL if the slot is free */
} GroupSlot;

/* A key is read as whole words, and then one that ends in at least one NUL. */
typedef struct Probe {
    const char *bytes;
    size_t whole;
    Word tail;
} Probe;

void groups_open(Groups *groups, size_t tally_count) {
    *groups = (Groups){.tally_count = tally_count,
                       .bits = FIRST_BITS,
                       .slots = memory_zeroed((size_t)1 << FIRST_BITS, sizeof(GroupSlot))};
}

void groups_close(Groups *groups) {
    arena_free(&groups->arena);
    free(groups->slots);
    free(groups->salts);
}

static COLD void draw_salts(Groups *groups, size_t count) {
    groups->salts = memory_reserve(groups->salts, &groups->salt_capacity, count, sizeof(uint64_t));
    while (groups->salt_count < count)
        groups->salts[groups->salt_count++] = random_word(&groups->generator);
}

static inline uint64_t salted(Word word, const uint64_t *salts) {
    return ((word >> 32) + salts[0]) * ((word & UINT32_MAX) + salts[1]);
}

/* Pair-multiply hashing is universal, and the salts are new in each run, so no table can be made
 * whose keys collide. The last step breaks up the even spacing of keys that count upward. */
static inline uint64_t hash_of(Groups *groups, Probe probe) {
    if (UNLIKELY(2 * probe.whole >= groups->salt_count))
        draw_salts(groups, 2 * probe.whole + 2);
    uint64_t sum = salted(probe.tail, groups->salts + 2 * probe.whole);
    for (size_t i = 0; i < probe.whole; i++)
        sum += salted(word_load(probe.bytes + i * sizeof(Word)), groups->salts + 2 * i);
    return (sum ^ sum >> 32) * UINT64_C(0x9E3779B97F4A7C15);
}

/* A shorter key differs at its last NUL, if not before, so nothing past that is read. */
static inline bool is_key(const char *key, Probe probe) {
    for (size_t at = 0; at < probe.whole * sizeof(Word); at += sizeof(Word))
        if (word_load(key + at) != word_load(probe.bytes + at))
            return false;
    return word_load(key + probe.whole * sizeof(Word)) == probe.tail;
}

static inline size_t first_place(const Groups *groups, uint64_t hash) {
    return (size_t)(hash >> (64 - groups->bits));
}

static inline size_t next_place(const Groups *groups, size_t place) {
    return (place + 1) & (((size_t)1 << groups->bits) - 1);
}

static void put(const Groups *groups, GroupSlot slot) {
    size_t place = first_place(groups, slot.hash);
    while (groups->slots[place].group)
        place = next_place(groups, place);
    groups->slots[place] = slot;
}

/* While the slots are few they are kept nearly empty, so that a search seldom takes a second step.
 */
static void make_room(Groups *groups) {
    const size_t capacity = (size_t)1 << groups->bits;
    if (groups->count < (groups->bits < ROOMY_BITS ? capacity / 4 : capacity / 4 * 3))
        return;
    GroupSlot *old = groups->slots;
    groups->slots = memory_zeroed(2 * capacity, sizeof(GroupSlot));
    groups->bits++;
    for (size_t i = 0; i < capacity; i++)
        if (old[i].group)
            put(groups, old[i]);
    free(old);
}

static NEVER_INLINE Group *add(Groups *groups, const char *bytes, size_t length, uint64_t hash) {
    const size_t room = (length / sizeof(Word) + 1) * sizeof(Word);
    Group *group =
        arena_alloc(&groups->arena, sizeof *group + groups->tally_count * sizeof(Tally) + room);
    *group = (Group){0};
    char *key = (char *)(group->tallies + groups->tally_count);
    word_store(key + room - sizeof(Word), 0);
    memcpy(key, bytes, length);
    make_room(groups);
    put(groups, (GroupSlot){hash, group});
    *(groups->count++ ? &groups->last->next : &groups->first) = group;
    return groups->last = group;
}

Group *groups_find(Groups *groups, Slice key) {
    const size_t rest = key.length % sizeof(Word);
    const Probe probe = {key.bytes, key.length / sizeof(Word),
                         word_load(key.bytes + key.length - rest) & (((Word)1 << 8 * rest) - 1)};
    const uint64_t hash = hash_of(groups, probe);
    for (size_t place = first_place(groups, hash);; place = next_place(groups, place)) {
        const GroupSlot slot = groups->slots[place];
        if (UNLIKELY(!slot.group))
            return add(groups, key.bytes, key.length, hash);
        if (slot.hash == hash && is_key(group_key(groups, slot.group), probe))
            return slot.group;
    }
}
