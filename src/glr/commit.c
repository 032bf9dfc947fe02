#include "glr/commit.h"

#include "glr/leap.h"
#include "glr/trials.h"
#include "parse/play.h"

/* Without a forest a sweep also joins twins, which saves more the sooner it comes. */
enum { FIRST_SWEEP = 1 << 15, FIRST_SWEEP_OF_A_CHECK = 1 << 11 };

void glr_clear(Glr *glr) {
  glr->graph.nodes.count = glr->graph.arcs.count = glr->patience = 0;
  glr->graph.merges = 0;
  glr->all_trees.links.count = glr->all_trees.tokens.count = glr->all_trees.asides.count = 0;
  glr->all_trees.owed = glr->all_trees.leaps.count = 0;
  glr->all_trees.is_out_of_order = glr->all_trees.is_cut_short = false;
  glr->all_trees.is_packed = glr->all_trees.has_rivals = false;
  glr->holds_values = glr->driver->stacks.is_split = false;
  uint64_t first = glr->forest ? FIRST_SWEEP : FIRST_SWEEP_OF_A_CHECK;
  glr->sweep_at = glr->decision.max_forest < first ? glr->decision.max_forest : first;
  glr_own_graph(glr);
}

StackId glr_pick_stack(Glr *glr) {
  StackId base = graph_first_stack(&glr->graph, glr->tops, &glr->arcs);
  Indices *roots = &glr->decision.roots;
  roots->count = 0;
  for (uint32_t i = glr->arcs.count; glr->forest && i-- > 0;) {
    PUSH(glr->graph.arena, *roots, glr->graph.arcs.at[glr->arcs.at[i]].label);
  }
  if (glr->forest && glr->forest->owed > 0) {
    leaps_fill(glr->forest, glr->graph.stacks, roots, glr->graph.ceiling);
  }
  return base;
}

/* As a deterministic parser would, puts what was skipped right after the token before it. What
 * another reading skipped overlaps the tokens of this one, and is left out. */
static void add_asides(Glr *glr) {
  const Forest *forest = glr->forest;
  const Steps *chosen = &glr->chosen;
  Offset taken = 0;
  for (uint32_t i = 0, next = 0, aside = 0; i <= chosen->count; i = next + 1, next = i) {
    while (next < chosen->count && chosen->at[next].first == chosen->at[next].end) next++;
    Offset limit = next < chosen->count ? chosen->at[next].first : glr->driver->cursor.offset;
    for (; aside < forest->asides.count && forest->asides.at[aside].first < limit; aside++) {
      if (forest->asides.at[aside].first < taken) continue;
      PUSH(forest->arena, glr->played, forest->asides.at[aside]);
      taken = forest->asides.at[aside].end;
    }
    steps_append(forest->arena, &glr->played, chosen->at + i, next - i + (next < chosen->count));
    if (next < chosen->count) taken = chosen->at[next].end;
  }
}

static void play_roots(Glr *glr) {
  Driver *driver = glr->driver;
  Decision *decision = &glr->decision;
  const Offset previous_end = driver->cursor.previous_end;
  glr->chosen.count = glr->played.count = 0;
  for (uint32_t i = 0; i < decision->roots.count; i++) {
    forest_spell(glr->forest, decision->roots.at[i], false, &decision->pending, &glr->chosen);
  }
  if (glr->forest->asides.count > 0) add_asides(glr);
  if (glr->forest->tokens.count > 0) driver->cursor.previous_end = glr->forest->tokens.at[0].before;
  play_steps(driver, glr->played.count > 0 ? &glr->played : &glr->chosen, driver->cursor.offset);
  driver->cursor.previous_end = previous_end;
}

void glr_commit(Glr *glr, StackId base) {
  Driver *driver = glr->driver;
  const Graph *graph = &glr->graph;
  if (glr->forest) play_roots(glr);
  driver->stack.count = base + 1;
  virtual_note_pop(&driver->stacks, driver->stack.count);
  while (glr->arcs.count > 0) {
    PUSH(driver->arena, driver->stack, graph->nodes.at[graph->arcs.at[POP(glr->arcs)].top].row);
  }
  glr_clear(glr);
}
