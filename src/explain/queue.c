#include "explain/queue.h"

void queue_push(Arena *arena, Queue *queue, Cost cost, uint32_t index) {
  uint64_t entry = (uint64_t)cost << 32 | index;
  size_t hole = queue->count;
  PUSH(arena, *queue, entry);
  for (; hole > 0 && queue->at[(hole - 1) / 2] > entry; hole = (hole - 1) / 2) {
    queue->at[hole] = queue->at[(hole - 1) / 2];
  }
  queue->at[hole] = entry;
}

uint32_t queue_pop(Queue *queue) {
  uint64_t cheapest = queue->at[0], entry = POP(*queue);
  size_t hole = 0;
  for (size_t child = 1; child < queue->count; child = 2 * hole + 1) {
    if (child + 1 < queue->count && queue->at[child + 1] < queue->at[child]) child++;
    if (entry <= queue->at[child]) break;
    queue->at[hole] = queue->at[child];
    hole = child;
  }
  queue->at[hole] = entry;
  return (uint32_t)cheapest;
}
