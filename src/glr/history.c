#include "glr/history.h"

#include "glr/order.h"

enum { FEWEST_FORGOTTEN = 1 << 13, LONGEST_EDGE = 64 };

void history_begin(History *history) {
  history->steps.count = history->roots.count = history->copied = 0;
  history->forget_at = FEWEST_FORGOTTEN;
}

/* Both vectors have room. */
static inline void append(History *history, const Grammar *grammar, Step step) {
  Indices *roots = &history->roots;
  PastId id = history->steps.count++;
  roots->count -= label_arity(grammar, step.label);
  step.size = roots->count > 0 ? id - LAST(*roots) : id + 1;
  history->steps.at[id] = step;
  roots->at[roots->count++] = id;
}

/* Goes backwards, so that it meets each rule before its children, and packs what stays at the end.
 * An inline helper is a part of its rule, and stays with it. */
static void forget(History *history, const Driver *driver) {
  const Grammar *grammar = driver->tables->grammar;
  Step *steps = history->steps.at;
  uint32_t count = history->steps.count, kept = count, root_start = count, edge = 0;
  Offset root_first = 0;
  for (uint32_t unread = count; unread > 0;) {
    Step step = steps[unread - 1];
    if (unread == root_start) {
      root_start -= step.size;
      root_first = step.first;
      edge = 0;
    }
    bool stays = step.size == 1 || step.first >= step.end ||
                 step.end + HORIZON >= driver->cursor.previous_end ||
                 (step.first == root_first && edge++ < LONGEST_EDGE) ||
                 driver->tables->order->roles[label_symbol(grammar, step.label)] == ROLE_INLINE;
    unread -= stays ? 1 : step.size;
    if (!stays) step.label = label_of(FOR_FORGOTTEN, label_subject(step.label));
    steps[--kept] = step;
  }
  RESERVE(driver->arena, history->roots, count - kept);
  history->steps.count = history->roots.count = 0;
  for (; kept < count; kept++) append(history, grammar, steps[kept]);
  history->forget_at = 3 * history->steps.count + FEWEST_FORGOTTEN;
}

void history_update(History *history, const Driver *driver) {
  const Grammar *grammar = driver->tables->grammar;
  RESERVE(driver->arena, history->steps, driver->steps.count - history->copied);
  RESERVE(driver->arena, history->roots, driver->steps.count - history->copied);
  for (; history->copied < driver->steps.count; history->copied++) {
    Step step = driver->steps.at[history->copied];
    if (label_occasion(step.label) == FOR_REDUCED || is_shift(grammar, step.label)) {
      append(history, grammar, step);
    } else if (label_occasion(step.label) == FOR_POPPED) {
      history->steps.count -= history->steps.at[POP(history->roots)].size;
    }
  }
  if (history->steps.count >= history->forget_at && !history->keeps_all) forget(history, driver);
}
