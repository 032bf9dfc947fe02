/* What the finished table still makes use of. */
#ifndef SLR_EXPLAIN_USAGE_H
#define SLR_EXPLAIN_USAGE_H

#include "lr/automaton.h"

/* The useful productions by which no cell reduces, once every conflict is settled. */
Indices unreduced_productions(Arena *scratch, const Automaton *automaton);

/* The terminals and the productions whose precedence takes an action out of some cell. */
typedef struct {
  Bitset terminals, productions;
} PrecedenceUse;

PrecedenceUse precedence_use(Arena *scratch, const Automaton *automaton);

#endif
