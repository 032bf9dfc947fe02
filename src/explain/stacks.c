#include "explain/stacks.h"

/* The set of `sets->members`, which are in order. Empties that list. */
static StateSet take_members(StateSets *sets) {
  if (sets->members.count == 0) return NONE;
  StateSet set = intern(sets->scratch, &sets->sets, sets->members.at, sets->members.count);
  if (set == sets->below.count) PUSH(sets->scratch, sets->below, NONE);
  sets->members.count = 0;
  return set;
}

StateSet states_single(StateSets *sets, StateId state) {
  PUSH(sets->scratch, sets->members, state);
  return take_members(sets);
}

StateSet states_below(StateSets *sets, StateSet set) {
  if (sets->below.at[set] != NONE) return sets->below.at[set];
  uint32_t count = 0, distinct = 0;
  const StateId *states = states_members(sets, set, &count);
  Indices *found = &sets->members;
  for (uint32_t i = 0; i < count; i++) {
    FOR_EACH_RELATED (state, sets->atlas->predecessors, states[i])
      PUSH(sets->scratch, *found, state);
  }
  sets->work += count + found->count;
  indices_sort(found->at, found->count);
  for (uint32_t i = 0; i < found->count; i++) {
    if (i == 0 || found->at[i] != found->at[distinct - 1]) found->at[distinct++] = found->at[i];
  }
  found->count = distinct;
  StateSet below = take_members(sets);
  return sets->below.at[set] = below;
}

StateSet states_common(StateSets *sets, StateSet a, StateSet b) {
  if (a == b || a == NONE) return a;
  if (b == NONE) return NONE;
  uint32_t left_count = 0, right_count = 0;
  const StateId *left = states_members(sets, a, &left_count);
  const StateId *right = states_members(sets, b, &right_count);
  sets->work += left_count + right_count;
  for (uint32_t i = 0, j = 0; i < left_count; i++) {
    while (j < right_count && right[j] < left[i]) j++;
    if (j < right_count && right[j] == left[i]) PUSH(sets->scratch, sets->members, left[i]);
  }
  return take_members(sets);
}

static void list_parents(StateSets *sets, StateSet set, SymbolId nonterminal) {
  uint32_t count = 0;
  const StateId *states = states_members(sets, set, &count);
  Queue *sorter = &sets->sorter; /* by item, then state */
  for (uint32_t i = 0; i < count; i++) {
    FOR_RANGE (k, parents_of(sets->atlas, states[i], nonterminal)) {
      queue_push(sets->scratch, sorter, sets->atlas->automaton->kernels.at[k], states[i]);
    }
  }
  sets->work += count + sorter->count;
  while (sorter->count > 0) {
    ItemId item = queue_least(sorter);
    while (sorter->count > 0 && queue_least(sorter) == item) {
      PUSH(sets->scratch, sets->members, queue_pop(sorter));
    }
    Parent parent = {item, take_members(sets)};
    PUSH(sets->scratch, sets->parents, parent);
  }
}

Range states_parents(StateSets *sets, StateSet set, SymbolId nonterminal) {
  const uint32_t key[] = {set, nonterminal};
  uint32_t question = intern(sets->scratch, &sets->questions, key, 2);
  if (question == sets->answers.count) {
    uint32_t start = sets->parents.count;
    list_parents(sets, set, nonterminal);
    PUSH(sets->scratch, sets->answers, (Range){start, sets->parents.count});
  }
  return sets->answers.at[question];
}
