#include "driver/driver.h"

#include "glr/glr.h"
#include "glr/narrow.h"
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
  if (tables && lexer->has_contextual) driver->valid_masks = valid_masks_new(arena, tables);
  if (tables && tables->is_general) driver->glr = glr_new(driver);
  if (!tables || !keeps_record(tables)) return;
  RESERVE(arena, driver->marks, FIRST_STACK_SIZE);
  RESERVE(arena, driver->steps, STEP_BATCH + FIRST_STACK_SIZE);
}

/* All but the stack. */
static void begin_text(Driver *driver, Text text) {
  driver->cursor = cursor_begin(&driver->source, text);
  driver->steps.count = driver->problems.count = driver->expected.count = 0;
  driver->edits.count = driver->next_edit = driver->quiet_shifts = 0;
  driver->repair_was_brief = driver->could_grow = driver->shifted_end = false;
  driver->growing.count = driver->trees.count = 0;
  Foresight *foresight = &driver->foresight;
  foresight->is_first_pass = foresight->is_allowed = foresight->is_watching = foresight->has_plan =
      false;
  driver->status = DRIVER_RUNNING;
  if (driver->glr) glr_begin(driver->glr);
}

void driver_begin(Driver *driver, Text text, uint32_t start) {
  virtual_note_pop(&driver->stacks, 0);
  driver->stack.count = 1;
  driver->stack.at[0] = driver->tables ? start * driver->tables->width : 0;
  begin_text(driver, text);
}

static Token peek(Driver *driver) {
  StackJudge judge = stack_judge(&driver->stacks, driver_trunk(driver));
  return cursor_peek(&driver->source, &driver->cursor, &judge.judge);
}

static void take(Driver *driver, Token token) {
  cursor_take(&driver->source, &driver->cursor, token, false);
  /* A level comes after the ones around it, and no search or other reading holds any now. */
  if (driver->source.levels.count > 0 && !driver->stacks.is_split)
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
  if (driver->foresight.is_watching) recover_watch(driver);
  if (recover_insert(driver)) return;
  const Scanner *scanner = &driver->source.scanner;
  Token token;
  if (!driver->glr || is_repairing(driver)) {
    token = peek(driver);
    note_inner_growth(driver, token);
  } else if (glr_advance(driver->glr, &token)) {
    return;
  }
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

/* The fused loop cannot stop at a place, but it stops after each batch. That is a few kilobytes. */
static bool is_near_error(const Driver *driver) {
  enum { LONG_BATCH = 16384 };
  return driver->foresight.is_watching &&
         (!keeps_record(driver->tables) ||
          driver->cursor.offset + LONG_BATCH > driver->foresight.from);
}

static bool all_is_usual(const Driver *driver) {
  const Scanner *scanner = &driver->source.scanner;
  return !is_byte_order_mark(&scanner->text, driver->cursor.offset) && !is_repairing(driver) &&
         !is_near_error(driver);
}

/* Takes usual tokens from a fork on, until something is decided. */
static void follow_forks(Driver *driver) {
  Token token;
  uint32_t step_count = driver->steps.count;
  while (cursor_peek_usual(&driver->source, &driver->cursor, &token)) {
    if (token.class == TOKEN_SKIPPED) {
      record_aside(driver, FOR_SCANNED, token);
    } else if (!glr_shift(driver->glr, FOR_SCANNED, token)) {
      break;
    }
    cursor_take_usual(&driver->cursor, token);
    bool has_decided = !driver->stacks.is_split || driver->steps.count > step_count;
    if (has_decided || driver->status != DRIVER_RUNNING) return;
    driver_poll(driver);
  }
  take_next(driver);
}

/* A parse that has grown too fast stops, for driver_run to see whether it may be narrowed. */
static void fill_batch(Driver *driver) {
  bool actions_go_first = asks_host(driver->source.scanner.lexer);
  uint32_t batch = actions_go_first ? 1 : STEP_BATCH;
  while (driver->status == DRIVER_RUNNING) {
    driver_poll(driver);
    bool is_usual = all_is_usual(driver);
    if (is_usual && !driver->stacks.is_split && !virtual_watch_pops(&driver->stacks)) {
      quick_parse(driver);
    }
    if (driver->status != DRIVER_RUNNING) return;
    if (actions_go_first) reduce_forced(driver);
    if (driver->steps.count >= batch) return;
    if (driver->glr && driver->glr->narrowing == NARROWING_DUE) return;
    if (is_usual && driver->glr && has_usual_tokens(driver->source.scanner.lexer)) {
      follow_forks(driver);
    } else {
      take_next(driver);
    }
  }
}

void driver_copy_stack(Driver *copy, Driver *driver, Text text, Cursor cursor) {
  uint32_t kept =
      copy->stacks.lowest < driver->stacks.lowest ? copy->stacks.lowest : driver->stacks.lowest;
  copy->source.scanner.keeps_mark = text.keeps_mark;
  copy->max_depth = driver->max_depth;
  if (copy->glr) copy->glr->decision.max_forest = driver->glr->decision.max_forest;
  copy->stack.count = kept;
  virtual_note_pop(&copy->stacks, kept);
  while (copy->stack.count < driver->stack.count)
    push_entry(copy, driver->stack.at[copy->stack.count], 0);
  begin_text(copy, text);
  copy->cursor = cursor;
  source_copy(&copy->source, &driver->source);
}

typedef struct {
  Driver *driver;
  bool accepts;
} NarrowTrial;

static void try_narrowed(void *data) {
  NarrowTrial *trial = data;
  Driver *driver = trial->driver, copy = {0};
  driver_init(&copy, driver->arena->scratch, driver->source.scanner.lexer, driver->tables);
  copy.glr->forest = NULL;
  copy.glr->gss.test_guard = driver->glr->gss.test_guard;
  copy.glr->gss.host = driver->glr->gss.host;
  driver_copy_stack(&copy, driver, driver->source.scanner.text, driver->glr->decided_at);
  copy.glr->narrowing = NARROWING_ON;
  for (; copy.status == DRIVER_RUNNING; copy.steps.count = 0) fill_batch(&copy);
  trial->accepts = copy.status == DRIVER_ACCEPTED;
}

/* Narrowing is a rule of %dynamic. Other grammars get it only where it is seen to lose nothing.
 * It looks ahead, which would replace the value of a foreign token. */
static void narrow_if_allowed(Driver *driver) {
  const Scanner *scanner = &driver->source.scanner;
  NarrowTrial trial = {driver, scanner->lexer->is_dynamic && !scanner->lexer->has_foreign};
  if (!trial.accepts && driver->stacks.is_split &&
      driver->glr->problem_count == driver->problems.count && scanner->text.ending == TEXT_WHOLE &&
      !asks_host(scanner->lexer)) {
    driver->arena->host->with_scratch(driver->arena, try_narrowed, &trial);
  }
  driver->glr->narrowing = driver->stacks.is_split ? NARROWING_REFUSED : NARROWING_OFF;
  if (trial.accepts && driver->stacks.is_split) narrow_begin(driver->glr);
}

void driver_run(Driver *driver) {
  fill_batch(driver);
  while (driver->status == DRIVER_RUNNING && driver->glr &&
         driver->glr->narrowing == NARROWING_DUE) {
    narrow_if_allowed(driver);
    fill_batch(driver);
  }
  if (driver->glr) glr_hand_over(driver->glr);
}

void driver_supply(Driver *driver, SymbolId terminal) {
  /* Without a text, each token counts as one byte. */
  Offset place = driver->cursor.previous_end;
  Token token = {TOKEN_TERMINAL, terminal, place, place + 1, DFA_DEAD, 0};
  if (shift_end_token(driver, token) && driver->status != DRIVER_RUNNING) return;
  /* Such tokens have no gaps, so they touch where they have to. */
  Token touch = token_at(TOKEN_TERMINAL, driver->source.scanner.lexer->touch, place, place);
  if (touch.kind != NONE && !virtual_can_shift(&driver->stacks, driver_trunk(driver), terminal)) {
    StackId stack = virtual_shift(&driver->stacks, driver_trunk(driver), touch.kind);
    if (stack != NONE && virtual_can_shift(&driver->stacks, stack, terminal))
      shift_terminal(driver, FOR_INSERTED, touch);
  }
  if (driver->status == DRIVER_RUNNING && !shift_terminal(driver, FOR_SUPPLIED, token)) {
    report_token(driver, token);
    driver->status = DRIVER_FAILED;
  }
  driver->cursor.previous_end = token.end;
  if (driver->status == DRIVER_RUNNING) wait_for_text(driver);
  if (driver->glr) glr_hand_over(driver->glr);
}
