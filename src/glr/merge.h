/* Merges the nodes that stand for the same stacks, though they were pushed at different tokens.
 *
 * In `(x+)+` the inner list may have begun at any x so far, and so has an arc for each. Those lead
 * to equivalent nodes, which only their trees tell apart. A parse that makes no tree needs just one
 * of them, and its time is then linear. */
#ifndef SLR_GLR_MERGE_H
#define SLR_GLR_MERGE_H

#include "glr/gss.h"

/* For a graph without a forest. It turns every arc to the oldest equivalent of its node, and leaves
 * the others to the collector. */
void gss_merge_equivalents(Arena *scratch, Gss *gss, const Indices *tops);

#endif
