#include "repair/recover.h"

#include "glr/glr.h"
#include "parse/problem.h"
#include "repair/faults.h"
#include "repair/repair.h"
#include "repair/resume.h"

/* As in yacc. */
enum { QUIET_SHIFTS = 3 };

/* How many bytes before an error a repair may edit: some 400 lines, which hold most blocks. */
enum { LOOK_AHEAD = 16384 };

/* An inserted token has no width, and stands just after the token before it. */
static Token made_up(const Driver *driver, SymbolId terminal) {
  Offset place = driver->cursor.previous_end;
  return (Token){TOKEN_TERMINAL, terminal, place, place, DFA_DEAD, 0};
}

bool recover_insert(Driver *driver) {
  if (driver->next_edit == driver->edits.count) return false;
  Edit *edit = &driver->edits.at[driver->next_edit];
  if (edit->edit != EDIT_INSERT) return false;
  driver->next_edit++;
  Token token = made_up(driver, edit->kind);
  edit->first = edit->end = token.first;
  if (shift_terminal(driver, FOR_INSERTED, token)) {
    cursor_insert(&driver->source, &driver->cursor, token.kind);
  }
  return true;
}

bool recover_delete(Driver *driver, Token token) {
  if (driver->next_edit == driver->edits.count) return false;
  const Edit *edit = &driver->edits.at[driver->next_edit++];
  if (edit->edit != EDIT_DELETE || token.kind == end_symbol(driver->tables->grammar)) return false;
  if (edit->kind == NONE && edit->first == token.first && edit->first < edit->end &&
      token.class <= TOKEN_UNKNOWN) {
    token = token_at(TOKEN_UNKNOWN, NONE, edit->first, edit->end);
  }
  record_aside(driver, FOR_DELETED, token);
  cursor_take(&driver->source, &driver->cursor, token, true);
  return true;
}

/* Yacc's way: pops the stack until `error` can be shifted, and shifts it. */
static bool shift_error_token(Driver *driver) {
  const Tables *tables = driver->tables;
  if (tables->error_token == NONE) return false;
  if (!virtual_can_shift(&driver->stacks, driver_trunk(driver), tables->error_token)) {
    keep_one_stack(driver);
  }
  StackId stack = driver_trunk(driver);
  while (!virtual_can_shift(&driver->stacks, stack, tables->error_token)) {
    if (stack-- == 0) return false;
  }
  while (stack < driver->stack.count - 1) {
    SymbolId symbol = row_symbol(tables, POP(driver->stack));
    record_token(driver, FOR_POPPED, made_up(driver, symbol));
  }
  virtual_note_pop(&driver->stacks, driver->stack.count);
  shift_terminal(driver, FOR_INSERTED, made_up(driver, tables->error_token));
  driver->quiet_shifts = QUIET_SHIFTS;
  return true;
}

static void watch_for(Driver *driver, Offset error) {
  Foresight *foresight = &driver->foresight;
  foresight->error = error;
  foresight->from = error > LOOK_AHEAD ? error - LOOK_AHEAD : 0;
  foresight->is_watching = foresight->is_allowed && error != NOWHERE;
  foresight->has_plan = false;
}

void recover_first_pass(Driver *driver) {
  driver->foresight.is_first_pass = driver->tables->error_token == NONE;
}

void recover_foresee(Driver *driver, Offset error) {
  driver->foresight.is_allowed = driver->tables->error_token == NONE;
  watch_for(driver, error);
}

/* A search may take megabytes and milliseconds, and each error has one. Only its edits stay. */
static void run_search(Driver *driver, void (*search)(void *driver)) {
  Arena *arena = driver->arena;
  uint32_t level_count = driver->source.levels.count;
  arena->host->poll(arena, "recovery", driver->problems.count);
  arena->host->with_scratch(arena, search, driver);
  driver->source.levels.count = level_count;
}

/* The driver will not read these tokens as they are, and so cannot note that they might have grown.
 */
static void note_growth_on_the_way(const Trials *trials, const EditSites *sites) {
  Driver *driver = trials->driver;
  uint32_t expected_count = driver->expected.count;
  for (uint32_t i = 0; i < sites->count && !driver->could_grow; i++) {
    const Reading *at = &trials->all.at[sites->at[i].trial].at;
    if (!is_cut_short(&driver->source.scanner.text, sites->at[i].next)) continue;
    describe_error(driver, at->stack, &at->cursor, sites->at[i].next);
    driver->expected.count = expected_count;
  }
}

/* Makes the plan for the error that a trial has reached. */
static void plan_repair(Trials *trials, TrialId error, const EditSites *sites) {
  Driver *driver = trials->driver;
  Foresight *plan = &driver->foresight;
  Token token = trial_next_token(trials, &trials->all.at[error]);
  Prospect prospect = find_repair(trials, error, sites);
  plan->edits.count = 0;
  plan->has_plan = true;
  plan->token = token;
  plan->is_earlier = false;
  plan->problem.way = prospect.is_detour ? WAY_DETOUR : WAY_SEARCH;
  plan->next_error = prospect.is_last ? NOWHERE : prospect.stop;
  if (prospect.repair == NONE) return;
  TrialId start = trials_list_edits(trials, prospect.repair, &plan->edits);
  if (start == error) return;
  note_growth_on_the_way(trials, sites);
  const Reading *at = &trials->all.at[error].at;
  plan->problem = describe_error(driver, at->stack, &at->cursor, token);
  plan->token = trial_next_token(trials, &trials->all.at[start]);
  plan->problem.way = WAY_EARLIER;
  plan->is_earlier = true;
}

static void search_ahead(void *data) {
  Trials trials = trials_begin(data);
  EditSites sites = {0};
  TrialId error = go_to_error(&trials, trials.driver->foresight.error + LOOK_AHEAD, &sites);
  if (error != NONE) plan_repair(&trials, error, &sites);
}

static void search_here(void *data) {
  Trials trials = trials_begin(data);
  plan_repair(&trials, 0, &(EditSites){0});
}

static void search_briefly(void *data) {
  Trials trials = trials_begin(data);
  trials.wants_few_edits = true;
  plan_repair(&trials, 0, &(EditSites){0});
}

static void search_resumption(void *data) {
  Driver *driver = data;
  keep_one_stack(driver);
  driver->foresight.has_plan = find_resumption(driver, driver->cursor);
}

static void search_past_faults(void *data) {
  Trials trials = trials_begin(data);
  trials_list_edits(&trials, delete_faults(&trials, 0), &trials.driver->edits);
}

static RecoveryWay resume(Driver *driver) {
  run_search(driver, search_resumption);
  bool resumes = driver->foresight.has_plan;
  watch_for(driver, NOWHERE);
  return resumes ? WAY_RESUME : WAY_NONE;
}

static void adopt_plan(Driver *driver) {
  const Edits *edits = &driver->foresight.edits;
  for (uint32_t i = 0; i < edits->count; i++) PUSH(driver->arena, driver->edits, edits->at[i]);
  watch_for(driver, driver->foresight.next_error);
}

static bool is_planned_for(const Foresight *plan, Token token) {
  return plan->has_plan && plan->token.first == token.first && plan->token.kind == token.kind;
}

void recover_watch(Driver *driver) {
  Foresight *plan = &driver->foresight;
  Offset offset = driver->cursor.offset;
  if (is_repairing(driver) || offset < plan->from) return;
  /* A trial starts from the readings at the cursor, so there must be no others. */
  if (!plan->has_plan && (!driver->glr || driver->glr->later.count == 0)) {
    if (driver->problems.count < driver->max_errors) run_search(driver, search_ahead);
    plan->is_watching = plan->has_plan && plan->is_earlier;
  }
  if (!plan->has_plan || !plan->is_earlier || offset < plan->token.first) return;
  if (offset > plan->token.first || driver->problems.count == driver->max_errors) {
    watch_for(driver, NOWHERE);
    return;
  }
  StackJudge judge = stack_judge(&driver->stacks, driver_trunk(driver));
  if (!is_planned_for(plan, cursor_peek(&driver->source, &driver->cursor, &judge.judge))) return;
  if (driver->glr) driver->glr->later.count = 0; /* the other readings would meet the error */
  Problem problem = plan->problem;
  problem.edits = (Range){driver->edits.count, driver->edits.count + plan->edits.count};
  PUSH(driver->arena, driver->problems, problem);
  adopt_plan(driver);
}

static RecoveryWay plan_edits(Driver *driver, Token token) {
  const Foresight *plan = &driver->foresight;
  if (token.class == TOKEN_TERMINAL && shift_error_token(driver)) return WAY_ERROR_TOKEN;
  if (token.class != TOKEN_TERMINAL && driver->tables->error_token != NONE) {
    run_search(driver, search_past_faults);
    return WAY_SEARCH;
  }
  if (!is_planned_for(plan, token) || plan->is_earlier) run_search(driver, search_here);
  if (plan->edits.count == 0) return resume(driver);
  adopt_plan(driver);
  return plan->problem.way;
}

/* Whether no token of the text has been shifted since the last repair, which then goes on. */
static bool repair_is_unfinished(const Driver *driver, Token token) {
  if (driver->problems.count == 0 || token.class != TOKEN_TERMINAL) return false;
  const Problem *last = &LAST(driver->problems);
  return (last->way != WAY_NONE && last->way != WAY_RESUME) &&
         driver->tables->error_token == NONE &&
         driver->cursor.previous_end <= LAST(driver->edits).first &&
         LAST(driver->edits).edit != EDIT_SHIFT && driver->cursor.offset >= last->found.end;
}

/* Soon after `error`, a further one belongs to the same problem. */
static bool go_on_quietly(Driver *driver, Token token) {
  if (driver->quiet_shifts < QUIET_SHIFTS) return plan_edits(driver, token) != WAY_NONE;
  if (token.kind == end_symbol(driver->tables->grammar)) {
    return resume(driver) != WAY_NONE;
  }
  PUSH(driver->arena, driver->edits, (Edit){EDIT_DELETE, token.kind, token.first, token.end});
  return true;
}

static bool is_blank_from(const Text *text, Offset offset) {
  for (; offset < text->end; offset++) {
    if (!is_ascii_space(*text_at(text, offset))) return false;
  }
  return true;
}

/* For a first pass. Unless the text ends here, it leaves a plan if it has no doubt. */
static bool has_doubt(Driver *driver, Token token) {
  const Foresight *plan = &driver->foresight;
  if (driver->problems.count > 0) return true;
  if (is_blank_from(&driver->source.scanner.text, token.first)) return false;
  run_search(driver, search_briefly);
  uint32_t cost = 0;
  for (uint32_t i = 0; i < plan->edits.count; i++) cost += plan->edits.at[i].edit != EDIT_SHIFT;
  return cost == 0 || cost >= MANY_EDITS;
}

/* Every plan ends with a token taken from the text, or with `error` shifted so that the next does.
 * Only a foreign token that changes its answers can undo that, and each such round is a problem,
 * of which there are only so many. */
void recover_from(Driver *driver, Token token) {
  if (driver->foresight.is_first_pass && has_doubt(driver, token)) {
    fail_at(driver, PROBLEM_DOUBT, token_at(TOKEN_TERMINAL, NONE, token.first, token.end));
    return;
  }
  bool unplanned = driver->next_edit < driver->edits.count;
  driver->edits.count = driver->next_edit;
  if (unplanned) LAST(driver->problems).edits.end = driver->next_edit;
  bool at_end = token.kind == end_symbol(driver->tables->grammar);
  uint32_t index = driver->problems.count;
  bool goes_on;
  if (driver->quiet_shifts > 0 && token.class == TOKEN_TERMINAL && !unplanned) {
    index--;
    goes_on = go_on_quietly(driver, token);
    if (at_end && driver->next_edit < driver->edits.count) driver->quiet_shifts = 0;
  } else if (!unplanned && repair_is_unfinished(driver, token)) {
    goes_on = resume(driver) != WAY_NONE;
    if (driver->problems.at[--index].way == WAY_SEARCH) driver->problems.at[index].way = WAY_RESUME;
  } else if (driver->max_errors > 0 && index == driver->max_errors) {
    driver->status = DRIVER_FAILED;
    return;
  } else {
    report_token(driver, token);
    RecoveryWay way = driver->max_errors > 0 ? plan_edits(driver, token) : WAY_NONE;
    driver->problems.at[index].way = way;
    goes_on = way != WAY_NONE;
  }
  driver->problems.at[index].edits.end = driver->edits.count;
  if (!goes_on) driver->status = DRIVER_FAILED;
}
