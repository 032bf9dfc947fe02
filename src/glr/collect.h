/* Garbage collection while a parse stays undecided: drops the stacks that have died, and their
 * trees. What stays keeps its order. */
#ifndef SLR_GLR_COLLECT_H
#define SLR_GLR_COLLECT_H

#include "glr/state.h"

/* Also says when the next is due. Returns false if what is alive is past max_forest. */
bool glr_collect(Glr *glr);

#endif
