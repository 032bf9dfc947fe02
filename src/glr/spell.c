#include "glr/spell.h"

#include "glr/chains.h"

static void spell_leaf(const Forest *forest, Tree leaf, bool with_past, Steps *steps) {
  if (leaf_kind(leaf) == TREE_TOKEN) {
    const HeldToken *token = &forest->tokens.at[leaf_index(leaf)];
    PUSH(forest->arena, *steps, (Step){token->label, 0, token->first, token->end});
  } else if (leaf_kind(leaf) == TREE_PAST && with_past) {
    const Step *root = &forest->history->steps.at[leaf_index(leaf)];
    steps_append(forest->arena, steps, root + 1 - root->size, root->size);
  }
}

/* `pending` holds the family in hand of each rule that has been entered. */
void forest_spell(Forest *forest, Tree tree, bool with_past, Indices *pending, Steps *steps) {
  pending->count = 0;
  for (;;) {
    for (; is_inner(tree); tree = forest->families.at[tree].child) {
      if (is_chain(forest, tree)) chain_expand(forest, tree);
      PUSH(forest->arena, *pending, tree);
    }
    spell_leaf(forest, tree, with_past, steps);
    while (pending->count > 0 && forest->families.at[LAST(*pending)].rest == NONE) {
      Label label = label_of(FOR_REDUCED, forest->families.at[POP(*pending)].production);
      PUSH(forest->arena, *steps, (Step){.label = label});
    }
    if (pending->count == 0) return;
    LAST(*pending) = forest->families.at[LAST(*pending)].rest;
    tree = forest->families.at[LAST(*pending)].child;
  }
}
