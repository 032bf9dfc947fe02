#include "parse/quick.h"

#include "lex/quick.h"

/* How much a parse leaves for the actions. The loop is compiled once for each. */
typedef enum { KEEP_NOTHING, KEEP_EVENTS, KEEP_SPANS } Keeping;

/* The driver's state, where the compiler can keep it in registers. */
typedef struct {
  const Move *moves;
  const Rule *rules;
  Row *top, *ceiling;
  size_t state; /* *top */
  Mark *mark;   /* beside the top */
  Event *event, *event_limit;
  Offset previous_end;
} Registers;

/* Reductions move the top but write nothing under the old one. So up to the shift the token can
 * still be given up, with the stack as it was. */
INLINED bool quick_shift(Registers *r, size_t terminal, Offset first, Keeping keeping) {
  const Move *column = r->moves + terminal;
  Row *top = r->top;
  size_t state = r->state;
  Mark *mark = r->mark;
  Event *event = r->event;
  Move move;
  while ((move = column[state]) >= MOVE_REDUCE) {
    if (RARELY(move == MOVE_ERROR)) return false;
    const Rule *rule = &r->rules[move - MOVE_REDUCE];
    if (RARELY(rule->length == 0)) {
      bool overwrites = top < r->top || (top == r->top && state != *top);
      if (overwrites || top >= r->ceiling) return false;
      *top = (Row)state;
      if (keeping == KEEP_SPANS) mark[1] = (Mark){first, r->previous_end};
    }
    top -= rule->length;
    state = r->moves[*top++ + rule->lhs];
    if (keeping == KEEP_NOTHING) continue;
    if (RARELY(event >= r->event_limit)) return false;
    if (keeping == KEEP_SPANS) {
      if (rule->wants_spans) return false;
      mark += 1 - (ptrdiff_t)rule->length;
      event->first = mark->first;
      event->end = r->previous_end;
    }
    event->program = rule->program;
    event += rule->program != 0;
  }
  if (RARELY(top >= r->ceiling)) return false;
  top[0] = (Row)state;
  r->state = top[1] = move;
  r->top = top + 1;
  r->event = event;
  if (keeping == KEEP_SPANS) *(r->mark = mark + 1) = (Mark){first, r->previous_end};
  return true;
}

INLINED Registers load_registers(const Driver *driver, Keeping keeping) {
  uint32_t room = driver->stack.capacity - 1;
  if (keeping == KEEP_SPANS && driver->marks.capacity - 1 < room) room = driver->marks.capacity - 1;
  if (driver->max_depth < room) room = driver->max_depth;
  Registers r = {driver->tables->moves, driver->tables->rules,
                 &LAST(driver->stack),  driver->stack.at + room,
                 LAST(driver->stack),   .previous_end = driver->cursor.previous_end};
  if (keeping == KEEP_SPANS) r.mark = driver->marks.at + driver->stack.count - 1;
  if (keeping != KEEP_NOTHING) {
    r.event = driver->events.at + driver->events.count;
    r.event_limit = driver->events.at + driver->events.capacity - 1;
  }
  return r;
}

INLINED void store_registers(Driver *driver, const Registers *r, Keeping keeping) {
  driver->stack.count = (uint32_t)(r->top - driver->stack.at) + 1;
  if (keeping != KEEP_NOTHING) driver->events.count = (uint32_t)(r->event - driver->events.at);
}

INLINED void shift_tokens(Driver *driver, Keeping keeping) {
  const Lexer *lexer = driver->source.scanner.lexer;
  const Text *text = &driver->source.scanner.text;
  const uint8_t *at = text_at(text, driver->cursor.offset), *end = text_at(text, text->end);
  const Offset origin = text->base - (uintptr_t)text->bytes; /* plus an address, gives its offset */
  const bool emits = keeping != KEEP_NOTHING;
  const ProgramId *programs = emits ? driver->tables->plan->programs[FOR_SCANNED] : NULL;
  const Event *batch_end = emits ? driver->events.at + EVENT_BATCH : NULL;
  const QuickCell *rows = lexer->rows;
  const size_t terminal_count = lexer->terminal_count;
  const uint8_t *shifted_end = NULL;
  Registers r = load_registers(driver, keeping);

  while (!emits || r.event < batch_end) {
    const uint8_t *after = at;
    size_t kind = quick_scan(rows, &after, &at, end);
    if (RARELY(kind >= terminal_count) && kind >= QUICK_AT_NUL) {
      if (kind >= QUICK_GIVES_UP || after != end || text->ending != TEXT_WHOLE) break;
      kind -= QUICK_AT_NUL;
    }
    if (!RARELY(kind >= terminal_count)) {
      if (!quick_shift(&r, kind, origin + (uintptr_t)at, keeping)) break;
      shifted_end = after;
      r.previous_end = origin + (uintptr_t)after;
    }
    if (emits && programs[kind] != 0) {
      *r.event++ = (Event){programs[kind], origin + (uintptr_t)at, origin + (uintptr_t)after};
    }
    at = after;
  }
  driver->cursor.offset = origin + (uintptr_t)at;
  if (shifted_end) driver->cursor.previous_end = origin + (uintptr_t)shifted_end;
  store_registers(driver, &r, keeping);
}

INLINED void shift_end(Driver *driver, Keeping keeping) {
  Registers r = load_registers(driver, keeping);
  if (!quick_shift(&r, end_symbol(driver->tables->grammar), driver->cursor.offset, keeping)) return;
  store_registers(driver, &r, keeping);
  driver->status = DRIVER_ACCEPTED;
}

/* A function each, so that each loop has all the registers. */
static void shift_for_nothing(Driver *driver) { shift_tokens(driver, KEEP_NOTHING); }
static void shift_for_events(Driver *driver) { shift_tokens(driver, KEEP_EVENTS); }
static void shift_for_spans(Driver *driver) { shift_tokens(driver, KEEP_SPANS); }

void quick_parse(Driver *driver) {
  static void (*const loops[])(Driver *) = {shift_for_nothing, shift_for_events, shift_for_spans};
  const Tables *tables = driver->tables;
  const Text *text = &driver->source.scanner.text;
  Keeping keeping = keeps_spans(tables) ? KEEP_SPANS : tables->plan ? KEEP_EVENTS : KEEP_NOTHING;
  loops[keeping](driver);
  if (driver->cursor.offset == text->end && text->ending == TEXT_WHOLE) shift_end(driver, keeping);
}
