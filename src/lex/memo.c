#include "lex/memo.h"

/* A regex with a long period has walks in many states at once. So that their entries take little
 * memory, every second checkpoint holds only this many, every fourth twice as many, and so on. */
enum { FEWEST_ENTRIES = 4 };

static bool has_room(Offset at, uint32_t entry_count) {
  Offset number = at / MEMO_STRIDE;
  return entry_count / FEWEST_ENTRIES < (number & (~number + 1));
}

void memo_reset(Memo *memo) {
  memo->reach = memo->forget_at = memo->passed.count = 0;
  memo_move_to(memo, 1);
}

static void pass(Arena *arena, Memo *memo, Trail *trail, uint32_t entry, Offset at) {
  if (trail->from == NOWHERE) trail->from = at;
  trail->jumped_to = NOWHERE;
  PUSH(arena, memo->passed, entry);
}

static Slice jump(Arena *arena, Memo *memo, Trail *trail, uint32_t entry, Progress *progress) {
  OutcomeId id = memo->entries.at[entry].outcome;
  Outcome outcome = memo->outcomes.at[id];
  bool is_first = trail->from == NOWHERE;
  pass(arena, memo, trail, entry, progress->at);
  if (is_first) trail->jumped_to = outcome.stop.at;
  if (outcome.from == progress->at) trail->replaces = id;
  if (outcome.stop.open == DFA_DEAD || outcome.stop.open_at < progress->at) {
    outcome.stop.open = progress->open;
    outcome.stop.open_at = progress->open_at;
  }
  *progress = outcome.stop;
  return outcome.matches;
}

Slice memo_recall(Arena *arena, Memo *memo, Trail *trail, Progress *progress) {
  Indices *checkpoints = &memo->checkpoints;
  Offset index = (progress->at - memo->base) / MEMO_STRIDE;
  uint32_t head = index < checkpoints->count ? checkpoints->at[index] : NONE, count = 0;
  for (uint32_t entry = head; entry != NONE; entry = memo->entries.at[entry].next, count++) {
    if (memo->entries.at[entry].state != progress->state) continue;
    return jump(arena, memo, trail, entry, progress);
  }
  if (progress->at - trail->first > SHORT_WALK && has_room(progress->at, count)) {
    while (checkpoints->count <= index) PUSH(arena, *checkpoints, NONE);
    PUSH(arena, memo->entries, (MemoEntry){progress->state, NONE, head});
    checkpoints->at[index] = memo->entries.count - 1;
    pass(arena, memo, trail, checkpoints->at[index], progress->at);
  }
  return (Slice){0, 0};
}

/* A token that comes in many chunks writes over its outcome, and so needs no more memory. */
void trail_record(Arena *arena, Memo *memo, const Trail *trail, Progress stop,
                  const Matches *matches) {
  OutcomeId id = trail->replaces;
  if (id == NONE || memo->outcomes.at[id].matches.count < matches->count) {
    id = memo->outcomes.count;
    PUSH(arena, memo->outcomes, (Outcome){.matches.first = memo->matches.count});
    RESERVE(arena, memo->matches, matches->count);
    memo->matches.count += matches->count;
  }
  Slice slice = {memo->outcomes.at[id].matches.first, matches->count};
  for (uint32_t i = 0; i < slice.count; i++) memo->matches.at[slice.first + i] = matches->at[i];
  memo->outcomes.at[id] = (Outcome){stop, slice, trail->from};
  for (uint32_t i = trail->start; i < memo->passed.count; i++) {
    memo->entries.at[memo->passed.at[i]].outcome = id;
  }
}
