#include "operator/functions.h"

/* An edge leads from a node to one that may not be greater. So = gives an edge each way. */
static Edges function_edges(Arena *scratch, const OperatorTable *table) {
  uint32_t count = table->grammar->terminal_count;
  Edges edges = {0};
  for (SymbolId a = 0; a < count; a++) {
    for (SymbolId b = 0; b < count; b++) {
      arena_poll(scratch, "functions", a * count + b);
      Relations relations = relations_between(table, a, b);
      if (relations & (TAKES | EQUALS)) PUSH(scratch, edges, (Edge){a, count + b});
      if (relations & (YIELDS | EQUALS)) PUSH(scratch, edges, (Edge){count + b, a});
    }
  }
  return edges;
}

static bool is_strict(const OperatorTable *table, Edge edge) {
  uint32_t count = table->grammar->terminal_count;
  if (edge.from < count) return relations_between(table, edge.from, edge.to - count) & TAKES;
  return relations_between(table, edge.to, edge.from - count) & YIELDS;
}

/* The edge, and a shortest way back from its end, found breadth first against the arrows. */
static Functions cycle_through(Arena *scratch, uint32_t node_count, Edges *edges, Edge edge) {
  for (uint32_t i = 0; i < edges->count; i++) {
    edges->at[i] = (Edge){edges->at[i].to, edges->at[i].from};
  }
  Relation sources = relation_from_edges(scratch, node_count, edges);
  FunctionNode *next = arena_indices(scratch, node_count);
  Indices queue = {0};
  PUSH(scratch, queue, edge.from);
  next[edge.from] = edge.to;
  for (uint32_t i = 0; i < queue.count; i++) {
    FunctionNode node = queue.at[i];
    FOR_EACH_RELATED (source, sources, node) {
      if (next[source] != NONE) continue;
      next[source] = node;
      PUSH(scratch, queue, source);
    }
  }
  Functions functions = {0};
  PUSH(scratch, functions.cycle, edge.from);
  do {
    PUSH(scratch, functions.cycle, next[LAST(functions.cycle)]);
  } while (LAST(functions.cycle) != edge.from);
  return functions;
}

Functions precedence_functions(Arena *scratch, const OperatorTable *table) {
  uint32_t node_count = 2 * table->grammar->terminal_count;
  Edges edges = function_edges(scratch, table), between_groups = {0};
  uint32_t *group = digraph_components(scratch, relation_from_edges(scratch, node_count, &edges));
  for (uint32_t i = 0; i < edges.count; i++) {
    Edge edge = edges.at[i];
    if (!is_strict(table, edge)) continue;
    if (group[edge.from] == group[edge.to]) return cycle_through(scratch, node_count, &edges, edge);
    PUSH(scratch, between_groups, (Edge){group[edge.from], group[edge.to]});
  }

  /* Edges lead to groups with lower numbers, whose longest paths are known by then. */
  Relation below = relation_from_edges(scratch, node_count, &between_groups);
  uint32_t *longest = ALLOCATE(scratch, uint32_t, node_count);
  for (uint32_t upper = 0; upper < node_count; upper++) {
    FOR_EACH_RELATED (lower, below, upper) {
      if (longest[upper] <= longest[lower]) longest[upper] = longest[lower] + 1;
    }
  }
  Functions functions = {.values = ALLOCATE(scratch, uint32_t, node_count)};
  for (FunctionNode node = 0; node < node_count; node++) {
    functions.values[node] = longest[group[node]];
  }
  return functions;
}
