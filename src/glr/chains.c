#include "glr/chains.h"

FamilyId chain_family(Forest *forest, Chain chain, Tree top) {
  PUSH(forest->arena, forest->chains, chain);
  FamilyId family = forest_add(forest, top, NONE, FIRST_CHAIN + forest->chains.count - 1);
  forest->owed += families_owed(forest, family);
  return family;
}

/* Makes the moves that the chain left out, as a deterministic parser would. The chain is alone in
 * its node: only a cycle could lead to its end again. */
void chain_expand(Forest *forest, FamilyId id) {
  const Tables *tables = forest->stacks->tables;
  Family family = forest->families.at[id];
  Chain chain = forest->chains.at[family.production - FIRST_CHAIN];
  SymbolId terminal = label_subject(forest->tokens.at[chain.token].label);
  StackId below = chain.from.below;
  forest->owed -= families_owed(forest, id);
  forest->pushed.count = 0;
  PUSH(forest->arena, forest->pushed, (ChainEntry){chain.from.top, family.child});
  while (below != chain.to.below || forest->pushed.at[0].row != chain.to.top) {
    arena_poll(forest->arena, "parse", below);
    ProductionId production = reduced_by(action_at(tables, LAST(forest->pushed).row, terminal));
    Rule rule = tables->rules[production];
    FamilyId tree = NONE;
    if (rule.length == 0) tree = forest_add(forest, TREE_EMPTY + chain.token, NONE, production);
    for (uint32_t i = 0; i < rule.length; i++) {
      Tree child =
          forest->pushed.count > 0 ? POP(forest->pushed).tree : forest_past(forest, below--);
      tree = forest_add(forest, child, tree, production);
    }
    Row exposed =
        forest->pushed.count > 0 ? LAST(forest->pushed).row : forest->stacks->trunk[below];
    PUSH(forest->arena, forest->pushed, (ChainEntry){goto_at(tables, exposed, rule.lhs), tree});
  }
  forest->families.at[id] = forest->families.at[forest->pushed.at[0].tree];
}
