#include "regex/subsets.h"

#include "regex/threads.h"

/* A few large subsets cost as much as many small ones, so the limit on states bounds the work. */
enum { STEPS_PER_STATE = 2000 };

/* The states hold a comment within a comment. Deeper ones are rare, and left to lex/nesting.h.
 * So is the rest of a token that nests or is lazy, once the states for such tokens have taken so
 * many steps: where its parts overlap, there is a state for each order of their threads. */
enum { MOST_CALLS = 2, MOST_THREADS = 1 << 16, MOST_TANGLED_STEPS = 1 << 18 };

/* A state's key is its sort, and then for most sorts its threads: the plain ones as their nodes,
 * and each other one as NONE and its fields.
 *
 * Thousands of keywords beside one pattern for names would each repeat that pattern's moves. So a
 * state that is within words has only their threads, after the state that has the rest. */
typedef enum { SORT_PLAIN, SORT_WORDS, SORT_PROBE, SORT_LOOKAHEAD, SORT_DEEP } Sort;

typedef struct {
  Arena *arena, *scratch;
  Dfa *dfa;
  Runner runner;
  Interner subsets;
  uint32_t max_states, polls;
  uint64_t tangled_steps;
  bool *goes_deep;              /* by node: a thread there is left to lex/nesting.h */
  Letter letters[LETTER_COUNT]; /* by class: its first letter */
  Threads *seeds;               /* by class: where the state in hand goes on it */
  Threads threads, closure;
  Indices key;
  Indices moves, probes, bases, effects; /* become the Dfa's */
  Edges accepts, possible;
  Edges leads; /* from a state to those that it moves to, but for the moves of its base */
} Builder;

static DfaStateId intern_key(Builder *builder) {
  return intern(builder->scratch, &builder->subsets, builder->key.at, builder->key.count);
}

static void begin_key(Builder *builder, Sort sort) {
  builder->key.count = 0;
  PUSH(builder->scratch, builder->key, sort);
}

static void add_to_key(Builder *builder, Thread thread) {
  Indices *key = &builder->key;
  const uint32_t fields[] = {NONE, thread.rank, thread.race, thread.condition, thread.stack};
  for (size_t i = 0; !thread_is_plain(thread) && i < 5; i++) {
    PUSH(builder->scratch, *key, fields[i]);
  }
  PUSH(builder->scratch, *key, thread.node);
}

static Sort sort_of(const Builder *builder, DfaStateId state) {
  return interned_key(&builder->subsets, state)[0];
}

static DfaStateId base_of(const Builder *builder, DfaStateId state) {
  const uint32_t *key = interned_key(&builder->subsets, state);
  return key[0] == SORT_WORDS ? key[1] : state;
}

/* Appends those of its own key to `builder->threads`. */
static void load_threads(Builder *builder, DfaStateId state) {
  const uint32_t *key = interned_key(&builder->subsets, state);
  const uint32_t *end = key + builder->subsets.keys.at[state].length;
  for (key += key[0] == SORT_WORDS ? 2 : 1; key < end; key += *key == NONE ? 6 : 1) {
    PUSH(builder->scratch, builder->threads,
         *key == NONE ? (Thread){key[1], key[5], key[2], key[3], key[4]} : (Thread){.node = *key});
  }
}

static bool is_in_word(const Builder *builder, Thread thread) {
  return thread_node(&builder->runner, thread)->in_word;
}

/* The state that has the closure's words, and all of `rest`. */
static DfaStateId with_words(Builder *builder, DfaStateId rest) {
  begin_key(builder, SORT_WORDS);
  PUSH(builder->scratch, builder->key, rest);
  for (uint32_t i = 0; i < builder->closure.count; i++) {
    Thread thread = builder->closure.at[i];
    if (is_in_word(builder, thread)) PUSH(builder->scratch, builder->key, thread.node);
  }
  indices_sort(builder->key.at + 2, builder->key.count - 2);
  return builder->key.count == 2 || rest == builder->dfa->deep ? rest : intern_key(builder);
}

/* The state for `builder->closure`. A probe that is decided becomes a plain state. */
static DfaStateId state_of(Builder *builder, Sort sort) {
  Threads *closure = &builder->closure;
  threads_sort(closure->at, closure->count);
  bool has_condition = false;
  for (uint32_t i = 0; i < closure->count; i++) {
    Thread thread = closure->at[i];
    has_condition |= thread.condition != 0;
    bool holds = thread_node(&builder->runner, thread)->role == NFA_HOLDS && thread.condition == 0;
    if (holds) return builder->dfa->holds;
  }
  if (closure->count == 0 || (sort == SORT_PROBE && !has_condition)) sort = SORT_PLAIN;
  begin_key(builder, sort);
  for (uint32_t i = 0; i < closure->count; i++) {
    Thread thread = closure->at[i];
    if (sort != SORT_PLAIN || !is_in_word(builder, thread)) add_to_key(builder, thread);
  }
  DfaStateId state = intern_key(builder);
  return sort == SORT_PLAIN ? with_words(builder, state) : state;
}

static DfaStateId deep_state(Builder *builder, const Threads *seeds) {
  if (!builder->goes_deep) {
    builder->goes_deep = ALLOCATE(builder->scratch, bool, builder->runner.nfa->nodes.count);
  }
  for (uint32_t i = 0; i < seeds->count; i++) builder->goes_deep[seeds->at[i].node] = true;
  begin_key(builder, SORT_DEEP);
  return builder->dfa->deep = intern_key(builder);
}

static DfaStateId state_after(Builder *builder, Sort sort, const Threads *seeds, Letter letter) {
  threads_close(&builder->runner, seeds, letter, &builder->closure);
  if (!builder->runner.overflowed) return state_of(builder, sort);
  if (sort != SORT_PLAIN || builder->runner.nfa->routines.count == 0) builder->max_states = 0;
  return deep_state(builder, seeds);
}

static bool any_tangles(const Builder *builder, const Threads *threads) {
  for (uint32_t i = 0; i < threads->count; i++) {
    if (thread_node(&builder->runner, threads->at[i])->tangles) return true;
  }
  return false;
}

static DfaStateId move_to(Builder *builder, Sort sort, const Threads *seeds, Letter letter) {
  if (sort != SORT_PLAIN || !any_tangles(builder, seeds)) {
    return state_after(builder, sort, seeds, letter);
  }
  if (builder->tangled_steps > MOST_TANGLED_STEPS) return deep_state(builder, seeds);
  uint64_t before = builder->runner.steps;
  DfaStateId state = state_after(builder, sort, seeds, letter);
  builder->tangled_steps += builder->runner.steps - before;
  return state;
}

static void find_classes(Builder *builder) {
  const Charsets *charsets = &builder->runner.nfa->charsets;
  Dfa *dfa = builder->dfa;
  bool begins[LETTER_COUNT + 1] = {true};
  for (uint32_t i = 0; i < charsets->arcs.count; i++) {
    begins[charsets->arcs.at[i].low] = begins[charsets->arcs.at[i].high + 1] = true;
  }
  for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
    if (begins[letter]) builder->letters[dfa->class_count++] = letter;
    dfa->classes[letter] = (uint16_t)(dfa->class_count - 1);
  }
}

/* Two letters have one setting if nothing that looks behind tells them apart. */
static void find_settings(Builder *builder) {
  const Nfa *nfa = builder->runner.nfa;
  Dfa *dfa = builder->dfa;
  bool *is_done = ALLOCATE(builder->scratch, bool, nfa->charsets.steps.count);
  dfa->setting_count = 1;
  for (NfaNodeId id = 0; id < nfa->nodes.count; id++) {
    const NfaNode *node = &nfa->nodes.at[id];
    if (node->role != NFA_BEHIND || is_done[node->detail]) continue;
    is_done[node->detail] = true;
    uint16_t parts[LETTER_COUNT][2] = {{0}}; /* by setting and answer: its new setting, plus 1 */
    dfa->setting_count = 0;
    for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
      uint16_t *part =
          &parts[dfa->settings[letter]][step_has(&nfa->charsets, node->detail, letter)];
      if (*part == 0) *part = (uint16_t)++dfa->setting_count;
      dfa->settings[letter] = (uint16_t)(*part - 1);
    }
  }
}

static bool is_past_limit(const Builder *builder) {
  uint32_t most = builder->max_states;
  return builder->subsets.keys.count > most || builder->runner.steps / STEPS_PER_STATE > most;
}

static void sow(Builder *builder, Thread thread, uint32_t first, uint32_t last) {
  for (uint32_t class = first; class <= last; class ++) {
    threads_add_after(&builder->runner, &builder->seeds[class], thread, builder->letters[class]);
  }
}

/* Sorts `builder->threads` into the seeds. Those of a probe or lookahead wait at their ends. */
static void find_seeds(Builder *builder, Sort sort) {
  const Dfa *dfa = builder->dfa;
  Runner *runner = &builder->runner;
  for (uint32_t i = 0; i < builder->threads.count && !is_past_limit(builder); i++) {
    arena_poll(builder->scratch, "lexer", builder->polls++);
    Thread thread = builder->threads.at[i];
    const NfaNode *node = thread_node(runner, thread);
    if (node->role == NFA_READ) {
      FOR_EACH_ARC (arc, &runner->nfa->charsets, node->detail) {
        sow(builder, thread_along(runner, thread, arc), dfa->classes[arc->low],
            dfa->classes[arc->high]);
      }
    } else if (sort == SORT_PROBE || sort == SORT_LOOKAHEAD) {
      sow(builder, thread, 0, dfa->class_count - 1);
    }
  }
}

static bool repeats_last(const Builder *builder, uint32_t class) {
  if (class == 0) return false;
  const Threads *seeds = &builder->seeds[class], *last = seeds - 1;
  const uint16_t *settings = builder->dfa->settings;
  return seeds->count == last->count &&
         settings[builder->letters[class]] == settings[builder->letters[class - 1]] &&
         memcmp(seeds->at, last->at, seeds->count * sizeof *seeds->at) == 0;
}

/* Stops halfway once the limit is past, since one state can take more than all the work allowed. */
static void add_moves(Builder *builder, DfaStateId state) {
  Dfa *dfa = builder->dfa;
  Sort sort = sort_of(builder, state);
  DfaStateId base = base_of(builder, state);
  RESERVE(builder->arena, builder->moves, dfa->class_count);
  dfa->moves = builder->moves.at;
  DfaStateId *row = dfa->moves + builder->moves.count;
  builder->moves.count += dfa->class_count;
  if (base == state) {
    memset(row, DFA_DEAD, dfa->class_count * sizeof *row);
  } else {
    memcpy(row, dfa->moves + (size_t)base * dfa->class_count, dfa->class_count * sizeof *row);
  }
  find_seeds(builder, sort);
  uint32_t low = dfa->class_count, high = 0;
  for (uint32_t class = 0; class < dfa->class_count; class ++) {
    const Threads *seeds = &builder->seeds[class];
    if (seeds->count == 0) continue;
    if (is_past_limit(builder)) return;
    low = class < low ? class : low;
    high = class;
    if (sort == SORT_WORDS) {
      threads_close(&builder->runner, seeds, EDGE, &builder->closure);
      row[class] = with_words(builder, row[class]);
    } else if (repeats_last(builder, class)) {
      row[class] = row[class - 1];
      continue;
    } else {
      row[class] = move_to(builder, sort, seeds, builder->letters[class]);
    }
    PUSH(builder->scratch, builder->leads, (Edge){state, row[class]});
  }
  for (; low <= high; low++) builder->seeds[low].count = 0;
}

/* Notes what the state accepts, and returns its probe. */
static DfaStateId add_accepts(Builder *builder, DfaStateId state) {
  const Nfa *nfa = builder->runner.nfa;
  Threads *ends = &builder->closure;
  bool has_condition = false;
  ends->count = 0;
  for (uint32_t i = 0; i < builder->threads.count; i++) {
    Thread thread = builder->threads.at[i];
    if (thread_node(&builder->runner, thread)->role != NFA_ACCEPT) continue;
    PUSH(builder->scratch, *ends, (Thread){.node = thread.node, .condition = thread.condition});
    has_condition |= thread.condition != 0;
  }
  threads_sort(ends->at, ends->count);
  for (uint32_t i = 0; i < ends->count; i++) {
    if (i > 0 && ends->at[i].node == ends->at[i - 1].node) continue;
    const Pattern *pattern = &nfa->patterns.at[nfa->nodes.at[ends->at[i].node].detail];
    PUSH(builder->scratch, builder->possible, (Edge){state, pattern->kind});
    if (ends->at[i].condition != 0) continue;
    PUSH(builder->scratch, builder->accepts, (Edge){state, pattern->kind});
    PUSH(builder->arena, builder->effects, pattern->effect);
  }
  Sort sort = sort_of(builder, state);
  if (sort == SORT_PROBE || (sort == SORT_LOOKAHEAD && state != builder->dfa->holds)) return state;
  return has_condition ? state_of(builder, SORT_PROBE) : DFA_DEAD;
}

/* Completes every state that there is, and those that it leads to. */
static bool complete_states(Builder *builder) {
  for (DfaStateId state = builder->bases.count; state < builder->subsets.keys.count; state++) {
    DfaStateId base = base_of(builder, state);
    builder->threads.count = 0;
    load_threads(builder, state);
    add_moves(builder, state);
    if (is_past_limit(builder)) return false;
    if (base != state) load_threads(builder, base);
    DfaStateId probe = add_accepts(builder, state);
    PUSH(builder->arena, builder->probes, probe);
    PUSH(builder->arena, builder->bases, base);
  }
  return true;
}

static void add_starts(Builder *builder, ScanId scan, Sort sort) {
  Dfa *dfa = builder->dfa;
  builder->threads.count = 0;
  threads_start(&builder->runner, scan, &builder->threads);
  for (Letter before = 0, setting = 0; setting < dfa->setting_count; before++) {
    if (dfa->settings[before] != setting) continue;
    dfa->starts[(size_t)scan * dfa->setting_count + setting++] =
        state_after(builder, sort, &builder->threads, before);
  }
}

/* Each lookahead is complete before anything that holds it is begun. */
static bool add_lookaheads(Builder *builder) {
  const Nfa *nfa = builder->runner.nfa;
  if (nfa->lookaheads.count == 0) return true;
  begin_key(builder, SORT_LOOKAHEAD);
  add_to_key(builder, (Thread){.node = nfa->holds});
  builder->dfa->holds = intern_key(builder);
  for (uint32_t lookahead = 0; lookahead < nfa->lookaheads.count; lookahead++) {
    add_starts(builder, lookahead_scan(builder->dfa, lookahead), SORT_LOOKAHEAD);
    if (!complete_states(builder)) return false;
  }
  return true;
}

static void find_ahead(Builder *builder, uint32_t kind_count) {
  Dfa *dfa = builder->dfa;
  const Nfa *nfa = builder->runner.nfa;
  Edges *leads = &builder->leads;
  dfa->ahead = bitsets_new(builder->arena, dfa->state_count, kind_count);
  for (uint32_t i = 0; i < leads->count; i++) {
    FOR_EACH_RELATED (kind, dfa->possible, leads->at[i].to) {
      bitset_add(bitsets_row(dfa->ahead, leads->at[i].from), kind);
    }
  }
  for (PatternId id = 0; dfa->deep != NONE && id < nfa->patterns.count; id++) {
    const Pattern *pattern = &nfa->patterns.at[id];
    for (NfaNodeId node = pattern->first; node <= pattern->accept; node++) {
      if (!builder->goes_deep[node] && nfa->nodes.at[node].role != NFA_CALL) continue;
      bitset_add(bitsets_row(dfa->ahead, dfa->deep), pattern->kind);
    }
  }
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    DfaStateId base = dfa->bases[state];
    if (base != state) PUSH(builder->scratch, *leads, (Edge){state, base});
  }
  digraph_solve(builder->scratch, dfa->state_count, leads, dfa->ahead);
}

/* Words take at most a state for each of their letters, and a table is slow to move. */
static void reserve_moves(Builder *builder) {
  const Nfa *nfa = builder->runner.nfa;
  size_t states = 0;
  for (NfaNodeId id = 0; id < nfa->nodes.count; id++) states += nfa->nodes.at[id].role == NFA_READ;
  if (states > builder->max_states) states = builder->max_states;
  RESERVE(builder->arena, builder->moves, states * builder->dfa->class_count);
}

bool dfa_build(Arena *arena, Dfa *dfa, const Nfa *nfa, uint32_t kind_count, uint32_t max_states) {
  Builder builder = {arena, arena->scratch, dfa, .max_states = max_states};
  builder.runner = (Runner){arena->scratch, nfa, dfa, MOST_CALLS, .most_threads = MOST_THREADS};
  runner_open(&builder.runner);
  find_classes(&builder);
  find_settings(&builder);
  reserve_moves(&builder);
  builder.seeds = ALLOCATE(builder.scratch, Threads, dfa->class_count);
  size_t scan_count = lookahead_scan(dfa, nfa->lookaheads.count);
  if (dfa->mode_count * (size_t)dfa->setting_count > max_states) return false;
  dfa->starts = ALLOCATE(arena, DfaStateId, scan_count * dfa->setting_count);
  dfa->holds = dfa->deep = NONE;
  state_of(&builder, SORT_PLAIN); /* DFA_DEAD */
  if (!add_lookaheads(&builder)) return false;
  for (ScanId scan = 0; scan < lookahead_scan(dfa, 0) && !is_past_limit(&builder); scan++) {
    add_starts(&builder, scan, SORT_PLAIN);
  }
  if (!complete_states(&builder) || is_past_limit(&builder)) return false;
  dfa->state_count = builder.subsets.keys.count;
  dfa->probes = builder.probes.at;
  dfa->bases = builder.bases.at;
  dfa->effects = builder.effects.at;
  dfa->accepts = relation_from_edges(arena, dfa->state_count, &builder.accepts);
  dfa->possible = relation_from_edges(arena, dfa->state_count, &builder.possible);
  find_ahead(&builder, kind_count);
  return true;
}
