#include "repair/recover.h"

#include "glr/glr.h"
#include "parse/problem.h"
#include "repair/repair.h"
#include "repair/resume.h"

enum { QUIET_SHIFTS = 3 };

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
  const Edit *edit = &driver->edits.at[driver->next_edit];
  bool deletes = edit->edit == EDIT_DELETE;
  bool edit_goes_on = deletes && token.class == TOKEN_UNKNOWN && token.end < edit->end;
  if (!edit_goes_on) driver->next_edit++;
  if (!deletes || token.kind == end_symbol(driver->tables->grammar)) return false;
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

/* Plans to delete the faulty text at the cursor, and returns the token after it. */
static Token skip_faults(Driver *driver, Cursor *cursor, Token token) {
  StackJudge judge = stack_judge(&driver->stacks, driver_trunk(driver));
  for (bool touches = true; touches && token.class != TOKEN_TERMINAL;) {
    plan_deletion(driver, cursor, token);
    Offset end = cursor->offset;
    token = cursor_peek_past_skipped(&driver->source, cursor, &judge.judge);
    touches = token.first == end;
  }
  return token;
}

typedef struct {
  Driver *driver;
  Cursor cursor;
  bool may_repair;
  RecoveryWay way;
} Search;

static void run_search(void *data) {
  Search *search = data;
  if (search->may_repair && find_repair(search->driver, search->cursor)) {
    search->way = WAY_SEARCH;
    return;
  }
  keep_one_stack(search->driver);
  if (find_resumption(search->driver, search->cursor)) search->way = WAY_RESUME;
}

/* A search may take megabytes and milliseconds, and each error has one. Only its edits stay. */
static RecoveryWay search(Driver *driver, Cursor cursor, bool may_repair) {
  Arena *arena = driver->arena;
  Search request = {driver, cursor, may_repair, WAY_NONE};
  uint32_t level_count = driver->source.levels.count;
  arena->host->poll(arena, "recovery", driver->problems.count);
  arena->host->with_scratch(arena, run_search, &request);
  driver->source.levels.count = level_count;
  return request.way;
}

static RecoveryWay plan_edits(Driver *driver, Token token) {
  Cursor cursor = driver->cursor;
  if (token.class == TOKEN_TERMINAL) {
    if (shift_error_token(driver)) return WAY_ERROR_TOKEN;
  } else {
    token = skip_faults(driver, &cursor, token);
    bool goes_on = token.class != TOKEN_TERMINAL || driver->tables->error_token != NONE ||
                   virtual_can_shift(&driver->stacks, driver_trunk(driver), token.kind);
    if (goes_on) return WAY_SEARCH;
  }
  return search(driver, cursor, true);
}

/* Soon after `error`, a further one belongs to the same problem. */
static bool go_on_quietly(Driver *driver, Token token) {
  if (driver->quiet_shifts < QUIET_SHIFTS) return plan_edits(driver, token) != WAY_NONE;
  if (token.kind == end_symbol(driver->tables->grammar)) {
    return search(driver, driver->cursor, false) != WAY_NONE;
  }
  PUSH(driver->arena, driver->edits, (Edit){EDIT_DELETE, token.kind, token.first, token.end});
  return true;
}

/* Every plan ends with a token taken from the text, or with `error` shifted so that the next does.
 * Only a foreign token that changes its answers can undo that, and each such round is a problem,
 * of which there are only so many. */
void recover_from(Driver *driver, Token token) {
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
