#include "explain/atlas.h"

#include "lr/prune.h"

/* Dijkstra's algorithm from the initial states. Lists every edge that it crosses, reversed. */
static Edges explore(Arena *scratch, Atlas *atlas) {
  const Automaton *automaton = atlas->automaton;
  Bitset overruled = overruled_transitions(scratch, automaton);
  bool *settled = ALLOCATE(scratch, bool, automaton->states.count);
  Edges reversed = {0};
  Queue queue = {0};
  RESERVE(scratch, reversed, automaton->transitions.count);
  for (StateId state = 0; state < atlas->grammar->starts.count; state++) {
    atlas->approach[state] = 0;
    queue_push(scratch, &queue, 0, state);
  }
  for (uint32_t round = 0; queue.count > 0; round++) {
    arena_poll(scratch, "examples", round);
    StateId state = queue_pop(&queue);
    if (settled[state]) continue;
    settled[state] = true;
    FOR_RANGE (t, automaton->states.at[state].transitions) {
      Transition edge = automaton->transitions.at[t];
      if (edge.target == NONE || bitset_has(overruled, t)) continue;
      PUSH(scratch, reversed, (Edge){edge.target, state});
      Cost length = cost_add(atlas->approach[state], atlas->measures.length[edge.symbol]);
      if (length >= atlas->approach[edge.target]) continue;
      atlas->approach[edge.target] = length;
      queue_push(scratch, &queue, length, edge.target);
    }
  }
  return reversed;
}

Atlas *atlas_new(Arena *arena, const Automaton *automaton, SymbolId avoided) {
  Atlas *atlas = ALLOCATE(arena, Atlas, 1);
  atlas->automaton = automaton;
  atlas->grammar = automaton->grammar;
  atlas->measures = measures_new(arena, atlas->grammar, avoided);
  atlas->approach = arena_indices(arena, automaton->states.count);
  Edges reversed = explore(arena->scratch, atlas);
  atlas->predecessors = relation_from_edges(arena, automaton->states.count, &reversed);
  return atlas;
}

Range parents_of(const Atlas *atlas, StateId state, SymbolId symbol) {
  StateId target = automaton_goto(atlas->automaton, state, symbol);
  return target == NONE ? (Range){0, 0} : atlas->automaton->states.at[target].kernel;
}

void action_items(Arena *scratch, const Atlas *atlas, StateId state, SymbolId terminal,
                  ProductionId action, Indices *items) {
  const Automaton *automaton = atlas->automaton;
  if (action == SHIFT) {
    FOR_RANGE (k, parents_of(atlas, state, terminal)) {
      PUSH(scratch, *items, automaton->kernels.at[k] - 1);
    }
    return;
  }
  FOR_RANGE (r, automaton->states.at[state].reductions) {
    if (automaton->reductions.at[r] != action) continue;
    const Production *production = &atlas->grammar->productions.at[action];
    PUSH(scratch, *items, production->first_item + production->length);
  }
}
