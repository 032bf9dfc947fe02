/* The shortest string of terminals that each symbol derives. */
#ifndef SLR_GRAMMAR_SHORTEST_H
#define SLR_GRAMMAR_SHORTEST_H

#include "grammar/grammar.h"

/* Lengths stop growing here. It is also the length of what derives nothing. */
#define TOO_LONG (UINT32_C(1) << 30)

typedef struct {
  uint32_t *length;         /* by symbol */
  ProductionId *production; /* by nonterminal shorter than TOO_LONG: the one to begin with */
} Shortest;

/* The terminal `shunned`, which may be NONE, has the length `penalty`, at most TOO_LONG. */
Shortest shortest_find(Arena *scratch, const Grammar *grammar, SymbolId shunned, uint32_t penalty);

/* For the symbols up to NONE. */
uint32_t shortest_length(const Shortest *shortest, const SymbolId *symbols);

/* Appends that string, which is not too long, to `terminals`. */
void shortest_append(Arena *scratch, const Grammar *grammar, const Shortest *shortest,
                     const SymbolId *symbols, Indices *terminals);

#endif
