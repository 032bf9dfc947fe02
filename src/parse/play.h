/* Plays a derivation that is already known onto the driver, which records it as if it had made
 * those moves itself. GLR plays the tree that it has chosen, the operator method its parse, and the
 * host any tree that it wants as a value.
 *
 * No table is read, so the entries that this pushes on the stack have no states. */
#ifndef SLR_PARSE_PLAY_H
#define SLR_PARSE_PLAY_H

#include "parse/state.h"

/* Only tokens and forgotten rules need their spans. An empty rule stands at `next_first`. */
void play_step(Driver *driver, Step step, Offset next_first);

/* The same for each, until the stack grows too deep. The token after them is at `next_first`. */
void play_steps(Driver *driver, const Steps *steps, Offset next_first);

/* Whether steps from outside the core spell whole trees that the driver's plan can take. */
bool can_play(const Driver *driver, const Steps *steps);

#endif
