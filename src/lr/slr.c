#include "lr/slr.h"

/* With A -> α . in a state, SLR(1) reduces on FOLLOW(A) and LR(0) on everything. Both accept on
 * FOLLOW(S'), which is {$}. */
Bitsets simple_lookaheads(Arena *arena, const Automaton *automaton, Method method) {
  const Grammar *grammar = automaton->grammar;
  Bitsets lookaheads = bitsets_new(arena, automaton->reductions.count, grammar->terminal_count);
  Bitset everything = bitset_new(arena->scratch, grammar->terminal_count);
  for (SymbolId t = 0; t < grammar->terminal_count; t++) bitset_add(everything, t);

  for (uint32_t r = 0; r < automaton->reductions.count; r++) {
    SymbolId lhs = grammar->productions.at[automaton->reductions.at[r]].lhs;
    bool uses_follow = method == METHOD_SLR || lhs == goal_symbol(grammar);
    bitset_copy(bitsets_row(lookaheads, r),
                uses_follow ? bitsets_row(grammar->follow, lhs) : everything);
  }
  return lookaheads;
}
