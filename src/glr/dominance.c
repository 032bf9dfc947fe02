#include "glr/dominance.h"

/* Two stacks are compared only if they join within so many symbols. */
enum { DEEPEST = 16 };

/* The step down from a vertex to the one under it. */
typedef struct {
  Vertex below;
  Tree label;
  ArcId next; /* the vertex's next arc */
} Way;

static Way way_along(const Gss *gss, ArcId id) {
  const Arc *arc = &gss->arcs.at[id];
  return (Way){arc->below, arc->label, arc->next};
}

/* Its `below` is NONE at the bottom of the stack. */
static Way first_way(const Gss *gss, const Forest *forest, Vertex vertex) {
  if (vertex >= IN_GSS) return way_along(gss, gss->nodes.at[vertex - IN_GSS].arcs);
  return (Way){vertex - 1, vertex > 0 ? forest_past(forest, vertex) : NONE, NONE};
}

/* Whether the two ways lead down equal stacks, of which that of `winner` comes first. */
static bool way_wins(const Gss *gss, Precede *precede, Way winner, Way loser) {
  const Forest *forest = precede->summaries.forest;
  Tree labels[DEEPEST][2];
  uint32_t count = 0;
  for (;; precede->effort++) {
    labels[count][0] = winner.label;
    labels[count++][1] = loser.label;
    if (winner.below == NONE || loser.below == NONE) return false;
    if (winner.below == loser.below) break;
    if (count == DEEPEST || vertex_row(gss, winner.below) != vertex_row(gss, loser.below))
      return false;
    winner = first_way(gss, forest, winner.below);
    loser = first_way(gss, forest, loser.below);
    if (loser.next != NONE) return false;
  }
  First first = FIRST_IS_NEITHER;
  while (first == FIRST_IS_NEITHER && count-- > 0)
    first = first_of(precede, labels[count][0], labels[count][1]);
  return first == FIRST_IS_ONE;
}

/* Whether each stack under `loser` is under `winner` too, with trees that come first. */
static bool dominates(const Gss *gss, Precede *precede, Vertex winner, Vertex loser) {
  const Forest *forest = precede->summaries.forest;
  for (Way lost = first_way(gss, forest, loser);; lost = way_along(gss, lost.next)) {
    Way won = first_way(gss, forest, winner);
    while (!way_wins(gss, precede, won, lost)) {
      if (won.next == NONE) return false;
      won = way_along(gss, won.next);
    }
    if (lost.next == NONE) return true;
  }
}

/* Of two arcs the older one stays, with the winner's ends, so that the oldest of all still leads to
 * an older node. Returns whether the newer has become needless. */
static bool merge_arc(Gss *gss, Precede *precede, Arc *newer, Vertex first_new) {
  for (ArcId id = newer->next; id != NONE && newer->below < first_new; id = gss->arcs.at[id].next) {
    Arc *older = &gss->arcs.at[id];
    precede->effort++;
    if (older->below >= first_new || vertex_row(gss, older->below) != vertex_row(gss, newer->below))
      continue;
    if (dominates(gss, precede, older->below, newer->below)) return true;
    if (!dominates(gss, precede, newer->below, older->below)) continue;
    older->below = newer->below;
    older->label = newer->label;
    return true;
  }
  return false;
}

void drop_dominated(Gss *gss, Precede *precede, NodeId first_new) {
  for (NodeId node = first_new; node < gss->nodes.count && precede->effort <= precede->allowance;
       node++) {
    for (ArcId *arc = &gss->nodes.at[node].arcs; *arc != NONE;) {
      Arc *newer = &gss->arcs.at[*arc];
      if (merge_arc(gss, precede, newer, IN_GSS + first_new)) {
        *arc = newer->next;
      } else {
        arc = &newer->next;
      }
    }
  }
}
