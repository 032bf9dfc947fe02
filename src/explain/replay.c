#include "explain/replay.h"

bool action_allowed(Replay *replay, StateId state, SymbolId terminal, ProductionId action) {
  Cell *cell = &replay->cell;
  cell_action(replay->scratch, replay->automaton, state, terminal, cell);
  for (uint32_t i = 0; i < cell->reductions.count; i++) {
    if (cell->reductions.at[i] == action) return true;
  }
  return action == SHIFT && cell->shifts;
}

static void begin(Replay *replay, const Derivation *derivation) {
  const Grammar *grammar = replay->automaton->grammar;
  StateId initial = 0;
  while (grammar->terminal_count + grammar->starts.at[initial] != LAST(derivation->moves))
    initial++;
  replay->stack.count = replay->input.count = 0;
  PUSH(replay->scratch, replay->stack, initial);
  PUSH(replay->scratch, replay->input, end_symbol(grammar));
  for (uint32_t i = derivation->moves.count; i-- > 0;) {
    Move move = derivation->moves.at[i];
    if (is_terminal(grammar, move)) PUSH(replay->scratch, replay->input, move);
  }
}

/* Returns whether the move accepts. */
static bool make_move(Replay *replay, Move move) {
  const Grammar *grammar = replay->automaton->grammar;
  SymbolId symbol = move;
  if (is_terminal(grammar, move)) {
    replay->input.count--;
  } else {
    const Production *production = &grammar->productions.at[move - grammar->terminal_count];
    replay->stack.count -= production->length;
    symbol = production->lhs;
  }
  PUSH(replay->scratch, replay->stack,
       automaton_goto(replay->automaton, LAST(replay->stack), symbol));
  return symbol == goal_symbol(grammar);
}

/* Parses the rest of the input as the table says, and adds the moves. */
static bool follow_table(Replay *replay, Derivation *derivation) {
  const Grammar *grammar = replay->automaton->grammar;
  while (derivation->moves.count < MOST_MOVES) {
    SymbolId next = LAST(replay->input);
    cell_action(replay->scratch, replay->automaton, LAST(replay->stack), next, &replay->cell);
    Action action = cell_choice(grammar, &replay->cell);
    if (action.kind == ACTION_ERROR) return false;
    Move move = action.kind == ACTION_SHIFT ? next : grammar->terminal_count + action.production;
    PUSH(replay->scratch, derivation->moves, move);
    if (make_move(replay, move)) return replay->input.count == 1;
  }
  return false;
}

bool obey_precedence(Replay *replay, Derivation *derivation) {
  const Grammar *grammar = replay->automaton->grammar;
  begin(replay, derivation);
  for (uint32_t i = 0; i < derivation->moves.count; i++) {
    Move move = derivation->moves.at[i];
    ProductionId action = is_terminal(grammar, move) ? SHIFT : move - grammar->terminal_count;
    if (!action_allowed(replay, LAST(replay->stack), LAST(replay->input), action)) {
      derivation->moves.count = i;
      return i > derivation->point && follow_table(replay, derivation);
    }
    make_move(replay, move);
  }
  return true;
}
