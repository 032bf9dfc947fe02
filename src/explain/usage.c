#include "explain/usage.h"

#include "lr/actions.h"

Indices unreduced_productions(Arena *scratch, const Automaton *automaton) {
  const Grammar *grammar = automaton->grammar;
  bool *reduced = ALLOCATE(scratch, bool, grammar->productions.count);
  Cell cell = {0};
  for (StateId state = 0; state < automaton->states.count; state++) {
    arena_poll(scratch, "warnings", state);
    FOR_RANGE (r, automaton->states.at[state].reductions) {
      ProductionId production = automaton->reductions.at[r];
      FOR_EACH_BIT (terminal, bitsets_row(automaton->lookaheads, r)) {
        if (reduced[production]) break;
        cell_action(scratch, automaton, state, terminal, &cell);
        reduced[production] = cell_choice(grammar, &cell).production == production;
      }
    }
  }
  Indices unreduced = {0};
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (grammar->productions.at[p].useful && !reduced[p]) PUSH(scratch, unreduced, p);
  }
  return unreduced;
}

PrecedenceUse precedence_use(Arena *scratch, const Automaton *automaton) {
  const Grammar *grammar = automaton->grammar;
  PrecedenceUse use = {bitset_new(scratch, grammar->terminal_count),
                       bitset_new(scratch, grammar->productions.count)};
  Cell offered = {0};
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    Contest contest = automaton->contests.at[i];
    arena_poll(scratch, "warnings", i);
    cell_offered(scratch, automaton, contest.state, contest.terminal, &offered);
    for (uint32_t r = 0; offered.shifts && r < offered.reductions.count; r++) {
      ProductionId production = offered.reductions.at[r];
      Cell pair = {
          .shifts = true, .juxtaposed = offered.juxtaposed, .reductions = {&production, 1, 1}};
      cell_apply_precedence(grammar, contest.terminal, &pair);
      if (pair.shifts && pair.reductions.count == 1) continue;
      bitset_add(use.terminals, contest.terminal);
      if (offered.juxtaposed.loosest != 0) bitset_add(use.productions, offered.juxtaposed.loosest);
      bitset_add(use.productions, offered.reductions.at[r]);
    }
  }
  return use;
}
