#include "lr/actions.h"

#include "grammar/juxtaposition.h"

static bool can_begin(const Grammar *grammar, const SymbolId *symbols, SymbolId terminal) {
  for (; *symbols != NONE; symbols++) {
    if (bitset_has(bitsets_row(grammar->first, *symbols), terminal)) return true;
    if (!grammar->nullable[*symbols]) break;
  }
  return false;
}

/* Every shift of a state serves some of its kernel items. */
static Juxtaposed find_juxtaposed(const Automaton *automaton, StateId state, SymbolId terminal) {
  const Grammar *grammar = automaton->grammar;
  const Precedence *left = grammar->juxtapositions->left;
  Juxtaposed found = {0};
  FOR_RANGE (k, automaton->states.at[state].kernel) {
    ItemId item = automaton->kernels.at[k];
    if (!can_begin(grammar, grammar->after_dot.at + item, terminal)) continue;
    if (!is_juxtaposed(grammar, item)) return (Juxtaposed){0};
    ProductionId p = grammar->item_production.at[item];
    if (found.loosest == 0 || left[p].level < left[found.loosest].level) found.loosest = p;
    if (left[p].level > left[found.tightest].level) found.tightest = p;
  }
  return found;
}

/* Shift on a if A -> α . a β is in the state. Reduce by A -> α if A -> α . is, with lookahead a. */
void cell_offered(Arena *scratch, const Automaton *automaton, StateId state, SymbolId terminal,
                  Cell *cell) {
  cell->shifts = find_transition(automaton, state, terminal) != NONE;
  bool may_juxtapose = cell->shifts && automaton->grammar->juxtapositions;
  cell->juxtaposed = may_juxtapose ? find_juxtaposed(automaton, state, terminal) : (Juxtaposed){0};
  cell->forbidden = false;
  cell->reductions.count = 0;
  FOR_RANGE (r, automaton->states.at[state].reductions) {
    if (bitset_has(bitsets_row(automaton->lookaheads, r), terminal)) {
      PUSH(scratch, cell->reductions, automaton->reductions.at[r]);
    }
  }
}

typedef enum { UNDECIDED, SHIFT, REDUCTION, NEITHER } Winner;

/* The precedence rule of yacc. */
static Winner winner(Level reduction, Precedence shift) {
  if (reduction == 0 || shift.level == 0) return UNDECIDED;
  if (reduction != shift.level) return reduction > shift.level ? REDUCTION : SHIFT;
  static const Winner by_associativity[] = {[ASSOC_UNSTATED] = UNDECIDED,
                                            [ASSOC_LEFT] = REDUCTION,
                                            [ASSOC_RIGHT] = SHIFT,
                                            [ASSOC_NONASSOC] = NEITHER};
  return by_associativity[shift.associativity];
}

static Winner winner_in_cell(const Grammar *grammar, SymbolId terminal, const Cell *cell,
                             ProductionId reduction) {
  const Production *reduced = &grammar->productions.at[reduction];
  Winner by_token = winner(reduced->level, grammar->precedence[terminal]);
  const Juxtapositions *all = grammar->juxtapositions;
  if (cell->juxtaposed.loosest == 0) return by_token;
  if (all->heeds_tokens[reduction] && by_token != UNDECIDED) return by_token;
  Winner kind = winner(reduced->level, all->left[cell->juxtaposed.loosest]);
  if (kind != winner(reduced->level, all->left[cell->juxtaposed.tightest])) return UNDECIDED;
  if (!bitset_has(bitsets_row(all->other_follow, reduced->lhs), terminal)) return kind;
  return kind == REDUCTION ? kind : UNDECIDED;
}

/* Each reduction meets the shift in turn, for as long as the shift stands. */
void cell_apply_precedence(const Grammar *grammar, SymbolId terminal, Cell *cell) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < cell->reductions.count; i++) {
    ProductionId production = cell->reductions.at[i];
    Winner kind = cell->shifts ? winner_in_cell(grammar, terminal, cell, production) : UNDECIDED;
    if (kind == REDUCTION || kind == NEITHER) cell->shifts = false;
    if (kind == NEITHER) cell->forbidden = true;
    if (kind == REDUCTION || kind == UNDECIDED) cell->reductions.at[kept++] = production;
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

void contested_terminals(const Automaton *automaton, StateId state, Bitset claimed,
                         Bitset contested) {
  const State *cells = &automaton->states.at[state];
  bitset_clear(contested);
  if (range_length(cells->reductions) == 0) return;
  bitset_clear(claimed);
  FOR_RANGE (t, cells->transitions) {
    SymbolId symbol = automaton->transitions.at[t].symbol;
    if (is_terminal(automaton->grammar, symbol)) bitset_add(claimed, symbol);
  }
  FOR_RANGE (r, cells->reductions) {
    bitset_union_common(contested, claimed, bitsets_row(automaton->lookaheads, r));
    bitset_union(claimed, bitsets_row(automaton->lookaheads, r));
  }
}

void find_contests(Arena *arena, Automaton *automaton) {
  Bitset claimed = bitset_new(arena->scratch, automaton->grammar->terminal_count);
  Bitset contested = bitset_new(arena->scratch, automaton->grammar->terminal_count);
  Cell cell = {0};
  for (StateId state = 0; state < automaton->states.count; state++) {
    arena_poll(arena, "conflicts", state);
    contested_terminals(automaton, state, claimed, contested);
    FOR_EACH_BIT (terminal, contested) {
      bool is_ranked = may_be_ranked(automaton->grammar, terminal);
      if (is_ranked) cell_action(arena->scratch, automaton, state, terminal, &cell);
      PUSH(arena, automaton->contests,
           (Contest){state, terminal, !is_ranked || cell_is_open(&cell)});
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
