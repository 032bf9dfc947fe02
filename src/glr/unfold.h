/* Takes the cycles out of a forest: no tree derives a symbol from itself over the same text.
 *
 * What a node may use depends on the symbols above it that have its text. So it is copied once
 * for each such set, and a family that would repeat one of them gets a dead child. */
#ifndef SLR_GLR_UNFOLD_H
#define SLR_GLR_UNFOLD_H

#include "glr/summary.h"

/* Returns the copy of the root, or NONE if the forest would pass `most_families`. */
FamilyId forest_unfold(Forest *forest, FamilyId root, uint64_t most_families);

#endif
