#include "base/interner.h"

static uint32_t hash_key(const uint32_t *key, uint32_t length) {
  uint64_t hash = length;
  for (uint32_t i = 0; i < length; i++) {
    hash = ((hash << 23 | hash >> 41) ^ key[i]) * UINT64_C(0x9E3779B97F4A7C15);
  }
  return (uint32_t)(hash >> 32);
}

static void rehash(Arena *arena, Interner *interner) {
  size_t count = interner->slot_count ? (size_t)interner->slot_count * 2 : 64;
  uint32_t *slots = arena_indices(arena, count < NONE ? count : SIZE_MAX);
  for (uint32_t number = 0; number < interner->keys.count; number++) {
    size_t slot = interner->keys.at[number].hash & (count - 1);
    while (slots[slot] != NONE) slot = (slot + 1) & (count - 1);
    slots[slot] = number;
  }
  arena_release(arena, interner->slots);
  interner->slots = slots;
  interner->slot_count = (uint32_t)count;
}

static bool same_words(const uint32_t *a, const uint32_t *b, uint32_t length) {
  for (uint32_t i = 0; i < length; i++) {
    if (a[i] != b[i]) return false;
  }
  return true;
}

uint32_t intern(Arena *arena, Interner *interner, const uint32_t *key, uint32_t length) {
  if (interner->keys.count >= interner->slot_count / 2) rehash(arena, interner);
  uint32_t hash = hash_key(key, length), mask = interner->slot_count - 1;
  uint32_t slot = hash & mask;
  for (; interner->slots[slot] != NONE; slot = (slot + 1) & mask) {
    uint32_t number = interner->slots[slot];
    InternedKey known = interner->keys.at[number];
    if (known.hash == hash && known.length == length &&
        same_words(interned_key(interner, number), key, length)) {
      return number;
    }
  }
  RESERVE(arena, interner->words, (size_t)length + 1); /* never NULL, even for an empty key */
  PUSH(arena, interner->keys, (InternedKey){interner->words.count, length, hash});
  for (uint32_t i = 0; i < length; i++) interner->words.at[interner->words.count++] = key[i];
  return interner->slots[slot] = interner->keys.count - 1;
}

void interner_clear(Interner *interner) {
  /* Key by key, so that clearing costs what filling did, however large the table once grew. */
  uint32_t mask = interner->slot_count - 1;
  for (uint32_t number = 0; number < interner->keys.count; number++) {
    uint32_t slot = interner->keys.at[number].hash & mask;
    while (interner->slots[slot] != number) slot = (slot + 1) & mask;
    interner->slots[slot] = NONE;
  }
  interner->keys.count = interner->words.count = 0;
}
