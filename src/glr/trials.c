#include "glr/trials.h"

static Tops tops_of(Glr *glr, StackId stack) {
  const VirtualStacks *stacks = glr->graph.stacks;
  if (glr->epoch != stacks->epoch) glr_forget_trials(glr);
  glr->epoch = stacks->epoch;
  return stack >= SEVERAL_STACKS ? glr->crowds.at[stack - SEVERAL_STACKS] : (Tops){stack, 1};
}

static bool can_shift(Splitter *splitter, StackId stack, SymbolId terminal) {
  Glr *glr = (Glr *)splitter;
  Graph *graph = &glr->graph;
  Tops tops = tops_of(glr, stack);
  bool may_shift = false;
  for (uint32_t i = 0; i < tops.count; i++) {
    Move move = action_at(graph->tables, vertex_row(graph, tops.first + i), terminal);
    if ((is_fork(move) ? *fork_moves(graph->tables, move) : move) < MOVE_REDUCE) return true;
    may_shift |= move != MOVE_ERROR;
  }
  if (!may_shift) return false;
  uint32_t node_count = graph->nodes.count, arc_count = graph->arcs.count;
  uint64_t merges = graph->merges;
  tops = graph_shift(graph, NULL, tops, &terminal, 1);
  graph->nodes.count = node_count;
  graph->arcs.count = arc_count;
  graph->merges = merges;
  return tops.count > 0;
}

/* A single stack becomes a plain one again, so that equal ones have equal ids. */
static StackId shift(Splitter *splitter, StackId stack, const SymbolId *terminals, uint32_t count) {
  Glr *glr = (Glr *)splitter;
  Graph *graph = &glr->graph;
  Tops tops = graph_shift(graph, NULL, tops_of(glr, stack), terminals, count);
  if (tops.count == 0) return NONE;
  if (!graph_is_single(graph, tops)) {
    PUSH(graph->arena, glr->crowds, tops);
    return SEVERAL_STACKS + glr->crowds.count - 1;
  }
  for (stack = graph_first_stack(graph, tops, &glr->arcs); glr->arcs.count > 0;) {
    graph->stacks->effort++;
    stack =
        virtual_push(graph->stacks, stack, graph->nodes.at[graph->arcs.at[POP(glr->arcs)].top].row);
  }
  return stack;
}

static Row top(Splitter *splitter, StackId stack) {
  Glr *glr = (Glr *)splitter;
  return vertex_row(&glr->graph, tops_of(glr, stack).first);
}

Splitter glr_splitter(void) { return (Splitter){can_shift, shift, top}; }
