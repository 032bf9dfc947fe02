#include "base/arena.h"

static void *allocate(Arena *arena, size_t count, size_t size) {
  bool overflows = size != 0 && count > SIZE_MAX / size;
  return arena->host->allocate(arena, overflows ? SIZE_MAX : count * size);
}

void *arena_allocate(Arena *arena, size_t count, size_t size) {
  void *block = allocate(arena, count, size);
  return memset(block, 0, count * size);
}

uint32_t *arena_indices(Arena *arena, size_t count) {
  uint32_t *block = allocate(arena, count, sizeof *block);
  return memset(block, 0xFF, count * sizeof *block);
}

void *arena_grow(Arena *arena, void *block, size_t used, size_t count, size_t size) {
  void *larger = allocate(arena, count, size);
  if (used > 0) memcpy(larger, block, used * size);
  arena_release(arena, block);
  return larger;
}

void arena_release(Arena *arena, void *block) {
  if (block) arena->host->release(arena, block);
}
