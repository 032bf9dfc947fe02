#include "glr/descent.h"

typedef struct Sequel Sequel;

static Forest *forest_of(const Descent *descent) { return descent->survey->forest; }

static Word word_of(const Descent *descent, const Reading *reading) {
  return forest_of(descent)->order->words.at[reading->at];
}

static bool is_among(const Indices *trees, Tree tree) {
  for (uint32_t i = 0; i < trees->count; i++) {
    if (trees->at[i] == tree) return true;
  }
  return false;
}

static void add_candidate(Descent *descent, Tree tree) {
  Survey *survey = descent->survey;
  if (!is_bundle(tree)) {
    if (!is_among(&descent->pasts, tree)) PUSH(survey->forest->arena, descent->pasts, tree);
  } else if (survey_note(survey, tree)->mark != survey->mark) {
    survey_note(survey, tree)->mark = survey->mark;
    PUSH(survey->forest->arena, descent->candidates, tree);
  }
}

static void forget_candidates(Descent *descent) {
  descent->survey->mark++;
  descent->candidates.count = descent->pasts.count = 0;
}

static Reading begin_reading(const Descent *descent, Tree whole, LinkId link, ReadingId outer) {
  const Forest *forest = forest_of(descent);
  return (Reading){whole, link, forest->order->paths[forest->links.at[link].production], NONE,
                   outer};
}

/* Adds a reading for each way to go on after its next symbol, whose tree is given. */
static void add_after(Descent *descent, Reading reading, Tree tree) {
  Forest *forest = forest_of(descent);
  reading.done = forest_link(forest, tree, reading.done, NONE);
  reading.link = forest->links.at[reading.link].rest;
  do {
    PUSH(forest->arena, descent->readings, reading);
  } while (reading.link != NONE && (reading.link = forest->links.at[reading.link].other) != NONE);
}

/* Drops the frame's readings before `first_kept`. */
static void keep_from(Descent *descent, uint32_t first_kept) {
  Readings *readings = &descent->readings;
  uint32_t start = LAST(descent->frames).readings, count = readings->count - first_kept;
  memmove(readings->at + start, readings->at + first_kept, count * sizeof *readings->at);
  readings->count = start + count;
}

/* The tree of a reading that is at its end. */
static Tree build(Descent *descent, const Reading *reading) {
  Forest *forest = forest_of(descent);
  ProductionId production = forest->order->words.at[reading->at + 1];
  if (production == NONE) return forest->links.at[reading->done].child;
  if (!is_bundle(reading->whole)) return reading->whole;
  if (reading->done == NONE) return forest_link(forest, TREE_EMPTY, NONE, production);
  LinkId tree = NONE;
  for (LinkId done = reading->done; done != NONE; done = forest->links.at[done].rest) {
    tree = forest_link(forest, forest->links.at[done].child, tree, production);
  }
  return tree;
}

/* Goes into and out of inline helpers, until every reading is at a choice, a symbol or its end. */
static void pass_helpers(Descent *descent) {
  Forest *forest = forest_of(descent);
  Readings *readings = &descent->readings;
  uint32_t kept = LAST(descent->frames).readings;
  for (uint32_t i = kept; i < readings->count; i++) {
    Reading reading = readings->at[i];
    Word word = word_of(descent, &reading);
    if (word == WORD_INLINE) {
      Tree helper = forest->links.at[reading.link].child;
      reading.at++;
      PUSH(forest->arena, descent->outers, reading);
      FOR_EACH_LINK(link, forest, forest_open(forest, helper)) {
        PUSH(forest->arena, *readings,
             begin_reading(descent, helper, link, descent->outers.count - 1));
      }
    } else if (word == WORD_END && reading.outer != NONE) {
      add_after(descent, descent->outers.at[reading.outer], build(descent, &reading));
    } else {
      readings->at[kept++] = reading;
    }
  }
  readings->count = kept;
}

/* Keeps the readings that have the word to be taken, and returns it. */
static Word choose(Descent *descent) {
  Readings *readings = &descent->readings;
  uint32_t start = LAST(descent->frames).readings, kept = start;
  bool is_planned = descent->next_choice < descent->choices.count;
  Word floor = is_planned ? descent->choices.at[descent->next_choice].word : 0;
  Word least = NONE, chosen = NONE, most = 0;
  descent->effort += readings->count - start;
  for (uint32_t i = start; i < readings->count; i++) {
    Word word = word_of(descent, &readings->at[i]);
    if (word < least) least = word;
    if (word > most) most = word;
    if (word >= floor && word < chosen) chosen = word;
  }
  if (least == most) return least;
  if (!is_planned) PUSH(forest_of(descent)->arena, descent->choices, (Choice){0});
  descent->choices.at[descent->next_choice++] = (Choice){chosen, chosen < most};
  for (uint32_t i = start; i < readings->count; i++) {
    if (word_of(descent, &readings->at[i]) == chosen) readings->at[kept++] = readings->at[i];
  }
  readings->count = kept;
  return chosen;
}

/* The frame's readings go past their next symbol, if that has the tree just read. */
static void take_result(Descent *descent) {
  uint32_t end = descent->readings.count;
  for (uint32_t i = LAST(descent->frames).readings; i < end; i++) {
    Reading reading = descent->readings.at[i];
    if (!is_among(&descent->finished, forest_of(descent)->links.at[reading.link].child)) continue;
    reading.at++;
    add_after(descent, reading, descent->result);
  }
  keep_from(descent, end);
}

static void finish_as(Descent *descent, Tree tree) {
  descent->finished.count = 0;
  PUSH(forest_of(descent)->arena, descent->finished, descent->result = tree);
}

static int compare_sequels(const void *left, const void *right) {
  const Sequel *a = left, *b = right;
  if (a->after != b->after) return a->after < b->after ? -1 : 1;
  return (a->reading.link > b->reading.link) - (a->reading.link < b->reading.link);
}

/* The items so far are the tree just read. The repetition may go on or end. */
static void continue_list(Descent *descent) {
  Forest *forest = forest_of(descent);
  const Sequel *waiting = descent->waiting.at;
  descent->readings.count = LAST(descent->frames).readings;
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
      Reading reading = waiting[at].reading;
      if (reading.link != NONE) {
        add_after(descent, reading, descent->result);
        continue;
      }
      reading.done = forest_link(forest, descent->result, NONE, NONE);
      PUSH(forest->arena, descent->readings, reading);
    }
  }
}

static void open_candidate(Descent *descent, Tree whole) {
  Forest *forest = forest_of(descent);
  LinkId link = forest_open(forest, whole);
  if (link != NONE) PUSH(forest->arena, descent->readings, (Reading){.whole = whole, .link = link});
}

/* Begins to read each derivation of the candidates opened from reading `first` on, and of those
 * from `next_candidate` on. One that extends a repetition waits for the items before its own, which
 * become a candidate too. The links of a bundle lie far apart, so the bundles take turns and the
 * processor can fetch several at once. */
static void open_derivations(Descent *descent, uint32_t first, uint32_t next_candidate) {
  Forest *forest = forest_of(descent);
  Readings *readings = &descent->readings;
  uint32_t kept = first;
  for (uint32_t i = first;; i++) {
    while (next_candidate < descent->candidates.count) {
      open_candidate(descent, descent->candidates.at[next_candidate++]);
    }
    if (i == readings->count) break;
    Reading reading = begin_reading(descent, readings->at[i].whole, readings->at[i].link, NONE);
    Link link = forest->links.at[reading.link];
    if (link.other != NONE) {
      PUSH(forest->arena, *readings, (Reading){.whole = reading.whole, .link = link.other});
    }
    if (extends_list(forest->order, link.production)) {
      PUSH(forest->arena, descent->waiting, (Sequel){link.child, reading});
      add_candidate(descent, link.child);
    } else {
      readings->at[kept++] = reading;
    }
  }
  readings->count = kept;
}

static SymbolId symbol_of(const Descent *descent, Tree tree) {
  const Forest *forest = forest_of(descent);
  const Grammar *grammar = forest->grammar;
  if (is_bundle(tree)) return grammar->productions.at[forest->links.at[tree].production].lhs;
  if (leaf_kind(tree) != TREE_PAST) return 0;
  return label_symbol(grammar, forest->history->steps.at[leaf_index(tree)].label);
}

static void wait_to_stop(Descent *descent, const Indices *wholes, Role role) {
  for (uint32_t i = 0; i < wholes->count; i++) {
    Reading stop = {wholes->at[i], NONE, role == ROLE_LAZY_LIST ? LAZY_STOP : GREEDY_STOP, NONE,
                    NONE};
    PUSH(forest_of(descent)->arena, descent->waiting, (Sequel){wholes->at[i], stop});
  }
}

/* Begins to read one of the candidates, or returns false if there is nothing to choose. */
static bool open_frame(Descent *descent) {
  Forest *forest = forest_of(descent);
  Tree first = descent->candidates.count > 0 ? descent->candidates.at[0] : descent->pasts.at[0];
  bool is_alone = descent->candidates.count + descent->pasts.count == 1;
  finish_as(descent, first);
  if (is_alone && !survey_is_ambiguous(descent->survey, first)) return false;

  Role role = forest->order->roles[symbol_of(descent, first)];
  Frame frame = {descent->readings.count, descent->outers.count, descent->waiting.count,
                 role >= ROLE_LIST};
  if (frame.is_list) {
    wait_to_stop(descent, &descent->candidates, role);
    wait_to_stop(descent, &descent->pasts, role);
  }
  open_derivations(descent, frame.readings, 0);
  /* A past tree is opened only if it has a rival. One that is forgotten yields to any. */
  while (descent->pasts.count > 0) {
    bool has_rival = descent->pasts.count > 1 || descent->readings.count > frame.readings;
    finish_as(descent, POP(descent->pasts));
    uint32_t opened = descent->readings.count;
    if (has_rival) open_candidate(descent, descent->result);
    open_derivations(descent, opened, descent->candidates.count);
  }
  bool is_reading = descent->readings.count > frame.readings;
  if (!is_reading && !frame.is_list) return false;
  PUSH(forest->arena, descent->frames, frame);
  if (!frame.is_list) return true;
  qsort(descent->waiting.at + frame.waiting, descent->waiting.count - frame.waiting, sizeof(Sequel),
        compare_sequels);
  if (!is_reading) continue_list(descent);
  return true;
}

static void read_symbol(Descent *descent) {
  forget_candidates(descent);
  for (uint32_t i = LAST(descent->frames).readings; i < descent->readings.count; i++) {
    add_candidate(descent, forest_of(descent)->links.at[descent->readings.at[i].link].child);
  }
  if (!open_frame(descent)) take_result(descent);
}

static Tree original_of(Descent *descent, Tree tree) {
  LinkId original = is_bundle(tree) ? survey_note(descent->survey, tree)->original : 0;
  return original != 0 ? original - 1 : tree;
}

/* Several readings end at once only if they are of copies of one bundle. */
static void end_derivation(Descent *descent) {
  Frame frame = LAST(descent->frames);
  Reading first = descent->readings.at[frame.readings];
  Tree original = original_of(descent, first.whole);
  finish_as(descent, first.whole);
  descent->result = build(descent, &first);
  if (is_bundle(descent->result)) {
    survey_note(descent->survey, descent->result)->original = original + 1;
  }
  for (uint32_t i = frame.readings + 1; i < descent->readings.count; i++) {
    Tree whole = descent->readings.at[i].whole;
    if (original_of(descent, whole) != original || is_among(&descent->finished, whole)) continue;
    PUSH(forest_of(descent)->arena, descent->finished, whole);
  }
  if (frame.is_list && forest_of(descent)->order->words.at[first.at + 1] != NONE) {
    continue_list(descent);
    return;
  }
  descent->frames.count--;
  descent->readings.count = frame.readings;
  descent->outers.count = frame.outers;
  descent->waiting.count = frame.waiting;
  if (descent->frames.count > 0) take_result(descent);
}

Tree descent_read(Descent *descent, Tree tree) {
  descent->frames.count = descent->readings.count = 0;
  descent->outers.count = descent->waiting.count = 0;
  if (!forest_of(descent)->order) return tree;
  /* There may be a reading for each link. Room that is never used costs less than growing. */
  RESERVE(forest_of(descent)->arena, descent->readings, descent->survey->is_ambiguous.count);
  forget_candidates(descent);
  add_candidate(descent, tree);
  open_frame(descent);
  for (uint32_t round = 0; descent->frames.count > 0; round++) {
    arena_poll(forest_of(descent)->arena, "parse", round);
    pass_helpers(descent);
    Word word = choose(descent);
    if (word == WORD_SYMBOL) {
      read_symbol(descent);
    } else if (word == WORD_END) {
      end_derivation(descent);
    } else {
      Readings *readings = &descent->readings;
      for (uint32_t i = LAST(descent->frames).readings; i < readings->count; i++) {
        readings->at[i].at++;
      }
    }
  }
  return descent->result;
}

bool descent_advance(Descent *descent) {
  while (descent->choices.count > 0 && !LAST(descent->choices).has_later) descent->choices.count--;
  descent->next_choice = 0;
  if (descent->choices.count > 0) LAST(descent->choices).word++;
  return descent->choices.count > 0;
}
