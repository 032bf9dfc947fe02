#include "parse/quick.h"

#include "lex/quick.h"

/* How much a parse leaves for the actions. The loop is compiled once for each. */
typedef enum { KEEP_NOTHING, KEEP_EVENTS, KEEP_SPANS } Keeping;

/* The driver's state, where the compiler can keep it in registers. */
typedef struct {
  const Move *moves;
  const Rule *rules;
  Row *top, *ceiling;
  Row state;  /* *top */
  Mark *mark; /* beside the top */
  Event *event, *event_limit;
  Offset previous_end;
} Registers;

/* Reductions move the top but write nothing under the old one. So up to the shift the token can
 * still be given up, with the stack as it was. */
INLINED bool quick_shift(Registers *r, SymbolId terminal, Offset first, Keeping keeping) {
  const Move *column = r->moves + terminal;
  Row *top = r->top, state = r->state;
  Mark *mark = r->mark;
  Event *event = r->event;
  Move move;
  while ((move = column[state]) >= MOVE_REDUCE) {
    if (RARELY(move == MOVE_ERROR)) return false;
    const Rule *rule = &r->rules[move - MOVE_REDUCE];
    if (RARELY(rule->length == 0)) {
      bool overwrites = top < r->top || (top == r->top && state != *top);
      if (overwrites || top >= r->ceiling) return false;
      *top = state;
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
  top[0] = state;
  top[1] = r->state = move;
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

INLINED void parse_keeping(Driver *driver, Keeping keeping) {
  const Lexer *lexer = driver->source.scanner.lexer;
  const Text *text = &driver->source.scanner.text;
  const uint8_t *at = text_at(text, driver->cursor.offset), *end = text_at(text, text->end);
  const Offset origin = text->base - (uintptr_t)text->bytes; /* plus an address, gives its offset */
  const bool emits = keeping != KEEP_NOTHING;
  const ProgramId *programs = emits ? driver->tables->plan->programs[FOR_SCANNED] : NULL;
  const Event *batch_end = emits ? driver->events.at + EVENT_BATCH : NULL;
  const QuickCell *rows = lexer->rows;
  const uint32_t terminal_count = lexer->terminal_count;
  Registers r = load_registers(driver, keeping);

  while (!emits || r.event < batch_end) {
    const uint8_t *after = at;
    TokenKind kind = quick_scan(rows, &after, &at, end);
    if (RARELY(kind >= QUICK_AT_NUL)) {
      if (kind == QUICK_GIVES_UP || after != end || text->ending != TEXT_WHOLE) break;
      kind -= QUICK_AT_NUL;
    }
    if (!RARELY(kind >= terminal_count)) {
      if (!quick_shift(&r, kind, origin + (uintptr_t)at, keeping)) break;
      r.previous_end = origin + (uintptr_t)after;
    }
    if (emits && programs[kind] != 0) {
      *r.event++ = (Event){programs[kind], origin + (uintptr_t)at, origin + (uintptr_t)after};
    }
    at = after;
  }
  if (at == end && text->ending == TEXT_WHOLE &&
      quick_shift(&r, end_kind(lexer), text->end, keeping)) {
    driver->status = DRIVER_ACCEPTED;
  }

  driver->cursor.offset = origin + (uintptr_t)at;
  driver->cursor.previous_end = r.previous_end;
  driver->stack.count = (uint32_t)(r.top - driver->stack.at) + 1;
  if (emits) driver->events.count = (uint32_t)(r.event - driver->events.at);
}

void quick_parse(Driver *driver) {
  if (keeps_spans(driver->tables)) {
    parse_keeping(driver, KEEP_SPANS);
  } else if (driver->tables->plan) {
    parse_keeping(driver, KEEP_EVENTS);
  } else {
    parse_keeping(driver, KEEP_NOTHING);
  }
}
