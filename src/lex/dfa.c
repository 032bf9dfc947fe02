#include "lex/dfa.h"

#include "base/interner.h"

/* A few large subsets cost as much as many small ones, so the limit on states bounds the work. */
enum { STEPS_PER_STATE = 2000 };

typedef struct {
  Arena *scratch;
  const Nfa *nfa;
  Interner subsets;
  Indices pending, subset;
  uint64_t *visits; /* by node: the value of `round` when a closure last met it */
  uint64_t round, steps;
  uint32_t max_states, polls;
  /* Letters between two ends of ranges behave alike: they form a span. */
  uint16_t spans[LETTER_COUNT];
  uint32_t span_count;
  Indices *seeds; /* by span: where the state in hand goes on it */
  Indices moves;  /* by state, then span */
} Builder;

/* A lazy pattern that has matched goes no further. Its accepting node comes after its others. */
static void drop_finished(const Nfa *nfa, Indices *subset) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < subset->count; i++) {
    const NfaNode *node = &nfa->at[subset->at[i]];
    if (node->role == NFA_ACCEPT && node->lazy) {
      while (kept > 0 && nfa->at[subset->at[kept - 1]].kind == node->kind) kept--;
    }
    subset->at[kept++] = subset->at[i];
  }
  subset->count = kept;
}

/* The state for the epsilon closure of `seeds`. Only nodes that read or accept tell states apart.
 */
static DfaStateId state_of(Builder *builder, const Indices *seeds) {
  Arena *scratch = builder->scratch;
  builder->round++;
  builder->subset.count = 0;
  for (uint32_t i = 0; i < seeds->count; i++) PUSH(scratch, builder->pending, seeds->at[i]);
  while (builder->pending.count > 0) {
    NfaNodeId id = POP(builder->pending);
    if (id == NONE || builder->visits[id] == builder->round) continue;
    builder->visits[id] = builder->round;
    builder->steps++;
    const NfaNode *node = &builder->nfa->at[id];
    if (node->role == NFA_EPSILON) {
      PUSH(scratch, builder->pending, node->next);
      PUSH(scratch, builder->pending, node->other);
    } else {
      PUSH(scratch, builder->subset, id);
    }
  }
  indices_sort(builder->subset.at, builder->subset.count);
  drop_finished(builder->nfa, &builder->subset);
  return intern(scratch, &builder->subsets, builder->subset.at, builder->subset.count);
}

static void find_spans(Builder *builder) {
  bool begins[LETTER_COUNT + 1] = {false};
  for (NfaNodeId id = 0; id < builder->nfa->count; id++) {
    const NfaNode *node = &builder->nfa->at[id];
    if (node->role == NFA_RANGE) begins[node->low] = begins[node->high + 1] = true;
  }
  for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
    if (letter == 0 || begins[letter]) builder->span_count++;
    builder->spans[letter] = (uint16_t)(builder->span_count - 1);
  }
}

static bool same_seeds(const Indices *a, const Indices *b) {
  return a->count == b->count && memcmp(a->at, b->at, a->count * sizeof *a->at) == 0;
}

static bool is_past_limit(const Builder *builder) {
  uint32_t most = builder->max_states;
  return builder->subsets.keys.count > most || builder->steps / STEPS_PER_STATE > most;
}

/* Stops halfway once the limit is past, since one state can take more than all the work allowed. */
static void add_moves(Builder *builder, DfaStateId state, Edges *accepts) {
  Arena *scratch = builder->scratch;
  Indices *seeds = builder->seeds;
  for (uint32_t span = 0; span < builder->span_count; span++) seeds[span].count = 0;
  for (uint32_t i = 0; i < builder->subsets.keys.at[state].length && !is_past_limit(builder); i++) {
    arena_poll(scratch, "lexer", builder->polls++);
    const NfaNode *node = &builder->nfa->at[interned_key(&builder->subsets, state)[i]];
    if (node->role == NFA_ACCEPT) {
      PUSH(scratch, *accepts, (Edge){state, node->kind});
      continue;
    }
    for (uint32_t span = builder->spans[node->low]; span <= builder->spans[node->high]; span++) {
      PUSH(scratch, seeds[span], node->next);
      builder->steps++;
    }
  }
  for (uint32_t span = 0; span < builder->span_count && !is_past_limit(builder); span++) {
    DfaStateId target = DFA_DEAD;
    if (seeds[span].count > 0) {
      bool repeats = span > 0 && same_seeds(&seeds[span], &seeds[span - 1]);
      target = repeats ? LAST(builder->moves) : state_of(builder, &seeds[span]);
    }
    PUSH(scratch, builder->moves, target);
  }
}

static void merge_columns(Arena *arena, Dfa *dfa, const Builder *builder) {
  Interner columns = {0};
  uint32_t *column = arena_indices(arena->scratch, dfa->state_count);
  uint32_t *class_of_span = arena_indices(arena->scratch, builder->span_count);
  for (uint32_t span = 0; span < builder->span_count; span++) {
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
      column[state] = builder->moves.at[(size_t)state * builder->span_count + span];
    }
    class_of_span[span] = intern(arena->scratch, &columns, column, dfa->state_count);
  }
  for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
    dfa->classes[letter] = (uint16_t)class_of_span[builder->spans[letter]];
  }
  dfa->class_count = columns.keys.count;
  dfa->moves = arena_indices(arena, (size_t)dfa->state_count * dfa->class_count);
  for (uint32_t group = 0; group < dfa->class_count; group++) {
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
      dfa->moves[(size_t)state * dfa->class_count + group] = interned_key(&columns, group)[state];
    }
  }
}

static void find_ahead(Arena *arena, Dfa *dfa, uint32_t kind_count) {
  Edges edges = {0};
  DfaStateId *seen_from = arena_indices(arena->scratch, dfa->state_count);
  dfa->ahead = bitsets_new(arena, dfa->state_count, kind_count);
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    for (uint32_t group = 0; group < dfa->class_count; group++) {
      DfaStateId target = dfa->moves[(size_t)state * dfa->class_count + group];
      if (target == DFA_DEAD || seen_from[target] == state) continue;
      seen_from[target] = state;
      PUSH(arena->scratch, edges, (Edge){state, target});
      FOR_EACH_RELATED (kind, dfa->accepts, target) {
        bitset_add(bitsets_row(dfa->ahead, state), kind);
      }
    }
  }
  digraph_solve(arena->scratch, dfa->state_count, &edges, dfa->ahead);
}

bool dfa_build(Arena *arena, Dfa *dfa, const Nfa *nfa, const DfaRoots *roots, uint32_t kind_count,
               uint32_t max_states) {
  Builder builder = {.scratch = arena->scratch, .nfa = nfa, .max_states = max_states};
  builder.visits = ALLOCATE(builder.scratch, uint64_t, nfa->count);
  find_spans(&builder);
  builder.seeds = ALLOCATE(builder.scratch, Indices, builder.span_count);
  state_of(&builder, &(Indices){0}); /* DFA_DEAD */
  dfa->tokens = state_of(&builder, &roots->tokens);
  dfa->whitespace = state_of(&builder, &roots->whitespace);
  Edges accepts = {0};
  for (DfaStateId state = 0; state < builder.subsets.keys.count; state++) {
    add_moves(&builder, state, &accepts);
    if (is_past_limit(&builder)) return false;
  }
  dfa->state_count = builder.subsets.keys.count;
  dfa->accepts = relation_from_edges(arena, dfa->state_count, &accepts);
  merge_columns(arena, dfa, &builder);
  find_ahead(arena, dfa, kind_count);
  return true;
}
