/* LALR(1) lookaheads.
 * DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets", 1982. */
#ifndef SLR_LR_LALR_H
#define SLR_LR_LALR_H

#include "lr/sites.h"

/* Sets the lookaheads of the reductions and of the kernel items. Several states may have the same
 * kernel. No lookahead travels along the transitions in `closed`, which may be NULL. */
void lalr_lookaheads(Arena *arena, Automaton *automaton, const Bitset *closed);

/* A row for each site: Read(p, A) for a goto, the terminals that can be shifted next. */
Bitsets read_sets(Arena *scratch, const Sites *sites);

/* Adds an edge from each goto (p, B) to the site of every item A -> α . B β of p whose β is
 * nullable: what can follow A there can follow B. */
void add_includes(Arena *scratch, Sites *sites, Edges *edges);

#endif
