/* When the parse becomes undecided, and when it is decided again: one stack of the graph becomes
 * the driver's own, and its tree goes into the record. */
#ifndef SLR_GLR_SETTLE_H
#define SLR_GLR_SETTLE_H

#include "glr/state.h"

/* Bounds the graph and the forest, by max_forest and the depth of the driver's own stack. */
void glr_set_ceiling(Glr *glr);

/* Makes the driver's own stack the frontier, unless the parse is undecided already. */
void glr_split(Glr *glr);

/* Drops the graph and the forest, which leaves the driver's own stack. */
void glr_clear(Glr *glr);

/* Makes the decision's roots the symbols of the first stack under `top`. Returns the entry of the
 * driver's stack that it stands on. */
StackId glr_pick_stack(Glr *glr, Vertex top);

/* Every reading has the one stack under `top`, so its tree is chosen and played. The parse stays
 * undecided if it is too soon to report an ambiguity. `token` is the latest. */
void glr_settle(Glr *glr, Vertex top, Token token, bool is_last);

/* Settles on the first reading of the frontier, whatever others there are. */
void glr_settle_on_first(Glr *glr);

#endif
