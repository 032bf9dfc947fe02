#include "parse/quick.h"

#include "lex/quick.h"

/* The loop is compiled apart for the usual sets of Features, so that a grammar pays only for what
 * it uses. To test them as it goes takes 30 to 70 percent more instructions. */

/* How much a parse leaves for the actions. */
typedef enum { KEEP_NOTHING, KEEP_STEPS, KEEP_SPANS } Keeping;

/* What a lexer has beyond plain tokens. */
typedef unsigned Features;
enum { PLAIN = 0, CONTEXTUAL = 1, INDENTED = 2, INTRICATE = 4, TOUCHING = 8 };

/* The driver's state, where the compiler can keep it in registers. */
typedef struct {
  const Move *moves;
  const Rule *rules;
  Row *top, *ceiling;
  size_t state; /* *top */
  Mark *mark;   /* beside the top */
  Step *step, *step_limit;
  Offset previous_end;
} Registers;

/* What the empty reductions before one shift have written over. */
enum { MOST_SAVED = 4 };
typedef struct {
  Row *place;
  Row row;
  Mark mark; /* beside the place after that */
} Saved;

INLINED bool give_up(const Registers *r, const Saved *saved, size_t count, Keeping keeping) {
  while (RARELY(count > 0)) {
    const Saved *entry = &saved[--count];
    *entry->place = entry->row;
    if (keeping == KEEP_SPANS) r->mark[entry->place - r->top + 1] = entry->mark;
  }
  return false;
}

/* Reductions move the top, and only empty ones write under the old one, if `saves` lets them. So
 * up to the shift the token can still be given up, with the stack as it was. */
INLINED bool quick_shift(Registers *r, size_t terminal, Offset first, Keeping keeping, bool saves) {
  const Move *column = r->moves + terminal;
  Row *top = r->top;
  size_t state = r->state;
  Mark *mark = r->mark;
  Step *step = r->step;
  Saved saved[MOST_SAVED];
  size_t count = 0;
  Move move;
  while ((move = column[state]) >= MOVE_REDUCE) {
    if (RARELY(move >= MOVE_FORK)) return give_up(r, saved, count, keeping);
    const Rule *rule = &r->rules[reduced_by(move)];
    size_t length = short_length(move);
    if (RARELY(length == 0) && (length = rule->length) == 0) {
      if (top >= r->ceiling) return give_up(r, saved, count, keeping);
      if (top < r->top || (top == r->top && state != *top)) {
        if (!saves || count == MOST_SAVED) return give_up(r, saved, count, keeping);
        saved[count++] = (Saved){top, *top, keeping == KEEP_SPANS ? mark[1] : (Mark){0, 0}};
      }
      *top = (Row)state;
      if (keeping == KEEP_SPANS) mark[1] = (Mark){first, r->previous_end};
    }
    top -= length;
    state = r->moves[*top++ + rule->lhs];
    if (keeping == KEEP_NOTHING) continue;
    if (RARELY(step >= r->step_limit)) return give_up(r, saved, count, keeping);
    if (keeping == KEEP_SPANS) {
      mark += 1 - (ptrdiff_t)length;
      if (rule->wants_spans) {
        if (RARELY((size_t)(r->step_limit - step) <= rule->length))
          return give_up(r, saved, count, keeping);
        step = write_symbol_spans(step, mark, rule->length, r->previous_end);
      }
      step->first = mark->first;
      step->end = r->previous_end;
    }
    step->label = rule->label;
    step += rule->label != 0;
  }
  if (RARELY(top >= r->ceiling)) return give_up(r, saved, count, keeping);
  top[0] = (Row)state;
  r->state = top[1] = move;
  r->top = top + 1;
  r->step = step;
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
    r.step = driver->steps.at + driver->steps.count;
    r.step_limit = driver->steps.at + driver->steps.capacity - 1;
  }
  return r;
}

INLINED void store_registers(Driver *driver, const Registers *r, Keeping keeping) {
  driver->stack.count = (uint32_t)(r->top - driver->stack.at) + 1;
  if (keeping != KEEP_NOTHING) driver->steps.count = (uint32_t)(r->step - driver->steps.at);
}

/* As quick_scan, among the tokens that compete in the parser's state. While layout tokens may yet
 * change that state, it is not `settled`, and any token may compete. */
INLINED size_t scan_in_context(const Driver *driver, const Registers *r, const Opening *opening,
                               const uint8_t **at, const uint8_t **first, const uint8_t *end,
                               bool settled) {
  const Lexer *lexer = driver->source.scanner.lexer;
  while (opening->row[**at] == QUICK_BLANK) ++*at;
  size_t alone = (size_t)opening->row[**at] - QUICK_ENDS;
  if (alone < lexer->terminal_count) { /* a byte that can be only one token needs no mask */
    *first = (*at)++;
    return alone;
  }
  KindMask valid = settled ? valid_mask(driver->valid_masks, lexer, driver->tables, r->state) : ~0U;
  const QuickCell *row = NULL;
  size_t kind = masked_scan(lexer, opening, valid, at, first, end, &row);
  if (RARELY(row != NULL) && kind < QUICK_AT_NUL) {
    kind = settled ? choose_valid(lexer, driver->tables, r->top, row[ROW_STATE]) : NONE;
  }
  if (!RARELY(kind >= lexer->terminal_count)) return kind;
  return kind >= QUICK_AT_NUL || (valid & lexer->verbatim_kinds) ? QUICK_GIVES_UP : kind;
}

/* Brings the cursor up to `offset`, past the tokens of the text that were shifted since it last
 * moved. Under %indent they all lie on one line. */
INLINED void catch_up(Driver *driver, Offset offset, Offset shifted_end, Features features) {
  Cursor *cursor = &driver->cursor;
  cursor->offset = offset;
  if (shifted_end == 0) return;
  cursor->previous_end = shifted_end;
  if (features & INDENTED) layout_take_text(&driver->source.levels, &cursor->layout);
}

typedef enum {
  LINE_DUE,    /* layout tokens may be due at the cursor */
  LINE_UNSURE, /* they may be, unless what comes next is skipped */
  LINE_GOES_ON
} Line;

INLINED const uint8_t *skip_indentation(const Lexer *lexer, const QuickCell *rows, Layout *layout,
                                        const uint8_t *at) {
  const QuickCell line_break = QUICK_ENDS + lexer->kind_count;
  for (;;) {
    if (rows[*at] != line_break && rows[*at] != QUICK_BLANK) return at;
    layout_skip_blank(layout, *at++);
    if (!layout->measuring || rows[' '] != QUICK_BLANK) continue;
    const uint8_t *spaces = at;
    while (*at == ' ') at++;
    layout->indentation.wide += (size_t)(at - spaces);
    layout->indentation.narrow += (size_t)(at - spaces);
  }
}

/* Takes the blanks at the cursor, and shifts the layout tokens that are due whatever follows. */
INLINED Line begin_line(Driver *driver, Registers *r, const Opening *opening, const uint8_t **at,
                        Offset origin, Keeping keeping) {
  const Lexer *lexer = driver->source.scanner.lexer;
  IndentLevels *levels = &driver->source.levels;
  Layout *layout = &driver->cursor.layout;
  *at = skip_indentation(lexer, opening->row, layout, *at);
  Offset offset = driver->cursor.offset = origin + (uintptr_t)*at;
  if (layout->broke && !opening->never_skipped[**at]) return LINE_UNSURE;
  for (Due due; (due = layout_due(levels, layout)) != DUE_NOTHING;) {
    Token token = layout_token(lexer, due, offset, driver->cursor.previous_end);
    if (due > DUE_DEDENT || !quick_shift(r, token.kind, token.first, keeping, false))
      return LINE_UNSURE;
    driver->cursor.previous_end = r->previous_end = token.end;
    if (due == DUE_NEWLINE) {
      layout_take_newline(layout);
    } else {
      layout_take(&driver->source.scanner, levels, layout, token, false);
      levels->count = layout->level + 1;
    }
    if (keeping == KEEP_NOTHING) continue;
    Label label = driver->tables->token_labels[token.kind];
    if (label != 0) *r->step++ = (Step){label, 0, token.first, token.end};
    if (r->step >= driver->steps.at + STEP_BATCH) return LINE_UNSURE;
  }
  return LINE_GOES_ON;
}

/* The first opening of the cursor's mode. */
INLINED const Opening *current_opening(const Driver *driver) {
  const Source *source = &driver->source;
  return opening_of(source->scanner.lexer, mode_of(&source->modes, driver->cursor.modes), 0);
}

INLINED bool may_touch(const Lexer *lexer, const Registers *r, const Opening *opening,
                       uint8_t next) {
  return r->moves[r->state + lexer->touch] != MOVE_ERROR && opening->row[next] != QUICK_BLANK;
}

INLINED void shift_tokens(Driver *driver, Keeping keeping, Features features) {
  const Lexer *lexer = driver->source.scanner.lexer;
  const Text *text = &driver->source.scanner.text;
  const uint8_t *at = text_at(text, driver->cursor.offset), *end = text_at(text, text->end);
  const Offset origin = text->base - (uintptr_t)text->bytes; /* plus an address, gives its offset */
  const bool emits = keeping != KEEP_NOTHING, indented = features & INDENTED;
  const Label *labels = driver->tables->token_labels;
  const Step *batch_end = emits ? driver->steps.at + STEP_BATCH : NULL;
  const bool contextual = features & CONTEXTUAL, intricate = features & INTRICATE;
  const QuickCell *rows = lexer->rows;
  const Opening *of_mode = intricate ? current_opening(driver) : lexer->openings;
  const size_t terminal_count = lexer->terminal_count;
  const uint8_t *shifted_end = NULL, *after = at;
  Line line = indented ? LINE_DUE : LINE_GOES_ON;
  Registers r = load_registers(driver, keeping);

  while (!emits || r.step < batch_end) {
    if ((features & TOUCHING) && may_touch(lexer, &r, of_mode, *at)) break;
    if (indented && RARELY(line == LINE_DUE)) {
      line = begin_line(driver, &r, of_mode, &at, origin, keeping);
      continue;
    }
    after = at;
    const Opening *opening = intricate ? opening_at(lexer, of_mode, text, &after) : of_mode;
    size_t kind = contextual
                      ? scan_in_context(driver, &r, opening, &after, &at, end, line == LINE_GOES_ON)
                      : quick_scan(rows, intricate ? opening->row : rows, &after, &at, end);
    if (RARELY(kind >= terminal_count) && kind >= QUICK_AT_NUL) {
      if (kind >= QUICK_GIVES_UP || after != end || text->ending != TEXT_WHOLE) break;
      kind -= QUICK_AT_NUL;
    }
    EffectId effect = 0;
    if (intricate && kind >= terminal_count) {
      if ((kind = real_kind(lexer, kind, after, &effect)) == QUICK_GIVES_UP) break;
      if (kind == lexer->kind_count && !indented) {
        at = after;
        continue;
      }
    }
    if (!RARELY(kind >= terminal_count)) {
      if (RARELY(line != LINE_GOES_ON)) break;
      if (!quick_shift(&r, kind, origin + (uintptr_t)at, keeping, contextual)) break;
      shifted_end = after;
      if (contextual) {
        driver->cursor.previous_kind = (TokenKind)kind;
        driver->cursor.previous_first = origin + (uintptr_t)at;
      }
      r.previous_end = origin + (uintptr_t)after;
      if (indented) layout_count_bracket(lexer, &driver->cursor.layout, (TokenKind)kind);
    } else if (indented) {
      catch_up(driver, origin + (uintptr_t)at, shifted_end ? r.previous_end : 0, features);
      shifted_end = NULL;
      line = LINE_DUE;
      if (kind == lexer->kind_count) continue; /* a line break goes with the blanks after it */
      Token skipped = {TOKEN_SKIPPED,
                       (TokenKind)kind,
                       origin + (uintptr_t)at,
                       origin + (uintptr_t)after,
                       DFA_DEAD,
                       0};
      cursor_take(&driver->source, &driver->cursor, skipped, false);
    }
    if (effect != 0) {
      driver->cursor.modes = source_apply(&driver->source, driver->cursor.modes, effect);
      of_mode = current_opening(driver);
    }
    if (emits && labels[kind] != 0) {
      *r.step++ = (Step){labels[kind], 0, origin + (uintptr_t)at, origin + (uintptr_t)after};
    }
    at = after;
  }
  scanner_note_read(&driver->source.scanner, origin + (uintptr_t)at, origin + (uintptr_t)after);
  catch_up(driver, origin + (uintptr_t)at, shifted_end ? origin + (uintptr_t)shifted_end : 0,
           features);
  store_registers(driver, &r, keeping);
}

INLINED void shift_end(Driver *driver, Keeping keeping) {
  Registers r = load_registers(driver, keeping);
  if (!quick_shift(&r, end_symbol(driver->tables->grammar), driver->cursor.offset, keeping, false))
    return;
  store_registers(driver, &r, keeping);
  driver->status = DRIVER_ACCEPTED;
}

INLINED Features features_of(const Lexer *lexer) {
  return (lexer->has_contextual ? CONTEXTUAL : PLAIN) | (has_layout(lexer) ? INDENTED : PLAIN) |
         (lexer->is_intricate ? INTRICATE : PLAIN) | (lexer->touch != NONE ? TOUCHING : PLAIN);
}

INLINED Keeping record_of(const Tables *tables) {
  return keeps_spans(tables) ? KEEP_SPANS : KEEP_STEPS;
}

/* A function each, so that each loop has all the registers. Where a record is kept, making values
 * from it takes most of the time, and only plain tokens gain by a loop for each Keeping. */
#define LOOP(name, keeping, features)                                                              \
  static void name(Driver *driver) { shift_tokens(driver, keeping, features); }
#define LOOPS(name, features)                                                                      \
  LOOP(check_##name, KEEP_NOTHING, features)                                                       \
  LOOP(record_##name, record_of(driver->tables), features)

LOOP(check_plain, KEEP_NOTHING, PLAIN)
LOOP(record_steps, KEEP_STEPS, PLAIN)
LOOP(record_spans, KEEP_SPANS, PLAIN)
LOOPS(contextual, CONTEXTUAL)
LOOPS(indented, INDENTED)
LOOPS(both, CONTEXTUAL | INDENTED)
LOOPS(intricate, INTRICATE)
LOOPS(any, features_of(driver->source.scanner.lexer))

typedef void (*Loop)(Driver *driver);

static Loop loop_for(Features features, Keeping keeping) {
  bool checks = keeping == KEEP_NOTHING;
  switch (features) {
  case PLAIN: return checks ? check_plain : keeping == KEEP_STEPS ? record_steps : record_spans;
  case CONTEXTUAL: return checks ? check_contextual : record_contextual;
  case INDENTED: return checks ? check_indented : record_indented;
  case CONTEXTUAL | INDENTED: return checks ? check_both : record_both;
  case INTRICATE: return checks ? check_intricate : record_intricate;
  default: return checks ? check_any : record_any;
  }
}

void quick_parse(Driver *driver) {
  const Lexer *lexer = driver->source.scanner.lexer;
  const Text *text = &driver->source.scanner.text;
  Keeping keeping = keeps_record(driver->tables) ? record_of(driver->tables) : KEEP_NOTHING;
  Cursor *cursor = &driver->cursor;
  Offset start = cursor->offset;
  if (has_hooks(lexer)) {
    queue_forget(&driver->source.queue, cursor->place);
    return;
  }
  if (cursor->touch >= TOUCH_MUST || cursor->place > 0 ||
      is_read_far_ahead(&driver->source.scanner, start))
    return;
  loop_for(features_of(lexer), keeping)(driver);
  if (lexer->touch != NONE && cursor->offset > start) {
    cursor->touch = cursor->offset == cursor->previous_end ? TOUCH_MAY : TOUCH_NEVER;
  }
  bool is_over = driver->cursor.offset == text->end && text->ending == TEXT_WHOLE;
  if (is_over && !has_layout(lexer)) shift_end(driver, keeping);
}
