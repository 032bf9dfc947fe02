#include "lex/nesting.h"

enum { LEVELS_KEPT = 8, MOST_THREADS = 1 << 14, STEPS_PER_BYTE = 512, FREE_STEPS = 1 << 22 };
enum { BYTES_PER_STEP = 32 }; /* that the DFA reads in the time of a thread's step */
enum { MOST_RANKS = 256, RANKS_ONCE_CUT = 16 };

void nesting_reset(Nesting *nesting) {
  nesting->first = NOWHERE;
  nesting->last_first = nesting->paid_up_to = nesting->furthest = nesting->spent = 0;
}

static void begin(Nesting *nesting, const Text *text, ScanId scan, Offset first) {
  runner_reset(&nesting->runner);
  while (nesting->matched.count > 0) nesting->ends[POP(nesting->matched)] = 0;
  nesting->seeds.count = nesting->cut_race = 0;
  threads_start(&nesting->runner, scan, &nesting->seeds);
  threads_close(&nesting->runner, &nesting->seeds, letter_before(text, first), &nesting->threads);
  nesting->scan = scan;
  nesting->met_cut = false;
  nesting->first = nesting->at = first;
  if (first > nesting->last_first) nesting->last_first = nesting->paid_up_to = first;
}

/* Whether a better thread of its race is many levels deeper. They are asked in order of rank. */
static bool is_left_behind(Nesting *nesting, Thread thread) {
  if (!thread_yields(thread)) return false;
  uint32_t depth = thread_depth(&nesting->runner, thread);
  for (uint32_t i = 0; i < nesting->depths.count; i++) {
    RaceDepth *deepest = &nesting->depths.at[i];
    if (deepest->race != thread.race) continue;
    if (depth > deepest->depth) deepest->depth = depth;
    return depth + LEVELS_KEPT < deepest->depth;
  }
  PUSH(nesting->runner.arena, nesting->depths, (RaceDepth){thread.race, depth});
  return false;
}

/* Drops the last ranks of a race with too many threads. A later match by one of the others would
 * have ended them anyway, and without such a match there is no answer. */
static void cut_tail(Nesting *nesting) {
  Threads *threads = &nesting->threads;
  uint32_t race = nesting->cut_race, kept = 0;
  for (uint32_t i = 0; i < threads->count && race == 0; i++) {
    if (threads->at[i].rank >= MOST_RANKS) race = threads->at[i].race / 2;
  }
  if (race == 0) return;
  for (uint32_t i = 0; i < threads->count; i++) {
    Thread thread = threads->at[i];
    if (thread.race / 2 == race && thread.rank >= RANKS_ONCE_CUT && !thread_yields(thread)) return;
  }
  for (uint32_t i = 0; i < threads->count; i++) {
    Thread thread = threads->at[i];
    if (thread.race / 2 != race || thread.rank < RANKS_ONCE_CUT) threads->at[kept++] = thread;
  }
  threads->count = kept;
  nesting->cut_race = race;
}

static void advance(Nesting *nesting, Letter letter) {
  Runner *runner = &nesting->runner;
  nesting->seeds.count = nesting->depths.count = 0;
  cut_tail(nesting);
  for (uint32_t i = 0; i < nesting->threads.count; i++) {
    Thread thread = nesting->threads.at[i];
    const NfaNode *node = thread_node(runner, thread);
    if (node->role != NFA_READ || is_left_behind(nesting, thread)) continue;
    FOR_EACH_ARC (arc, &runner->nfa->charsets, node->detail) {
      if (!arc_has(arc, letter)) continue;
      threads_add_after(runner, &nesting->seeds, thread_along(runner, thread, arc), letter);
    }
  }
  threads_sort(nesting->seeds.at, nesting->seeds.count);
  threads_close(runner, &nesting->seeds, letter, &nesting->threads);
  nesting->at++;
}

/* Returns false if it takes more text to tell which patterns match here. */
static bool note_matches(Nesting *nesting, Memo *memo, const Text *text) {
  const Runner *runner = &nesting->runner;
  for (uint32_t i = 0; i < nesting->threads.count && nesting->at > nesting->first; i++) {
    Thread thread = nesting->threads.at[i];
    const NfaNode *node = thread_node(runner, thread);
    bool matches = node->role == NFA_ACCEPT;
    for (uint32_t d = 0; matches && d < runner->conditions.keys.at[thread.condition].length; d++) {
      Demand demand = interned_key(&runner->conditions, thread.condition)[d];
      LookaheadResult result =
          look_ahead(runner->arena, memo, runner->dfa, text, demand / 2, nesting->at);
      if (result.state == NONE) return false;
      matches = (result.state == runner->dfa->holds) != demand % 2;
    }
    if (!matches) continue;
    if (thread.race / 2 == nesting->cut_race) nesting->cut_race = 0;
    if (nesting->ends[node->detail] == 0) PUSH(runner->arena, nesting->matched, node->detail);
    nesting->ends[node->detail] = nesting->at;
  }
  return true;
}

static void note_readers(Nesting *nesting, const Text *text) {
  const Runner *runner = &nesting->runner;
  bool is_cut = is_cut_at(text, nesting->at);
  nesting->is_open = false;
  for (uint32_t i = 0; i < nesting->threads.count; i++) {
    const NfaNode *node = thread_node(runner, nesting->threads.at[i]);
    if (node->role != NFA_READ) continue;
    nesting->is_open = true;
    if (!is_cut) return;
    nesting->met_cut |= step_has(&runner->nfa->charsets, node->detail, *text_at(text, nesting->at));
  }
}

/* A repair scans the same tokens many times, and has a budget of its own. */
static bool is_over_budget(Nesting *nesting, Memo *memo) {
  Runner *runner = &nesting->runner;
  if (nesting->at > nesting->furthest) nesting->furthest = nesting->at;
  if (nesting->first == nesting->last_first && nesting->at > nesting->paid_up_to) {
    nesting->spent += runner->steps;
    nesting->paid_up_to = nesting->at;
  }
  memo->effort += (uint64_t)runner->steps * BYTES_PER_STEP;
  runner->steps = 0;
  return runner->overflowed || nesting->spent > FREE_STEPS + STEPS_PER_BYTE * nesting->furthest;
}

NestingOutcome nesting_match(Arena *arena, Nesting *nesting, Memo *memo, const Nfa *nfa,
                             const Dfa *dfa, const Text *text, ScanId scan, Offset first) {
  if (!nesting->runner.nfa) {
    nesting->ends = ALLOCATE(arena, Offset, nfa->patterns.count);
    nesting->runner = (Runner){arena, nfa, dfa, NONE, .most_threads = MOST_THREADS};
    runner_open(&nesting->runner);
  }
  if (nesting->first != first || nesting->scan != scan) {
    begin(nesting, text, scan, first);
    nesting->runner.steps = 0; /* it is the same for every token */
  }
  for (;; advance(nesting, letter_at(text, nesting->at))) {
    arena_poll(arena, "parse", (uint32_t)nesting->at);
    if (is_over_budget(nesting, memo)) return NESTING_TANGLED;
    if (!note_matches(nesting, memo, text)) return NESTING_PENDING;
    note_readers(nesting, text);
    if (!nesting->is_open || nesting->at == text->end) break;
  }
  if (nesting->is_open && text->ending == TEXT_CHUNK) return NESTING_PENDING;
  if (nesting->cut_race != 0) return NESTING_TANGLED;
  indices_sort(nesting->matched.at, nesting->matched.count);
  return NESTING_DONE;
}
