/* Relations between indices, and the one routine that solves every set equation over them. */
#ifndef SLR_BASE_DIGRAPH_H
#define SLR_BASE_DIGRAPH_H

#include "base/bitset.h"
#include "base/vector.h"

typedef struct {
  uint32_t from, to;
} Edge;

typedef VECTOR(Edge) Edges;

/* Node x is related to targets[starts[x]] .. targets[starts[x + 1] - 1], in the order given. */
typedef struct {
  uint32_t node_count;
  uint32_t *starts;
  uint32_t *targets;
} Relation;

Relation relation_from_edges(Arena *arena, uint32_t node_count, const Edges *edges);

#define FOR_EACH_RELATED(target, relation, node)                                                   \
  for (uint32_t target, target##_at = (relation).starts[node];                                     \
       target##_at < (relation).starts[(node) + 1] &&                                              \
       ((target) = (relation).targets[target##_at], true);                                         \
       target##_at++)

/* Numbers the strongly connected components, so that no edge leads to a higher number. */
uint32_t *digraph_components(Arena *arena, Relation relation);

/* Grows `sets` to the least solution of: F(x) includes F(y) for every edge x -> y.
 * DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets", 1982. */
void digraph_solve(Arena *scratch, uint32_t node_count, const Edges *edges, Bitsets sets);

#endif
