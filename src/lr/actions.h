/* The ACTION table: which actions a cell is offered, and which of them precedence leaves. */
#ifndef SLR_LR_ACTIONS_H
#define SLR_LR_ACTIONS_H

#include "lr/automaton.h"

/* If a shift only goes on with juxtapositions: the two that bind least and most. Otherwise zeros.
 */
typedef struct {
  ProductionId loosest, tightest;
} Juxtaposed;

/* The actions of one cell. Start with all zeros and use it again for other cells. */
typedef struct {
  bool shifts;
  Juxtaposed juxtaposed;
  bool forbidden;     /* %nonassoc made the cell an error, whatever else is left in it */
  Indices reductions; /* productions, in order; a goal production accepts */
} Cell;

/* The actions that the method gives ACTION[state, terminal]. */
void cell_offered(Arena *scratch, const Automaton *automaton, StateId state, SymbolId terminal,
                  Cell *cell);

/* Removes the actions that lose by precedence and associativity, as yacc does. */
void cell_apply_precedence(const Grammar *grammar, SymbolId terminal, Cell *cell);

/* False where precedence is sure to remove nothing. */
static inline bool may_be_ranked(const Grammar *grammar, SymbolId terminal) {
  return grammar->precedence[terminal].level != 0 || grammar->juxtapositions;
}

/* Both of the above: ACTION[state, terminal]. */
void cell_action(Arena *scratch, const Automaton *automaton, StateId state, SymbolId terminal,
                 Cell *cell);

typedef enum { ACTION_ERROR, ACTION_SHIFT, ACTION_REDUCE, ACTION_ACCEPT } ActionKind;

typedef struct {
  ActionKind kind;
  ProductionId production; /* to reduce or accept by, else NONE */
} Action;

/* What a parser does: of several actions it takes the shift, or else the earliest production. */
Action cell_choice(const Grammar *grammar, const Cell *cell);

/* Whether more than one action is left. */
static inline bool cell_is_open(const Cell *cell) {
  return cell->shifts + cell->reductions.count > 1;
}

/* Makes `contested` the terminals on which a state is offered several actions. `claimed` is room
 * for another set of terminals. */
void contested_terminals(const Automaton *automaton, StateId state, Bitset claimed,
                         Bitset contested);

/* Fills `automaton->contests`. */
void find_contests(Arena *arena, Automaton *automaton);

/* The range of `contests` that lies in a state. */
Range state_contests(const Automaton *automaton, StateId state);

#endif
