#include "glr/forest.h"

void forest_clear(Forest *forest) {
  forest->families.count = forest->tokens.count = forest->asides.count = forest->chains.count = 0;
  forest->owed = 0;
  forest->is_out_of_order = forest->is_cut_short = forest->is_packed = forest->has_choices = false;
}

FamilyId forest_open(Forest *forest, Tree tree) {
  if (is_inner(tree)) return tree;
  if (leaf_kind(tree) != TREE_PAST) return NONE;
  const Step *steps = forest->history->steps.at, *past = &steps[leaf_index(tree)];
  if (label_occasion(past->label) != FOR_REDUCED) return NONE;
  ProductionId production = label_subject(past->label);
  uint32_t length = label_arity(forest->grammar, past->label);
  if (length == 0) return forest_add(forest, TREE_EMPTY, NONE, production);
  FamilyId family = NONE;
  for (PastId id = leaf_index(tree) - 1; length > 0; length--, id -= steps[id].size) {
    family = forest_add(forest, TREE_PAST + id, family, production);
  }
  return family;
}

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
  const Family *families = forest->families.at;
  pending->count = 0;
  for (;;) {
    for (; is_inner(tree); tree = families[tree].child) PUSH(forest->arena, *pending, tree);
    spell_leaf(forest, tree, with_past, steps);
    while (pending->count > 0 && families[LAST(*pending)].rest == NONE) {
      Label label = label_of(FOR_REDUCED, families[POP(*pending)].production);
      PUSH(forest->arena, *steps, (Step){.label = label});
    }
    if (pending->count == 0) return;
    LAST(*pending) = families[LAST(*pending)].rest;
    tree = families[LAST(*pending)].child;
  }
}
