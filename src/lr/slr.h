/* The lookaheads of LR(0) and SLR(1), which do not depend on the state. */
#ifndef SLR_LR_SLR_H
#define SLR_LR_SLR_H

#include "lr/automaton.h"

Bitsets simple_lookaheads(Arena *arena, const Automaton *automaton, Method method);

#endif
