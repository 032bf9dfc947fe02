#include "regex/charsets.h"

enum { FIRST_LEAD = 0xC2, LAST_LEAD = 0xF4, OUT = NONE - 1 };

typedef struct {
  Arena *arena;
  Charsets *charsets;
  const uint32_t *range, *end; /* the ranges that do not lie below the characters in hand */
} Encoder;

static uint32_t lesser(uint32_t a, uint32_t b) { return a < b ? a : b; }
static uint32_t greater(uint32_t a, uint32_t b) { return a > b ? a : b; }

/* Adds an arc to the step that begins at `start` of the key. `target` is a step, OUT or NONE. */
static void add_arc(Encoder *encoder, uint32_t start, Letter low, Letter high, uint32_t target) {
  Indices *key = &encoder->charsets->key;
  if (target == NONE || low > high) return;
  if (key->count > start && LAST(*key) == target && key->at[key->count - 2] + 1 == low) {
    key->at[key->count - 2] = high;
    return;
  }
  PUSH(encoder->arena->scratch, *key, low);
  PUSH(encoder->arena->scratch, *key, high);
  PUSH(encoder->arena->scratch, *key, target);
}

/* Takes the arcs from `start` off the key, and returns their step's number within the set. */
static uint32_t finish_step(Encoder *encoder, uint32_t start) {
  Charsets *charsets = encoder->charsets;
  const uint32_t *arc = charsets->key.at + start, length = charsets->key.count - start;
  uint32_t known = charsets->known.keys.count;
  uint32_t step = intern(encoder->arena->scratch, &charsets->known, arc, length);
  charsets->key.count = start;
  if (step < known) return step;
  PUSH(encoder->arena, charsets->steps, (Slice){charsets->arcs.count, length / 3});
  for (const uint32_t *end = arc + length; arc < end; arc += 3) {
    PUSH(encoder->arena, charsets->arcs,
         (LetterArc){(uint16_t)arc[0], (uint16_t)arc[1], arc[2] == OUT ? 0 : step - arc[2]});
  }
  return step;
}

/* What reads the last `tail` bytes of the members whose bytes before those stand for `first`.
 * The scanner lets no code below `least` through, nor any past Unicode's last. */
/* NOLINTNEXTLINE(misc-no-recursion): a character has three such bytes at most */
static uint32_t read_tail(Encoder *encoder, uint32_t first, uint32_t tail, uint32_t least) {
  uint32_t low = greater(first, least), end = lesser(first + (1U << 6 * tail), CODE_BYTES);
  while (encoder->range < encoder->end && encoder->range[1] < low) encoder->range += 2;
  if (low >= end || encoder->range == encoder->end || encoder->range[0] >= end) return NONE;
  uint32_t start = encoder->charsets->key.count;
  if (tail == 0 || (encoder->range[0] <= low && encoder->range[1] >= end - 1)) {
    uint32_t any = OUT;
    for (; tail > 0; tail--, any = finish_step(encoder, start)) {
      add_arc(encoder, start, 0x80, 0xBF, any);
    }
    return any;
  }
  for (Letter byte = 0x80; byte < 0xC0; byte++, first += 1U << 6 * (tail - 1)) {
    add_arc(encoder, start, byte, byte, read_tail(encoder, first, tail - 1, least));
  }
  return finish_step(encoder, start);
}

/* The arcs for the members of a range that are one letter long. */
static void add_letters(Encoder *encoder, uint32_t first, uint32_t last) {
  add_arc(encoder, 0, first, lesser(last, 0x7F), OUT);
  if (last < CODE_BYTES) return;
  Letter low = greater(first, CODE_BYTES + 0x80) - CODE_BYTES, high = last - CODE_BYTES;
  if (first <= CODE_BYTES) {
    add_arc(encoder, 0, low, lesser(high, FIRST_LEAD - 1), OUT);
    add_arc(encoder, 0, LAST_LEAD + 1, high, OUT);
  } else {
    add_arc(encoder, 0, low, high, OUT);
  }
  add_arc(encoder, 0, STRAY + greater(low, FIRST_LEAD), STRAY + lesser(high, LAST_LEAD), OUT);
}

void charsets_add(Arena *arena, Charsets *charsets, const Indices *bounds) {
  static const uint32_t least_by_tail[] = {0, 0x80, 0x800, 0x10000};
  RESERVE(arena->scratch, charsets->key, 1U);
  RESERVE(arena, charsets->arcs, 1U);
  interner_clear(&charsets->known);
  uint32_t first_step = charsets->steps.count;
  Encoder encoder = {arena, charsets, bounds->at, bounds->at + bounds->count};
  for (uint32_t i = 0; i < bounds->count; i += 2) {
    add_letters(&encoder, bounds->at[i], bounds->at[i + 1]);
  }
  for (Letter lead = FIRST_LEAD; lead <= LAST_LEAD && encoder.range < encoder.end; lead++) {
    uint32_t tail = tail_length(lead), first = (lead & 0x3FU >> tail) << 6 * tail;
    add_arc(&encoder, 0, lead, lead, read_tail(&encoder, first, tail, least_by_tail[tail]));
  }
  /* It leads to every other step, so it is a new one. */
  PUSH(arena, charsets->sets, (Slice){first_step, finish_step(&encoder, 0) + 1});
}
