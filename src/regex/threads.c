#include "regex/threads.h"

void runner_open(Runner *runner) {
  runner->visits = ALLOCATE(runner->arena, uint64_t, runner->nfa->nodes.count);
  runner_reset(runner);
}

void runner_reset(Runner *runner) {
  interner_clear(&runner->conditions);
  interner_clear(&runner->stacks);
  intern(runner->arena, &runner->conditions, NULL, 0);
  intern(runner->arena, &runner->stacks, (uint32_t[]){NONE, 0, 0}, 3);
}

void threads_start(Runner *runner, ScanId scan, Threads *seeds) {
  const Nfa *nfa = runner->nfa;
  ScanId first_lookahead = lookahead_scan(runner->dfa, 0);
  if (scan >= first_lookahead) {
    PUSH(runner->arena, *seeds, (Thread){.node = nfa->lookaheads.at[scan - first_lookahead]});
    return;
  }
  for (PatternId id = 0; id < nfa->patterns.count; id++) {
    const Pattern *pattern = &nfa->patterns.at[id];
    if (pattern->scan == scan) PUSH(runner->arena, *seeds, (Thread){.node = pattern->entry});
  }
}

/* The condition that all of `runner->demands` make, or NONE if it cannot be met. */
static ConditionId condition_of(Runner *runner) {
  Indices *demands = &runner->demands;
  indices_sort(demands->at, demands->count);
  runner->steps += demands->count;
  uint32_t kept = 0;
  for (uint32_t i = 0; i < demands->count; i++) {
    Demand demand = demands->at[i];
    DfaStateId state = demand / 2;
    if (state == DFA_DEAD || state == runner->dfa->holds) {
      if ((state == DFA_DEAD) != demand % 2) return NONE;
    } else if (kept == 0 || demands->at[kept - 1] / 2 != state) {
      demands->at[kept++] = demand;
    } else if (demands->at[kept - 1] != demand) {
      return NONE;
    }
  }
  return intern(runner->arena, &runner->conditions, demands->at, kept);
}

static void load_demands(Runner *runner, ConditionId condition) {
  runner->demands.count = 0;
  for (uint32_t i = 0; i < runner->conditions.keys.at[condition].length; i++) {
    PUSH(runner->arena, runner->demands, interned_key(&runner->conditions, condition)[i]);
  }
}

static void add_under(Runner *runner, Threads *threads, Thread thread, Demand demand) {
  load_demands(runner, thread.condition);
  PUSH(runner->arena, runner->demands, demand);
  thread.condition = condition_of(runner);
  if (thread.condition != NONE) PUSH(runner->arena, *threads, thread);
}

void threads_add_after(Runner *runner, Threads *seeds, Thread thread, Letter letter) {
  runner->steps++;
  if (thread.condition != 0) {
    load_demands(runner, thread.condition);
    for (uint32_t i = 0; i < runner->demands.count; i++) {
      Demand *demand = &runner->demands.at[i];
      *demand = 2 * dfa_move(runner->dfa, *demand / 2, letter) + *demand % 2;
    }
    thread.condition = condition_of(runner);
  }
  if (thread.condition != NONE) PUSH(runner->arena, *seeds, thread);
}

/* Of two threads that differ only in rank, the first to come has the better one. */
static bool is_new(Runner *runner, Thread thread) {
  if (thread_is_plain(thread)) {
    bool was_met = runner->visits[thread.node] == runner->round;
    runner->visits[thread.node] = runner->round;
    return !was_met;
  }
  uint32_t known = runner->seen.keys.count;
  if (known >= runner->most_threads) {
    runner->overflowed = true;
    return false;
  }
  const uint32_t key[] = {thread.node, thread.race, thread.condition, thread.stack};
  return intern(runner->arena, &runner->seen, key, 4) == known;
}

static void go_on(Runner *runner, Threads *threads, Thread thread, NfaNodeId node) {
  thread.node = node;
  if (node != NONE) PUSH(runner->arena, *threads, thread);
}

static void call(Runner *runner, Thread thread, const NfaNode *node) {
  const uint32_t frame[] = {node->next, thread.stack, thread_depth(runner, thread) + 1};
  if (frame[2] > runner->most_calls) {
    runner->overflowed = true;
    return;
  }
  thread.stack = intern(runner->arena, &runner->stacks, frame, 3);
  go_on(runner, &runner->pending, thread, runner->nfa->routines.at[node->detail]);
}

static void follow(Runner *runner, Thread thread, Letter before, Threads *closure) {
  const NfaNode *node = thread_node(runner, thread);
  Threads *pending = &runner->pending;
  bool is_lazy = node->role == NFA_FORK && node->variant == PREFER_LESS;
  if (thread.race == 0 && (is_lazy || node->role == NFA_RACE)) thread.race = 2 * (thread.node + 1);
  thread.race |= is_lazy;
  switch (node->role) {
  case NFA_FORK:
    go_on(runner, node->variant == PREFER_NEITHER ? pending : &runner->deferred, thread,
          node->detail);
    go_on(runner, pending, thread, node->next);
    break;
  case NFA_RACE: go_on(runner, pending, thread, node->next); break;
  case NFA_BEHIND:
    if (step_has(&runner->nfa->charsets, node->detail, before) != node->variant) {
      go_on(runner, pending, thread, node->next);
    }
    break;
  case NFA_AHEAD: {
    DfaStateId start = dfa_start(runner->dfa, lookahead_scan(runner->dfa, node->detail), before);
    thread.node = node->next;
    add_under(runner, pending, thread, 2 * start + node->variant);
    break;
  }
  case NFA_CALL: call(runner, thread, node); break;
  case NFA_RETURN: {
    const uint32_t *frame = interned_key(&runner->stacks, thread.stack);
    thread.stack = frame[1];
    go_on(runner, pending, thread, frame[0]);
    break;
  }
  default: PUSH(runner->arena, *closure, thread);
  }
}

static bool is_ended_by(const Runner *runner, Thread thread, Thread winner) {
  const Pattern *pattern = &runner->nfa->patterns.at[thread_node(runner, winner)->detail];
  if (pattern->is_guard) return thread.node >= pattern->first && thread.node < pattern->accept;
  return thread_yields(thread) && thread.race / 2 == winner.race / 2 && thread.rank > winner.rank;
}

/* Those that the winner ends go on only if its own condition fails. */
static void end_losers(Runner *runner, Threads *closure, Thread winner) {
  Threads *kept = &runner->spare;
  uint32_t count = winner.condition ? runner->conditions.keys.at[winner.condition].length : 0;
  kept->count = 0;
  runner->steps += closure->count;
  for (uint32_t i = 0; i < closure->count; i++) {
    if (!is_ended_by(runner, closure->at[i], winner)) {
      PUSH(runner->arena, *kept, closure->at[i]);
      continue;
    }
    for (uint32_t d = 0; d < count && kept->count < runner->most_threads; d++) {
      Demand demand = interned_key(&runner->conditions, winner.condition)[d];
      add_under(runner, kept, closure->at[i], demand ^ 1);
    }
  }
  runner->overflowed |= count > 0 && kept->count >= runner->most_threads;
  Threads all = *closure;
  *closure = *kept;
  *kept = all;
}

static void settle_races(Runner *runner, Threads *closure) {
  for (uint32_t i = 0; i < closure->count && !runner->overflowed; i++) {
    Thread thread = closure->at[i];
    const NfaNode *node = thread_node(runner, thread);
    if (node->role != NFA_ACCEPT) continue;
    if (runner->nfa->patterns.at[node->detail].is_guard) {
      uint32_t count = closure->count;
      if (thread.condition == 0) end_losers(runner, closure, thread);
      if (closure->count < count) i = NONE; /* some that came before are gone, so begin again */
    } else if (thread.race != 0) {
      end_losers(runner, closure, thread);
    }
  }
}

static uint32_t renumbered(Runner *runner, Thread thread) {
  for (uint32_t i = 0; i < runner->tallies.count; i++) {
    RaceTally *tally = &runner->tallies.at[i];
    if (tally->race != thread.race / 2) continue;
    tally->renumbered += thread.rank != tally->rank;
    tally->rank = thread.rank;
    return tally->renumbered;
  }
  runner->steps += runner->tallies.count;
  PUSH(runner->arena, runner->tallies, (RaceTally){thread.race / 2, thread.rank, 0});
  return 0;
}

void threads_close(Runner *runner, const Threads *seeds, Letter before, Threads *closure) {
  runner->round++;
  runner->overflowed = false;
  interner_clear(&runner->seen);
  closure->count = runner->tallies.count = runner->pending.count = runner->deferred.count = 0;
  for (uint32_t next = 0, rank = 0; next < seeds->count || runner->deferred.count > 0; rank++) {
    if (runner->deferred.count > 0) {
      Thread thread = POP(runner->deferred);
      PUSH(runner->arena, runner->pending, thread);
    } else {
      uint32_t first = next;
      for (; next < seeds->count && seeds->at[next].rank == seeds->at[first].rank; next++) {
        PUSH(runner->arena, runner->pending, seeds->at[next]);
      }
    }
    while (runner->pending.count > 0) {
      Thread thread = POP(runner->pending);
      thread.rank = rank;
      runner->steps++;
      if (is_new(runner, thread)) follow(runner, thread, before, closure);
    }
  }
  settle_races(runner, closure);
  for (uint32_t i = 0; i < closure->count; i++) {
    Thread *thread = &closure->at[i];
    thread->rank = thread->race == 0 ? 0 : renumbered(runner, *thread);
  }
}

static int compare_threads(const void *left, const void *right) {
  const Thread *a = left, *b = right;
  const uint32_t as[] = {a->rank, a->node, a->race, a->condition, a->stack};
  const uint32_t bs[] = {b->rank, b->node, b->race, b->condition, b->stack};
  size_t i = 0;
  while (i < 4 && as[i] == bs[i]) i++;
  return (as[i] > bs[i]) - (as[i] < bs[i]);
}

void threads_sort(Thread *threads, uint32_t count) {
  if (count > 1) qsort(threads, count, sizeof *threads, compare_threads);
}
