#include "driver/driver.h"

#include "glr/glr.h"
#include "parse/problem.h"
#include "parse/quick.h"
#include "repair/recover.h"

enum { FIRST_STACK_SIZE = 64 };

void driver_init(Driver *driver, Arena *arena, const Lexer *lexer, const Tables *tables) {
  driver->arena = driver->source.scanner.arena = driver->stacks.arena = arena;
  driver->tables = driver->stacks.tables = tables;
  driver->source.scanner.lexer = lexer;
  driver->source.scanner.keeps_mark = lexer->keeps_mark;
  driver->status = DRIVER_FAILED;
  RESERVE(arena, driver->stack, FIRST_STACK_SIZE);
  if (tables && lexer->has_contextual) driver->welcomes = welcomes_new(arena, tables);
  if (tables && tables->is_general) driver->glr = glr_new(driver);
  if (!tables || !keeps_record(tables)) return;
  RESERVE(arena, driver->marks, FIRST_STACK_SIZE);
  RESERVE(arena, driver->steps, STEP_BATCH + FIRST_STACK_SIZE);
}

void driver_begin(Driver *driver, Text text, uint32_t start) {
  driver->cursor = cursor_begin(&driver->source, text);
  virtual_note_pop(&driver->stacks, 0);
  driver->stack.count = 1;
  driver->stack.at[0] = driver->tables ? start * driver->tables->width : 0;
  driver->steps.count = driver->problems.count = driver->expected.count = 0;
  driver->edits.count = driver->next_edit = driver->quiet_shifts = 0;
  driver->repair_was_brief = driver->could_grow = driver->shifted_end = false;
  driver->growing.count = driver->trees.count = 0;
  driver->quick_reach = 0;
  driver->status = DRIVER_RUNNING;
  if (driver->glr) glr_begin(driver->glr);
}

static Token peek(Driver *driver) {
  StackJudge judge = stack_judge(&driver->stacks, driver_trunk(driver));
  return cursor_peek(&driver->source, &driver->cursor, &judge.judge);
}

static void take(Driver *driver, Token token) {
  cursor_take(&driver->source, &driver->cursor, token, false);
  /* A level comes after the ones around it, and no search holds any now. */
  if (driver->source.levels.count > 0)
    driver->source.levels.count = driver->cursor.layout.level + 1;
}

static void wait_for_text(Driver *driver) {
  reduce_forced(driver);
  driver->status = DRIVER_WAITING;
}

/* Rules of a yacc grammar may name the end of the input. That token comes once, if `$` cannot. */
static bool shift_end_token(Driver *driver, Token token) {
  const Tables *tables = driver->tables;
  if (tables->end_token == NONE || driver->shifted_end || token.class != TOKEN_TERMINAL ||
      token.kind != end_symbol(tables->grammar) ||
      virtual_can_shift(&driver->stacks, driver_trunk(driver), token.kind)) {
    return false;
  }
  token.kind = tables->end_token;
  return driver->shifted_end = shift_terminal(driver, FOR_INSERTED, token);
}

/* One token, whatever it is. */
static void take_next(Driver *driver) {
  if (recover_insert(driver)) return;
  const Scanner *scanner = &driver->source.scanner;
  Token token = peek(driver);
  bool is_inner = token.first < token.end && token.end < scanner->text.end;
  if (token.open != DFA_DEAD && is_inner) note_growth(driver, token);
  bool ends_prefix = scanner->text.ending == TEXT_PREFIX && token.kind == end_kind(scanner->lexer);
  if (token.class == TOKEN_PENDING || ends_prefix) {
    wait_for_text(driver);
  } else if (token.class == TOKEN_SKIPPED) {
    record_aside(driver, FOR_SCANNED, token);
    take(driver, token);
  } else if (recover_delete(driver, token) || shift_end_token(driver, token)) {
    return;
  } else if (token.class == TOKEN_TERMINAL && shift_terminal(driver, FOR_SCANNED, token)) {
    take(driver, token);
    if (driver->quiet_shifts > 0) driver->quiet_shifts--;
  } else {
    reduce_forced(driver);
    recover_from(driver, token);
  }
}

static bool all_is_usual(const Driver *driver) {
  const Scanner *scanner = &driver->source.scanner;
  return driver->cursor.offset >= driver->quick_reach && !scanner_is_wary(scanner) &&
         !is_byte_order_mark(&scanner->text, driver->cursor.offset) &&
         driver->next_edit == driver->edits.count && driver->quiet_shifts == 0;
}

/* Takes usual tokens from a fork on, until something is decided. */
static void follow_forks(Driver *driver) {
  Token token;
  uint32_t step_count = driver->steps.count;
  while (quick_peek(driver, &token)) {
    if (token.class == TOKEN_SKIPPED) {
      record_aside(driver, FOR_SCANNED, token);
    } else if (!glr_shift(driver->glr, FOR_SCANNED, token)) {
      break;
    }
    take(driver, token);
    bool has_decided = !driver->stacks.is_split || driver->steps.count > step_count;
    if (has_decided || driver->status != DRIVER_RUNNING) return;
    driver_poll(driver);
  }
  take_next(driver);
}

static void fill_batch(Driver *driver) {
  bool actions_go_first = asks_host(driver->source.scanner.lexer);
  uint32_t batch = actions_go_first ? 1 : STEP_BATCH;
  while (driver->status == DRIVER_RUNNING) {
    driver_poll(driver);
    bool is_usual = all_is_usual(driver);
    if (is_usual && !driver->stacks.is_split && !virtual_have_shortcuts(&driver->stacks)) {
      quick_parse(driver);
    }
    if (driver->status != DRIVER_RUNNING) return;
    if (actions_go_first) reduce_forced(driver);
    if (driver->steps.count >= batch) return;
    if (is_usual && driver->glr) {
      follow_forks(driver);
    } else {
      take_next(driver);
    }
  }
}

void driver_run(Driver *driver) {
  fill_batch(driver);
  if (driver->glr) glr_hand_over(driver->glr);
}

void driver_supply(Driver *driver, SymbolId terminal) {
  /* Without a text, each token counts as one byte. */
  Offset place = driver->cursor.previous_end;
  Token token = {TOKEN_TERMINAL, terminal, place, place + 1, DFA_DEAD, 0};
  if (shift_end_token(driver, token) && driver->status != DRIVER_RUNNING) return;
  if (!shift_terminal(driver, FOR_SUPPLIED, token)) {
    report_token(driver, token);
    driver->status = DRIVER_FAILED;
  }
  driver->cursor.previous_end = token.end;
  if (driver->status == DRIVER_RUNNING) wait_for_text(driver);
  if (driver->glr) glr_hand_over(driver->glr);
}

void driver_copy_as_prefix(Driver *copy, const Driver *driver) {
  Text text = driver->source.scanner.text;
  text.ending = TEXT_PREFIX;
  copy->source.scanner.keeps_mark = text.keeps_mark;
  driver_begin(copy, text, 0);
  copy->max_depth = driver->max_depth;
  copy->cursor = driver->cursor;
  copy->stack.count = 0;
  for (uint32_t i = 0; i < driver->stack.count; i++) {
    PUSH(copy->arena, copy->stack, driver->stack.at[i]);
  }
  source_copy(&copy->source, &driver->source);
  if (driver->glr) glr_copy_stacks(copy->glr, driver->glr);
}

/* Whether an action that may ask for its text could begin with the top symbol of this state. */
static bool keeps_text(const Tables *tables, Row row) {
  const Grammar *grammar = tables->grammar;
  const Plan *plan = tables->plan;
  if (!plan->keeps_text[row_symbol(tables, row)]) return false;
  FOR_RANGE (k, tables->automaton->states.at[row_state(tables, row)].kernel) {
    ItemId item = tables->automaton->kernels.at[k];
    bool matters = plan->wants_spans[grammar->item_production.at[item]] ||
                   plan->keeps_text[item_production(grammar, item)->lhs];
    if (matters && item_dot(grammar, item) == 1) return true;
  }
  return false;
}

Offset driver_oldest_text(const Driver *driver) {
  const Tables *tables = driver->tables;
  Offset oldest = driver->glr ? glr_oldest_text(driver->glr) : driver->cursor.offset;
  for (uint32_t i = 1; tables->plan && keeps_spans(tables) && i < driver->stack.count; i++) {
    if (!keeps_text(tables, driver->stack.at[i])) continue;
    Offset first = driver->marks.at[i].first;
    return first < oldest ? first : oldest;
  }
  return oldest;
}
