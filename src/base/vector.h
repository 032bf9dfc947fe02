/* Arrays that grow in an arena. All zeros is an empty vector. Growth moves the elements, so a
 * pointer into a vector lasts only until the next push. */
#ifndef SLR_BASE_VECTOR_H
#define SLR_BASE_VECTOR_H

#include "base/arena.h"

#define VECTOR(Type)                                                                               \
  struct {                                                                                         \
    Type *at;                                                                                      \
    uint32_t count, capacity;                                                                      \
  }

typedef VECTOR(uint32_t) Indices;

void *vector_grow(Arena *arena, void *at, uint32_t count, uint32_t *capacity, size_t extra,
                  size_t size);

/* Makes room for `extra` more elements. */
#define RESERVE(arena, vector, extra)                                                              \
  ((vector).capacity - (vector).count >= (extra)                                                   \
       ? (void)0                                                                                   \
       : (void)((vector).at = vector_grow(arena, (vector).at, (vector).count, &(vector).capacity,  \
                                          extra, sizeof *(vector).at)))

/* The value may read the vector's elements, and its count from before the push. */
#define PUSH(arena, vector, ...)                                                                   \
  (RESERVE(arena, vector, 1U), (vector).at[(vector).count] = (__VA_ARGS__), (void)(vector).count++)

#define POP(vector) ((vector).at[--(vector).count])
#define LAST(vector) ((vector).at[(vector).count - 1])

void indices_sort(uint32_t *indices, uint32_t count);

#endif
