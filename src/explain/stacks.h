/* Sets of states: all that may stand at one height of the parser's stack.
 *
 * The search for an ambiguity learns the stack from the top down. It keeps a set for each height
 * and narrows it on demand, so it need not try each predecessor of a state in turn. */
#ifndef SLR_EXPLAIN_STACKS_H
#define SLR_EXPLAIN_STACKS_H

#include "base/interner.h"
#include "explain/atlas.h"

/* Equal sets have equal numbers. The empty set is NONE. */
typedef uint32_t StateSet;

/* An item B -> α A . β, and the states of some set that have B -> α . A β. */
typedef struct {
  ItemId item;
  StateSet states;
} Parent;

/* Set the first two fields, and leave the rest zero. */
typedef struct {
  Arena *scratch;
  const Atlas *atlas;
  uint64_t work; /* how many states it has handled */
  Interner sets;
  VECTOR(StateSet) below; /* by set; NONE until asked for */
  Interner questions;     /* a set and a nonterminal */
  VECTOR(Range) answers;  /* by question: where its `parents` are */
  VECTOR(Parent) parents;
  Indices members;
  Queue sorter;
} StateSets;

StateSet states_single(StateSets *sets, StateId state);

/* The predecessors of the states. */
StateSet states_below(StateSets *sets, StateSet set);

StateSet states_common(StateSets *sets, StateSet a, StateSet b);

/* Where `sets->parents` has the items that wait for `nonterminal` in some of the states. */
Range states_parents(StateSets *sets, StateSet set, SymbolId nonterminal);

/* The members of a set, in order. They last until the next set is made. */
static inline const StateId *states_members(const StateSets *sets, StateSet set, uint32_t *count) {
  *count = sets->sets.keys.at[set].length;
  return interned_key(&sets->sets, set);
}

#endif
