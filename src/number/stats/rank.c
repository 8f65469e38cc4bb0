#include "number/stats/rank.h"

static ALWAYS_INLINE bool is_less(Arithmetic *arithmetic, Value a, Value b) {
    return a.form == b.form && value_is_short(a) ? a.digits < b.digits
                                                 : value_order(arithmetic, a, b) < 0;
}

/* Moves to the front those below the pivot, or else those not above it, and counts them. Each step
 * swaps, so that no branch waits on a comparison. */
static ALWAYS_INLINE size_t partition(Arithmetic *arithmetic, Value *values, size_t count,
                                      Value pivot, bool or_equal) {
    size_t front = 0;
    for (size_t i = 0; i < count; i++) {
        const Value x = values[i];
        values[i] = values[front];
        values[front] = x;
        front += or_equal ? !is_less(arithmetic, pivot, x) : is_less(arithmetic, x, pivot);
    }
    return front;
}

/* The pivots are scattered, so no usual order of the values is slow. */
static Value choose_pivot(const Value *values, size_t count, uint64_t *seed) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return values[(*seed >> 24) % count];
}

/* Hoare's selection. */
Value rank_select(Arithmetic *arithmetic, Value *values, size_t count, size_t rank) {
    for (uint64_t seed = count; count > 1;) {
        const Value pivot = choose_pivot(values, count, &seed);
        size_t front = partition(arithmetic, values, count, pivot, false);
        if (rank < front) {
            count = front;
            continue;
        }
        if (front == 0) {
            front = partition(arithmetic, values, count, pivot, true);
            if (rank < front)
                break;
        }
        values += front;
        count -= front;
        rank -= front;
    }
    return values[rank];
}

typedef struct Leader {
    Value value;
    size_t count;
} Leader;

/* Quicksort, but for the parts that are too small to hold a rival. It recurses into the smaller. */
static void find_leader(Arithmetic *arithmetic, Value *values, size_t count, Leader *leader) {
    for (uint64_t seed = count; count >= leader->count;) {
        const Value pivot = choose_pivot(values, count, &seed);
        const size_t below = partition(arithmetic, values, count, pivot, false);
        const size_t equal = partition(arithmetic, values + below, count - below, pivot, true);
        const size_t above = count - below - equal;
        if (equal > leader->count ||
            (equal == leader->count && is_less(arithmetic, pivot, leader->value)))
            *leader = (Leader){pivot, equal};
        if (below < above) {
            find_leader(arithmetic, values, below, leader);
            values += below + equal;
            count = above;
        } else {
            find_leader(arithmetic, values + below + equal, above, leader);
            count = below;
        }
    }
}

Value rank_commonest(Arithmetic *arithmetic, Value *values, size_t count) {
    Leader leader = {values[0], 1};
    find_leader(arithmetic, values, count, &leader);
    return leader.value;
}
