/* Eight bytes of text at once. A loop over the bytes of a short number or cell costs mostly the
 * mispredicted branch that ends it, and these have none. The first byte is the lowest. */
#ifndef CALC_BASE_WORD_H
#define CALC_BASE_WORD_H

#include <stdint.h>
#include <string.h>

typedef uint64_t Word;

#define WORD_OF(byte) (UINT64_C(0x0101010101010101) * (unsigned char)(byte))

static inline Word word_in_text_order(Word word) {
#if defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    return __builtin_bswap64(word);
#else
    return word;
#endif
}

/* All eight bytes must be there to read. A Text has room for that after any of its own. */
static inline Word word_load(const char *bytes) {
    Word word;
    memcpy(&word, bytes, sizeof word);
    return word_in_text_order(word);
}

static inline void word_store(char *bytes, Word word) {
    word = word_in_text_order(word);
    memcpy(bytes, &word, sizeof word);
}

/* These set a bit in the first byte that fits, in none before it, and perhaps in later ones. */
static inline Word word_find_below(Word word, char bound) {
    return (word - WORD_OF(bound)) & ~word & WORD_OF(0x80);
}

static inline Word word_find(Word word, char byte) {
    return word_find_below(word ^ WORD_OF(byte), 1);
}

/* The zero bytes at the start, and at the end, of a word that is not 0. */
static inline unsigned word_leading_zeros(Word word) {
    return (unsigned)__builtin_ctzll(word) / 8;
}

static inline unsigned word_trailing_zeros(Word word) {
    return (unsigned)__builtin_clzll(word) / 8;
}

/* Between a number below 10^8 and its digits as the bytes 0 to 9. Each step works on all the
 * halves, quarters or pairs together. */
static inline uint32_t word_to_number(Word digits) {
    digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
    digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF;
    return (uint32_t)(digits * 10000 + (digits >> 32));
}

static inline Word word_of_number(uint32_t number) {
    const Word halves = number / 10000 | (Word)(number % 10000) << 32;
    const Word hundreds = (halves * 10486 >> 20) & 0x0000007F0000007F;
    const Word pairs = hundreds | (halves - 100 * hundreds) << 16;
    const Word tens = (pairs * 103 >> 10) & 0x000F000F000F000F;
    return tens | (pairs - 10 * tens) << 8;
}

#endif
