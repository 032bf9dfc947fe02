/* Every tree of a text whose parse has kept them all. Of a rejected text, the trees of one of
 * the stacks that got furthest. */
#ifndef SLR_GLR_TREES_H
#define SLR_GLR_TREES_H

#include "glr/state.h"

/* Returns false if the forest is too large without its cycles. */
bool trees_begin(Glr *glr);

/* Makes `steps` those of the next tree, or returns false if there is none. */
bool trees_next(Glr *glr, Steps *steps);

#endif
