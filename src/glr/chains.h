/* Leo's chains: puts off the trees of long chains of reductions.
 *
 * A right-recursive list that might end after each item is reduced to its bottom each time, mostly
 * in vain. Where such a chain has no fork and meets no other reduction, the graph goes straight to
 * its end, which parse/shortcuts.h remembers, and leaves one family in place of its tree. The tree
 * is made only if that reading survives. Leo does as much for Earley's parser: "A general
 * context-free parsing algorithm running in linear time on every LR(k) grammar", 1991. */
#ifndef SLR_GLR_CHAINS_H
#define SLR_GLR_CHAINS_H

#include "glr/forest.h"

/* The family that stands for a chain. `top` is the tree on top of the stack where it begins. */
FamilyId chain_family(Forest *forest, Chain chain, Tree top);

/* Puts the chain's tree in the place of its family. */
void chain_expand(Forest *forest, FamilyId id);

#endif
