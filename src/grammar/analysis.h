/* What follows from the productions: which are useful, the sets, and cycles. */
#ifndef SLR_GRAMMAR_ANALYSIS_H
#define SLR_GRAMMAR_ANALYSIS_H

#include "grammar/grammar.h"

/* The last step in building a grammar. */
void grammar_analyse(Arena *arena, Grammar *grammar);

/* The useful productions that take part in a derivation A =>+ A, on which a parser could loop. */
Indices grammar_cycles(Arena *scratch, const Grammar *grammar);

/* By nonterminal, the items of useful productions whose dot is before it. */
Relation grammar_uses(Arena *arena, const Grammar *grammar);

#endif
