#include "lr/collection.h"

#include "lr/expansions.h"

/* A state's transitions are its own, on the symbols after its kernel's dots, and on any other
 * symbol those of its expansion. They are written out last, when their number is known. */
typedef struct {
  ExpansionId expansion;
  Range own; /* of `own_transitions`, sorted by symbol */
} Outline;

typedef struct {
  Arena *arena;
  Automaton *automaton;
  Interner kernels; /* sorted, since a kernel can be reached with its items in another order */
  Expansions expansions;
  VECTOR(Outline) outlines;
  VECTOR(Transition) own_transitions;
  size_t transition_count;
  Indices kernel, sorted;
  /* Of the state in hand: */
  Gotos own;
  StateId *target; /* by symbol */
} Builder;

static void append_items(Arena *arena, Indices *list, const ItemId *items, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) PUSH(arena, *list, items[i]);
}

/* The state with this kernel, which is added if it is new. */
static StateId state_of(Builder *builder, SymbolId symbol, const ItemId *kernel, uint32_t count) {
  Automaton *automaton = builder->automaton;
  Arena *scratch = builder->arena->scratch;
  builder->sorted.count = 0;
  append_items(scratch, &builder->sorted, kernel, count);
  indices_sort(builder->sorted.at, count);
  StateId state = intern(scratch, &builder->kernels, builder->sorted.at, count);
  if (state == automaton->states.count) {
    Range range = {automaton->kernels.count, automaton->kernels.count + count};
    for (uint32_t i = 0; i < count; i++) PUSH(builder->arena, automaton->kernels, kernel[i]);
    PUSH(builder->arena, automaton->states, (State){.symbol = symbol, .kernel = range});
  }
  return state;
}

/* GOTO(I, X) for each X that follows a dot in the kernel of I. The expansion may add to it. */
static Range add_own_transitions(Builder *builder, ExpansionId expansion) {
  Arena *scratch = builder->arena->scratch;
  const Expansions *expansions = &builder->expansions;
  Gotos *own = &builder->own;
  Range branches = expansions->all.at[expansion].branches;
  builder->transition_count += own->symbols.count + range_length(branches);
  for (uint32_t i = 0; i < own->symbols.count; i++) {
    SymbolId x = own->symbols.at[i];
    builder->kernel.count = 0;
    append_items(scratch, &builder->kernel, own->items.at + own->start[x], own->count[x]);
    uint32_t branch = seek_branch(expansions, expansion, x);
    if (branch < branches.end && expansions->branches.at[branch].symbol == x) {
      Range added = expansions->branches.at[branch].advanced;
      append_items(scratch, &builder->kernel, expansions->indices.at + added.start,
                   range_length(added));
      builder->transition_count--;
    }
    builder->target[x] = state_of(builder, x, builder->kernel.at, builder->kernel.count);
  }
  indices_sort(own->symbols.at, own->symbols.count);
  uint32_t start = builder->own_transitions.count;
  for (uint32_t i = 0; i < own->symbols.count; i++) {
    SymbolId x = own->symbols.at[i];
    PUSH(scratch, builder->own_transitions, (Transition){x, builder->target[x]});
  }
  return (Range){start, builder->own_transitions.count};
}

/* GOTO(I, X) for the other X, unless an earlier state with this expansion has found it. */
static void take_branches(Builder *builder, ExpansionId expansion) {
  Expansions *expansions = &builder->expansions;
  Range *untaken = &expansions->all.at[expansion].untaken;
  uint32_t *indices = expansions->indices.at, kept = untaken->start;
  FOR_RANGE (i, *untaken) {
    Branch *branch = &expansions->branches.at[indices[i]];
    if (builder->own.count[branch->symbol] > 0) {
      indices[kept++] = indices[i];
    } else {
      branch->target = state_of(builder, branch->symbol, indices + branch->advanced.start,
                                range_length(branch->advanced));
    }
  }
  untaken->end = kept;
}

static Range add_reductions(Builder *builder, Range kernel, ExpansionId expansion) {
  Automaton *automaton = builder->automaton;
  const Grammar *grammar = automaton->grammar;
  Arena *scratch = builder->arena->scratch;
  uint32_t start = automaton->reductions.count;
  builder->sorted.count = 0;
  FOR_RANGE (k, kernel) {
    if (grammar->after_dot.at[automaton->kernels.at[k]] != NONE) continue;
    ProductionId production = grammar->item_production.at[automaton->kernels.at[k]];
    if (is_goal(grammar, production)) {
      PUSH(builder->arena, automaton->reductions, production);
    } else {
      PUSH(scratch, builder->sorted, production);
    }
  }
  FOR_RANGE (i, builder->expansions.all.at[expansion].empty) {
    PUSH(scratch, builder->sorted, builder->expansions.indices.at[i]);
  }
  indices_sort(builder->sorted.at, builder->sorted.count);
  for (uint32_t i = 0; i < builder->sorted.count; i++) {
    PUSH(builder->arena, automaton->reductions, builder->sorted.at[i]);
  }
  return (Range){start, automaton->reductions.count};
}

/* Merges each state's two lists of transitions. */
static void write_transitions(const Builder *builder) {
  Automaton *automaton = builder->automaton;
  RESERVE(builder->arena, automaton->transitions, builder->transition_count);
  Transition *written = automaton->transitions.at;
  const Branch *branches = builder->expansions.branches.at;
  uint32_t count = 0;
  for (StateId state = 0; state < automaton->states.count; state++) {
    Outline outline = builder->outlines.at[state];
    Range rest = builder->expansions.all.at[outline.expansion].branches;
    automaton->states.at[state].transitions.start = count;
    for (uint32_t t = outline.own.start; t <= outline.own.end; t++) {
      SymbolId next = t < outline.own.end ? builder->own_transitions.at[t].symbol : NONE;
      for (; rest.start < rest.end && branches[rest.start].symbol <= next; rest.start++) {
        Branch branch = branches[rest.start];
        if (branch.symbol != next) written[count++] = (Transition){branch.symbol, branch.target};
      }
      if (next != NONE) written[count++] = builder->own_transitions.at[t];
    }
    automaton->states.at[state].transitions.end = count;
  }
  automaton->transitions.count = count;
}

static size_t words_held(const Builder *builder) {
  const Expansions *expansions = &builder->expansions;
  return builder->transition_count + expansions->indices.count +
         expansions->branches.count * sizeof(Branch) / sizeof(uint64_t);
}

Automaton *lr0_collection(Arena *arena, const Grammar *grammar, uint32_t max_states) {
  Automaton *automaton = ALLOCATE(arena, Automaton, 1);
  automaton->grammar = grammar;
  Builder builder = {.arena = arena, .automaton = automaton};
  builder.expansions = expansions_new(arena->scratch, grammar);
  builder.own = gotos_new(arena->scratch, grammar);
  builder.target = ALLOCATE(arena->scratch, StateId, grammar->symbol_count);

  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    state_of(&builder, NONE, &grammar->productions.at[grammar->starts.at[i]].first_item, 1);
  }
  for (StateId state = 0; state < automaton->states.count; state++) {
    if (exceeds_limit(automaton, words_held(&builder), max_states)) return NULL;
    arena_poll(arena, "states", state);
    Range kernel = automaton->states.at[state].kernel;
    const ItemId *items = automaton->kernels.at + kernel.start;
    go_to(grammar, items, range_length(kernel), &builder.own);
    ExpansionId expansion =
        expansion_of(&builder.expansions, items, range_length(kernel), &builder.own);
    Outline outline = {expansion, add_own_transitions(&builder, expansion)};
    PUSH(arena->scratch, builder.outlines, outline);
    take_branches(&builder, expansion);
    automaton->states.at[state].reductions = add_reductions(&builder, kernel, expansion);
  }
  write_transitions(&builder);
  return automaton;
}
