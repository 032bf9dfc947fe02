#include "lr/collection.h"

#include "base/interner.h"
#include "lr/items.h"

typedef struct {
  Arena *arena;
  Automaton *automaton;
  Interner kernels; /* sorted, since a kernel can be reached with its items in another order */
  Indices sorted;
  StateId *alone;  /* by item: the state whose kernel is just that item, if it is known */
  StateId *target; /* by symbol, for the state in hand */
  Bitset symbols;
} Builder;

/* The state with this kernel, which is added if it is new. */
static StateId state_of(Builder *builder, SymbolId symbol, const ItemId *kernel, uint32_t count) {
  Automaton *automaton = builder->automaton;
  Arena *scratch = builder->arena->scratch;
  builder->sorted.count = 0;
  for (uint32_t i = 0; i < count; i++) PUSH(scratch, builder->sorted, kernel[i]);
  indices_sort(builder->sorted.at, count);
  StateId state = intern(scratch, &builder->kernels, builder->sorted.at, count);
  if (state == automaton->states.count) {
    Range range = {automaton->kernels.count, automaton->kernels.count + count};
    for (uint32_t i = 0; i < count; i++) PUSH(builder->arena, automaton->kernels, kernel[i]);
    PUSH(builder->arena, automaton->states, (State){.symbol = symbol, .kernel = range});
  }
  return state;
}

/* Most transitions lead to a kernel of one item, such as a keyword's, which needs no hashing. */
static StateId target_of(Builder *builder, SymbolId symbol, const ItemId *kernel, uint32_t count) {
  if (count > 1) return state_of(builder, symbol, kernel, count);
  if (builder->alone[*kernel] == NONE)
    builder->alone[*kernel] = state_of(builder, symbol, kernel, 1);
  return builder->alone[*kernel];
}

static Range add_transitions(Builder *builder, const Gotos *gotos) {
  Automaton *automaton = builder->automaton;
  bitset_clear(builder->symbols);
  for (uint32_t i = 0; i < gotos->symbols.count; i++) {
    SymbolId x = gotos->symbols.at[i];
    builder->target[x] = target_of(builder, x, gotos->items.at + gotos->start[x], gotos->count[x]);
    bitset_add(builder->symbols, x);
  }
  uint32_t start = automaton->transitions.count, end = start;
  RESERVE(builder->arena, automaton->transitions, gotos->symbols.count);
  FOR_EACH_BIT (x, builder->symbols) {
    automaton->transitions.at[end++] = (Transition){x, builder->target[x]};
  }
  automaton->transitions.count = end;
  return (Range){start, end};
}

static Range add_reductions(Builder *builder, const ItemSet *set) {
  Automaton *automaton = builder->automaton;
  const Grammar *grammar = automaton->grammar;
  uint32_t start = automaton->reductions.count;
  builder->sorted.count = 0;
  for (uint32_t i = 0; i < set->items.count; i++) {
    if (grammar->after_dot.at[set->items.at[i]] != NONE) continue;
    ProductionId production = grammar->item_production.at[set->items.at[i]];
    if (is_goal(grammar, production)) {
      PUSH(builder->arena, automaton->reductions, production);
    } else {
      PUSH(set->scratch, builder->sorted, production);
    }
  }
  indices_sort(builder->sorted.at, builder->sorted.count);
  for (uint32_t i = 0; i < builder->sorted.count; i++) {
    PUSH(builder->arena, automaton->reductions, builder->sorted.at[i]);
  }
  return (Range){start, automaton->reductions.count};
}

Automaton *lr0_collection(Arena *arena, const Grammar *grammar, uint32_t max_states) {
  Automaton *automaton = ALLOCATE(arena, Automaton, 1);
  automaton->grammar = grammar;
  Builder builder = {.arena = arena, .automaton = automaton};
  builder.target = ALLOCATE(arena->scratch, StateId, grammar->symbol_count);
  builder.alone = arena_indices(arena->scratch, grammar->after_dot.count);
  builder.symbols = bitset_new(arena->scratch, grammar->symbol_count);
  ItemSet set = item_set_new(arena->scratch, grammar);
  Gotos gotos = gotos_new(arena->scratch, grammar);

  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    state_of(&builder, NONE, &grammar->productions.at[grammar->starts.at[i]].first_item, 1);
  }
  for (StateId state = 0; state < automaton->states.count; state++) {
    if (automaton->states.count > max_states) return NULL;
    arena_poll(arena, "states", state);
    Range kernel = automaton->states.at[state].kernel;
    closure(&set, automaton->kernels.at + kernel.start, kernel.end - kernel.start);
    go_to(&set, &gotos);
    Range transitions = add_transitions(&builder, &gotos);
    automaton->states.at[state].transitions = transitions;
    automaton->states.at[state].reductions = add_reductions(&builder, &set);
  }
  return automaton;
}
