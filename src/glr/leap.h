/* Puts off the trees of long chains of reductions.
 *
 * A right-recursive list that might end after each item is reduced to its bottom each time, mostly
 * in vain. Where such a chain has no fork and no company, the graph leaps to its end by way of
 * parse/shortcuts.h, and leaves one link in place of its tree. The tree is made only if that
 * reading survives. Leo does as much for Earley's parser: Theoretical Computer Science 82, 1991. */
#ifndef SLR_GLR_LEAP_H
#define SLR_GLR_LEAP_H

#include "glr/forest.h"

/* The link that stands for a leap. `top` is the tree on top of the stack where it begins. */
LinkId leap_link(Forest *forest, Leap leap, Tree top);

/* Makes the trees of all leaps under the roots. Past `most_links` it marks the forest as cut short,
 * and only the oldest derivations are sure to be whole. */
void leaps_fill(Forest *forest, const VirtualStacks *stacks, const Indices *roots,
                uint64_t most_links);

#endif
