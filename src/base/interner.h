/* Numbers distinct sequences of indices from 0, in the order they are first seen: kernels, sets of
 * NFA states, search configurations. All zeros is an empty interner. */
#ifndef SLR_BASE_INTERNER_H
#define SLR_BASE_INTERNER_H

#include "base/vector.h"

typedef struct {
  uint32_t start, length, hash;
} InternedKey;

typedef struct {
  Indices words;
  VECTOR(InternedKey) keys;
  uint32_t *slots;
  uint32_t slot_count; /* a power of two */
} Interner;

/* The number of `key`, which is new if it equals the count of keys before the call.
 * `key` must not point into the interner. */
uint32_t intern(Arena *arena, Interner *interner, const uint32_t *key, uint32_t length);

/* Lasts until the next call of `intern`. */
static inline const uint32_t *interned_key(const Interner *interner, uint32_t number) {
  return interner->words.at + interner->keys.at[number].start;
}

/* Forgets every key and keeps the memory. */
void interner_clear(Interner *interner);

#endif
