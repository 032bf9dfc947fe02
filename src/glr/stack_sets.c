#include "glr/stack_sets.h"

typedef struct {
  const Vertex *at;
  uint32_t count;
} Tops;

static Tops tops_of(Glr *glr, const StackId *stack) {
  const VirtualStacks *stacks = glr->gss.stacks;
  if (glr->epoch != stacks->epoch) glr_forget_trials(glr);
  glr->epoch = stacks->epoch;
  if (*stack < SEVERAL_STACKS) return (Tops){stack, 1};
  if (*stack == SEVERAL_STACKS) return (Tops){glr->tops.at, glr->tops.count};
  Range set = glr->sets.at[*stack - SEVERAL_STACKS - 1];
  return (Tops){glr->members.at + set.start, range_length(set)};
}

static bool can_shift(StackSets *sets, StackId stack, SymbolId terminal) {
  Glr *glr = (Glr *)sets;
  Gss *gss = &glr->gss;
  Tops tops = tops_of(glr, &stack);
  bool may_shift = false;
  for (uint32_t i = 0; i < tops.count; i++) {
    Move move = action_at(gss->tables, vertex_row(gss, tops.at[i]), terminal);
    if ((is_fork(move) ? *fork_moves(gss->tables, move) : move) < MOVE_REDUCE) return true;
    may_shift |= move != MOVE_ERROR;
  }
  if (!may_shift) return false;
  GssMark before = gss_mark(gss);
  bool shifts = gss_reduce(gss, NULL, tops.at, tops.count, terminal) && gss->shifts.count > 0;
  gss_undo(gss, before);
  return shifts;
}

/* A single stack becomes a plain one again, so that equal ones have equal ids. */
static StackId shift(StackSets *sets, StackId stack, const SymbolId *terminals, uint32_t count) {
  Glr *glr = (Glr *)sets;
  Gss *gss = &glr->gss;
  Tops tops = tops_of(glr, &stack);
  bool fits = true;
  for (uint32_t i = 0; i < count && fits; i++) {
    fits = gss_reduce(gss, NULL, tops.at, tops.count, terminals[i]);
  }
  Range set = {glr->members.count, 0};
  if (fits) gss_shift(gss, (Range){0, gss->shifts.count}, &glr->members);
  gss->shifts.count = 0;
  set.end = glr->members.count;
  if (set.start == set.end) return NONE;
  if (range_length(set) > 1 || !gss_is_single(gss, LAST(glr->members))) {
    PUSH(gss->arena, glr->sets, set);
    return SEVERAL_STACKS + glr->sets.count;
  }
  for (stack = gss_first_stack(gss, POP(glr->members), &glr->arcs); glr->arcs.count > 0;) {
    gss->stacks->effort++;
    stack = virtual_push(gss->stacks, stack, gss->nodes.at[gss->arcs.at[POP(glr->arcs)].top].row);
  }
  return stack;
}

static StackId unite(StackSets *sets, StackId one, StackId other) {
  Glr *glr = (Glr *)sets;
  if (one == other) return one;
  const StackId both[] = {one, other};
  RESERVE(glr->gss.arena, glr->members,
          tops_of(glr, &one).count + (size_t)tops_of(glr, &other).count);
  Range set = {glr->members.count, 0};
  for (size_t i = 0; i < 2; i++) {
    Tops tops = tops_of(glr, &both[i]);
    for (uint32_t j = 0; j < tops.count; j++) {
      uint32_t k = set.start;
      while (k < glr->members.count && glr->members.at[k] != tops.at[j]) k++;
      if (k == glr->members.count) glr->members.at[glr->members.count++] = tops.at[j];
    }
  }
  set.end = glr->members.count;
  PUSH(glr->gss.arena, glr->sets, set);
  return SEVERAL_STACKS + glr->sets.count;
}

static Row top(StackSets *sets, StackId stack, uint32_t index) {
  Glr *glr = (Glr *)sets;
  Tops tops = tops_of(glr, &stack);
  return index < tops.count ? vertex_row(&glr->gss, tops.at[index]) : NONE;
}

StackSets glr_stack_sets(void) { return (StackSets){can_shift, shift, unite, top}; }
