/* The graph-structured stack. Tomita, "Efficient parsing for natural language", 1986.
 *
 * A node is a state, and its arcs lead to what may lie under it: other nodes, or the plain stacks
 * of parse/virtual.h. Each arc is labelled with the forest's tree for the symbol between the two.
 *
 * A reduction goes down an arc at a time. Where it meets another by the same item it joins that
 * one, which keeps the time cubic. At a node that may yet gain arcs it waits for those. So empty
 * rules, hidden left recursion and cycles need no special case, and every move is in the table.
 *
 * Moves only add to the graph, and can be undone by cutting its vectors short. */
#ifndef SLR_GLR_GSS_H
#define SLR_GLR_GSS_H

#include "glr/forest.h"
#include "glr/tails.h"

typedef uint32_t NodeId;
typedef uint32_t ArcId;
typedef uint32_t VisitId;

/* A plain StackId, or IN_GSS plus a node. */
typedef uint32_t Vertex;
#define IN_GSS 0x80000000U

typedef struct {
  Row row;
  ArcId arcs;      /* the newest, which leads to the others */
  ArcId newest_in; /* to this node; stale unless it is of the round in hand */
  VisitId waiting; /* the reductions that want every new arc */
  uint32_t depth;
  bool branches;    /* it is known to have several stacks under it */
  bool is_compared; /* its arcs have been, by glr/dominance.h */
} Node;

typedef struct {
  NodeId top;
  Vertex below;
  ArcId next;    /* from the same top */
  ArcId sibling; /* to the same vertex, in the same round */
  Tree label;    /* without a forest: how many further derivations the symbol has */
} Arc;

/* A reduction that has come down to a node with several arcs, and has `left` symbols to go. */
typedef struct {
  NodeId node;
  ProductionId production;
  uint32_t left;
  FamilyId rest;
  VisitId next; /* that waits at the node */
} Visit;

typedef struct {
  Vertex below;
  Row row;
  Tree token;
} Shift;

typedef struct {
  Arena *arena;
  const Tables *tables;
  VirtualStacks *stacks;
  VECTOR(Node) nodes;
  VECTOR(Arc) arcs;
  VECTOR(Shift) shifts; /* that gss_reduce has found, and gss_shift can make */
  uint64_t merges;  /* the derivations that a forest would have held besides the first of each */
  uint64_t ceiling; /* reductions that bring the size past this give up */
  uint32_t polls;

  Tails *tails; /* NULL unless reductions may be left out: see glr/tails.h */

  /* Whether a guarded production may be reduced before the text at this offset. */
  bool (*test_guard)(void *host, ProductionId production, Offset offset);
  void *host;
  Offset guarded_at; /* the latest token of the text; trials and repairs do not move it */

  /* For the round in hand. Stale entries of the first two do no harm. */
  NodeId *node_in;   /* by state */
  Indices newest_in; /* by plain stack, as in a Node */
  Interner visited;
  VECTOR(Visit) visits;
} Gss;

/* The graph as it once was. */
typedef struct {
  uint32_t nodes, arcs;
  uint64_t merges;
} GssMark;

static inline GssMark gss_mark(const Gss *gss) {
  return (GssMark){gss->nodes.count, gss->arcs.count, gss->merges};
}

static inline void gss_undo(Gss *gss, GssMark mark) {
  gss->nodes.count = mark.nodes;
  gss->arcs.count = mark.arcs;
  gss->merges = mark.merges;
  gss->shifts.count = 0;
}

/* A derivation that is only counted takes time but no memory. */
enum { MERGES_PER_ITEM = 8 };

/* What max_forest bounds. `forest` may be NULL. */
static inline uint64_t gss_size(const Gss *gss, const Forest *forest) {
  uint64_t size = (uint64_t)gss->nodes.count + gss->arcs.count;
  return size + (forest ? forest->owed + forest->families.count + forest->tokens.count
                        : gss->merges / MERGES_PER_ITEM);
}

static inline Row vertex_row(const Gss *gss, Vertex vertex) {
  if (vertex >= IN_GSS) return gss->nodes.at[vertex - IN_GSS].row;
  return virtual_top(gss->stacks, vertex);
}

/* One round: makes every reduction that the terminal calls for on these tops, and adds the places
 * where it can then be shifted to `shifts`. With a forest, the terminal is its last token. Returns
 * false if the graph has passed its ceiling.
 *
 * Each terminal has nodes of its own, since precedence may allow a reduction before one only. */
bool gss_reduce(Gss *gss, Forest *forest, const Vertex *tops, uint32_t count, SymbolId terminal);

/* Makes some of the `shifts`, and appends the new tops. Returns the depth of the deepest. */
uint32_t gss_shift(Gss *gss, Range shifts, Indices *tops);

/* Whether a single stack lies under the vertex. */
bool gss_is_single(Gss *gss, Vertex top);

/* The one stack that lies under all the `shifts`, whose rounds began at the node `first_new`; or
 * NONE. Each round has a copy of its top; this is the first. */
Vertex gss_common_stack(Gss *gss, NodeId first_new);

/* Makes `arcs` those of one stack, from its top down, and returns the plain stack under them. */
StackId gss_first_stack(const Gss *gss, Vertex top, Indices *arcs);

#endif
