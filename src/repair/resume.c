#include "repair/resume.h"

#include "repair/completion.h"
#include "repair/trial.h"

/* Real text nests less deeply, and each token that is skipped may be tried at each of these. */
enum { MOST_CLOSED_MIDWAY = 64 };

typedef struct {
  Driver *driver;
  Indices completion;
  Indices stacks; /* before each token of the completion, as far as the tables follow it */
} Way;

static Token next_token(Driver *driver, Cursor *cursor, StackId stack) {
  StackJudge judge = stack_judge(&driver->stacks, stack);
  return cursor_peek_past_skipped(&driver->source, cursor, &judge.judge);
}

static bool tokens_fit(Way *way, Cursor cursor, uint32_t inserted) {
  Driver *driver = way->driver;
  StackId stack = way->stacks.at[inserted];
  for (uint32_t i = 0; i < inserted; i++) {
    cursor_insert(&driver->source, &cursor, way->completion.at[i]);
  }
  for (uint32_t i = 0; i < SHIFTS_TO_SUCCEED; i++) {
    Token token = next_token(driver, &cursor, stack);
    if (token.class != TOKEN_TERMINAL) return i > 0;
    stack = virtual_shift_text(&driver->stacks, stack, &driver->source, &cursor, token);
    if (stack == NONE || token.kind == end_symbol(driver->tables->grammar)) return stack != NONE;
    cursor_take(&driver->source, &cursor, token, false);
  }
  return true;
}

/* The fewest tokens of the completion after which the terminal can be shifted, or `stacks.count`.
 */
static uint32_t first_fit(Way *way, SymbolId terminal) {
  for (uint32_t i = 0; i < way->stacks.count && i <= MOST_CLOSED_MIDWAY; i++) {
    if (virtual_can_shift(&way->driver->stacks, way->stacks.at[i], terminal)) return i;
  }
  return way->stacks.count;
}

static void plan_insertions(Way *way, Cursor *cursor, uint32_t count) {
  Driver *driver = way->driver;
  for (uint32_t i = 0; i < count; i++) {
    PUSH(driver->arena, driver->edits, (Edit){EDIT_INSERT, way->completion.at[i], 0, 0});
    cursor_insert(&driver->source, cursor, way->completion.at[i]);
  }
}

static bool continues_last_edit(const Driver *driver, Token token) {
  if (token.class != TOKEN_UNKNOWN || driver->next_edit == driver->edits.count) return false;
  Edit last = LAST(driver->edits);
  return last.kind == NONE && last.first < last.end && last.end == token.first;
}

/* Moves the cursor past the token. Unknown characters that touch share one edit. */
static void plan_deletion(Driver *driver, Cursor *cursor, Token token) {
  driver_poll(driver);
  if (continues_last_edit(driver, token)) {
    LAST(driver->edits).end = token.end;
  } else {
    PUSH(driver->arena, driver->edits, (Edit){EDIT_DELETE, token.kind, token.first, token.end});
  }
  cursor_take(&driver->source, cursor, token, true);
}

/* Closing brackets may bring layout tokens to light, which the completion has covered already. */
static bool close_all(Way *way, Cursor cursor) {
  Driver *driver = way->driver;
  SymbolId end = end_symbol(driver->tables->grammar);
  if (!virtual_can_shift(&driver->stacks, LAST(way->stacks), end)) return false;
  plan_insertions(way, &cursor, way->stacks.count - 1);
  for (Token token; (token = next_token(driver, &cursor, LAST(way->stacks))).kind != end;) {
    plan_deletion(driver, &cursor, token);
  }
  return true;
}

bool find_resumption(Driver *driver, Cursor cursor) {
  Arena *scratch = driver->arena->scratch;
  const Tables *tables = driver->tables;
  Way way = {driver, shortest_completion(scratch, tables, driver->stack.at, driver->stack.count),
             .stacks = {0}};
  PUSH(scratch, way.stacks, driver_trunk(driver));
  for (uint32_t i = 0; i < way.completion.count; i++) {
    StackId stack = virtual_shift(&driver->stacks, LAST(way.stacks), way.completion.at[i]);
    if (stack == NONE) break;
    PUSH(scratch, way.stacks, stack);
  }
  uint32_t *fits = arena_indices(scratch, tables->grammar->terminal_count);
  for (;;) {
    Token token = next_token(driver, &cursor, way.stacks.at[0]);
    if (token.kind == end_symbol(tables->grammar)) {
      return driver->source.scanner.text.ending == TEXT_PREFIX || close_all(&way, cursor);
    }
    if (token.class == TOKEN_TERMINAL) {
      if (fits[token.kind] == NONE) fits[token.kind] = first_fit(&way, token.kind);
      if (fits[token.kind] < way.stacks.count && tokens_fit(&way, cursor, fits[token.kind])) {
        plan_insertions(&way, &cursor, fits[token.kind]);
        return true;
      }
    }
    plan_deletion(driver, &cursor, stray_part(&driver->source.scanner, token));
  }
}
