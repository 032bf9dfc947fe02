/* The graph-structured stack. Tomita, "Efficient parsing for natural language", 1986.
 *
 * A node is a state, and its arcs lead to what may lie under it: other nodes, or plain stacks of
 * parse/virtual.h. A reduction goes down an arc at a time. Where it meets another by the same item
 * it joins that one, which keeps the time cubic, as in Scott, Johnstone and Economopoulos,
 * "BRNGLR", 2007. At a node that may yet gain arcs it waits for those. So empty rules, hidden left
 * recursion and cycles need no special case, and every move is one that the table has.
 *
 * A shift only adds to the graph, and can be undone by cutting its vectors short. */
#ifndef SLR_GLR_GRAPH_H
#define SLR_GLR_GRAPH_H

#include "glr/forest.h"

typedef uint32_t NodeId;
typedef uint32_t ArcId;
typedef uint32_t VisitId;

/* A plain StackId, or IN_GRAPH plus a node. */
typedef uint32_t Vertex;
#define IN_GRAPH 0x80000000U

/* All the stacks that are alive: so many nodes in a row, or one plain stack. */
typedef struct {
  Vertex first;
  uint32_t count;
} Tops;

typedef struct {
  Row row;
  ArcId arcs;      /* the newest, which leads to the others */
  ArcId newest_in; /* to this node; stale unless it is of the shift in hand */
  VisitId waiting; /* the reductions that want every new arc */
  uint32_t depth;
  bool branches; /* it is known to have several stacks under it */
} Node;

typedef struct {
  NodeId top;
  Vertex below;
  ArcId next;    /* from the same top */
  ArcId sibling; /* to the same vertex, in the same shift */
  Tree label;    /* without a forest: how many further derivations the symbol has */
} Arc;

/* A reduction that has come down to a node with several arcs, and has `left` symbols to go. */
typedef struct {
  NodeId node;
  ProductionId production;
  uint32_t left;
  LinkId rest;
  VisitId next; /* that waits at the node */
} Visit;

typedef struct {
  Vertex below;
  Row row;
  Tree label;
} Shift;

typedef struct {
  Arena *arena;
  const Tables *tables;
  VirtualStacks *stacks;
  VECTOR(Node) nodes;
  VECTOR(Arc) arcs;
  uint64_t merges;  /* the derivations that a forest would have held besides the first of each */
  uint64_t ceiling; /* a shift that brings the size past this gives up */
  uint32_t rounds;
  bool is_greedy; /* only the first tree is wanted, and glr/greed.h applies */

  /* Whether a guarded production may be reduced before the text at this offset. */
  bool (*test_guard)(void *host, ProductionId production, Offset offset);
  void *host;
  Offset guarded_at; /* the latest token of the text; trials and repairs do not move it */

  /* For the shift in hand. Stale entries of the first two do no harm. */
  NodeId *node_in;   /* by state */
  Indices newest_in; /* by plain stack, as in a Node */
  Interner visited;
  VECTOR(Visit) visits;
  VECTOR(Shift) shifts;
} Graph;

/* A derivation that is only counted takes time but no memory. */
enum { MERGES_PER_ITEM = 8 };

/* What max_forest bounds. `forest` may be NULL. */
static inline uint64_t graph_size(const Graph *graph, const Forest *forest) {
  uint64_t size = (uint64_t)graph->nodes.count + graph->arcs.count;
  return size + (forest ? forest->owed + forest->links.count + forest->tokens.count
                        : graph->merges / MERGES_PER_ITEM);
}

static inline Row vertex_row(const Graph *graph, Vertex vertex) {
  if (vertex >= IN_GRAPH) return graph->nodes.at[vertex - IN_GRAPH].row;
  const VirtualStacks *stacks = graph->stacks;
  return vertex < stacks->trunk_count ? stacks->trunk[vertex] : virtual_top(stacks, vertex);
}

/* Makes every reduction that one of the terminals calls for, and shifts each terminal wherever it
 * can be. The result has the count 0 if none can, or if the graph has passed its ceiling. With a
 * forest, the terminals are its last tokens. */
Tops graph_shift(Graph *graph, Forest *forest, Tops from, const SymbolId *terminals,
                 uint32_t count);

/* Whether a single stack is alive. */
bool graph_is_single(Graph *graph, Tops tops);

/* After a shift, whose nodes begin at `first_new`: the one stack to which every reading had reduced
 * the text before the token, or NONE. Each terminal has a copy of its top; this is the first. */
Vertex graph_common_stack(Graph *graph, NodeId first_new);

/* Makes `arcs` those of one stack, from its top down, and returns the plain stack under them. */
StackId graph_first_stack(const Graph *graph, Tops tops, Indices *arcs);

#endif
