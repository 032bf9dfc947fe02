/* Phase 3 of IELR(1): builds the states anew, and merges as LALR(1) does wherever the annotations
 * show that this changes no decision. */
#ifndef SLR_LR_SPLIT_H
#define SLR_LR_SPLIT_H

#include "lr/annotations.h"

/* Isocore i is the first of core i, and the rest follow those. */
typedef uint32_t IsocoreId;

typedef struct {
  StateId core;
  IsocoreId next;        /* of the same core, or NONE */
  size_t lookaheads;     /* where its rows begin; they hold at least what the filters let through */
  uint32_t first_target; /* NONE until its successors are computed */
  bool entered, queued;
} Isocore;

typedef struct {
  Arena *scratch;
  const Automaton *cores;
  Closures closures;
  Annotations annotations;
  VECTOR(Isocore) isocores;
  VECTOR(uint64_t) lookaheads;
  VECTOR(IsocoreId) targets; /* as the core's transitions; NONE for an overruled shift */
  VECTOR(IsocoreId) queue;
  Bitsets arriving; /* the kernel lookaheads that the transition in hand brings */
  Bitset unfiltered;
} Splitter;

/* Once, on zeroed memory. Returns false past `max_states`. */
bool split_states(Splitter *splitter, Arena *scratch, const Automaton *cores, uint32_t max_states);

/* What an isocore that a parser enters does in one of its core's `contests`. */
Decision isocore_decision(Splitter *splitter, IsocoreId isocore, uint32_t contest);

#endif
