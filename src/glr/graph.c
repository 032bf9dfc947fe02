#include "glr/graph.h"

#include "base/hints.h"
#include "glr/greed.h"
#include "glr/leap.h"

/* A chain of reductions may leap once it is so many entries deep in the parser's own stack. */
enum { RUN_UP = 16 };

/* The reductions for one terminal. Nodes and arcs from the first ones on are its own. */
typedef struct {
  Graph *graph;
  Forest *forest;
  SymbolId terminal;
  Tree token;
  NodeId first_node;
  ArcId first_arc;
  ArcId next_arc;     /* reductions have gone along those before it */
  VisitId next_visit; /* likewise */
  StackId lowest;     /* that they have exposed, but never within RUN_UP of the top */
} Round;

static ArcId *newest_in_plain(Graph *graph, StackId stack) {
  while (graph->newest_in.count <= stack) PUSH(graph->arena, graph->newest_in, NONE);
  return &graph->newest_in.at[stack];
}

INLINED NodeId node_for(Round *round, Row row, Vertex below) {
  Graph *graph = round->graph;
  NodeId *known = &graph->node_in[row_state(graph->tables, row)];
  bool is_fresh = *known >= round->first_node && *known < graph->nodes.count;
  if (is_fresh && graph->nodes.at[*known].row == row) return *known;
  uint32_t depth = below >= IN_GRAPH ? graph->nodes.at[below - IN_GRAPH].depth : below;
  PUSH(graph->arena, graph->nodes, (Node){row, NONE, NONE, NONE, depth + 1, false});
  return *known = graph->nodes.count - 1;
}

/* Puts the state on the vertex. If it is there already, returns the arc between them. */
INLINED ArcId push_state(Round *round, Vertex below, Row row, Tree label) {
  Graph *graph = round->graph;
  NodeId top = node_for(round, row, below);
  ArcId *newest = below >= IN_GRAPH ? &graph->nodes.at[below - IN_GRAPH].newest_in
                                    : newest_in_plain(graph, below);
  bool is_fresh = *newest >= round->first_arc && *newest < graph->arcs.count;
  ArcId sibling = is_fresh && graph->arcs.at[*newest].below == below ? *newest : NONE;
  for (ArcId arc = sibling; arc != NONE; arc = graph->arcs.at[arc].sibling) {
    if (graph->arcs.at[arc].top == top) return arc;
  }
  PUSH(graph->arena, graph->arcs, (Arc){top, below, graph->nodes.at[top].arcs, sibling, label});
  graph->nodes.at[top].arcs = *newest = graph->arcs.count - 1;
  return NONE;
}

INLINED LinkId link_of(Round *round, Tree child, LinkId rest, ProductionId production) {
  return round->forest ? forest_link(round->forest, child, rest, production) : 0;
}

/* Whether the production begins a list in a place that glr/greed.h rules out. */
static bool is_outdone(const Round *round, Vertex below, ProductionId production, Row row) {
  const Graph *graph = round->graph;
  const Tables *tables = graph->tables;
  if (below < IN_GRAPH || below - IN_GRAPH >= round->first_node ||
      tables->order->roles[tables->rules[production].lhs] != ROLE_LIST) {
    return false;
  }
  const Node *node = &graph->nodes.at[below - IN_GRAPH];
  if (!is_list(tables->order, row_symbol(tables, node->row))) return false;
  Seam seam = {tables->automaton,      round->forest, row_state(tables, node->row),
               row_state(tables, row), production,    NONE};
  for (ArcId arc = node->arcs; arc != NONE; arc = graph->arcs.at[arc].next) {
    if (!seam_is_needless(&seam, graph->arcs.at[arc].label)) return false;
  }
  return true;
}

/* The last step of a reduction. */
INLINED void go_to_lhs(Round *round, Vertex below, ProductionId production, LinkId derivation) {
  Graph *graph = round->graph;
  const Tables *tables = graph->tables;
  Row exposed = vertex_row(graph, below), row;
  /* With no tree to build, a state that only reduces its one symbol needs no node. */
  for (Move move;; production = reduced_by(move)) {
    graph->stacks->effort++;
    row = goto_at(tables, exposed, tables->rules[production].lhs);
    move = tables->moves[row + round->terminal];
    if (move == MOVE_ERROR) return;
    bool reduces = move >= MOVE_REDUCE && move < MOVE_FORK;
    if (round->forest || !reduces || short_length(move) != 1) break;
  }
  if (round->forest && graph->is_greedy && is_outdone(round, below, production, row)) return;
  ArcId known = push_state(round, below, row, round->forest ? derivation : 0);
  if (known == NONE) return;
  if (round->forest) {
    forest_pack(round->forest, graph->arcs.at[known].label, derivation);
  } else {
    graph->arcs.at[known].label++;
    graph->merges++;
  }
}

static void visit(Round *round, NodeId node, ProductionId production, uint32_t left, LinkId rest) {
  Graph *graph = round->graph;
  uint32_t key[] = {node, production, left};
  VisitId id = intern(graph->arena, &graph->visited, key, sizeof key / sizeof *key);
  if (id == graph->visits.count) {
    PUSH(graph->arena, graph->visits, (Visit){node, production, left, rest, NONE});
  } else if (round->forest) {
    forest_pack(round->forest, graph->visits.at[id].rest, rest);
  } else {
    graph->merges++;
  }
}

static void reduce_plain(Round *round, StackId stack, ProductionId production, uint32_t left,
                         LinkId rest) {
  Forest *forest = round->forest;
  for (uint32_t i = 0; forest && i < left; i++) {
    rest = forest_link(forest, forest_past(forest, stack - i), rest, production);
  }
  go_to_lhs(round, virtual_pop(round->graph->stacks, stack, left), production, rest);
}

/* Goes along the arc, and on for as long as there is only one way. */
static void reduce_along(Round *round, ArcId id, ProductionId production, uint32_t left,
                         LinkId rest) {
  const Graph *graph = round->graph;
  for (const Arc *arc = &graph->arcs.at[id];;) {
    rest = link_of(round, arc->label, rest, production);
    Vertex below = arc->below;
    if (--left == 0) {
      go_to_lhs(round, below, production, rest);
      return;
    }
    if (below < IN_GRAPH) {
      reduce_plain(round, below, production, left, rest);
      return;
    }
    NodeId node = below - IN_GRAPH;
    arc = &graph->arcs.at[graph->nodes.at[node].arcs];
    if (node >= round->first_node || arc->next != NONE) {
      visit(round, node, production, left, rest);
      return;
    }
  }
}

static bool is_vetoed(const Graph *graph, ProductionId production) {
  return RARELY(graph->tables->grammar->productions.at[production].is_guarded) &&
         !graph->test_guard(graph->host, production, graph->guarded_at);
}

/* Makes a state's moves for one arc of its node, or for a plain stack if the arc is NONE. Those
 * that pop nothing are made for the oldest arc alone. */
INLINED void act(Round *round, Vertex top, ArcId arc) {
  Graph *graph = round->graph;
  const Tables *tables = graph->tables;
  bool is_oldest = arc == NONE || graph->arcs.at[arc].next == NONE;
  Move only[] = {action_at(tables, vertex_row(graph, top), round->terminal), MOVE_ERROR};
  Move *move = is_fork(only[0]) ? fork_moves(tables, only[0]) : only;
  for (; *move != MOVE_ERROR; move++) {
    if (*move < MOVE_REDUCE) {
      if (is_oldest)
        PUSH(graph->arena, graph->shifts, (Shift){top, row_in(tables, move), round->token});
      continue;
    }
    ProductionId production = reduced_by(*move);
    uint32_t length = tables->rules[production].length;
    if (length == 0) {
      Tree nothing = TREE_EMPTY + leaf_index(round->token);
      if (!is_oldest || is_vetoed(graph, production)) continue;
      go_to_lhs(round, top, production, link_of(round, nothing, NONE, production));
    } else if (arc == NONE) {
      reduce_plain(round, top, production, length, NONE);
    } else {
      reduce_along(round, arc, production, length, NONE);
    }
  }
}

static void follow_visit(Round *round) {
  Graph *graph = round->graph;
  VisitId id = round->next_visit++;
  Visit from = graph->visits.at[id];
  Node *node = &graph->nodes.at[from.node];
  if (from.node >= round->first_node) {
    graph->visits.at[id].next = node->waiting;
    node->waiting = id;
  }
  for (ArcId arc = node->arcs; arc != NONE; arc = graph->arcs.at[arc].next) {
    if (arc < round->next_arc) reduce_along(round, arc, from.production, from.left, from.rest);
  }
}

/* The arc in hand is lower than any before it. If nothing else is left to do, nothing can join its
 * chain of reductions, and it may give way to the last arc of that chain. */
static void leap(Round *round) {
  Graph *graph = round->graph;
  Forest *forest = round->forest;
  Arc arc = graph->arcs.at[round->next_arc];
  round->lowest = arc.below;
  bool is_alone = round->next_arc + 1 == graph->arcs.count;
  if (!is_alone || (forest && forest->order && forest->order->cyclic)) return;
  Landing from = {arc.below, graph->nodes.at[arc.top].row};
  Landing to = virtual_land(graph->stacks, from, round->terminal);
  if (to.below == from.below) return;
  graph->arcs.count--;
  graph->nodes.at[arc.top].arcs = arc.next;
  if (arc.next == NONE) graph->nodes.count--;
  if (forest) arc.label = leap_link(forest, (Leap){from, to, leaf_index(round->token)}, arc.label);
  round->lowest = to.below;
  push_state(round, to.below, to.top, arc.label);
}

INLINED void follow_arc(Round *round) {
  const Graph *graph = round->graph;
  if (RARELY(graph->arcs.at[round->next_arc].below < round->lowest)) leap(round);
  ArcId arc = round->next_arc++;
  NodeId top = graph->arcs.at[arc].top;
  for (VisitId id = graph->nodes.at[top].waiting; id != NONE; id = graph->visits.at[id].next) {
    Visit from = graph->visits.at[id];
    reduce_along(round, arc, from.production, from.left, from.rest);
  }
  act(round, IN_GRAPH + top, arc);
}

INLINED Round round_begin(Graph *graph, Forest *forest, SymbolId terminal, Tree token) {
  ArcId arc = graph->arcs.count;
  uint32_t height = graph->stacks->trunk_count;
  StackId lowest = height > RUN_UP ? height - RUN_UP : 0;
  return (Round){graph, forest, terminal, token, graph->nodes.count, arc, arc, 0, lowest};
}

/* Returns false past the ceiling. */
INLINED bool reduce_all(Round *round, Tops from) {
  Graph *graph = round->graph;
  if (graph->visits.count > 0) interner_clear(&graph->visited);
  graph->visits.count = 0;
  if (from.first < IN_GRAPH) act(round, from.first, NONE);
  for (Vertex top = from.first; top >= IN_GRAPH && top < from.first + from.count; top++) {
    ArcId arc = graph->nodes.at[top - IN_GRAPH].arcs;
    for (; arc != NONE; arc = graph->arcs.at[arc].next) act(round, top, arc);
  }
  for (;;) {
    if (round->next_visit < graph->visits.count) {
      follow_visit(round);
    } else if (round->next_arc < graph->arcs.count) {
      follow_arc(round);
    } else {
      return true;
    }
    if (RARELY(++graph->rounds % 64 == 0)) {
      if (graph_size(graph, round->forest) > graph->ceiling) return false;
      arena_poll(graph->arena, "parse", graph->rounds / 64);
    }
  }
}

/* Each terminal has nodes of its own, since precedence may allow a reduction before one only. */
Tops graph_shift(Graph *graph, Forest *forest, Tops from, const SymbolId *terminals,
                 uint32_t count) {
  Tree first_token = forest ? TREE_TOKEN + forest->tokens.count - count : 0;
  graph->shifts.count = 0;
  for (uint32_t i = 0; i < count; i++) {
    Round round = round_begin(graph, forest, terminals[i], forest ? first_token + i : 0);
    if (!reduce_all(&round, from)) return (Tops){0, 0};
  }
  Round round = round_begin(graph, forest, NONE, NONE);
  for (uint32_t i = 0; i < graph->shifts.count; i++) {
    /* Past skipped unit rules, two terminals may lead to one state. The first of them stays. */
    Shift shift = graph->shifts.at[i];
    push_state(&round, shift.below, shift.row, shift.label);
  }
  graph->stacks->effort++;
  return (Tops){IN_GRAPH + round.first_node, graph->nodes.count - round.first_node};
}

bool graph_is_single(Graph *graph, Tops tops) {
  if (tops.count != 1) return false;
  Vertex at = tops.first;
  while (at >= IN_GRAPH) {
    const Node *node = &graph->nodes.at[at - IN_GRAPH];
    if (node->branches || graph->arcs.at[node->arcs].next != NONE) break;
    at = graph->arcs.at[node->arcs].below;
  }
  if (at < IN_GRAPH) return true;
  /* So that no later call walks this far again. */
  for (Vertex above = tops.first; above != at;) {
    Node *node = &graph->nodes.at[above - IN_GRAPH];
    node->branches = true;
    above = graph->arcs.at[node->arcs].below;
  }
  return false;
}

/* An arc between two new nodes is of an empty symbol. */
Vertex graph_common_stack(Graph *graph, NodeId first_new) {
  const Arc *common = NULL;
  for (uint32_t i = 0; i < graph->shifts.count; i++) {
    const Arc *arc = NULL;
    for (Vertex at = graph->shifts.at[i].below; at >= IN_GRAPH + first_new; at = arc->below) {
      arc = &graph->arcs.at[graph->nodes.at[at - IN_GRAPH].arcs];
      if (arc->next != NONE) return NONE;
    }
    if (!common) common = arc;
    if (!arc || arc->below != common->below ||
        graph->nodes.at[arc->top].row != graph->nodes.at[common->top].row) {
      return NONE;
    }
  }
  bool is_single = common && graph_is_single(graph, (Tops){IN_GRAPH + common->top, 1});
  return is_single ? IN_GRAPH + common->top : NONE;
}

/* A node's oldest arc leads to an older node, so this cannot go round. */
StackId graph_first_stack(const Graph *graph, Tops tops, Indices *arcs) {
  Vertex at = tops.first;
  for (arcs->count = 0; at >= IN_GRAPH; at = graph->arcs.at[LAST(*arcs)].below) {
    ArcId arc = graph->nodes.at[at - IN_GRAPH].arcs;
    while (graph->arcs.at[arc].next != NONE) arc = graph->arcs.at[arc].next;
    PUSH(graph->arena, *arcs, arc);
  }
  return at;
}
