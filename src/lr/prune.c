#include "lr/prune.h"

#include "lr/actions.h"

Bitset overruled_transitions(Arena *scratch, const Automaton *automaton) {
  Bitset overruled = bitset_new(scratch, automaton->transitions.count);
  Cell cell = {0};
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    Contest contest = automaton->contests.at[i];
    uint32_t transition = find_transition(automaton, contest.state, contest.terminal);
    cell_action(scratch, automaton, contest.state, contest.terminal, &cell);
    if (transition != NONE && !cell.shifts) bitset_add(overruled, transition);
  }
  return overruled;
}

bool *reachable_states(Arena *scratch, const Automaton *automaton, Bitset overruled) {
  bool *reached = ALLOCATE(scratch, bool, automaton->states.count);
  Indices pending = {0};
  for (StateId state = 0; state < automaton->grammar->starts.count; state++) {
    reached[state] = true;
    PUSH(scratch, pending, state);
  }
  while (pending.count > 0) {
    Range transitions = automaton->states.at[POP(pending)].transitions;
    FOR_RANGE (t, transitions) {
      StateId target = automaton->transitions.at[t].target;
      if (bitset_has(overruled, t) || reached[target]) continue;
      reached[target] = true;
      PUSH(scratch, pending, target);
    }
  }
  return reached;
}

void prune_unreachable(Arena *arena, Automaton *automaton) {
  Arena *scratch = arena->scratch;
  Bitset overruled = overruled_transitions(scratch, automaton);
  if (bitset_next(overruled, 0) == NONE) return;
  bool *reached = reachable_states(scratch, automaton, overruled);

  StateId *renumbered = arena_indices(scratch, automaton->states.count);
  uint32_t kept = 0;
  for (StateId state = 0; state < automaton->states.count; state++) {
    if (!reached[state]) continue;
    renumbered[state] = kept;
    automaton->states.at[kept++] = automaton->states.at[state];
  }
  automaton->states.count = kept;
  for (uint32_t t = 0; t < automaton->transitions.count; t++) {
    automaton->transitions.at[t].target = renumbered[automaton->transitions.at[t].target];
  }
  kept = 0;
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    Contest contest = automaton->contests.at[i];
    contest.state = renumbered[contest.state];
    if (contest.state != NONE) automaton->contests.at[kept++] = contest;
  }
  automaton->contests.count = kept;
}
