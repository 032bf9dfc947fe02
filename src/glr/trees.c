#include "glr/trees.h"

#include "glr/settle.h"
#include "glr/spell.h"

bool trees_begin(Glr *glr) {
  glr->decision.roots.count = 0;
  if (glr->driver->stacks.is_split) glr_pick_stack(glr, glr->tops.at[0]);
  return glr->has_next_tree = decision_prepare(&glr->decision, AMBIGUITY_FIRST) != TOO_LARGE;
}

bool trees_next(Glr *glr, Steps *steps) {
  Decision *decision = &glr->decision;
  uint32_t family_count = glr->forest->families.count;
  if (!glr->has_next_tree) return false;
  steps->count = 0;
  for (uint32_t i = 0; i < decision->roots.count; i++) {
    Tree tree = descent_read(&decision->descent, decision->roots.at[i]);
    forest_spell(glr->forest, tree, true, &decision->pending, steps);
  }
  glr->forest->families.count = family_count;
  glr->has_next_tree = descent_advance(&decision->descent);
  return true;
}
