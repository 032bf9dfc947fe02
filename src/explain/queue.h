/* A priority queue of indices. Ties go to the lower index, so a search takes the same course on
 * every machine. All zeros is an empty queue. */
#ifndef SLR_EXPLAIN_QUEUE_H
#define SLR_EXPLAIN_QUEUE_H

#include "base/vector.h"

/* Costs saturate: the shortest sentence of a grammar can be exponentially long. */
typedef uint32_t Cost;
#define COST_UNREACHED NONE
#define COST_MOST (NONE - 1)

static inline Cost cost_add(Cost a, Cost b) {
  return a < COST_MOST && b < COST_MOST - a ? a + b : COST_MOST;
}

/* A binary heap; an entry is its cost above its index. */
typedef VECTOR(uint64_t) Queue;

void queue_push(Arena *arena, Queue *queue, Cost cost, uint32_t index);

/* The queue is not empty. */
static inline Cost queue_least(const Queue *queue) { return (Cost)(queue->at[0] >> 32); }

/* Removes the cheapest index. The queue is not empty. */
uint32_t queue_pop(Queue *queue);

#endif
