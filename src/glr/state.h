/* What a driver has besides its own stack when its tables may fork.
 *
 * While the parse is undecided, that stack is the common bottom of a graph, and stands still. No
 * step is made until one stack is left; then its tree is played onto the driver's, as if a
 * deterministic parser had found it. The scheme is that of McPeak and Necula, "Elkhound", 2004. */
#ifndef SLR_GLR_STATE_H
#define SLR_GLR_STATE_H

#include "glr/decide.h"
#include "glr/graph.h"

/* No max_forest is larger, so that every index fits in a Tree. */
enum { MOST_FOREST = 1 << 27, USUAL_FOREST = 10000000 };

/* What becomes of the trees. */
typedef enum {
  GLR_PARSES,
  GLR_KEEPS_ALL /* the parse stays undecided to the end, for glr/trees.h */
} GlrUse;

/* Keeps the value that the host has for the token at `first`, whose step is put off. */
typedef void (*Holder)(void *host, TokenKind kind, Offset first, bool forgets_others);

struct Glr {
  Splitter splitter; /* first, so that each leads to the other */
  Driver *driver;
  Policy policy;
  GlrUse use;
  Holder hold;
  bool holds_values, has_held; /* since the parse was last decided; since it began */

  Graph graph;
  Tops tops;
  uint64_t sweep_at; /* the size of the graph */
  Forest all_trees;
  Forest *forest; /* those, or NULL if the parse makes no values */
  History history;
  Decision decision;
  uint32_t patience; /* the count of held tokens at which an ambiguity is reported, or 0 */
  Indices terminals, arcs;
  Steps chosen, played;
  bool has_next_tree;

  /* Trials add to the graph, past these counts. Crowd 0 is `tops`. */
  uint32_t own_nodes, own_arcs;
  uint64_t own_merges;
  VECTOR(Tops) crowds;
  uint32_t epoch; /* of the stacks that the crowds belong to */
};

#endif
