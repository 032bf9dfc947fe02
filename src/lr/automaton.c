#include "lr/automaton.h"

#include "lr/actions.h"
#include "lr/collection.h"
#include "lr/ielr.h"
#include "lr/lalr.h"
#include "lr/lr1.h"
#include "lr/prune.h"
#include "lr/slr.h"

static Automaton *with_lookaheads(Arena *arena, const Grammar *grammar, Method method,
                                  uint32_t max_states) {
  bool splits_states = method == METHOD_IELR || method == METHOD_LR1;
  Automaton *cores = lr0_collection(splits_states ? arena->scratch : arena, grammar, max_states);
  if (!cores) return NULL;
  switch (method) {
  case METHOD_LR1: return lr1_collection(arena, cores, max_states);
  case METHOD_IELR:
    lalr_lookaheads(arena->scratch, cores, NULL);
    find_contests(arena->scratch, cores);
    return ielr_collection(arena, cores, max_states);
  case METHOD_LALR: lalr_lookaheads(arena, cores, NULL); return cores;
  default: cores->lookaheads = simple_lookaheads(arena, cores, method); return cores;
  }
}

Automaton *automaton_build(Arena *arena, const Grammar *grammar, Method method,
                           uint32_t max_states) {
  Automaton *automaton = with_lookaheads(arena, grammar, method, max_states);
  if (!automaton) return NULL;
  automaton->method = method;
  find_contests(arena, automaton);
  prune_unreachable(arena, automaton);
  return automaton;
}

void allocate_lookaheads(Arena *arena, Automaton *automaton) {
  uint32_t terminals = automaton->grammar->terminal_count;
  automaton->lookaheads = bitsets_new(arena, automaton->reductions.count, terminals);
  automaton->kernel_lookaheads = bitsets_new(arena, automaton->kernels.count, terminals);
}

uint32_t largest_kernel(const Automaton *automaton) {
  uint32_t largest = 0;
  for (StateId state = 0; state < automaton->states.count; state++) {
    uint32_t length = range_length(automaton->states.at[state].kernel);
    if (length > largest) largest = length;
  }
  return largest;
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
