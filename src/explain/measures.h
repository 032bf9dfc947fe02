/* The lengths of shortest strings of terminals, by which the searches for examples steer. */
#ifndef SLR_EXPLAIN_MEASURES_H
#define SLR_EXPLAIN_MEASURES_H

#include "explain/queue.h"
#include "grammar/grammar.h"

typedef struct {
  const Grammar *grammar;
  Cost *length;             /* by symbol; 0 just for the nullable ones */
  ProductionId *production; /* by nonterminal: as in grammar/shortest.h */
  Cost *before, *after;     /* by item: the length of what stands before the dot, and after it */
  Relation uses;            /* by symbol: the useful items that have it after the dot */
} Measures;

/* The terminal `avoided`, or NONE, counts as many, so it shows only where nothing else will do. */
Measures measures_new(Arena *arena, const Grammar *grammar, SymbolId avoided);

/* The shortest strings that begin with one terminal. */
typedef struct {
  SymbolId terminal;
  Cost *length;    /* by symbol; COST_UNREACHED if it derives none */
  ItemId *through; /* by nonterminal: the item whose next symbol supplies the terminal */
} Openings;

Openings openings_new(Arena *scratch, const Measures *measures, SymbolId terminal);

/* The shortest opening of what follows the dot of `item`: the item whose next symbol supplies the
 * terminal, or NONE. Sets `*length` if there is one. */
ItemId opening_after(const Measures *measures, const Openings *openings, ItemId item, Cost *length);

#endif
