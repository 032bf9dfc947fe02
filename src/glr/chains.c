#include "glr/chains.h"

typedef struct {
  Row row;
  Tree tree;
} Entry;

typedef struct {
  Forest *forest;
  const VirtualStacks *stacks;
  const Indices *roots;
  uint64_t most_families;
  Arena *scratch;
  VECTOR(Entry) pushed; /* on the parser's own stack */
  uint32_t rounds;
} Filler;

FamilyId chain_family(Forest *forest, Chain chain, Tree top) {
  PUSH(forest->arena, forest->chains, chain);
  FamilyId family = forest_add(forest, top, NONE, FIRST_CHAIN + forest->chains.count - 1);
  forest->owed += families_owed(forest, family);
  return family;
}

/* Makes the moves that the chain left out, as a deterministic parser would, and returns their tree.
 */
static FamilyId retrace(Filler *filler, Chain chain, Tree top) {
  Forest *forest = filler->forest;
  const Tables *tables = filler->stacks->tables;
  SymbolId terminal = label_subject(forest->tokens.at[chain.token].label);
  StackId below = chain.from.below;
  filler->pushed.count = 0;
  PUSH(filler->scratch, filler->pushed, (Entry){chain.from.top, top});
  while (below != chain.to.below || filler->pushed.at[0].row != chain.to.top) {
    arena_poll(forest->arena, "parse", filler->rounds++);
    ProductionId production = reduced_by(action_at(tables, LAST(filler->pushed).row, terminal));
    Rule rule = tables->rules[production];
    FamilyId tree = NONE;
    if (rule.length == 0) tree = forest_add(forest, TREE_EMPTY + chain.token, NONE, production);
    for (uint32_t i = 0; i < rule.length; i++) {
      Tree child =
          filler->pushed.count > 0 ? POP(filler->pushed).tree : forest_past(forest, below--);
      tree = forest_add(forest, child, tree, production);
    }
    Row exposed =
        filler->pushed.count > 0 ? LAST(filler->pushed).row : filler->stacks->trunk[below];
    PUSH(filler->scratch, filler->pushed, (Entry){goto_at(tables, exposed, rule.lhs), tree});
  }
  return filler->pushed.at[0].tree;
}

/* A chain is alone in its node: only a cycle could lead to its end again. */
static void fill_family(Filler *filler, FamilyId id) {
  Forest *forest = filler->forest;
  Family family = forest->families.at[id];
  forest->owed -= families_owed(forest, id);
  FamilyId tree = retrace(filler, forest->chains.at[family.production - FIRST_CHAIN], family.child);
  forest->families.at[id] = forest->families.at[tree];
  forest->is_out_of_order = true;
}

/* Goes through the oldest derivations, or through all while there is room. */
static void fill_reachable(Filler *filler, bool takes_all) {
  Forest *forest = filler->forest;
  uint32_t known = forest->families.count;
  bool *is_met = ALLOCATE(filler->scratch, bool, known);
  Indices pending = {0};
  for (uint32_t i = 0; i < filler->roots->count; i++) {
    PUSH(filler->scratch, pending, filler->roots->at[i]);
  }
  while (pending.count > 0) {
    Tree id = POP(pending);
    if (id >= known || is_met[id]) continue;
    is_met[id] = true;
    Family family = forest->families.at[id];
    if (takes_all) PUSH(filler->scratch, pending, family.other);
    PUSH(filler->scratch, pending, family.rest);
    PUSH(filler->scratch, pending, family.child);
    if (!is_chain(forest, id)) continue;
    if (takes_all && forest->families.count > filler->most_families) {
      forest->is_cut_short = true;
      return;
    }
    fill_family(filler, id);
  }
}

static void fill_all(void *data) {
  Filler *filler = data;
  filler->scratch = filler->forest->arena->scratch;
  fill_reachable(filler, false);
  if (filler->forest->is_packed) fill_reachable(filler, true);
}

void chains_expand(Forest *forest, const VirtualStacks *stacks, const Indices *roots,
                   uint64_t most_families) {
  Filler filler = {forest, stacks, roots, most_families, .rounds = 0};
  forest->arena->host->with_scratch(forest->arena, fill_all, &filler);
}
