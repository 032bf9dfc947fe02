#include "lr/prune.h"

#include "lr/actions.h"

Bitset overruled_transitions(Arena *scratch, const Automaton *automaton) {
  Bitset overruled = bitset_new(scratch, automaton->transitions.count);
  Cell cell = {0};
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    Contest contest = automaton->contests.at[i];
    if (!may_be_ranked(automaton->grammar, contest.terminal)) continue;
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

Automaton *prune_unreachable(Arena *arena, Automaton *automaton) {
  Arena *scratch = arena->scratch;
  Bitset overruled = overruled_transitions(scratch, automaton);
  if (bitset_next(overruled, 0) == NONE) return automaton;
  const bool *reached = reachable_states(scratch, automaton, overruled);
  StateId *renumbered = arena_indices(scratch, automaton->states.count);
  uint32_t kept = 0;
  for (StateId state = 0; state < automaton->states.count; state++) {
    if (reached[state]) renumbered[state] = kept++;
  }
  if (kept == automaton->states.count) return automaton;

  Automaton *pruned = ALLOCATE(arena, Automaton, 1);
  *pruned = *automaton;
  pruned->states.at = ALLOCATE(arena, State, kept);
  pruned->states.count = pruned->states.capacity = kept;
  pruned->transitions.at = ALLOCATE(arena, Transition, automaton->transitions.count);
  pruned->transitions.capacity = automaton->transitions.count;
  pruned->contests.at = NULL;
  pruned->contests.count = pruned->contests.capacity = 0;
  for (StateId state = 0; state < automaton->states.count; state++) {
    if (reached[state]) pruned->states.at[renumbered[state]] = automaton->states.at[state];
  }
  for (uint32_t t = 0; t < automaton->transitions.count; t++) {
    Transition transition = automaton->transitions.at[t];
    pruned->transitions.at[t] = (Transition){transition.symbol, renumbered[transition.target]};
  }
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    Contest contest = automaton->contests.at[i];
    contest.state = renumbered[contest.state];
    if (contest.state != NONE) PUSH(arena, pruned->contests, contest);
  }
  return pruned;
}

Automaton *automaton_finish(Arena *arena, Automaton *automaton, Method method) {
  automaton->method = method;
  automaton->unpruned = automaton;
  const Bitset *barred = automaton->grammar->barred;
  for (uint32_t r = 0; barred && r < automaton->reductions.count; r++) {
    bitset_subtract(bitsets_row(automaton->lookaheads, r), barred[automaton->reductions.at[r]]);
  }
  find_contests(arena, automaton);
  return prune_unreachable(arena, automaton);
}
