#include "lr/automaton.h"

#include "lr/actions.h"
#include "lr/collection.h"
#include "lr/prune.h"
#include "lr/slr.h"

Automaton *automaton_build(Arena *arena, const Grammar *grammar, Method method,
                           uint32_t max_states) {
  Automaton *automaton = lr0_collection(arena, grammar, max_states);
  if (!automaton) return NULL;
  automaton->method = method;
  automaton->lookaheads = simple_lookaheads(arena, automaton, method);
  find_contests(arena, automaton);
  prune_unreachable(arena, automaton);
  return automaton;
}

uint32_t find_transition(const Automaton *automaton, StateId state, SymbolId symbol) {
  Range range = automaton->states.at[state].transitions;
  while (range.start < range.end) {
    uint32_t middle = range.start + (range.end - range.start) / 2;
    SymbolId found = automaton->transitions.at[middle].symbol;
    if (found == symbol) return middle;
    if (found < symbol) {
      range.start = middle + 1;
    } else {
      range.end = middle;
    }
  }
  return NONE;
}

StateId automaton_goto(const Automaton *automaton, StateId state, SymbolId symbol) {
  uint32_t transition = find_transition(automaton, state, symbol);
  return transition == NONE ? NONE : automaton->transitions.at[transition].target;
}
