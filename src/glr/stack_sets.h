/* Virtual stacks (parse/virtual.h) that have met a fork. The graph tries out their moves, and keeps
 * no forest of them. */
#ifndef SLR_GLR_STACK_SETS_H
#define SLR_GLR_STACK_SETS_H

#include "glr/state.h"

/* What a Glr's `stack_sets` must be. */
StackSets glr_stack_sets(void);

/* Takes all that trials have added out of the graph. */
static inline void glr_forget_trials(Glr *glr) {
  gss_undo(&glr->gss, glr->own);
  glr->sets.count = glr->members.count = 0;
}

#endif
