#include "glr/forest.h"

void forest_clear(Forest *forest) {
  forest->families.count = forest->tokens.count = forest->asides.count = forest->chains.count = 0;
  forest->owed = 0;
  forest->is_packed = forest->has_choices = false;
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
