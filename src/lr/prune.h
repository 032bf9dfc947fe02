/* Drops the states that no parser can enter once precedence has overruled some shifts. */
#ifndef SLR_LR_PRUNE_H
#define SLR_LR_PRUNE_H

#include "lr/automaton.h"

/* Needs the contests. The states that stay keep their order. The flat arrays keep the ranges of
 * dropped states, so walk them through `states`. */
void prune_unreachable(Arena *arena, Automaton *automaton);

#endif
