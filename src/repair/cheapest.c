#include "repair/cheapest.h"

/* The paper gives a search half a second. Steps keep the result the same on every machine, and so
 * many take some 10 ms, which an editor can wait for. They try most sequences of three or four
 * edits in a programming language. Half of them go to making trials, and half to parsing on from
 * those. */
enum { SEARCH_STEPS = 400000 };

/* To rank the repairs gets half as much again. Their first horizon is a few tokens on, in bytes. */
enum { RANKING_STEPS = 200000, FIRST_REACH = 16 };

typedef struct {
  Trials *trials;
  Arena *scratch;
  Interner seen;
  Indices level;    /* the trials of the cost in hand */
  Indices costlier; /* by one edit */
  Indices repairs;
  TrialId error;
  uint64_t start; /* the steps before this search */
} Search;

static bool follows_deletion(const Search *search, TrialId id) {
  return id != search->error && search->trials->all.at[id].edit.edit == EDIT_DELETE;
}

/* Under %dynamic, the driver follows only the longest token within a repair, but all after it. */
static bool succeeds_by_other_tokens(Search *search, TrialId id) {
  Trials *trials = search->trials;
  Trial trial = trials->all.at[id];
  if (!trials->driver->source.scanner.lexer->is_dynamic) return false;
  while (!trial.accepted && trial.shifts < SHIFTS_TO_SUCCEED) {
    if (trial_move(trials, &trial, NOWHERE) != TRIAL_MOVED) return false;
  }
  return true;
}

/* Shifts cost nothing. Adds each trial that they lead to to the level, or notes a repair. */
static void shift_on(Search *search, TrialId id) {
  if (succeeds_by_other_tokens(search, id)) {
    if (trial_is_new(search->trials, &search->seen, &search->trials->all.at[id], NONE)) {
      PUSH(search->scratch, search->repairs, id);
    }
    return;
  }
  while (id != NONE) {
    Trial *trial = &search->trials->all.at[id];
    Token token = trial_next_token(search->trials, trial);
    if (!trial_is_new(search->trials, &search->seen, trial,
                      trial->shifts * 2 + follows_deletion(search, id)))
      return;
    /* Text that is no token is a problem of its own, and says nothing against this repair. */
    bool faulty = token.class != TOKEN_TERMINAL;
    if (trial->accepted || trial->shifts == SHIFTS_TO_SUCCEED || (faulty && trial->shifts > 0)) {
      PUSH(search->scratch, search->repairs, id);
      return;
    }
    PUSH(search->scratch, search->level, id);
    id = faulty ? NONE : trials_add_shift(search->trials, id, token);
  }
}

/* To insert after deleting would only repeat what inserting first gives. */
static void edit_once(Search *search, TrialId from) {
  Trials *trials = search->trials;
  if (trials->wants_few_edits && trials->all.at[from].cost + 1 >= MANY_EDITS) return;
  SymbolId end = end_symbol(trials->driver->tables->grammar);
  for (SymbolId t = follows_deletion(search, from) ? end : 0; t <= end; t++) {
    TrialId id =
        t < end ? trials_add_insertion(trials, from, t) : trials_add_deletion(trials, from);
    if (id != NONE) PUSH(search->scratch, search->costlier, id);
  }
}

/* Finds every repair of the least cost, a cost at a time. */
static void find_repairs(Search *search) {
  const Trials *trials = search->trials;
  while (search->costlier.count > 0) {
    search->level.count = 0;
    for (uint32_t i = 0;
         i < search->costlier.count && trials_steps(trials) < search->start + SEARCH_STEPS; i++) {
      shift_on(search, search->costlier.at[i]);
    }
    search->costlier.count = 0;
    if (search->repairs.count > 0) return;
    for (uint32_t i = 0;
         i < search->level.count && trials_steps(trials) < search->start + SEARCH_STEPS / 2; i++) {
      edit_once(search, search->level.at[i]);
    }
  }
}

/* Where the lexer has modes, a wrong one may be the cause of faults. */
static void keep_least_faulty(const Trials *trials, Indices *racing) {
  uint32_t least = NONE, kept = 0;
  for (uint32_t i = 0; i < racing->count; i++) {
    uint32_t faults = trials->all.at[racing->at[i]].faults;
    if (faults > least) continue;
    if (faults < least) kept = 0;
    least = faults;
    racing->at[kept++] = racing->at[i];
  }
  racing->count = kept;
}

/* A made-up quote may turn all the code after it into strings, and so hide every later error. */
static void keep_least_quoted(const Trials *trials, Indices *racing) {
  uint32_t least = NONE, kept = 0;
  for (uint32_t i = 0; i < racing->count; i++) {
    uint32_t blanks = trials->all.at[racing->at[i]].at.blanks;
    if (blanks < least) least = blanks;
  }
  for (uint32_t i = 0; i < racing->count; i++) {
    if (trials->all.at[racing->at[i]].at.blanks <= least + FEW_BLANKS)
      racing->at[kept++] = racing->at[i];
  }
  racing->count = kept;
}

/* The repairs race towards an ever more distant horizon, and most soon fail or fall in with
 * another. Of equals, the first found wins. */
static TrialId furthest_repair(Search *search, Offset start) {
  Trials *trials = search->trials;
  Indices *racing = &search->repairs;
  uint64_t limit = trials_steps(trials) + RANKING_STEPS;
  for (Offset reach = FIRST_REACH; racing->count > 1 && trials_steps(trials) < limit; reach *= 2) {
    uint32_t kept = 0;
    TrialId furthest = racing->at[0];
    interner_clear(&search->seen);
    for (uint32_t i = 0;
         i < racing->count && (i == 0 || trials_steps(trials) < limit + RANKING_STEPS); i++) {
      TrialId id = racing->at[i];
      Trial *trial = &trials->all.at[id];
      if (trial_parse_on(trials, trial, NONE, start + reach) &&
          trial_is_new(search->trials, &search->seen, trial, trial->faults)) {
        racing->at[kept++] = id;
      }
      if (trial->at.cursor.offset > trials->all.at[furthest].at.cursor.offset) furthest = id;
    }
    if (kept == 0) return furthest;
    racing->count = kept;
    if (trials->driver->source.scanner.lexer->dfa.mode_count > 1) keep_least_faulty(trials, racing);
    keep_least_quoted(trials, racing);
    if (trials->all.at[racing->at[0]].accepted) break;
  }
  return racing->at[0];
}

TrialId cheapest_repair(Trials *trials, TrialId error) {
  Search search = {.trials = trials,
                   .scratch = trials->driver->arena->scratch,
                   .error = error,
                   .start = trials_steps(trials)};
  Offset start = trials->all.at[error].at.cursor.offset;
  PUSH(search.scratch, search.costlier, error);
  find_repairs(&search);
  return search.repairs.count > 0 ? furthest_repair(&search, start) : NONE;
}
