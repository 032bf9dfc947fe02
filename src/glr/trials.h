/* VirtualStacks of parse/virtual.h that have split: the graph tries them out, and keeps no forest.
 */
#ifndef SLR_GLR_TRIALS_H
#define SLR_GLR_TRIALS_H

#include "glr/state.h"

/* What a Glr's `splitter` must be. */
Splitter glr_splitter(void);

/* Takes all that trials have added out of the graph. */
static inline void glr_forget_trials(Glr *glr) {
  glr->graph.nodes.count = glr->own_nodes;
  glr->graph.arcs.count = glr->own_arcs;
  glr->graph.merges = glr->own_merges;
  glr->crowds.count = 1;
}

/* Makes the graph as it is the parser's own. */
static inline void glr_own_graph(Glr *glr) {
  glr->own_nodes = glr->graph.nodes.count;
  glr->own_arcs = glr->graph.arcs.count;
  glr->own_merges = glr->graph.merges;
  glr->crowds.at[0] = glr->tops;
}

#endif
