#include "grammar/juxtaposition.h"

#include "grammar/sets.h"

Juxtapositions *juxtapositions_new(Arena *arena, Grammar *grammar) {
  Juxtapositions *all = ALLOCATE(arena, Juxtapositions, 1);
  all->left = ALLOCATE(arena, Precedence, grammar->productions.count);
  all->heeds_tokens = ALLOCATE(arena, bool, grammar->productions.count);
  grammar->juxtapositions = all;
  return all;
}

void juxtapositions_finish(Arena *arena, Grammar *grammar) {
  bool *is_left_out = ALLOCATE(arena->scratch, bool, grammar->after_dot.count);
  for (ItemId item = 0; item < grammar->after_dot.count; item++) {
    is_left_out[item] = is_juxtaposed(grammar, item);
  }
  grammar->juxtapositions->other_follow = compute_follow(arena, grammar, is_left_out);
}
