/* The subset construction: a state of the DFA for each set of threads that some text leaves. */
#ifndef SLR_REGEX_SUBSETS_H
#define SLR_REGEX_SUBSETS_H

#include "regex/dfa.h"

/* Fills in a Dfa whose `mode_count` is set. Returns false if it would take over `max_states`. */
bool dfa_build(Arena *arena, Dfa *dfa, const Nfa *nfa, uint32_t kind_count, uint32_t max_states);

#endif
