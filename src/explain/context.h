/* The shortest sentence around a place in the automaton: an A* search, backwards to a goal item. */
#ifndef SLR_EXPLAIN_CONTEXT_H
#define SLR_EXPLAIN_CONTEXT_H

#include "base/interner.h"
#include "explain/replay.h"

typedef struct {
  uint32_t previous;
  Step step;
  Cost cost;
  bool settled;
} ContextNode;

typedef struct {
  Arena *scratch;
  const Atlas *atlas;
  const Openings *openings;
  Replay replay;
  Interner places;
  VECTOR(ContextNode) nodes; /* by place */
  Queue queue;
} ContextSearch;

ContextSearch context_new(Arena *scratch, const Atlas *atlas, const Openings *openings);

/* Forgets the last search. */
void context_clear(ContextSearch *search);

/* Adds a place to start from: an item of `state`, or a nonterminal that begins in `state`.
 * If `owed`, the terminal of the openings must come next after it. */
void context_from_item(ContextSearch *search, StateId state, ItemId item, bool owed);
void context_from_symbol(ContextSearch *search, StateId state, SymbolId nonterminal, bool owed);

/* Appends the steps out to a goal item. Returns false if no sentence has such a place. */
bool context_find(ContextSearch *search, Outline *outline);

/* How closely an example fits its action. */
typedef enum {
  FIT_EXACT,     /* in that state, before that terminal */
  FIT_ELSEWHERE, /* before that terminal, but in another state */
  FIT_OTHERWISE, /* in that state, but before another terminal */
  FIT_NONE,
} Fit;

/* The shortest sentence in which a parser takes `action`, as closely as one exists, but no
 * more closely than `closest`. */
Fit find_example(Arena *scratch, const Atlas *atlas, StateId state, SymbolId terminal,
                 ProductionId action, Fit closest, Derivation *derivation);

#endif
