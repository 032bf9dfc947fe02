#include "parse/replay.h"

#include "parse/moves.h"

/* The stack holds symbols here, so that each handle can be checked. */
static bool replay_reduction(Driver *driver, ProductionId production) {
  const Rule *rule = &driver->tables->rules[production];
  const Grammar *grammar = driver->tables->grammar;
  if (is_goal(grammar, production) || rule->length >= driver->stack.count) return false;
  const SymbolId *handle = driver->stack.at + driver->stack.count - rule->length;
  if (memcmp(handle, right_side(grammar, production), rule->length * sizeof *handle) != 0) {
    return false;
  }
  pop_handle(driver, production, driver->cursor.offset);
  PUSH(driver->arena, driver->stack, rule->lhs);
  return true;
}

static bool replay_token(Driver *driver, Indices *moves) {
  Token token = cursor_peek(&driver->source, &driver->cursor, NULL);
  if (token.class == TOKEN_SKIPPED) {
    emit_token(driver, FOR_SCANNED, token);
  } else {
    bool at_end = token.kind == end_symbol(driver->tables->grammar);
    if (token.class != TOKEN_TERMINAL || at_end != (moves->count == 0)) return false;
    if (!at_end) moves->count--;
    shift(driver, token.kind, FOR_SCANNED, token);
  }
  cursor_take(&driver->source, &driver->cursor, token, false);
  return true;
}

void driver_replay(Driver *driver, Indices *moves) {
  while (driver->status == DRIVER_RUNNING && driver->events.count == 0) {
    bool reduces = moves->count > 0 && LAST(*moves) != 0;
    bool fits = reduces ? replay_reduction(driver, POP(*moves)) : replay_token(driver, moves);
    if (!fits) driver->status = DRIVER_FAILED;
  }
}
