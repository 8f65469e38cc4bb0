/* The vector instructions and the portable way, against a loop over the bytes. */
#include "base/block.h"
#include "tests/unit/check.h"

static void both_ways_find_the_same_bytes(void) {
    static const unsigned char cares[] = {0xFF, 0xF0, 0x40, 0xC0};
    char bytes[2 * BLOCK_BYTES];
    for (int trial = 0; trial < 100000; trial++) {
        const unsigned char care = RANDOM_OF(cares);
        const unsigned char wanted = (unsigned char)(random_bits() >> 20) & care;
        /* Neighbours of the wanted byte are where a carry would show. */
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (char)(random_below(2) ? wanted + random_below(3) - 1 : random_below(256));
        const char *block = bytes + random_below(BLOCK_BYTES);
        Mask expected = 0;
        for (unsigned i = 0; i < BLOCK_BYTES; i++)
            expected |= (Mask)((block[i] & care) == wanted) << i;
        if (!CHECK(block_match(block, care, wanted) == expected &&
                       block_match_words(block, care, wanted) == expected,
                   "%#x under %#x, in trial %d", wanted, care, trial))
            break;
    }
}

SUITE(block, TEST(both_ways_find_the_same_bytes))
