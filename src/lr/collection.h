/* The canonical collection of sets of LR(0) items. */
#ifndef SLR_LR_COLLECTION_H
#define SLR_LR_COLLECTION_H

#include "lr/automaton.h"

/* An automaton without lookaheads, or NULL past `max_states`. States are numbered as textbooks
 * number them: breadth first, and within a state as the symbols first follow a dot. */
Automaton *lr0_collection(Arena *arena, const Grammar *grammar, uint32_t max_states);

#endif
