#include "lr/actions.h"

/* Shift on a if A -> α . a β is in the state. Reduce by A -> α if A -> α . is, with lookahead a. */
void cell_offered(Arena *scratch, const Automaton *automaton, StateId state, SymbolId terminal,
                  Cell *cell) {
  cell->shifts = find_transition(automaton, state, terminal) != NONE;
  cell->forbidden = false;
  cell->reductions.count = 0;
  FOR_RANGE (r, automaton->states.at[state].reductions) {
    if (bitset_has(bitsets_row(automaton->lookaheads, r), terminal)) {
      PUSH(scratch, cell->reductions, automaton->reductions.at[r]);
    }
  }
}

/* Each reduction meets the shift in turn, for as long as the shift stands. */
void cell_apply_precedence(const Grammar *grammar, SymbolId terminal, Cell *cell) {
  Precedence token = grammar->precedence[terminal];
  uint32_t kept = 0;
  for (uint32_t i = 0; i < cell->reductions.count; i++) {
    ProductionId production = cell->reductions.at[i];
    Level level = grammar->productions.at[production].level;
    bool reduces = true;
    if (cell->shifts && level != 0 && token.level != 0) {
      if (level != token.level) {
        reduces = level > token.level;
        cell->shifts = !reduces;
      } else if (token.associativity != ASSOC_UNSTATED) {
        reduces = token.associativity == ASSOC_LEFT;
        cell->shifts = token.associativity == ASSOC_RIGHT;
        cell->forbidden = token.associativity == ASSOC_NONASSOC;
      }
    }
    if (reduces) cell->reductions.at[kept++] = production;
  }
  cell->reductions.count = kept;
}

void cell_action(Arena *scratch, const Automaton *automaton, StateId state, SymbolId terminal,
                 Cell *cell) {
  cell_offered(scratch, automaton, state, terminal, cell);
  cell_apply_precedence(automaton->grammar, terminal, cell);
}

Action cell_choice(const Grammar *grammar, const Cell *cell) {
  if (cell->shifts) return (Action){ACTION_SHIFT, NONE};
  if (cell->forbidden || cell->reductions.count == 0) return (Action){ACTION_ERROR, NONE};
  ProductionId production = cell->reductions.at[0];
  return (Action){is_goal(grammar, production) ? ACTION_ACCEPT : ACTION_REDUCE, production};
}

void find_contests(Arena *arena, Automaton *automaton) {
  const Grammar *grammar = automaton->grammar;
  Bitset claimed = bitset_new(arena->scratch, grammar->terminal_count);
  Bitset contested = bitset_new(arena->scratch, grammar->terminal_count);
  Cell cell = {0};
  automaton->contests.count = 0;
  for (StateId s = 0; s < automaton->states.count; s++) {
    const State *state = &automaton->states.at[s];
    arena_poll(arena, "conflicts", s);
    if (state->reductions.start == state->reductions.end) continue;
    bitset_clear(claimed);
    bitset_clear(contested);
    FOR_RANGE (t, state->transitions) {
      SymbolId symbol = automaton->transitions.at[t].symbol;
      if (is_terminal(grammar, symbol)) bitset_add(claimed, symbol);
    }
    FOR_RANGE (r, state->reductions) {
      bitset_union_common(contested, claimed, bitsets_row(automaton->lookaheads, r));
      bitset_union(claimed, bitsets_row(automaton->lookaheads, r));
    }
    FOR_EACH_BIT (terminal, contested) {
      cell_action(arena->scratch, automaton, s, terminal, &cell);
      PUSH(arena, automaton->contests,
           (Contest){s, terminal, cell.shifts + cell.reductions.count > 1});
    }
  }
}

static uint32_t contests_before(const Automaton *automaton, StateId state) {
  Range range = {0, automaton->contests.count};
  while (range.start < range.end) {
    uint32_t middle = range.start + range_length(range) / 2;
    if (automaton->contests.at[middle].state < state) {
      range.start = middle + 1;
    } else {
      range.end = middle;
    }
  }
  return range.start;
}

Range state_contests(const Automaton *automaton, StateId state) {
  return (Range){contests_before(automaton, state), contests_before(automaton, state + 1)};
}
