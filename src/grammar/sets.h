/* Nullable, FIRST and FOLLOW. Each needs the ones before it in the grammar. */
#ifndef SLR_GRAMMAR_SETS_H
#define SLR_GRAMMAR_SETS_H

#include "grammar/grammar.h"

/* The symbols that derive the empty string, and those that derive any string of terminals. */
bool *compute_nullable(Arena *arena, const Grammar *grammar);
bool *compute_productive(Arena *arena, const Grammar *grammar);

/* Unless `as_written`, without the productions that derive no string of terminals. */
Bitsets compute_first(Arena *arena, const Grammar *grammar, bool as_written);

/* `is_left_out` is NULL, or by item: what comes after its dot is not counted as following. */
Bitsets compute_follow(Arena *arena, const Grammar *grammar, const bool *is_left_out);

/* Whether every symbol up to NONE is marked. */
bool all_marked(const bool *marks, const SymbolId *symbols);

/* Adds FIRST of the symbols up to NONE to `into`, and returns whether they can all vanish. */
bool first_of_string(const Grammar *grammar, const SymbolId *symbols, Bitset into);

#endif
