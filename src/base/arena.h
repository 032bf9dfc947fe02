/* Memory that belongs to someone else.
 *
 * Every block has an owner in the host before the core sees it, and a host that cannot go on (no
 * memory, an interrupt) leaves by longjmp. So the core never checks a result and never cleans up.
 * Each allocation is a block of its own: prefer a few flat arrays to many small objects. */
#ifndef SLR_BASE_ARENA_H
#define SLR_BASE_ARENA_H

#include "base/visibility.h"

/* The absent value of every index type. */
#define NONE UINT32_MAX

typedef struct Arena Arena;

typedef struct {
  /* Does not return if it fails, which it must for SIZE_MAX. */
  void *(*allocate)(Arena *arena, size_t size);
  void (*release)(Arena *arena, void *block);
  /* Lets the host show progress, or stop the work. */
  void (*poll)(Arena *arena, const char *phase, uint32_t done);
  /* Calls `work(data)` while the arena has a new scratch, which ends with that call. */
  void (*with_scratch)(Arena *arena, void (*work)(void *data), void *data);
} Host;

struct Arena {
  const Host *host;
  Arena *scratch; /* for what the result does not keep; its own scratch is itself */
};

/* Returns `count` zeroed elements. */
void *arena_allocate(Arena *arena, size_t count, size_t size);
#define ALLOCATE(arena, Type, count) ((Type *)arena_allocate(arena, count, sizeof(Type)))

/* Returns `count` indices, all NONE. */
uint32_t *arena_indices(Arena *arena, size_t count);

/* Moves the first `used` elements of `block` to a larger one, whose tail is not zeroed. */
void *arena_grow(Arena *arena, void *block, size_t used, size_t count, size_t size);

/* Gives a block back before its arena ends. NULL is fine. */
void arena_release(Arena *arena, void *block);

/* Call once a round in every long loop, with a count of the rounds. */
static inline void arena_poll(Arena *arena, const char *phase, uint32_t done) {
  if (done % 1024 == 1023) arena->host->poll(arena, phase, done + 1);
}

#endif
