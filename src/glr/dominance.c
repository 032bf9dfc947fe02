#include "glr/dominance.h"

/* Two stacks are compared only if they join within so many symbols. */
enum { DEEPEST = 16 };

/* It begins once a node has so many arcs, and gives up if so many wait for their turn. */
enum { MANY_ARCS = 64, LONGEST_BACKLOG = 1 << 16 };

/* Many grammars have nothing to drop. So past the first allowance, the effort may be the less of
 * 16 * moves and moves / 4 + credit, where the moves are the parser's own. The figures come from
 * trials on ANTLR's collection. */
enum {
  FIRST_ALLOWANCE = 1 << 17,
  MOST_EFFORT_A_MOVE = 16,
  MOVES_A_WASTED_EFFORT = 4,
  CREDIT_A_DROP = 1 << 11
};

/* The step down from a vertex to the one under it. */
typedef struct {
  Vertex below;
  Tree label;
  ArcId next; /* the vertex's next arc */
} Way;

void dominance_begin(Dominance *dominance, bool is_allowed) {
  dominance->is_allowed = is_allowed;
  dominance->first_move = dominance->gss->stacks->effort;
  dominance->credit = dominance->effort = 0;
}

void dominance_forget(Dominance *dominance) {
  if (dominance->state != DOMINANCE_ON) return;
  Summaries *summaries = &dominance->decision->summaries;
  summaries_begin(summaries, dominance->decision->forest);
  dominance->resolved = summaries->nodes.count = dominance->firsts.count = 0;
  interner_clear(&dominance->pairs);
}

static bool is_spent(const Dominance *dominance) {
  uint64_t moves = dominance->gss->stacks->effort - dominance->first_move;
  uint64_t earned = moves / MOVES_A_WASTED_EFFORT + dominance->credit;
  if (earned > moves * MOST_EFFORT_A_MOVE) earned = moves * MOST_EFFORT_A_MOVE;
  return dominance->state != DOMINANCE_ON || dominance->effort > FIRST_ALLOWANCE + earned;
}

/* Leaves each listed symbol with only its first derivation, as the end of the parse would anyway.
 * Returns false if it has to pause. */
static bool resolve_listed(Dominance *dominance) {
  Summaries *summaries = &dominance->decision->summaries;
  Descent *descent = &dominance->decision->descent;
  while (!is_spent(dominance)) {
    if (dominance->resolved == summaries->nodes.count) return true;
    FamilyId node = summaries->nodes.at[dominance->resolved++];
    descent->effort = 1;
    summary_revise(summaries, node);
    if (is_ambiguous_symbol(summaries, node)) {
      descent_begin(descent, summaries);
      Tree first = descent_read(descent, node);
      summaries->forest->families.at[node] = summaries->forest->families.at[first];
      summary_revise(summaries, node);
    }
    dominance->effort += descent->effort;
    dominance->credit += descent->effort;
  }
  return false;
}

static bool keep_first(Dominance *dominance, Tree tree) {
  Summaries *summaries = &dominance->decision->summaries;
  if (!resolve_listed(dominance)) return false;
  dominance->resolved = 0;
  if (!summaries_list(summaries, tree)) dominance->state = DOMINANCE_GAVE_UP;
  if (is_inner(tree)) summary_of(summaries, tree)->is_symbol = true;
  return resolve_listed(dominance);
}

/* Many arcs lead to the same two stacks, token after token, so each answer is kept. */
static First first_of(Dominance *dominance, Tree one, Tree other) {
  if (one == other) return FIRST_IS_NEITHER;
  if (!keep_first(dominance, one) || !keep_first(dominance, other)) return FIRST_IS_UNKNOWN;
  Forest *forest = dominance->decision->forest;
  Tree pair[] = {one < other ? one : other, one < other ? other : one};
  uint32_t id = intern(forest->arena, &dominance->pairs, pair, 2);
  if (id == dominance->firsts.count) {
    uint32_t family_count = forest->families.count;
    Descent *descent = &dominance->decision->descent;
    descent->effort = 0;
    descent_begin(descent, &dominance->decision->summaries);
    First first = descent_compare(descent, pair[0], pair[1]);
    PUSH(forest->arena, dominance->firsts, first);
    dominance->effort += descent->effort;
    forest->families.count = family_count;
  }
  First first = dominance->firsts.at[id];
  if (one < other || first == FIRST_IS_NEITHER || first == FIRST_IS_UNKNOWN) return first;
  return first == FIRST_IS_ONE ? FIRST_IS_OTHER : FIRST_IS_ONE;
}

static Way way_along(const Gss *gss, ArcId id) {
  const Arc *arc = &gss->arcs.at[id];
  return (Way){arc->below, arc->label, arc->next};
}

static Way first_way(const Dominance *dominance, Vertex vertex) {
  const Gss *gss = dominance->gss;
  if (vertex >= IN_GSS) return way_along(gss, gss->nodes.at[vertex - IN_GSS].arcs);
  return (Way){vertex - 1, forest_past(dominance->decision->forest, vertex), NONE};
}

/* Whether the two ways lead down equal stacks, of which that of `winner` comes first. */
static bool way_wins(Dominance *dominance, Way winner, Way loser) {
  const Gss *gss = dominance->gss;
  Tree labels[DEEPEST][2];
  uint32_t count = 0;
  for (;; dominance->effort++) {
    labels[count][0] = winner.label;
    labels[count++][1] = loser.label;
    if (winner.below == loser.below) break;
    if (winner.below < IN_GSS && loser.below < IN_GSS) return false;
    if (count == DEEPEST || vertex_row(gss, winner.below) != vertex_row(gss, loser.below))
      return false;
    winner = first_way(dominance, winner.below);
    loser = first_way(dominance, loser.below);
    if (loser.next != NONE) return false;
  }
  First first = FIRST_IS_NEITHER;
  while (first == FIRST_IS_NEITHER && count-- > 0)
    first = first_of(dominance, labels[count][0], labels[count][1]);
  return first == FIRST_IS_ONE;
}

/* Whether each stack under `loser` is under `winner` too, with trees that come first. */
static bool dominates(Dominance *dominance, Vertex winner, Vertex loser) {
  for (Way lost = first_way(dominance, loser);; lost = way_along(dominance->gss, lost.next)) {
    Way won = first_way(dominance, winner);
    while (!way_wins(dominance, won, lost)) {
      if (won.next == NONE) return false;
      won = way_along(dominance->gss, won.next);
    }
    if (lost.next == NONE) return true;
  }
}

/* Whether one of the two arcs is needless. The other is then left in `kept`. */
static bool merge_arc(Dominance *dominance, Arc *kept, Arc arc) {
  dominance->effort++;
  if (vertex_row(dominance->gss, kept->below) != vertex_row(dominance->gss, arc.below))
    return false;
  if (dominates(dominance, kept->below, arc.below)) return true;
  if (!dominates(dominance, arc.below, kept->below)) return false;
  *kept = arc;
  return true;
}

static int compare_belows(const void *left, const void *right) {
  const Arc *a = left, *b = right;
  return (a->below > b->below) - (a->below < b->below);
}

/* Goes in the order of the text, since trees that end close together are quick to compare. The
 * node's last arc still leads to an older node, as gss_first_stack needs. */
static void merge_arcs(Dominance *dominance, NodeId id) {
  Gss *gss = dominance->gss;
  Node *node = &gss->nodes.at[id];
  uint32_t kept = dominance->arcs.count = 0;
  for (ArcId arc = node->arcs; arc != NONE; arc = gss->arcs.at[arc].next) {
    PUSH(gss->arena, dominance->arcs, gss->arcs.at[arc]);
  }
  Arc *arcs = dominance->arcs.at;
  node->branches = false;
  qsort(arcs, dominance->arcs.count, sizeof *arcs, compare_belows);
  for (uint32_t i = 0; i < dominance->arcs.count; i++) {
    uint32_t other = arcs[i].below < IN_GSS + id && !is_spent(dominance) ? 0 : kept;
    while (other < kept && !merge_arc(dominance, &arcs[other], arcs[i])) other++;
    if (other == kept) {
      arcs[kept++] = arcs[i];
    } else {
      dominance->credit += CREDIT_A_DROP;
    }
  }
  for (Arc *arc = &gss->arcs.at[node->arcs];; arc = &gss->arcs.at[arc->next]) {
    arc->below = arcs[--kept].below;
    arc->label = arcs[kept].label;
    if (kept > 0) continue;
    arc->next = NONE;
    return;
  }
}

static void add_node(Dominance *dominance, Vertex vertex, NodeId lowest) {
  Gss *gss = dominance->gss;
  if (vertex < IN_GSS + lowest || gss->nodes.at[vertex - IN_GSS].is_compared) return;
  gss->nodes.at[vertex - IN_GSS].is_compared = true;
  PUSH(gss->arena, dominance->nodes, vertex - IN_GSS);
}

/* Lists the nodes under the tops that are due, from `lowest` on. Most of a round's nodes were only
 * steps on the way to others, and are left out. Returns the most arcs that one of them has.
 * Meanwhile `is_compared` marks those that are listed. */
static uint32_t list_nodes(Dominance *dominance, const Indices *tops, NodeId lowest) {
  const Gss *gss = dominance->gss;
  uint32_t most = dominance->nodes.count = 0;
  for (uint32_t i = 0; i < tops->count; i++) add_node(dominance, tops->at[i], lowest);
  for (uint32_t i = 0; i < dominance->nodes.count; i++) {
    ArcId arc = gss->nodes.at[dominance->nodes.at[i]].arcs;
    for (uint32_t count = 1; arc != NONE; arc = gss->arcs.at[arc].next, count++) {
      add_node(dominance, gss->arcs.at[arc].below, lowest);
      if (count > most) most = count;
    }
  }
  for (uint32_t i = 0; i < dominance->nodes.count; i++)
    gss->nodes.at[dominance->nodes.at[i]].is_compared = false;
  return most;
}

/* Returns false if it has to pause. The oldest nodes go first, since stacks that branch further
 * down cannot be compared. */
static bool merge_all(Dominance *dominance, const Indices *tops) {
  Indices *nodes = &dominance->nodes;
  if (is_spent(dominance)) return false;
  list_nodes(dominance, tops, 0);
  dominance->effort += nodes->count;
  indices_sort(nodes->at, nodes->count);
  for (uint32_t i = 0; i < nodes->count; i++) {
    merge_arcs(dominance, nodes->at[i]);
    if (is_spent(dominance)) return false;
    dominance->gss->nodes.at[nodes->at[i]].is_compared = true;
  }
  return true;
}

void drop_dominated(Dominance *dominance, const Indices *tops, GssMark before) {
  const Gss *gss = dominance->gss;
  uint32_t new_arcs = gss->arcs.count - before.arcs, new_nodes = gss->nodes.count - before.nodes;
  if (dominance->state == DOMINANCE_WAITS && new_arcs >= new_nodes + MANY_ARCS - 1 &&
      list_nodes(dominance, tops, before.nodes) >= MANY_ARCS) {
    dominance->state = DOMINANCE_ON;
    dominance->backlog = 0;
    dominance_forget(dominance);
  }
  if (dominance->state != DOMINANCE_ON) return;
  dominance->backlog = merge_all(dominance, tops) ? 0 : dominance->backlog + new_arcs;
  if (dominance->backlog > LONGEST_BACKLOG) dominance->state = DOMINANCE_GAVE_UP;
}
