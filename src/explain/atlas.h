/* What the searches for examples need to know of an automaton, worked out once. They run
 * backwards, from a conflict to an initial state. */
#ifndef SLR_EXPLAIN_ATLAS_H
#define SLR_EXPLAIN_ATLAS_H

#include "explain/measures.h"
#include "lr/automaton.h"

typedef struct {
  const Automaton *automaton;
  const Grammar *grammar;
  Measures measures;
  Relation predecessors; /* by state; without the shifts that precedence overruled */
  Cost *approach;        /* by state: the length of the shortest input that leads there */
} Atlas;

/* Examples do without the terminal `avoided`, or NONE, where they can. */
Atlas *atlas_new(Arena *arena, const Automaton *automaton, SymbolId avoided);

/* Where `automaton->kernels` has the items B -> α X . β for the B -> α . X β of `state`. */
Range parents_of(const Atlas *atlas, StateId state, SymbolId symbol);

/* Adds the items of `state` that take `action`: a production to reduce by, or SHIFT. */
#define SHIFT NONE
void action_items(Arena *scratch, const Atlas *atlas, StateId state, SymbolId terminal,
                  ProductionId action, Indices *items);

#endif
