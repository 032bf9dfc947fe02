#include "lr1/annotations.h"

#include "lr1/certain.h"

/* An annotation is interned as these words. A contribution is two words: a production, and a place
 * in the kernel or ALWAYS. Contributions are in the order of the cell's reductions. */
enum { CORE, TERMINAL, SHIFTS, LOOSEST, TIGHTEST, CONTRIBUTIONS };
#define ALWAYS NONE

typedef struct {
  Annotations *annotations;
  const Closures *closures;
  const Automaton *cores;
  Indices draft; /* the annotation being made */
  Indices source;
  Indices sites;
  Edges unstable; /* also the list of work, since each must be carried to the predecessors */
} Annotator;

/* The decision if the contributions that are always made are joined by those of the `kernel`
 * lookaheads, if any, and by the one at word `extra`, if any. */
static Decision dominant(Annotations *annotations, const uint32_t *words, uint32_t length,
                         const Bitsets *kernel, uint32_t extra) {
  Cell *cell = &annotations->cell;
  cell->shifts = words[SHIFTS];
  cell->juxtaposed = (Juxtaposed){words[LOOSEST], words[TIGHTEST]};
  cell->forbidden = false;
  cell->reductions.count = 0;
  for (uint32_t i = CONTRIBUTIONS; i < length; i += 2) {
    bool made = words[i + 1] == ALWAYS || i == extra ||
                (kernel && bitset_has(bitsets_row(*kernel, words[i + 1]), words[TERMINAL]));
    bool listed = cell->reductions.count > 0 && LAST(cell->reductions) == words[i];
    if (made && !listed) PUSH(annotations->scratch, cell->reductions, words[i]);
  }
  cell_apply_precedence(annotations->grammar, words[TERMINAL], cell);
  return cell_decision(cell);
}

Decision decide(Annotations *annotations, AnnotationId annotation, Bitsets kernel) {
  return dominant(annotations, interned_key(&annotations->all, annotation),
                  annotations->all.keys.at[annotation].length, &kernel, NONE);
}

/* Whether every isocore comes to the same decision. Two cells that decide alike decide the same
 * when they are merged, so it is enough to try the contributions one at a time. */
static bool is_split_stable(Annotations *annotations, Indices draft) {
  for (uint32_t i = CONTRIBUTIONS; i < draft.count; i += 2) {
    bool tried = i > CONTRIBUTIONS && draft.at[i - 2] == draft.at[i];
    if (tried || draft.at[i + 1] == ALWAYS) continue;
    if (dominant(annotations, draft.at, draft.count, NULL, i) !=
        dominant(annotations, draft.at, draft.count, NULL, NONE)) {
      return false;
    }
  }
  return true;
}

static void begin_draft(Annotator *annotator, StateId core, SymbolId terminal, bool shifts,
                        Juxtaposed juxtaposed) {
  Indices *draft = &annotator->draft;
  RESERVE(annotator->annotations->scratch, *draft, (size_t)CONTRIBUTIONS);
  draft->at[CORE] = core;
  draft->at[TERMINAL] = terminal;
  draft->at[SHIFTS] = shifts;
  draft->at[LOOSEST] = juxtaposed.loosest;
  draft->at[TIGHTEST] = juxtaposed.tightest;
  draft->count = CONTRIBUTIONS;
}

static void add_contribution(Annotator *annotator, ProductionId production, uint32_t place) {
  PUSH(annotator->annotations->scratch, annotator->draft, production);
  PUSH(annotator->annotations->scratch, annotator->draft, place);
}

/* Adds a reduction that comes about if any of `annotator->sites` has the terminal, and empties that
 * list. */
static void add_reduction(Annotator *annotator, ProductionId production) {
  Indices *sites = &annotator->sites;
  SymbolId terminal = annotator->draft.at[TERMINAL];
  uint32_t count = sites->count;
  for (uint32_t i = 0; i < count; i++) {
    if (!bitset_has(bitsets_row(annotator->closures->spontaneous, sites->at[i]), terminal))
      continue;
    add_contribution(annotator, production, ALWAYS);
    sites->count = 0;
    return;
  }
  /* The kernel items that can have the terminal gather behind the sites. */
  SiteId first = annotator->cores->states.at[annotator->draft.at[CORE]].kernel.start;
  for (uint32_t i = 0; i < count; i++) {
    SiteId site = sites->at[i];
    FOR_EACH_RELATED (place, annotator->closures->propagated, site) {
      if (bitset_has(bitsets_row(annotator->cores->kernel_lookaheads, first + place), terminal)) {
        PUSH(annotator->annotations->scratch, *sites, place);
      }
    }
  }
  indices_sort(sites->at + count, sites->count - count);
  for (uint32_t i = count; i < sites->count; i++) {
    if (i == count || sites->at[i] != sites->at[i - 1]) {
      add_contribution(annotator, production, sites->at[i]);
    }
  }
  sites->count = 0;
}

static AnnotationId keep_draft(Annotator *annotator, bool stable) {
  Annotations *annotations = annotator->annotations;
  Indices draft = annotator->draft;
  uint32_t known = annotations->all.keys.count;
  AnnotationId annotation = intern(annotations->scratch, &annotations->all, draft.at, draft.count);
  if (stable || annotation < known) return annotation;
  PUSH(annotations->scratch, annotator->unstable, (Edge){draft.at[CORE], annotation});
  SiteId first = annotator->cores->states.at[draft.at[CORE]].kernel.start;
  for (uint32_t i = CONTRIBUTIONS; i < draft.count; i += 2) {
    if (draft.at[i + 1] == ALWAYS) continue;
    bitset_add(bitsets_row(annotations->filters, first + draft.at[i + 1]), draft.at[TERMINAL]);
  }
  return annotation;
}

static AnnotationId annotate_manifestation(Annotator *annotator, Contest contest) {
  Annotations *annotations = annotator->annotations;
  Cell *cell = &annotations->cell;
  cell_offered(annotations->scratch, annotator->cores, contest.state, contest.terminal, cell);
  begin_draft(annotator, contest.state, contest.terminal, cell->shifts, cell->juxtaposed);
  for (uint32_t i = 0; i < cell->reductions.count; i++) {
    ItemId item = complete_item(annotations->grammar, cell->reductions.at[i]);
    PUSH(annotations->scratch, annotator->sites,
         find_site(&annotator->closures->sites, contest.state, item));
    add_reduction(annotator, cell->reductions.at[i]);
  }
  return keep_draft(annotator, is_split_stable(annotations, annotator->draft));
}

/* Restates `annotator->source` in terms of the kernel of a core that leads to its own. */
static void annotate_predecessor(Annotator *annotator, StateId predecessor) {
  const Automaton *cores = annotator->cores;
  Indices source = annotator->source;
  const ItemId *kernel = cores->kernels.at + cores->states.at[source.at[CORE]].kernel.start;
  begin_draft(annotator, predecessor, source.at[TERMINAL], source.at[SHIFTS],
              (Juxtaposed){source.at[LOOSEST], source.at[TIGHTEST]});
  for (uint32_t i = CONTRIBUTIONS; i < source.count; i += 2) {
    if (source.at[i + 1] == ALWAYS) {
      add_contribution(annotator, source.at[i], ALWAYS);
      continue;
    }
    PUSH(annotator->annotations->scratch, annotator->sites,
         find_site(&annotator->closures->sites, predecessor, kernel[source.at[i + 1]] - 1));
    bool is_last = i + 2 == source.count || source.at[i + 2] != source.at[i];
    if (is_last) add_reduction(annotator, source.at[i]);
  }
  if (!is_split_stable(annotator->annotations, annotator->draft)) keep_draft(annotator, false);
}

/* Only a decisive core can get an annotation. */
static Relation find_predecessors(Arena *scratch, const Automaton *cores, const bool *decisive) {
  Edges edges = {0};
  for (StateId core = 0; core < cores->states.count; core++) {
    FOR_RANGE (t, cores->states.at[core].transitions) {
      StateId target = cores->transitions.at[t].target;
      if (decisive[target]) PUSH(scratch, edges, (Edge){target, core});
    }
  }
  Relation predecessors = relation_from_edges(scratch, cores->states.count, &edges);
  arena_release(scratch, edges.at);
  return predecessors;
}

bool annotate(Annotations *annotations, Arena *scratch, Closures *closures, size_t limit) {
  const Automaton *cores = closures->sites.automaton;
  const bool *decisive = find_decisive_states(scratch, cores);
  add_certain_lookaheads(scratch, closures, decisive);
  *annotations = (Annotations){.scratch = scratch, .grammar = cores->grammar};
  annotations->filters = bitsets_new(scratch, cores->kernels.count, cores->grammar->terminal_count);
  annotations->own = ALLOCATE(scratch, AnnotationId, cores->contests.count);
  Annotator annotator = {.annotations = annotations, .closures = closures, .cores = cores};
  for (uint32_t i = 0; i < cores->contests.count; i++) {
    arena_poll(scratch, "annotations", i);
    annotations->own[i] = annotate_manifestation(&annotator, cores->contests.at[i]);
  }
  Relation predecessors = find_predecessors(scratch, cores, decisive);
  for (uint32_t i = 0; i < annotator.unstable.count; i++) {
    if (annotator.unstable.count > limit) return false;
    arena_poll(scratch, "annotations", cores->contests.count + i);
    Edge work = annotator.unstable.at[i];
    annotator.source.count = 0;
    for (uint32_t word = 0; word < annotations->all.keys.at[work.to].length; word++) {
      PUSH(scratch, annotator.source, interned_key(&annotations->all, work.to)[word]);
    }
    FOR_EACH_RELATED (core, predecessors, work.from) annotate_predecessor(&annotator, core);
  }
  annotations->unstable = relation_from_edges(scratch, cores->states.count, &annotator.unstable);
  arena_release(scratch, predecessors.targets);
  return true;
}
