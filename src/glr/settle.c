#include "glr/settle.h"

#include "glr/spell.h"
#include "glr/stack_sets.h"
#include "parse/play.h"
#include "parse/problem.h"

/* A text with a syntax error has no tree, let alone two. So the parser reads so many tokens on
 * before it reports an ambiguity. It cannot wait for the end, which a stream may never have. */
enum { PATIENCE = 1000 };

/* Without a forest a collection also merges nodes, which saves more the sooner it comes. */
enum { FIRST_COLLECTION = 1 << 15, FIRST_COLLECTION_OF_A_CHECK = 1 << 11 };

/* One token may reduce the whole stack, whatever the limit. */
enum { ITEMS_PER_ENTRY = 16, SPARE_ITEMS = 1 << 16 };

void glr_set_ceiling(Glr *glr) {
  uint64_t most = glr->decision.max_forest;
  uint64_t spare = (uint64_t)glr->driver->stack.count * ITEMS_PER_ENTRY + SPARE_ITEMS;
  glr->gss.ceiling = most + most / 2 + (spare < MOST_FOREST ? spare : MOST_FOREST);
  glr->all_trees.ceiling = glr->gss.ceiling;
}

void glr_split(Glr *glr) {
  Driver *driver = glr->driver;
  if (driver->stacks.is_split) return;
  if (glr->forest) history_update(&glr->history, driver);
  glr->tops.count = glr->passed.count = 0;
  PUSH(driver->arena, glr->tops, driver_trunk(driver));
  glr->decided_at = driver->cursor;
  glr->problem_count = is_repairing(driver) ? NONE : driver->problems.count;
  glr_set_ceiling(glr);
  driver->stacks.is_split = true;
}

void glr_clear(Glr *glr) {
  glr->own = (GssMark){0};
  glr_forget_trials(glr);
  forest_clear(&glr->all_trees);
  glr->dominance.state = DOMINANCE_WAITS;
  glr->later.count = glr->token_count = glr->choice_count = glr->patience = 0;
  if (glr->passed_sets.keys.count > 0) interner_clear(&glr->passed_sets);
  glr->holds_values = glr->driver->stacks.is_split = false;
  uint64_t first = glr->forest ? FIRST_COLLECTION : FIRST_COLLECTION_OF_A_CHECK;
  glr->collect_at = glr->decision.max_forest < first ? glr->decision.max_forest : first;
}

StackId glr_pick_stack(Glr *glr, Vertex top) {
  StackId base = gss_first_stack(&glr->gss, top, &glr->arcs);
  Indices *roots = &glr->decision.roots;
  roots->count = 0;
  for (uint32_t i = glr->arcs.count; glr->forest && i-- > 0;) {
    PUSH(glr->gss.arena, *roots, glr->gss.arcs.at[glr->arcs.at[i]].label);
  }
  return base;
}

/* As a deterministic parser would, puts what was skipped right after the token before it. What
 * another reading skipped overlaps the tokens of this one, and is left out. */
static void add_asides(Glr *glr) {
  const Forest *forest = glr->forest;
  const Steps *chosen = &glr->chosen;
  Offset taken = 0;
  for (uint32_t i = 0, next = 0, aside = 0; i <= chosen->count; i = next + 1, next = i) {
    while (next < chosen->count && chosen->at[next].first == chosen->at[next].end) next++;
    Offset limit = next < chosen->count ? chosen->at[next].first : glr->driver->cursor.offset;
    for (; aside < forest->asides.count && forest->asides.at[aside].first < limit; aside++) {
      if (forest->asides.at[aside].first < taken || forest->asides.at[aside].end > limit) continue;
      PUSH(forest->arena, glr->played, forest->asides.at[aside]);
      taken = forest->asides.at[aside].end;
    }
    steps_append(forest->arena, &glr->played, chosen->at + i, next - i + (next < chosen->count));
    if (next < chosen->count) taken = chosen->at[next].end;
  }
}

static void play_roots(Glr *glr) {
  Driver *driver = glr->driver;
  Decision *decision = &glr->decision;
  glr->chosen.count = glr->played.count = 0;
  for (uint32_t i = 0; i < decision->roots.count; i++) {
    forest_spell(glr->forest, decision->roots.at[i], false, &decision->pending, &glr->chosen);
  }
  if (glr->forest->asides.count > 0) add_asides(glr);
  driver->cursor.previous_end = glr->decided_at.previous_end;
  play_steps(driver, glr->played.count > 0 ? &glr->played : &glr->chosen, driver->cursor.offset);
}

/* The roots have one tree each by now. */
static void commit(Glr *glr, StackId base) {
  Driver *driver = glr->driver;
  const Gss *gss = &glr->gss;
  if (glr->forest) play_roots(glr);
  driver->stack.count = base + 1;
  virtual_note_pop(&driver->stacks, driver->stack.count);
  while (glr->arcs.count > 0) {
    PUSH(driver->arena, driver->stack, gss->nodes.at[gss->arcs.at[POP(glr->arcs)].top].row);
  }
  glr_clear(glr);
}

/* Recovery goes on with the first tree. An ambiguity that a repair may have caused is no error. */
static void report_ambiguity(Glr *glr) {
  Driver *driver = glr->driver;
  const Decision *decision = &glr->decision;
  uint32_t count = driver->problems.count;
  if (count > 0 &&
      (is_repairing(driver) || LAST(driver->problems).found.end >= decision->stretch.first)) {
    return;
  }
  if (driver->max_errors == 0 || count == driver->max_errors) driver->status = DRIVER_FAILED;
  if (count > 0 && count == driver->max_errors) return;
  Problem problem = {
      .cause = PROBLEM_AMBIGUITY,
      .found = {.kind = NONE, .first = decision->stretch.first, .end = decision->stretch.end},
      .loser.kind = NONE};
  for (int i = 0; i < 2; i++) {
    const Steps *tree = &decision->ambiguous[i];
    problem.trees[i] = (Range){driver->trees.count, driver->trees.count + tree->count};
    steps_append(driver->arena, &driver->trees, tree->at, tree->count);
  }
  problem.edits = (Range){driver->edits.count, driver->edits.count};
  PUSH(driver->arena, driver->problems, problem);
}

void glr_settle(Glr *glr, Vertex top, Token token, bool is_last) {
  Driver *driver = glr->driver;
  Forest *forest = glr->forest;
  StackId base = glr_pick_stack(glr, top);
  uint32_t family_count = forest ? forest->families.count : 0;
  Verdict verdict =
      forest && forest->is_packed ? decision_make(&glr->decision, glr->policy) : DECIDED;
  bool may_wait = glr->policy == AMBIGUITY_ERROR && driver->max_errors == 0 && !is_last;
  if (forest && verdict == AMBIGUOUS && may_wait && glr->patience == 0) {
    glr->patience = glr->token_count + PATIENCE;
    /* The decision's families can go, unless a chain has been expanded into some. */
    if (forest->chains.count == 0) forest->families.count = family_count;
    return;
  }
  if (verdict == AMBIGUOUS) report_ambiguity(glr);
  if (verdict == TOO_LARGE) fail_at(driver, PROBLEM_FOREST, token);
  if (driver->status != DRIVER_FAILED) commit(glr, base);
}

void glr_settle_on_first(Glr *glr) {
  StackId base = glr_pick_stack(glr, glr->tops.at[0]);
  Policy policy = glr->policy == AMBIGUITY_ASK ? AMBIGUITY_ASK : AMBIGUITY_FIRST;
  /* Even if there are too many trees to choose from, the oldest derivations make one. */
  if (glr->forest && decision_make(&glr->decision, policy) == TOO_LARGE) {
    glr_pick_stack(glr, glr->tops.at[0]);
  }
  commit(glr, base);
}
