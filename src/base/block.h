/* Thirty-two bytes of text at once. Each test gives a mask with a bit for each byte, the first
 * byte's lowest. All the bytes must be there to read, and a Text has room for that after any of its
 * own.
 *
 * SSE2 and NEON are part of every x86-64 and ARM64, so nothing is chosen at run time. */
#ifndef CALC_BASE_BLOCK_H
#define CALC_BASE_BLOCK_H

#include "base/compiler.h"
#include "base/word.h"

enum { BLOCK_BYTES = 32 };

typedef uint32_t Mask;

static inline unsigned mask_first(Mask mask) {
    return (unsigned)__builtin_ctz(mask);
}

/* The bytes that equal `wanted` in the bits of `care`. This is the portable way, a word at a time.
 */
static inline Mask block_match_words(const char *bytes, unsigned char care, unsigned char wanted) {
    Mask mask = 0;
    for (unsigned at = 0; at < BLOCK_BYTES; at += sizeof(Word)) {
        const Word differences = (word_load(bytes + at) & WORD_OF(care)) ^ WORD_OF(wanted);
        const Word zeros =
            ~(((differences & WORD_OF(0x7F)) + WORD_OF(0x7F)) | differences) & WORD_OF(0x80);
        mask |= (Mask)(zeros * UINT64_C(0x0002040810204081) >> 56) << at;
    }
    return mask;
}

#if defined __SSE2__
#include <emmintrin.h>

static ALWAYS_INLINE Mask block_match(const char *bytes, unsigned char care, unsigned char wanted) {
    Mask mask = 0;
    for (unsigned at = 0; at < BLOCK_BYTES; at += sizeof(__m128i)) {
        __m128i half;
        memcpy(&half, bytes + at, sizeof half);
        half = _mm_and_si128(half, _mm_set1_epi8((char)care));
        mask |= (Mask)_mm_movemask_epi8(_mm_cmpeq_epi8(half, _mm_set1_epi8((char)wanted))) << at;
    }
    return mask;
}
#elif defined __ARM_NEON && defined __AARCH64EL__
#include <arm_neon.h>

/* Each byte that matches keeps its own bit of eight, and three rounds of adding gather them. */
static ALWAYS_INLINE Mask block_match(const char *bytes, unsigned char care, unsigned char wanted) {
    const uint8x16_t bits = vreinterpretq_u8_u64(vdupq_n_u64(UINT64_C(0x8040201008040201)));
    uint8x16_t halves[2];
    for (size_t i = 0; i < COUNT_OF(halves); i++) {
        const uint8x16_t half = vld1q_u8((const uint8_t *)bytes + i * sizeof half);
        halves[i] = vandq_u8(vceqq_u8(vandq_u8(half, vdupq_n_u8(care)), vdupq_n_u8(wanted)), bits);
    }
    uint8x16_t sums = vpaddq_u8(halves[0], halves[1]);
    sums = vpaddq_u8(sums, sums);
    return vgetq_lane_u32(vreinterpretq_u32_u8(vpaddq_u8(sums, sums)), 0);
}
#else
#define block_match block_match_words
#endif

static ALWAYS_INLINE Mask block_find(const char *bytes, char byte) {
    return block_match(bytes, 0xFF, (unsigned char)byte);
}

#endif
