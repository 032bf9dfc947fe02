/* The shortest string of terminals that each symbol derives.
 * Knuth, "A generalization of Dijkstra's algorithm", 1977. */
#ifndef SLR_EXPLAIN_SHORTEST_H
#define SLR_EXPLAIN_SHORTEST_H

#include "explain/queue.h"
#include "grammar/grammar.h"

typedef struct {
  const Grammar *grammar;
  Cost *length;             /* by symbol; 0 just for the nullable ones */
  ProductionId *production; /* by nonterminal: how its shortest derivation begins */
  Cost *before, *after;     /* by item: the length of what stands before the dot, and after it */
  Relation uses;            /* by symbol: the useful items that have it after the dot */
} Shortest;

/* An `avoided` terminal counts as many, so that it shows only where nothing else will do. */
Shortest shortest_new(Arena *arena, const Grammar *grammar, const Indices *avoided);

/* The same, of the strings that begin with one terminal. */
typedef struct {
  SymbolId terminal;
  Cost *length;    /* by symbol; COST_UNREACHED if it derives none */
  ItemId *through; /* by nonterminal: the item whose next symbol supplies the terminal */
} Openings;

Openings openings_new(Arena *scratch, const Shortest *shortest, SymbolId terminal);

/* The shortest opening of what follows the dot of `item`: the item whose next symbol supplies the
 * terminal, or NONE. Sets `*length` if there is one. */
ItemId opening_after(const Shortest *shortest, const Openings *openings, ItemId item, Cost *length);

#endif
