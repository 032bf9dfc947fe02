#include "lr/ielr.h"

#include "lr/annotations.h"
#include "lr/lalr.h"
#include "lr/prune.h"

/* Annotations can multiply without adding a state, so the state limit bounds them as well. */
enum { ANNOTATIONS_PER_STATE = 64 };

/* Isocore i is the first of core i, and the rest follow those. */
typedef uint32_t IsocoreId;

typedef struct {
  StateId core;
  IsocoreId next;        /* of the same core, or NONE */
  size_t lookaheads;     /* where its rows begin; they hold at least what the filters let through */
  uint32_t first_target; /* NONE until its successors are computed */
  bool entered, queued;
} Isocore;

typedef struct {
  Arena *scratch;
  const Automaton *cores;
  Closures closures;
  Annotations annotations;
  VECTOR(Isocore) isocores;
  VECTOR(uint64_t) lookaheads;
  VECTOR(IsocoreId) targets; /* as the core's transitions; NONE for an overruled shift */
  VECTOR(IsocoreId) queue;
  Bitsets arriving; /* the kernel lookaheads that the transition in hand brings */
  Bitset unfiltered;
} Splitter;

static Bitsets kernel_lookaheads(const Splitter *splitter, IsocoreId isocore) {
  return (Bitsets){splitter->lookaheads.at + splitter->isocores.at[isocore].lookaheads,
                   splitter->arriving.width};
}

static IsocoreId new_isocore(Splitter *splitter, StateId core) {
  PUSH(splitter->scratch, splitter->isocores,
       (Isocore){core, NONE, splitter->lookaheads.count, NONE, false, false});
  size_t words =
      (size_t)range_length(splitter->cores->states.at[core].kernel) * splitter->arriving.width;
  while (words-- > 0) PUSH(splitter->scratch, splitter->lookaheads, 0);
  return splitter->isocores.count - 1;
}

/* Has the successors computed, if the isocore is new to the parser or its lookaheads grew. */
static void enter(Splitter *splitter, IsocoreId id, bool grew) {
  Isocore *isocore = &splitter->isocores.at[id];
  if ((grew || !isocore->entered) && !isocore->queued) {
    PUSH(splitter->scratch, splitter->queue, id);
    isocore->entered = isocore->queued = true;
  }
}

/* Sets `arriving` for the transition from the isocore in focus to a core. */
static void propagate_lookaheads(Splitter *splitter, IsocoreId from, StateId core) {
  Range kernel = splitter->cores->states.at[core].kernel;
  FOR_RANGE (k, kernel) {
    Bitset arriving = bitsets_row(splitter->arriving, k - kernel.start);
    SiteId origin = item_site(&splitter->closures.sites, splitter->cores->kernels.at[k] - 1);
    site_lookaheads(&splitter->closures, origin, kernel_lookaheads(splitter, from),
                    splitter->unfiltered);
    bitset_clear(arriving);
    bitset_union_common(arriving, splitter->unfiltered,
                        bitsets_row(splitter->annotations.filters, k));
  }
}

/* Whether taking in `arriving` would change no decision, for it or for the isocore. */
static bool is_compatible(Splitter *splitter, IsocoreId isocore) {
  Annotations *annotations = &splitter->annotations;
  StateId core = splitter->isocores.at[isocore].core;
  Bitsets kernel = kernel_lookaheads(splitter, isocore);
  size_t words = (size_t)range_length(splitter->cores->states.at[core].kernel) * kernel.width;
  if (!splitter->isocores.at[isocore].entered) return true;
  if (memcmp(kernel.words, splitter->arriving.words, words * sizeof(uint64_t)) == 0) return true;
  FOR_EACH_RELATED (annotation, annotations->unstable, core) {
    Decision ours = decide(annotations, annotation, kernel);
    Decision theirs = decide(annotations, annotation, splitter->arriving);
    if (ours != theirs && ours != DECIDES_NOTHING && theirs != DECIDES_NOTHING) return false;
  }
  return true;
}

/* The first isocore of the core that is compatible with `arriving`, or else a new one. */
static IsocoreId find_compatible(Splitter *splitter, StateId core) {
  IsocoreId isocore = core;
  while (!is_compatible(splitter, isocore)) {
    if (splitter->isocores.at[isocore].next == NONE) {
      IsocoreId added = new_isocore(splitter, core);
      splitter->isocores.at[isocore].next = added;
    }
    isocore = splitter->isocores.at[isocore].next;
  }
  return isocore;
}

/* Where a transition that has led to `target` so far leads now. */
static IsocoreId compute_state(Splitter *splitter, IsocoreId from, IsocoreId target) {
  StateId core = splitter->isocores.at[target].core;
  const uint32_t *annotated = splitter->annotations.unstable.starts;
  bool grew = false;
  if (annotated[core] < annotated[core + 1]) {
    propagate_lookaheads(splitter, from, core);
    if (target == core || !is_compatible(splitter, target))
      target = find_compatible(splitter, core);
    for (uint32_t i = 0; i < range_length(splitter->cores->states.at[core].kernel); i++) {
      grew |= bitset_union(bitsets_row(kernel_lookaheads(splitter, target), i),
                           bitsets_row(splitter->arriving, i));
    }
  }
  enter(splitter, target, grew);
  return target;
}

/* A cell that can shift is never undecided, so merging cannot bring an overruled shift back. */
static void add_targets(Splitter *splitter, IsocoreId isocore) {
  const Automaton *cores = splitter->cores;
  StateId core = splitter->isocores.at[isocore].core;
  Range transitions = cores->states.at[core].transitions, contests = state_contests(cores, core);
  uint32_t first = splitter->isocores.at[isocore].first_target = splitter->targets.count;
  FOR_RANGE (t, transitions) {
    PUSH(splitter->scratch, splitter->targets, cores->transitions.at[t].target);
  }
  FOR_RANGE (c, contests) {
    uint32_t shift = find_transition(cores, core, cores->contests.at[c].terminal);
    if (shift != NONE && decide(&splitter->annotations, splitter->annotations.own[c],
                                kernel_lookaheads(splitter, isocore)) != DECIDES_SHIFT) {
      splitter->targets.at[first + shift - transitions.start] = NONE;
    }
  }
}

/* Phase 3: builds the states anew, and merges as LALR(1) does wherever that changes no decision. */
static bool split_states(Splitter *splitter, uint32_t max_states) {
  const Automaton *cores = splitter->cores;
  for (StateId core = 0; core < cores->states.count; core++) new_isocore(splitter, core);
  for (IsocoreId initial = 0; initial < cores->grammar->starts.count; initial++) {
    bitset_add(bitsets_row(kernel_lookaheads(splitter, initial), 0), end_symbol(cores->grammar));
    enter(splitter, initial, true);
  }
  for (uint32_t done = 0; done < splitter->queue.count; done++) {
    if (splitter->isocores.count > max_states) return false;
    arena_poll(splitter->scratch, "states", done);
    IsocoreId from = splitter->queue.at[done];
    splitter->isocores.at[from].queued = false;
    if (splitter->isocores.at[from].first_target == NONE) add_targets(splitter, from);
    Isocore isocore = splitter->isocores.at[from];
    sites_focus(&splitter->closures.sites, isocore.core);
    IsocoreId *targets = splitter->targets.at + isocore.first_target;
    for (uint32_t i = 0; i < range_length(cores->states.at[isocore.core].transitions); i++) {
      if (targets[i] != NONE) targets[i] = compute_state(splitter, from, targets[i]);
    }
  }
  return true;
}

/* Makes an automaton of the isocores that are still in use, and lists its overruled shifts. These
 * keep their cores' targets, so that without a split the states are numbered as in LALR(1). */
static Automaton *number_states(Arena *arena, const Splitter *splitter, Indices *overruled) {
  Arena *scratch = splitter->scratch;
  const Automaton *cores = splitter->cores;
  Automaton *automaton = ALLOCATE(arena, Automaton, 1);
  automaton->grammar = cores->grammar;
  RESERVE(arena, automaton->transitions, (size_t)splitter->targets.count + 1);
  const uint32_t *order = textbook_order(scratch, cores);
  StateId *state_of = arena_indices(scratch, splitter->isocores.count);
  IsocoreId *isocore_of = ALLOCATE(scratch, IsocoreId, splitter->isocores.count);
  for (IsocoreId initial = 0; initial < cores->grammar->starts.count; initial++) {
    isocore_of[initial] = state_of[initial] = add_isocore(arena, automaton, cores, initial);
  }
  for (StateId state = 0; state < automaton->states.count; state++) {
    Isocore isocore = splitter->isocores.at[isocore_of[state]];
    Transition *transitions = copy_transitions(arena, automaton, state, cores, isocore.core);
    FOR_RANGE (t, cores->states.at[isocore.core].transitions) {
      uint32_t place = order[t];
      IsocoreId target =
          isocore.entered ? splitter->targets.at[isocore.first_target + place] : NONE;
      if (target == NONE) {
        PUSH(scratch, *overruled, automaton->states.at[state].transitions.start + place);
        target = transitions[place].target;
      }
      if (state_of[target] == NONE) {
        state_of[target] = add_isocore(arena, automaton, cores, splitter->isocores.at[target].core);
        isocore_of[state_of[target]] = target;
      }
      transitions[place].target = state_of[target];
    }
  }
  return automaton;
}

/* Whether the LALR(1) table is already what is wanted: nothing was split, it has no conflict, and
 * none of its decisions comes from a context that precedence has cut off. */
static bool lalr_will_do(Splitter *splitter) {
  const Automaton *cores = splitter->cores;
  Cell cell = {0};
  if (splitter->isocores.count > cores->states.count) return false;
  for (uint32_t c = 0; c < cores->contests.count; c++) {
    Contest contest = cores->contests.at[c];
    if (!splitter->isocores.at[contest.state].entered) continue;
    cell_action(splitter->scratch, cores, contest.state, contest.terminal, &cell);
    Decision decision = decide(&splitter->annotations, splitter->annotations.own[c],
                               kernel_lookaheads(splitter, contest.state));
    if (contest.open || decision != cell_decision(&cell)) return false;
  }
  return true;
}

static Automaton *share_lalr(Arena *arena, const Automaton *lalr) {
  Automaton *automaton = ALLOCATE(arena, Automaton, 1);
  *automaton = automaton_states(lalr);
  automaton->lookaheads = lalr->lookaheads;
  automaton->kernel_lookaheads = lalr->kernel_lookaheads;
  return automaton;
}

/* The overruled shifts, and every transition of the states that only those lead to. */
static Bitset closed_transitions(Arena *scratch, const Automaton *automaton, Indices overruled) {
  Bitset closed = bitset_new(scratch, automaton->transitions.count);
  for (uint32_t i = 0; i < overruled.count; i++) bitset_add(closed, overruled.at[i]);
  const bool *reached = reachable_states(scratch, automaton, closed);
  for (StateId state = 0; state < automaton->states.count; state++) {
    if (reached[state]) continue;
    FOR_RANGE (t, automaton->states.at[state].transitions) bitset_add(closed, t);
  }
  return closed;
}

Automaton *ielr_collection(Arena *arena, const Automaton *cores, uint32_t max_states) {
  Arena *scratch = arena->scratch;
  Splitter splitter = {.scratch = scratch, .cores = cores};
  splitter.closures = closures_new(scratch, cores);
  splitter.arriving = bitsets_new(scratch, largest_kernel(cores), cores->grammar->terminal_count);
  splitter.unfiltered = bitset_new(scratch, cores->grammar->terminal_count);
  RESERVE(scratch, splitter.targets, (size_t)cores->transitions.count + 1);
  size_t most_annotations = (size_t)max_states * ANNOTATIONS_PER_STATE;
  if (!annotate(&splitter.annotations, scratch, &splitter.closures, most_annotations)) return NULL;
  if (!split_states(&splitter, max_states)) return NULL;
  if (lalr_will_do(&splitter)) return share_lalr(arena, cores);

  Indices overruled = {0};
  Automaton *automaton = number_states(arena, &splitter, &overruled);
  arena_release(scratch, splitter.targets.at);
  arena_release(scratch, splitter.closures.spontaneous.words);
  Bitset closed = closed_transitions(scratch, automaton, overruled);
  lalr_lookaheads(arena, automaton, &closed);
  return automaton;
}
