#include "glr/forest.h"

LinkId forest_open(Forest *forest, Tree tree) {
  if (is_bundle(tree)) return tree;
  if (leaf_kind(tree) != TREE_PAST) return NONE;
  const Step *steps = forest->history->steps.at, *past = &steps[leaf_index(tree)];
  if (label_occasion(past->label) != FOR_REDUCED) return NONE;
  ProductionId production = label_subject(past->label);
  uint32_t length = label_arity(forest->grammar, past->label);
  if (length == 0) return forest_link(forest, TREE_EMPTY, NONE, production);
  LinkId link = NONE;
  for (PastId id = leaf_index(tree) - 1; length > 0; length--, id -= steps[id].size) {
    link = forest_link(forest, TREE_PAST + id, link, production);
  }
  return link;
}

void leaf_span(const Forest *forest, Tree leaf, Offset *first, Offset *end) {
  if (leaf_kind(leaf) == TREE_PAST) {
    const Step *past = &forest->history->steps.at[leaf_index(leaf)];
    *first = past->first < past->end ? past->first : NOWHERE;
    *end = past->end;
    return;
  }
  const HeldToken *token = &forest->tokens.at[leaf_index(leaf)];
  *first = leaf_kind(leaf) == TREE_TOKEN ? token->first : NOWHERE;
  *end = leaf_kind(leaf) == TREE_TOKEN ? token->end : token->before;
}

static void spell_leaf(const Forest *forest, Tree leaf, bool with_past, Steps *steps) {
  if (leaf_kind(leaf) == TREE_TOKEN) {
    const HeldToken *token = &forest->tokens.at[leaf_index(leaf)];
    PUSH(forest->arena, *steps,
         (Step){label_of(token->occasion, token->kind), 0, token->first, token->end});
  } else if (leaf_kind(leaf) == TREE_PAST && with_past) {
    const Step *root = &forest->history->steps.at[leaf_index(leaf)];
    steps_append(forest->arena, steps, root + 1 - root->size, root->size);
  }
}

/* `pending` holds the link in hand of each rule that has been entered. */
void forest_spell(Forest *forest, Tree tree, bool with_past, Indices *pending, Steps *steps) {
  const Link *links = forest->links.at;
  pending->count = 0;
  for (;;) {
    for (; is_bundle(tree); tree = links[tree].child) PUSH(forest->arena, *pending, tree);
    spell_leaf(forest, tree, with_past, steps);
    while (pending->count > 0 && links[LAST(*pending)].rest == NONE) {
      Label label = label_of(FOR_REDUCED, links[POP(*pending)].production);
      PUSH(forest->arena, *steps, (Step){.label = label});
    }
    if (pending->count == 0) return;
    LAST(*pending) = links[LAST(*pending)].rest;
    tree = links[LAST(*pending)].child;
  }
}
