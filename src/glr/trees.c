#include "glr/trees.h"

#include "glr/commit.h"

bool trees_begin(Glr *glr) {
  glr->decision.roots.count = 0;
  if (glr->driver->stacks.is_split) glr_pick_stack(glr);
  return glr->has_next_tree = decision_prepare(&glr->decision, AMBIGUITY_FIRST) != TOO_LARGE;
}

bool trees_next(Glr *glr, Steps *steps) {
  Decision *decision = &glr->decision;
  uint32_t link_count = glr->forest->links.count;
  if (!glr->has_next_tree) return false;
  steps->count = 0;
  for (uint32_t i = 0; i < decision->roots.count; i++) {
    decision_spell(decision, descent_read(&decision->descent, decision->roots.at[i]), steps);
  }
  glr->forest->links.count = link_count;
  glr->has_next_tree = descent_advance(&decision->descent);
  return true;
}
