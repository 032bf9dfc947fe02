/* The search for one sentence with two derivations that part at a conflict.
 * Isradisaikul and Myers, "Finding counterexamples from parsing conflicts", 2015.
 *
 * The two parsers of explain/product.h have unified once both are within the same nonterminal,
 * begun at the same height of the stack, with the same symbols pending.
 * Ambiguity is undecidable, so the search has a budget. */
#ifndef SLR_EXPLAIN_AMBIGUITY_H
#define SLR_EXPLAIN_AMBIGUITY_H

#include "explain/derivation.h"

typedef struct {
  bool found;
  uint32_t steps; /* how much of the budget it took */
  Derivation derivations[2];
} Ambiguity;

/* Tries every two actions that precedence leaves in the cell. */
Ambiguity find_ambiguity(Arena *scratch, const Atlas *atlas, StateId state, SymbolId terminal,
                         uint32_t budget);

#endif
