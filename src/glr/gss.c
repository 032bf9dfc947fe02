#include "glr/gss.h"

#include "base/hints.h"
#include "glr/chains.h"

/* A chain of reductions may be skipped once it has popped so much of the parser's own stack. */
enum { RUN_UP = 16 };

/* The reductions for one terminal. Nodes and arcs from the first ones on are its own. */
typedef struct {
  Gss *gss;
  Forest *forest;
  SymbolId terminal;
  Tree token;
  NodeId first_node;
  ArcId first_arc;
  ArcId next_arc;     /* reductions have gone along those before it */
  VisitId next_visit; /* likewise */
  StackId lowest;     /* that they have exposed, but never within RUN_UP of the top */
} Round;

static ArcId *newest_in_plain(Gss *gss, StackId stack) {
  while (gss->newest_in.count <= stack) PUSH(gss->arena, gss->newest_in, NONE);
  return &gss->newest_in.at[stack];
}

INLINED NodeId node_for(Gss *gss, NodeId first_new, Row row, Vertex below) {
  NodeId *known = &gss->node_in[row_state(gss->tables, row)];
  bool is_fresh = *known >= first_new && *known < gss->nodes.count;
  if (is_fresh && gss->nodes.at[*known].row == row) return *known;
  uint32_t depth = below >= IN_GSS ? gss->nodes.at[below - IN_GSS].depth : below;
  PUSH(gss->arena, gss->nodes, (Node){row, NONE, NONE, NONE, depth + 1, false, false});
  return *known = gss->nodes.count - 1;
}

INLINED ArcId add_arc(Gss *gss, NodeId top, Vertex below, ArcId sibling, Tree label) {
  PUSH(gss->arena, gss->arcs, (Arc){top, below, gss->nodes.at[top].arcs, sibling, label});
  return gss->nodes.at[top].arcs = gss->arcs.count - 1;
}

/* Puts the state on the vertex. If it is there already, returns the arc between them. */
INLINED ArcId push_state(Round *round, Vertex below, Row row, Tree label) {
  Gss *gss = round->gss;
  NodeId top = node_for(gss, round->first_node, row, below);
  ArcId *newest =
      below >= IN_GSS ? &gss->nodes.at[below - IN_GSS].newest_in : newest_in_plain(gss, below);
  bool is_fresh = *newest >= round->first_arc && *newest < gss->arcs.count;
  ArcId sibling = is_fresh && gss->arcs.at[*newest].below == below ? *newest : NONE;
  for (ArcId arc = sibling; arc != NONE; arc = gss->arcs.at[arc].sibling) {
    if (gss->arcs.at[arc].top == top) return arc;
  }
  *newest = add_arc(gss, top, below, sibling, label);
  return NONE;
}

INLINED FamilyId family_of(Round *round, Tree child, FamilyId rest, ProductionId production) {
  return round->forest ? forest_add(round->forest, child, rest, production) : 0;
}

/* The last step of a reduction. */
INLINED void go_to_lhs(Round *round, Vertex below, ProductionId production, FamilyId derivation) {
  Gss *gss = round->gss;
  const Tables *tables = gss->tables;
  Row exposed = vertex_row(gss, below), row;
  /* With no tree to build, a state that only reduces its one symbol needs no node. */
  for (Move move;; production = reduced_by(move)) {
    gss->stacks->effort++;
    row = goto_at(tables, exposed, tables->rules[production].lhs);
    move = tables->moves[row + round->terminal];
    if (move == MOVE_ERROR) return;
    bool reduces = move >= MOVE_REDUCE && move < MOVE_FORK;
    if (round->forest || !reduces || short_length(move) != 1) break;
  }
  ArcId known = push_state(round, below, row, round->forest ? derivation : 0);
  if (known == NONE) return;
  if (round->forest) {
    forest_pack(round->forest, gss->arcs.at[known].label, derivation);
  } else {
    gss->arcs.at[known].label++;
    gss->merges++;
  }
}

static void visit(Round *round, NodeId node, ProductionId production, uint32_t left,
                  FamilyId rest) {
  Gss *gss = round->gss;
  uint32_t key[] = {node, production, left};
  VisitId id = intern(gss->arena, &gss->visited, key, sizeof key / sizeof *key);
  if (id == gss->visits.count) {
    PUSH(gss->arena, gss->visits, (Visit){node, production, left, rest, NONE});
  } else if (round->forest) {
    forest_pack(round->forest, gss->visits.at[id].rest, rest);
  } else {
    gss->merges++;
  }
}

static void reduce_plain(Round *round, StackId stack, ProductionId production, uint32_t left,
                         FamilyId rest) {
  Forest *forest = round->forest;
  for (uint32_t i = 0; forest && i < left; i++) {
    rest = forest_add(forest, forest_past(forest, stack - i), rest, production);
  }
  go_to_lhs(round, virtual_pop(round->gss->stacks, stack, left), production, rest);
}

/* Goes along the arc, and on for as long as there is only one way. */
static void reduce_along(Round *round, ArcId id, ProductionId production, uint32_t left,
                         FamilyId rest) {
  const Gss *gss = round->gss;
  for (const Arc *arc = &gss->arcs.at[id];;) {
    rest = family_of(round, arc->label, rest, production);
    Vertex below = arc->below;
    if (--left == 0) {
      go_to_lhs(round, below, production, rest);
      return;
    }
    if (below < IN_GSS) {
      reduce_plain(round, below, production, left, rest);
      return;
    }
    NodeId node = below - IN_GSS;
    arc = &gss->arcs.at[gss->nodes.at[node].arcs];
    if (node >= round->first_node || arc->next != NONE) {
      visit(round, node, production, left, rest);
      return;
    }
  }
}

static bool is_vetoed(const Gss *gss, ProductionId production) {
  return RARELY(gss->tables->grammar->productions.at[production].is_guarded) &&
         !gss->test_guard(gss->host, production, gss->guarded_at);
}

/* Makes a state's moves for one arc of its node, or for a plain stack if the arc is NONE. Those
 * that pop nothing are made for the oldest arc alone. */
INLINED void act(Round *round, Vertex top, ArcId arc) {
  Gss *gss = round->gss;
  const Tables *tables = gss->tables;
  bool is_oldest = arc == NONE || gss->arcs.at[arc].next == NONE;
  Move only[] = {action_at(tables, vertex_row(gss, top), round->terminal), MOVE_ERROR};
  Move *move = is_fork(only[0]) ? fork_moves(tables, only[0]) : only;
  for (; *move != MOVE_ERROR; move++) {
    if (*move < MOVE_REDUCE) {
      if (is_oldest)
        PUSH(gss->arena, gss->shifts, (Shift){top, row_in(tables, move), round->token});
      continue;
    }
    ProductionId production = reduced_by(*move);
    uint32_t length = tables->rules[production].length;
    if (is_fork(only[0]) && gss->tails &&
        tails_skip_reduction(gss->tails, production, round->terminal))
      continue;
    if (length == 0) {
      Tree nothing = TREE_EMPTY + leaf_index(round->token);
      if (!is_oldest || is_vetoed(gss, production)) continue;
      go_to_lhs(round, top, production, family_of(round, nothing, NONE, production));
    } else if (arc == NONE) {
      reduce_plain(round, top, production, length, NONE);
    } else {
      reduce_along(round, arc, production, length, NONE);
    }
  }
}

static void follow_visit(Round *round) {
  Gss *gss = round->gss;
  VisitId id = round->next_visit++;
  Visit from = gss->visits.at[id];
  Node *node = &gss->nodes.at[from.node];
  if (from.node >= round->first_node) {
    gss->visits.at[id].next = node->waiting;
    node->waiting = id;
  }
  for (ArcId arc = node->arcs; arc != NONE; arc = gss->arcs.at[arc].next) {
    if (arc < round->next_arc) reduce_along(round, arc, from.production, from.left, from.rest);
  }
}

/* The arc in hand is lower than any before it. If nothing else is left to do, nothing can join its
 * chain of reductions, and it may give way to the last arc of that chain. */
static void skip_chain(Round *round) {
  Gss *gss = round->gss;
  Forest *forest = round->forest;
  Arc arc = gss->arcs.at[round->next_arc];
  round->lowest = arc.below;
  bool is_alone = round->next_arc + 1 == gss->arcs.count;
  if (!is_alone || (forest && forest->order->cyclic)) return;
  Landing from = {arc.below, gss->nodes.at[arc.top].row};
  Landing to = virtual_land(gss->stacks, from, round->terminal);
  if (to.below == from.below) return;
  gss->arcs.count--;
  gss->nodes.at[arc.top].arcs = arc.next;
  if (arc.next == NONE) gss->nodes.count--;
  if (forest)
    arc.label = chain_family(forest, (Chain){from, to, leaf_index(round->token)}, arc.label);
  round->lowest = to.below;
  push_state(round, to.below, to.top, arc.label);
}

INLINED void follow_arc(Round *round) {
  const Gss *gss = round->gss;
  if (RARELY(gss->arcs.at[round->next_arc].below < round->lowest)) skip_chain(round);
  ArcId arc = round->next_arc++;
  NodeId top = gss->arcs.at[arc].top;
  for (VisitId id = gss->nodes.at[top].waiting; id != NONE; id = gss->visits.at[id].next) {
    Visit from = gss->visits.at[id];
    reduce_along(round, arc, from.production, from.left, from.rest);
  }
  act(round, IN_GSS + top, arc);
}

INLINED Round round_begin(Gss *gss, Forest *forest, SymbolId terminal) {
  Tree token = forest ? TREE_TOKEN + forest->tokens.count - 1 : 0;
  ArcId arc = gss->arcs.count;
  uint32_t height = gss->stacks->trunk_count;
  StackId lowest = height > RUN_UP ? height - RUN_UP : 0;
  return (Round){gss, forest, terminal, token, gss->nodes.count, arc, arc, 0, lowest};
}

INLINED bool reduce_all(Round *round, const Vertex *tops, uint32_t count) {
  Gss *gss = round->gss;
  if (gss->visits.count > 0) interner_clear(&gss->visited);
  gss->visits.count = 0;
  for (uint32_t i = 0; i < count; i++) {
    if (tops[i] < IN_GSS) act(round, tops[i], NONE);
    ArcId arc = tops[i] < IN_GSS ? NONE : gss->nodes.at[tops[i] - IN_GSS].arcs;
    for (; arc != NONE; arc = gss->arcs.at[arc].next) act(round, tops[i], arc);
  }
  for (;;) {
    if (round->next_visit < gss->visits.count) {
      follow_visit(round);
    } else if (round->next_arc < gss->arcs.count) {
      follow_arc(round);
    } else {
      return true;
    }
    if (RARELY(++gss->polls % 64 == 0)) {
      if (gss_size(gss, round->forest) > gss->ceiling) return false;
      arena_poll(gss->arena, "parse", gss->polls / 64);
    }
  }
}

bool gss_reduce(Gss *gss, Forest *forest, const Vertex *tops, uint32_t count, SymbolId terminal) {
  Round round = round_begin(gss, forest, terminal);
  return reduce_all(&round, tops, count);
}

/* No two shifts are alike, so every arc is new. */
uint32_t gss_shift(Gss *gss, Range shifts, Indices *tops) {
  NodeId first_new = gss->nodes.count;
  uint32_t depth = 0;
  FOR_RANGE (i, shifts) {
    Shift shift = gss->shifts.at[i];
    NodeId top = node_for(gss, first_new, shift.row, shift.below);
    if (gss->nodes.at[top].arcs == NONE) PUSH(gss->arena, *tops, IN_GSS + top);
    if (gss->nodes.at[top].depth > depth) depth = gss->nodes.at[top].depth;
    add_arc(gss, top, shift.below, NONE, shift.token);
  }
  gss->stacks->effort++;
  return depth;
}

bool gss_is_single(Gss *gss, Vertex top) {
  Vertex at = top;
  while (at >= IN_GSS) {
    const Node *node = &gss->nodes.at[at - IN_GSS];
    if (node->branches || gss->arcs.at[node->arcs].next != NONE) break;
    at = gss->arcs.at[node->arcs].below;
  }
  if (at < IN_GSS) return true;
  /* So that no later call walks this far again. */
  for (Vertex above = top; above != at;) {
    Node *node = &gss->nodes.at[above - IN_GSS];
    node->branches = true;
    above = gss->arcs.at[node->arcs].below;
  }
  return false;
}

/* An arc between two new nodes is of an empty symbol. */
Vertex gss_common_stack(Gss *gss, NodeId first_new) {
  const Arc *common = NULL;
  for (uint32_t i = 0; i < gss->shifts.count; i++) {
    const Arc *arc = NULL;
    for (Vertex at = gss->shifts.at[i].below; at >= IN_GSS + first_new; at = arc->below) {
      arc = &gss->arcs.at[gss->nodes.at[at - IN_GSS].arcs];
      if (arc->next != NONE) return NONE;
    }
    if (!common) common = arc;
    if (!arc || arc->below != common->below ||
        gss->nodes.at[arc->top].row != gss->nodes.at[common->top].row) {
      return NONE;
    }
  }
  bool is_single = common && gss_is_single(gss, IN_GSS + common->top);
  return is_single ? IN_GSS + common->top : NONE;
}

/* A node's oldest arc leads to an older node, so this cannot go round. */
StackId gss_first_stack(const Gss *gss, Vertex top, Indices *arcs) {
  Vertex at = top;
  for (arcs->count = 0; at >= IN_GSS; at = gss->arcs.at[LAST(*arcs)].below) {
    ArcId arc = gss->nodes.at[at - IN_GSS].arcs;
    while (gss->arcs.at[arc].next != NONE) arc = gss->arcs.at[arc].next;
    PUSH(gss->arena, *arcs, arc);
  }
  return at;
}
