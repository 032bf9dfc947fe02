#include "glr/leap.h"

typedef struct {
  Row row;
  Tree tree;
} Entry;

typedef struct {
  Forest *forest;
  const VirtualStacks *stacks;
  const Indices *roots;
  uint64_t most_links;
  Arena *scratch;
  VECTOR(Entry) pushed; /* on the parser's own stack */
  uint32_t rounds;
} Filler;

LinkId leap_link(Forest *forest, Leap leap, Tree top) {
  PUSH(forest->arena, forest->leaps, leap);
  LinkId link = forest_link(forest, top, NONE, LEAPT + forest->leaps.count - 1);
  forest->owed += links_owed(forest, link);
  return link;
}

/* Makes the moves that were leapt over, as a deterministic parser would, and returns their tree. */
static LinkId retrace(Filler *filler, Leap leap, Tree top) {
  Forest *forest = filler->forest;
  const Tables *tables = filler->stacks->tables;
  SymbolId terminal = forest->tokens.at[leap.token].kind;
  StackId below = leap.from.below;
  filler->pushed.count = 0;
  PUSH(filler->scratch, filler->pushed, (Entry){leap.from.top, top});
  while (below != leap.to.below || filler->pushed.at[0].row != leap.to.top) {
    arena_poll(forest->arena, "parse", filler->rounds++);
    ProductionId production = reduced_by(action_at(tables, LAST(filler->pushed).row, terminal));
    Rule rule = tables->rules[production];
    LinkId tree = NONE;
    if (rule.length == 0) tree = forest_link(forest, TREE_EMPTY + leap.token, NONE, production);
    for (uint32_t i = 0; i < rule.length; i++) {
      Tree child =
          filler->pushed.count > 0 ? POP(filler->pushed).tree : forest_past(forest, below--);
      tree = forest_link(forest, child, tree, production);
    }
    Row exposed =
        filler->pushed.count > 0 ? LAST(filler->pushed).row : filler->stacks->trunk[below];
    PUSH(filler->scratch, filler->pushed, (Entry){goto_at(tables, exposed, rule.lhs), tree});
  }
  return filler->pushed.at[0].tree;
}

/* A leap is alone in its bundle: only a cycle could lead to its end again. */
static void fill_link(Filler *filler, LinkId id) {
  Forest *forest = filler->forest;
  Link link = forest->links.at[id];
  forest->owed -= links_owed(forest, id);
  LinkId tree = retrace(filler, forest->leaps.at[link.production - LEAPT], link.child);
  forest->links.at[id] = forest->links.at[tree];
  forest->is_out_of_order = true;
}

/* Goes through the oldest derivations, or through all while there is room. */
static void fill_reachable(Filler *filler, bool takes_all) {
  Forest *forest = filler->forest;
  uint32_t known = forest->links.count;
  bool *is_met = ALLOCATE(filler->scratch, bool, known);
  Indices pending = {0};
  for (uint32_t i = 0; i < filler->roots->count; i++) {
    PUSH(filler->scratch, pending, filler->roots->at[i]);
  }
  while (pending.count > 0) {
    Tree id = POP(pending);
    if (id >= known || is_met[id]) continue;
    is_met[id] = true;
    Link link = forest->links.at[id];
    if (takes_all) PUSH(filler->scratch, pending, link.other);
    PUSH(filler->scratch, pending, link.rest);
    PUSH(filler->scratch, pending, link.child);
    if (!is_leap(forest, id)) continue;
    if (takes_all && forest->links.count > filler->most_links) {
      forest->is_cut_short = true;
      return;
    }
    fill_link(filler, id);
  }
}

static void fill_all(void *data) {
  Filler *filler = data;
  filler->scratch = filler->forest->arena->scratch;
  fill_reachable(filler, false);
  if (filler->forest->is_packed) fill_reachable(filler, true);
}

void leaps_fill(Forest *forest, const VirtualStacks *stacks, const Indices *roots,
                uint64_t most_links) {
  Filler filler = {forest, stacks, roots, most_links, .rounds = 0};
  forest->arena->host->with_scratch(forest->arena, fill_all, &filler);
}
