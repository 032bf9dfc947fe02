#include "glr/glr.h"

#include "glr/collect.h"
#include "glr/frontier.h"
#include "glr/narrow.h"
#include "glr/settle.h"
#include "glr/stack_sets.h"
#include "parse/problem.h"

/* To look for a common stack pays only once the parse has been undecided for so many tokens. */
enum { LONG_WAIT = 64 };

/* A token that adds so many arcs shows that the readings multiply. */
enum { MANY_ARCS = 64, MANY_CHOICES = 16 };

Glr *glr_new(Driver *driver) {
  const Tables *tables = driver->tables;
  Arena *arena = driver->arena;
  Glr *glr = ALLOCATE(arena, Glr, 1);
  glr->stack_sets = glr_stack_sets();
  glr->driver = driver;
  glr->gss = (Gss){.arena = arena, .tables = tables, .stacks = &driver->stacks};
  glr->gss.node_in = arena_indices(arena, tables->automaton->states.count);
  glr->all_trees = (Forest){arena,         tables->grammar, &driver->source.scanner,
                            tables->order, &glr->history,   .stacks = &driver->stacks};
  glr->decision.forest = glr->forest = tables->order ? &glr->all_trees : NULL;
  glr->decision.max_forest = USUAL_FOREST;
  glr->dominance = (Dominance){&glr->gss, .decision = &glr->decision};
  glr->tails = tails_new(arena, tables->grammar, tables->order);
  glr->verdicts = ALLOCATE(arena, uint64_t, tables->grammar->terminal_count);
  driver->stacks.sets = &glr->stack_sets;
  return glr;
}

/* Whether no tree but the first can matter, and it is the first that a top-down reader finds. */
static bool wants_first_alone(const Glr *glr) {
  return glr->policy == AMBIGUITY_FIRST && !glr->keeps_all_trees &&
         order_stands_alone(glr->forest->order);
}

void glr_begin(Glr *glr) {
  const Scanner *scanner = &glr->driver->source.scanner;
  glr->has_held = glr->has_next_tree = false;
  dominance_begin(&glr->dominance,
                  glr->forest && wants_first_alone(glr) && !scanner->lexer->has_contextual);
  glr->narrowing = glr->keeps_all_trees ? NARROWING_REFUSED : NARROWING_OFF;
  glr_clear(glr);
  glr_set_ceiling(glr);
  history_begin(&glr->history);
  glr->history.keeps_all = glr->keeps_history && scanner->text.ending == TEXT_WHOLE;
  bool skips_tails = !scanner->lexer->is_dynamic && (!glr->forest || wants_first_alone(glr));
  glr->gss.tails = skips_tails ? &glr->tails : NULL;
  glr->tails.is_thorough = false;
  if (glr->keeps_all_trees) glr_split(glr);
}

/* The host has one value for each kind of token, and the next token would replace it. */
static void hold_value(Glr *glr, Occasion occasion, Token token) {
  const Scanner *scanner = &glr->driver->source.scanner;
  bool is_foreign = occasion == FOR_SCANNED && scanner->lexer->traits[token.kind].foreign;
  if (!glr->driver->tables->plan || glr->keeps_all_trees ||
      (!is_foreign && occasion != FOR_SUPPLIED)) {
    return;
  }
  glr->hold(scanner->host, token.kind, token.first, !glr->holds_values);
  glr->holds_values = glr->has_held = true;
}

void record_aside(Driver *driver, Occasion occasion, Token token) {
  if (occasion == FOR_DELETED && token.kind == NONE) token.kind = driver->tables->kind_count;
  if (!driver->stacks.is_split) {
    record_token(driver, occasion, token);
  } else if (driver->glr->forest && token.kind != NONE) {
    Step step = {label_of(occasion, token.kind), 0, token.first, token.end};
    PUSH(driver->arena, driver->glr->forest->asides, step);
    hold_value(driver->glr, occasion, token);
  }
}

/* Turns on the remedies for growth, which cost too much to use from the start. */
static void check_growth(Glr *glr) {
  if (glr->gss.arcs.count - glr->own.arcs < MANY_ARCS) return;
  if (glr->narrowing == NARROWING_OFF && glr->choice_count >= MANY_CHOICES) {
    glr->narrowing = NARROWING_DUE;
  }
  glr->tails.is_thorough = true;
}

/* The rounds for several terminals differ only where precedence tells those apart. */
static bool rounds_agree(const Glr *glr) {
  if (glr->matches.count < 2) return false;
  const Precedence *precedence = glr->driver->tables->grammar->precedence;
  for (uint32_t i = 0; i < glr->matches.count; i++) {
    if (precedence[glr->matches.at[i].kind].level != 0) return false;
  }
  return true;
}

static bool may_settle(const Glr *glr) {
  return glr->later.count == 0 && !glr->keeps_all_trees && glr->token_count >= glr->patience;
}

/* Statements that fork at their first token, and join only after their last, are never a single
 * stack after a shift. But all readings have the same stack just before one. This settles on that,
 * and returns whether it has. A cycle is cut out only if it lies in one forest, so it waits. */
static bool settle_before_shift(Glr *glr) {
  const Tables *tables = glr->driver->tables;
  if ((glr->token_count <= LONG_WAIT && !rounds_agree(glr)) || !may_settle(glr)) return false;
  Vertex common = gss_common_stack(&glr->gss, glr->own.nodes);
  const bool *cyclic = tables->order ? tables->order->cyclic : NULL;
  if (common == NONE || (cyclic && cyclic[row_symbol(tables, vertex_row(&glr->gss, common))])) {
    return false;
  }
  bool holds_values = glr->holds_values; /* their steps have yet to be evaluated */
  glr_settle(glr, common, glr->matches.at[0], false);
  if (glr->driver->stacks.is_split) return false;
  glr->holds_values = holds_values;
  glr_split(glr);
  return true;
}

INLINED void shift_matches(Glr *glr, Occasion occasion, bool is_choice) {
  Driver *driver = glr->driver;
  Token token = glr->matches.at[0];
  if (occasion != FOR_INSERTED && driver->next_edit == driver->edits.count) {
    glr->gss.guarded_at = token.first;
  }
  bool fits = frontier_reduce(glr, occasion, is_choice);
  if (fits) check_growth(glr);
  if (fits && settle_before_shift(glr)) fits = frontier_reduce(glr, occasion, is_choice);
  if (!fits) {
    glr_forget_trials(glr);
    fail_at(driver, PROBLEM_FOREST, token);
  }
  if (driver->status == DRIVER_FAILED || glr->matches.count == 0) return;
  GssMark before = glr->own;
  if (!frontier_shift(glr) && token.kind != end_symbol(driver->tables->grammar)) {
    fail_at(driver, PROBLEM_DEPTH, token);
  }
  if (glr->dominance.is_allowed) drop_dominated(&glr->dominance, &glr->tops, before);
  glr->token_count += glr->matches.count;
  for (uint32_t i = 1; i < glr->matches.count; i++) {
    glr->choice_count += glr->matches.at[i].end == glr->matches.at[i - 1].end;
  }
}

/* The frontier has moved past the token. Settles if it is a single stack. */
INLINED void after_move(Glr *glr, Occasion occasion, Token token) {
  Driver *driver = glr->driver;
  bool accepts = token.class == TOKEN_TERMINAL && token.kind == end_symbol(driver->tables->grammar);
  if (accepts ? !glr->keeps_all_trees
              : may_settle(glr) && glr->tops.count == 1 && glr->passed.count == 0 &&
                    gss_is_single(&glr->gss, glr->tops.at[0])) {
    glr_settle(glr, glr->tops.at[0], token, accepts);
  }
  if (driver->status == DRIVER_FAILED) return;
  if (accepts) driver->status = DRIVER_ACCEPTED;
  if (!driver->stacks.is_split) return;
  for (uint32_t i = 0; glr->forest && i < glr->matches.count; i++) {
    hold_value(glr, occasion, glr->matches.at[i]);
  }
  if (gss_size(&glr->gss, glr->forest) > glr->collect_at && !glr_collect(glr)) {
    fail_at(driver, PROBLEM_FOREST, token);
  }
}

/* No reading has moved. The frontier stays, and a split that was made for this token is undone. */
static void stay(Glr *glr, bool was_split) {
  if (!was_split) glr_clear(glr);
  glr->passed.count = 0;
}

bool glr_shift(Glr *glr, Occasion occasion, Token token) {
  Driver *driver = glr->driver;
  bool was_split = driver->stacks.is_split;
  glr->matches.count = 0;
  PUSH(driver->arena, glr->matches, token);
  if (occasion == FOR_SCANNED && driver->source.scanner.lexer->has_contextual) {
    virtual_list_same_text(&driver->stacks, driver_trunk(driver), &driver->source, &driver->cursor,
                           token, &glr->matches);
  }
  if (!was_split) glr_split(glr);
  shift_matches(glr, occasion, glr->matches.count > 1);
  if (driver->status == DRIVER_FAILED) return true;
  if (glr->matches.count == 0) {
    stay(glr, was_split);
    return false;
  }
  after_move(glr, occasion, token);
  return true;
}

bool glr_advance(Glr *glr, Token *next) {
  Driver *driver = glr->driver;
  Tokens *matches = &glr->matches;
  bool was_split = driver->stacks.is_split;
  frontier_scan(glr);
  for (uint32_t i = 0; i < matches->count; i++) note_inner_growth(driver, matches->at[i]);
  *next = matches->at[0];
  if (glr->narrowing == NARROWING_ON && !narrow_matches(glr)) next->class = TOKEN_PENDING;
  bool is_end = next->class == TOKEN_TERMINAL && next->kind == end_symbol(driver->tables->grammar);
  bool is_alone = glr->later.count == 0;
  if (next->class == TOKEN_PENDING || (is_alone && (is_end || next->class == TOKEN_SKIPPED))) {
    if (next->class == TOKEN_SKIPPED) stay(glr, true);
    return false;
  }
  bool is_choice = matches->count > 1;
  glr_split(glr);
  if (LAST(*matches).class == TOKEN_SKIPPED) {
    Token skipped = POP(*matches);
    if (frontier_skip(glr, skipped)) record_aside(driver, FOR_SCANNED, skipped);
  }
  if (is_end) frontier_wait_at_end(glr);
  if (is_end || next->class != TOKEN_TERMINAL) matches->count = 0;
  if (matches->count > 0) shift_matches(glr, FOR_SCANNED, is_choice);
  if (driver->status == DRIVER_FAILED) return true;
  frontier_take(glr);
  if (glr->later.count == 0) {
    stay(glr, was_split);
    return false;
  }
  frontier_next(glr);
  Token token = *next;
  if (is_end) token.kind = NONE;
  after_move(glr, FOR_SCANNED, token);
  return true;
}

void keep_one_stack(Driver *driver) {
  if (driver->stacks.is_split) glr_settle_on_first(driver->glr);
}

void glr_hand_over(Glr *glr) {
  if (glr->forest && !glr->driver->stacks.is_split) history_update(&glr->history, glr->driver);
  glr->history.copied = 0;
}

void glr_copy_stacks(Glr *copy, const Glr *glr) {
  Gss *gss = &copy->gss;
  Arena *arena = gss->arena;
  copy->narrowing = glr->narrowing == NARROWING_ON ? NARROWING_ON : NARROWING_REFUSED;
  if (!glr->driver->stacks.is_split) return;
  glr_split(copy);
  for (NodeId id = 0; id < glr->own.nodes; id++) PUSH(arena, gss->nodes, glr->gss.nodes.at[id]);
  for (ArcId id = 0; id < glr->own.arcs; id++) {
    PUSH(arena, gss->arcs, glr->gss.arcs.at[id]);
    LAST(gss->arcs).label = 0;
  }
  copy->own = gss_mark(gss);
  copy->tops.count = copy->passed.count = 0;
  for (uint32_t i = 0; i < glr->tops.count; i++) PUSH(arena, copy->tops, glr->tops.at[i]);
  for (uint32_t i = 0; i < glr->passed.count; i++) PUSH(arena, copy->passed, glr->passed.at[i]);
  for (uint32_t i = 0; i < glr->later.count; i++) PUSH(arena, copy->later, glr->later.at[i]);
  for (PassedId id = 0; id < glr->passed_sets.keys.count; id++) {
    intern(arena, &copy->passed_sets, interned_key(&glr->passed_sets, id),
           glr->passed_sets.keys.at[id].length);
  }
}

Offset glr_oldest_text(const Glr *glr) {
  Offset first = (glr->driver->stacks.is_split ? glr->decided_at : glr->driver->cursor).offset;
  return first > HORIZON ? first - HORIZON : 0;
}
