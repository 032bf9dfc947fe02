#include "repair/repair.h"

#include "repair/cheapest.h"

/* In tokens. A detour must get NEAR past an error to have explained it. */
enum { NEAR = 40, FAR = 200, VERY_FAR = 50000 };
enum { DETOUR_STEPS = 200000, QUICK_DETOUR_STEPS = 15000, STEPS_PER_TOKEN = 16 };
enum { MOST_DELETED = 2, MOST_ENTRIES = 2, BYTES_TO_MERGE = 128 };

/* Reaches beyond any count of tokens. */
#define TO_THE_END (NONE - 1) /* of the text, where something is still open */
#define ALL_THE_WAY NONE

/* How many tokens the parse goes on for. To go on for `most` is as good as all the way. */
static uint32_t reach(Trials *trials, Trial trial, uint32_t most) {
  if (trial_parse_on(trials, &trial, most, NOWHERE)) return ALL_THE_WAY;
  bool at_end = trial.cursor.offset == trials->driver->source.scanner.text.end;
  return at_end && trial.shifts >= SHIFTS_TO_SUCCEED ? TO_THE_END : trial.shifts;
}

typedef struct {
  Trials *trials;
  Interner merged;
  uint32_t most;     /* tokens to try a repair on */
  bool is_desperate; /* then it may leave something open, which is one more error */
  TrialId best;
  uint32_t best_reach;
} Detours;

/* Most repairs that last at all soon leave the parser as another did, and only the first goes on.
 */
static void consider(Detours *detours, TrialId id) {
  Trials *trials = detours->trials;
  Trial trial = trials->all.at[id];
  Offset horizon = trials->all.at[0].cursor.offset + BYTES_TO_MERGE;
  if (trial_parse_on(trials, &trial, NONE, horizon) && !trial.accepted &&
      !trial_is_new(trials, &detours->merged, &trial, 0)) {
    return;
  }
  uint32_t found = reach(trials, trial, detours->most);
  if (found <= detours->best_reach || (found == TO_THE_END && !detours->is_desperate)) return;
  detours->best = id;
  detours->best_reach = found;
}

/* After a slip that was noticed late, such as a missing opening bracket, the parser may be where
 * the rest of the text does not belong, and the way out takes more insertions than an exhaustive
 * search can try. This one is breadth first too, but enters each state only a few times. Returns
 * the first repair that reaches furthest, if that is beyond `least`; or NONE. */
static TrialId find_detour(Trials *trials, uint32_t least, bool is_desperate) {
  Driver *driver = trials->driver;
  const Tables *tables = driver->tables;
  Arena *scratch = driver->arena->scratch;
  uint64_t limit = trials_steps(trials) + (uint64_t)least * STEPS_PER_TOKEN +
                   (is_desperate ? DETOUR_STEPS : QUICK_DETOUR_STEPS);
  Detours detours = {trials, .most = least + 10 * FAR, is_desperate, NONE, least};
  uint8_t *entries = ALLOCATE(scratch, uint8_t, tables->automaton->states.count);
  Interner stacks = {0};
  Indices queue = {0};
  PUSH(scratch, queue, 0);
  for (uint32_t i = 0; i < queue.count && trials_steps(trials) < limit; i++) {
    TrialId id = queue.at[i];
    for (uint32_t deleted = 0; id != NONE; deleted++) {
      consider(&detours, id);
      id = deleted < MOST_DELETED ? trials_add_deletion(trials, id) : NONE;
    }
    if (detours.best_reach == ALL_THE_WAY) break;
    for (SymbolId terminal = 0; terminal < end_symbol(tables->grammar); terminal++) {
      id = trials_add_insertion(trials, queue.at[i], terminal);
      if (id == NONE) continue;
      const Trial *trial = &trials->all.at[id];
      StateId state = row_state(tables, virtual_top(&driver->stacks, trial->stack));
      if (entries[state] == MOST_ENTRIES || !trial_is_new(trials, &stacks, trial, 0)) continue;
      entries[state]++;
      PUSH(scratch, queue, id);
    }
  }
  return detours.best;
}

/* How far on an error may still be the doing of this repair. To insert the one token that is
 * missing is the least suspect, and to make up several the most. */
static uint32_t range_of_doubt(const Trials *trials, TrialId id) {
  uint32_t counts[EDIT_SHIFT + 1] = {0};
  for (; trials->all.at[id].parent != NONE; id = trials->all.at[id].parent) {
    counts[trials->all.at[id].edit.edit]++;
  }
  return counts[EDIT_INSERT] > 1 ? VERY_FAR : counts[EDIT_DELETE] > 0 ? FAR : NEAR;
}

bool find_repair(Driver *driver, Cursor cursor) {
  Trials trials = trials_begin(driver, cursor);
  TrialId repair = cheapest_repair(&trials);
  uint32_t reached =
      repair == NONE ? 0 : reach(&trials, trials.all.at[repair], range_of_doubt(&trials, repair));
  /* The next error is mostly one of its own, so only a run of them is worth a long search. */
  bool is_desperate = repair == NONE || (reached < NEAR && driver->repair_was_brief);
  TrialId detour = reached < TO_THE_END ? find_detour(&trials, reached + NEAR, is_desperate) : NONE;
  driver->repair_was_brief = reached < NEAR && detour == NONE;
  if (detour != NONE) repair = detour;
  if (repair != NONE) trials_adopt(&trials, repair);
  return repair != NONE;
}
