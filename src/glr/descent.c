#include "glr/descent.h"

typedef struct Continuation Continuation;

static Forest *forest_of(const Descent *descent) { return descent->summaries->forest; }

static Word word_of(const Descent *descent, const Walker *walker) {
  return forest_of(descent)->order->words.at[walker->at];
}

static bool is_among(const Indices *trees, Tree tree) {
  for (uint32_t i = 0; i < trees->count; i++) {
    if (trees->at[i] == tree) return true;
  }
  return false;
}

static void add_candidate(Descent *descent, Tree tree) {
  Summaries *summaries = descent->summaries;
  if (!is_inner(tree)) {
    if (!is_among(&descent->unopened, tree))
      PUSH(summaries->forest->arena, descent->unopened, tree);
  } else if (summary_of(summaries, tree)->stamp != summaries->stamp) {
    summary_of(summaries, tree)->stamp = summaries->stamp;
    PUSH(summaries->forest->arena, descent->candidates, tree);
  }
}

static void forget_candidates(Descent *descent) {
  descent->summaries->stamp++;
  descent->candidates.count = descent->unopened.count = 0;
}

static Walker begin_walker(const Descent *descent, Tree whole, FamilyId family, WalkerId outer) {
  const Forest *forest = forest_of(descent);
  return (Walker){whole, family, forest->order->paths[forest->families.at[family].production], NONE,
                  outer};
}

/* Adds a walker for each way to go on after its next symbol, whose tree is given. */
static void add_after(Descent *descent, Walker walker, Tree tree) {
  Forest *forest = forest_of(descent);
  walker.done = forest_add(forest, tree, walker.done, NONE);
  walker.family = forest->families.at[walker.family].rest;
  do {
    PUSH(forest->arena, descent->walkers, walker);
  } while (walker.family != NONE &&
           (walker.family = forest->families.at[walker.family].other) != NONE);
}

/* Drops the frame's walkers before `first_kept`. */
static void keep_from(Descent *descent, uint32_t first_kept) {
  Walkers *walkers = &descent->walkers;
  uint32_t start = LAST(descent->frames).walkers, count = walkers->count - first_kept;
  memmove(walkers->at + start, walkers->at + first_kept, count * sizeof *walkers->at);
  walkers->count = start + count;
}

/* The tree of a walker that is at its end. */
static Tree build(Descent *descent, const Walker *walker) {
  Forest *forest = forest_of(descent);
  ProductionId production = forest->order->words.at[walker->at + 1];
  if (production == NONE) return forest->families.at[walker->done].child;
  if (!is_ambiguous(descent->summaries, walker->whole)) return walker->whole;
  if (walker->done == NONE) return forest_add(forest, TREE_EMPTY, NONE, production);
  FamilyId tree = NONE;
  for (FamilyId done = walker->done; done != NONE; done = forest->families.at[done].rest) {
    tree = forest_add(forest, forest->families.at[done].child, tree, production);
  }
  return tree;
}

/* Goes into and out of inline helpers, until every walker is at a choice, a symbol or its end. */
static void pass_helpers(Descent *descent) {
  Forest *forest = forest_of(descent);
  Walkers *walkers = &descent->walkers;
  uint32_t kept = LAST(descent->frames).walkers;
  for (uint32_t i = kept; i < walkers->count; i++) {
    Walker walker = walkers->at[i];
    Word word = word_of(descent, &walker);
    if (word == WORD_INLINE) {
      Tree helper = forest->families.at[walker.family].child;
      walker.at++;
      PUSH(forest->arena, descent->outers, walker);
      FOR_EACH_FAMILY(family, forest, forest_open(forest, helper)) {
        PUSH(forest->arena, *walkers,
             begin_walker(descent, helper, family, descent->outers.count - 1));
      }
    } else if (word == WORD_END && walker.outer != NONE) {
      add_after(descent, descent->outers.at[walker.outer], build(descent, &walker));
    } else {
      walkers->at[kept++] = walker;
    }
  }
  walkers->count = kept;
}

/* The words that are on offer at a choice. */
typedef struct {
  Word floor; /* those below it have been tried */
  Word least, chosen, most;
} Offer;

static Offer offer_begin(const Descent *descent) {
  bool is_planned = descent->next_choice < descent->choices.count;
  return (Offer){is_planned ? descent->choices.at[descent->next_choice].word : 0, NONE, NONE, 0};
}

static void offer_add(Offer *offer, Word word) {
  if (word < offer->least) offer->least = word;
  if (word > offer->most) offer->most = word;
  if (word >= offer->floor && word < offer->chosen) offer->chosen = word;
}

/* Returns the word to be taken, and notes the choice if there is one. */
static Word offer_take(Descent *descent, Offer offer) {
  if (offer.least == offer.most) return offer.least;
  if (descent->next_choice == descent->choices.count)
    PUSH(forest_of(descent)->arena, descent->choices, (Choice){0});
  descent->choices.at[descent->next_choice++] = (Choice){offer.chosen, offer.chosen < offer.most};
  return offer.chosen;
}

/* Keeps the walkers that have the word to be taken, and returns it. */
static Word choose(Descent *descent) {
  Walkers *walkers = &descent->walkers;
  uint32_t start = LAST(descent->frames).walkers, kept = start;
  Offer offer = offer_begin(descent);
  descent->effort += walkers->count - start;
  for (uint32_t i = start; i < walkers->count; i++)
    offer_add(&offer, word_of(descent, &walkers->at[i]));
  Word chosen = offer_take(descent, offer);
  for (uint32_t i = start; i < walkers->count; i++) {
    if (word_of(descent, &walkers->at[i]) == chosen) walkers->at[kept++] = walkers->at[i];
  }
  walkers->count = kept;
  return chosen;
}

/* Leaves of one terminal differ only in how much was skipped before them. The earliest is first. */
static void choose_token(Descent *descent) {
  const Indices *leaves = &descent->unopened;
  Offset origin = NOWHERE;
  for (uint32_t i = 0; i < leaves->count; i++) {
    Offset first = span_of(descent->summaries, leaves->at[i]).first;
    if (first < origin) origin = first;
  }
  Offer offer = offer_begin(descent);
  for (uint32_t i = 0; i < leaves->count; i++) {
    offer_add(&offer, (Word)(span_of(descent->summaries, leaves->at[i]).first - origin));
  }
  Offset chosen = origin + offer_take(descent, offer);
  descent->finished.count = 0;
  for (uint32_t i = 0; i < leaves->count; i++) {
    if (span_of(descent->summaries, leaves->at[i]).first != chosen) continue;
    PUSH(forest_of(descent)->arena, descent->finished, descent->result = leaves->at[i]);
  }
}

/* The frame's walkers go past their next symbol, if that has the tree just read. */
static void take_result(Descent *descent) {
  uint32_t end = descent->walkers.count;
  for (uint32_t i = LAST(descent->frames).walkers; i < end; i++) {
    Walker walker = descent->walkers.at[i];
    if (!is_among(&descent->finished, forest_of(descent)->families.at[walker.family].child))
      continue;
    walker.at++;
    add_after(descent, walker, descent->result);
  }
  keep_from(descent, end);
}

static void finish_as(Descent *descent, Tree tree) {
  descent->finished.count = 0;
  PUSH(forest_of(descent)->arena, descent->finished, descent->result = tree);
}

static int compare_continuations(const void *left, const void *right) {
  const Continuation *a = left, *b = right;
  if (a->after != b->after) return a->after < b->after ? -1 : 1;
  return (a->walker.family > b->walker.family) - (a->walker.family < b->walker.family);
}

/* The items so far are the tree just read. The repetition may go on or end. */
static void continue_list(Descent *descent) {
  Forest *forest = forest_of(descent);
  const Continuation *waiting = descent->waiting.at;
  descent->walkers.count = LAST(descent->frames).walkers;
  for (uint32_t i = 0; i < descent->finished.count; i++) {
    Range range = {LAST(descent->frames).waiting, descent->waiting.count};
    while (range.start < range.end) {
      uint32_t middle = range.start + range_length(range) / 2;
      if (waiting[middle].after < descent->finished.at[i]) {
        range.start = middle + 1;
      } else {
        range.end = middle;
      }
    }
    for (uint32_t at = range.start;
         at < descent->waiting.count && waiting[at].after == descent->finished.at[i]; at++) {
      Walker walker = waiting[at].walker;
      if (walker.family != NONE) {
        add_after(descent, walker, descent->result);
        continue;
      }
      walker.done = forest_add(forest, descent->result, NONE, NONE);
      PUSH(forest->arena, descent->walkers, walker);
    }
  }
}

static void open_candidate(Descent *descent, Tree whole) {
  Forest *forest = forest_of(descent);
  FamilyId family = forest_open(forest, whole);
  if (family != NONE)
    PUSH(forest->arena, descent->walkers, (Walker){.whole = whole, .family = family});
}

/* Begins to read each derivation of the candidates opened from walker `first` on, and of those
 * from `next_candidate` on. One that extends a repetition waits for the items before its own, which
 * become a candidate too. The families of a node lie far apart, so the nodes take turns and the
 * processor can fetch several at once. When only one unambiguous tree is left, it goes to
 * `unopened` and is not read. */
static void open_derivations(Descent *descent, uint32_t first, uint32_t next_candidate) {
  Forest *forest = forest_of(descent);
  Walkers *walkers = &descent->walkers;
  uint32_t kept = first;
  for (uint32_t i = first;; i++, descent->effort++) {
    while (next_candidate < descent->candidates.count) {
      open_candidate(descent, descent->candidates.at[next_candidate++]);
    }
    if (i == walkers->count) break;
    Tree whole = walkers->at[i].whole;
    bool is_last = i + 1 == walkers->count && kept == LAST(descent->frames).walkers &&
                   descent->unopened.count == 0;
    if (is_last && is_inner(whole) && !is_ambiguous(descent->summaries, whole)) {
      PUSH(forest->arena, descent->unopened, whole);
      break;
    }
    Walker walker = begin_walker(descent, whole, walkers->at[i].family, NONE);
    Family family = forest->families.at[walker.family];
    if (family.other != NONE) {
      PUSH(forest->arena, *walkers, (Walker){.whole = walker.whole, .family = family.other});
    }
    if (extends_list(forest->order, family.production)) {
      PUSH(forest->arena, descent->waiting, (Continuation){family.child, walker});
      add_candidate(descent, family.child);
    } else {
      walkers->at[kept++] = walker;
    }
  }
  walkers->count = kept;
}

static SymbolId symbol_of(const Descent *descent, Tree tree) {
  const Forest *forest = forest_of(descent);
  const Grammar *grammar = forest->grammar;
  if (is_inner(tree)) return grammar->productions.at[forest->families.at[tree].production].lhs;
  if (leaf_kind(tree) != TREE_PAST) return 0;
  return label_symbol(grammar, forest->history->steps.at[leaf_index(tree)].label);
}

static void wait_to_stop(Descent *descent, const Indices *wholes, Role role) {
  for (uint32_t i = 0; i < wholes->count; i++) {
    Walker stop = {wholes->at[i], NONE, role == ROLE_LAZY_LIST ? LAZY_STOP : GREEDY_STOP, NONE,
                   NONE};
    PUSH(forest_of(descent)->arena, descent->waiting, (Continuation){wholes->at[i], stop});
  }
}

/* Begins to read one of the candidates, or returns false if there is nothing to choose. */
static bool open_frame(Descent *descent) {
  Forest *forest = forest_of(descent);
  Tree first = descent->candidates.count > 0 ? descent->candidates.at[0] : descent->unopened.at[0];
  bool is_alone = descent->candidates.count + descent->unopened.count == 1;
  finish_as(descent, first);
  if (is_alone && !is_ambiguous(descent->summaries, first)) return false;
  if (is_terminal(forest->grammar, symbol_of(descent, first))) {
    choose_token(descent);
    return false;
  }

  Role role = forest->order->roles[symbol_of(descent, first)];
  Frame frame = {descent->walkers.count, descent->outers.count, descent->waiting.count,
                 role >= ROLE_LIST};
  PUSH(forest->arena, descent->frames, frame);
  if (frame.is_list) {
    wait_to_stop(descent, &descent->candidates, role);
    wait_to_stop(descent, &descent->unopened, role);
  }
  open_derivations(descent, frame.walkers, 0);
  /* A past tree that is forgotten cannot be opened, and so yields to any other. */
  while (descent->unopened.count > 0) {
    bool is_contested = descent->unopened.count > 1 || descent->walkers.count > frame.walkers;
    finish_as(descent, POP(descent->unopened));
    uint32_t opened = descent->walkers.count;
    if (is_contested) open_candidate(descent, descent->result);
    open_derivations(descent, opened, descent->candidates.count);
  }
  bool is_walker = descent->walkers.count > frame.walkers;
  if (!is_walker && !frame.is_list) descent->frames.count--;
  if (!frame.is_list) return is_walker;
  qsort(descent->waiting.at + frame.waiting, descent->waiting.count - frame.waiting,
        sizeof(Continuation), compare_continuations);
  if (!is_walker) continue_list(descent);
  return true;
}

static void read_symbol(Descent *descent) {
  forget_candidates(descent);
  for (uint32_t i = LAST(descent->frames).walkers; i < descent->walkers.count; i++) {
    add_candidate(descent, forest_of(descent)->families.at[descent->walkers.at[i].family].child);
  }
  if (!open_frame(descent)) take_result(descent);
}

/* Walkers that end at once have made the same choices, so their nodes have this tree in common. */
static void end_derivation(Descent *descent) {
  Frame frame = LAST(descent->frames);
  Walker first = descent->walkers.at[frame.walkers];
  const Word *words = forest_of(descent)->order->words.at;
  finish_as(descent, first.whole);
  descent->result = build(descent, &first);
  for (uint32_t i = frame.walkers + 1; i < descent->walkers.count; i++) {
    Walker other = descent->walkers.at[i];
    if (words[other.at + 1] != words[first.at + 1] || is_among(&descent->finished, other.whole))
      continue;
    PUSH(forest_of(descent)->arena, descent->finished, other.whole);
  }
  if (frame.is_list && forest_of(descent)->order->words.at[first.at + 1] != NONE) {
    continue_list(descent);
    return;
  }
  descent->frames.count--;
  descent->walkers.count = frame.walkers;
  descent->outers.count = frame.outers;
  descent->waiting.count = frame.waiting;
  if (descent->frames.count > 0) take_result(descent);
}

static void step(Descent *descent) {
  pass_helpers(descent);
  Word word = choose(descent);
  if (word == WORD_SYMBOL) {
    read_symbol(descent);
  } else if (word == WORD_END) {
    end_derivation(descent);
  } else {
    Walkers *walkers = &descent->walkers;
    for (uint32_t i = LAST(descent->frames).walkers; i < walkers->count; i++) walkers->at[i].at++;
  }
}

static void open_root(Descent *descent, Tree one, Tree other) {
  descent->frames.count = descent->walkers.count = 0;
  descent->outers.count = descent->waiting.count = 0;
  /* There may be a walker for each family. Room that is never used costs less than growing. */
  RESERVE(forest_of(descent)->arena, descent->walkers, descent->summaries->is_ambiguous.count);
  forget_candidates(descent);
  add_candidate(descent, one);
  add_candidate(descent, other);
  open_frame(descent);
}

Tree descent_read(Descent *descent, Tree tree) {
  open_root(descent, tree, tree);
  for (uint32_t round = 0; descent->frames.count > 0; round++) {
    arena_poll(forest_of(descent)->arena, "parse", round);
    step(descent);
  }
  return descent->result;
}

static bool is_stop(Walker walker) { return walker.at == GREEDY_STOP || walker.at == LAZY_STOP; }

First descent_compare(Descent *descent, Tree one, Tree other) {
  const Walkers *walkers = &descent->walkers;
  for (open_root(descent, one, other); descent->frames.count > 0; step(descent)) {
    if (descent->frames.count == 1 && is_stop(walkers->at[0]) != is_stop(LAST(*walkers))) {
      return FIRST_IS_UNKNOWN;
    }
  }
  if (!is_among(&descent->finished, one)) return FIRST_IS_OTHER;
  return is_among(&descent->finished, other) ? FIRST_IS_NEITHER : FIRST_IS_ONE;
}

bool descent_advance(Descent *descent) {
  while (descent->choices.count > 0 && !LAST(descent->choices).has_later) descent->choices.count--;
  descent->next_choice = 0;
  if (descent->choices.count > 0) LAST(descent->choices).word++;
  return descent->choices.count > 0;
}
