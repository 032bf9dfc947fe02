/* Holds derivations against the table. The searches follow the grammar, which allows trees that
 * precedence rules out. */
#ifndef SLR_EXPLAIN_REPLAY_H
#define SLR_EXPLAIN_REPLAY_H

#include "explain/derivation.h"
#include "lr/actions.h"

/* Set the first two fields, and leave the rest zero. */
typedef struct {
  Arena *scratch;
  const Automaton *automaton;
  Cell cell;
  VECTOR(StateId) stack;
  VECTOR(SymbolId) input;
} Replay;

/* Whether precedence leaves `action` in a cell. */
bool action_allowed(Replay *replay, StateId state, SymbolId terminal, ProductionId action);

/* Makes the derivation one that a parser can make: after the point, a move that precedence rules
 * out gives way to the table's. Returns false if the sentence is then rejected. */
bool obey_precedence(Replay *replay, Derivation *derivation);

#endif
