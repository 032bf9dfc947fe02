#include "parse/quick.h"

#include "lex/quick.h"

#ifdef __GNUC__
#define SPECIALISED static inline __attribute__((always_inline))
#else
#define SPECIALISED static inline
#endif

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
SPECIALISED bool quick_shift(Registers *r, SymbolId terminal, Offset first, bool values) {
  Row *top = r->top, state = r->state;
  Mark *mark = r->mark;
  Event *event = r->event;
  Move move;
  while ((move = r->moves[state + terminal]) >= MOVE_REDUCE) {
    if (move == MOVE_ERROR) return false;
    const Rule *rule = &r->rules[move - MOVE_REDUCE];
    if (rule->length == 0) {
      bool overwrites = top < r->top || (top == r->top && state != r->state);
      if (overwrites || top >= r->ceiling) return false;
      *top = state;
      if (values) mark[1] = (Mark){first, r->previous_end};
    }
    top -= rule->length;
    state = r->moves[*top++ + rule->lhs];
    if (values) {
      if (rule->wants_spans || event >= r->event_limit) return false;
      mark += 1 - (ptrdiff_t)rule->length;
      *event = (Event){rule->program, mark->first, r->previous_end};
      event += rule->program != 0;
    }
  }
  if (top >= r->ceiling) return false;
  top[0] = state;
  top[1] = r->state = move;
  r->top = top + 1;
  if (values) {
    mark[1] = (Mark){first, r->previous_end};
    r->mark = mark + 1;
    r->event = event;
  }
  return true;
}

SPECIALISED void parse_with(Driver *driver, bool values) {
  const Tables *tables = driver->tables;
  const Lexer *lexer = driver->source.scanner.lexer;
  const Text *text = &driver->source.scanner.text;
  const uint8_t *at = text_at(text, driver->cursor.offset), *end = text_at(text, text->end);
  const Offset origin = text->base - (uintptr_t)text->bytes; /* plus an address, gives its offset */
  const ProgramId *programs = values ? tables->plan->programs[FOR_SCANNED] : NULL;
  const uint32_t terminal_count = lexer->terminal_count;

  uint32_t room = driver->stack.capacity - 1;
  if (values && driver->marks.capacity - 1 < room) room = driver->marks.capacity - 1;
  if (driver->max_depth < room) room = driver->max_depth;
  Registers r = {tables->moves,        tables->rules,
                 &LAST(driver->stack), driver->stack.at + room,
                 LAST(driver->stack),  .previous_end = driver->cursor.previous_end};
  const Event *batch_end = NULL;
  if (values) {
    r.mark = driver->marks.at + driver->stack.count - 1;
    r.event = driver->events.at + driver->events.count;
    r.event_limit = driver->events.at + driver->events.capacity - 1;
    batch_end = driver->events.at + EVENT_BATCH;
  }

  while (!values || r.event < batch_end) {
    const uint8_t *first, *after = at;
    TokenKind kind = quick_scan(lexer, &after, &first, end);
    Offset first_offset = origin + (uintptr_t)first, end_offset = origin + (uintptr_t)after;
    if (kind < terminal_count ? !quick_shift(&r, kind, first_offset, values)
                              : kind == QUICK_GIVES_UP) {
      at = first;
      break;
    }
    if (kind < terminal_count) r.previous_end = end_offset;
    if (values) {
      *r.event = (Event){programs[kind], first_offset, end_offset};
      r.event += programs[kind] != 0;
    }
    at = after;
  }

  driver->cursor.offset = origin + (uintptr_t)at;
  driver->cursor.previous_end = r.previous_end;
  driver->stack.count = (uint32_t)(r.top - driver->stack.at) + 1;
  if (values) driver->events.count = (uint32_t)(r.event - driver->events.at);
}

void quick_parse(Driver *driver) {
  if (driver->tables->plan) {
    parse_with(driver, true);
  } else {
    parse_with(driver, false);
  }
}
