/* Passes over a run of like bytes sixteen at a time: the inside of a string, a name, indentation.
 * It is only a shortcut. It may stop anywhere in the run, and without SSE2 it does not move. */
#ifndef SLR_LEX_RUNS_H
#define SLR_LEX_RUNS_H

#include "base/bitset.h"

enum { RUN_RANGES = 4, RUN_STRIDE = 16 };

/* Byte b is in range i if b + shift[i], as a signed byte, is above floor[i]. Each number stands
 * RUN_STRIDE times. */
typedef struct {
  uint8_t shift[RUN_RANGES][RUN_STRIDE], floor[RUN_RANGES][RUN_STRIDE];
} Run;

/* Takes the widest ranges among the marked ASCII bytes but NUL. Returns false if there are none. */
bool run_init(Run *run, const bool marked[128]);

#ifdef SLR_SSE2
static inline __m128i load_block(const uint8_t *at) {
  return _mm_loadu_si128((const __m128i *)(const void *)at);
}

static inline __m128i in_range(const Run *run, int range, __m128i block) {
  return _mm_cmpgt_epi8(_mm_add_epi8(block, load_block(run->shift[range])),
                        load_block(run->floor[range]));
}

static inline const uint8_t *run_skip(const Run *run, const uint8_t *at, const uint8_t *end) {
  for (; end - at >= RUN_STRIDE; at += RUN_STRIDE) {
    __m128i block = load_block(at);
    __m128i inside = _mm_or_si128(_mm_or_si128(in_range(run, 0, block), in_range(run, 1, block)),
                                  _mm_or_si128(in_range(run, 2, block), in_range(run, 3, block)));
    uint32_t outside = (uint32_t)_mm_movemask_epi8(inside) ^ 0xFFFF;
    if (outside) return at + lowest_bit(outside);
  }
  return at;
}
#else
static inline const uint8_t *run_skip(const Run *run, const uint8_t *at, const uint8_t *end) {
  (void)run;
  (void)end;
  return at;
}
#endif

#endif
