#include "repair/detour.h"

#include "repair/faults.h"

/* A quick search runs for many errors that are simply close together, so it costs about as much as
 * parsing 3,000 tokens. A desperate one gets half of what the search for the cheapest gets. */
enum { QUICK_STEPS = 15000, DESPERATE_STEPS = 200000 };

/* Two deletions drop a keyword and its name, and two entries let a state be passed once within a
 * construct that was opened on the way. Larger numbers use up the steps on shorter detours. */
enum { MOST_DELETED = 2, MOST_ENTRIES = 2 };

/* A paragraph. */
enum { MOST_LINES_DROPPED = 16 };

static void drop_tokens(Tournament *tournament, TrialId id) {
  Trials *trials = tournament->trials;
  for (uint32_t deleted = 0; id != NONE && tournament_is_open(tournament); deleted++) {
    if (trials->all.at[id].cost > 0) tournament_enter(tournament, id, trials->all.at[id]);
    id = deleted < MOST_DELETED ? trials_add_deletion(trials, id) : NONE;
  }
}

static void drop_lines(Tournament *tournament, TrialId from) {
  Trials *trials = tournament->trials;
  const Text *text = &trials->driver->source.scanner.text;
  Trial trial = trials->all.at[from];
  Token token = trial_next_token(trials, &trial);
  Offset end = token.first < token.end ? token.first : text->end;
  for (uint32_t i = 0; i < MOST_LINES_DROPPED && end < text->end && tournament_is_open(tournament);
       i++) {
    end = line_end_after(text, end);
    if (end == text->end) return;
    TrialId id = trials_add_erasure(trials, from, end);
    trial = trials->all.at[id];
    if (trial_parse_on(trials, &trial, SHIFTS_TO_SUCCEED, NOWHERE) && trial.faults == 0) {
      tournament_enter(tournament, id, trial);
    }
  }
}

Prospect find_detour(Trials *trials, TrialId error, Prospect known, DetourKind kind) {
  Driver *driver = trials->driver;
  const Tables *tables = driver->tables;
  Arena *scratch = driver->arena->scratch;
  Tournament tournament =
      tournament_begin(trials, error, known, kind == DETOUR_QUICK ? QUICK_STEPS : DESPERATE_STEPS);
  if (kind == DETOUR_DESPERATE) tournament.least = ENDS_OPEN;
  uint8_t *entries = ALLOCATE(scratch, uint8_t, tables->automaton->states.count);
  Interner stacks = {0};
  Indices queue = {0};
  PUSH(scratch, queue, error);
  for (uint32_t i = 0; i < queue.count && tournament_is_open(&tournament); i++) {
    (kind == DETOUR_PAST_LINES ? drop_lines : drop_tokens)(&tournament, queue.at[i]);
    for (SymbolId terminal = 0; terminal < end_symbol(tables->grammar); terminal++) {
      TrialId id = trials_add_insertion(trials, queue.at[i], terminal);
      if (id == NONE) continue;
      const Trial *trial = &trials->all.at[id];
      StateId state = row_state(tables, virtual_top(&driver->stacks, trial->at.stack));
      if (entries[state] == MOST_ENTRIES || !trial_is_new(trials, &stacks, trial, 0)) continue;
      entries[state]++;
      PUSH(scratch, queue, id);
    }
  }
  return tournament.best;
}
