#include "lex/cursor.h"

#include "lex/quick.h"
#include "lex/ways.h"

Cursor cursor_begin(Source *source, Text text) {
  scanner_reset(&source->scanner, text);
  Cursor cursor = {.previous_kind = NONE};
  if (has_layout(source->scanner.lexer)) {
    cursor.layout = layout_begin(source->scanner.arena, &source->levels);
  }
  source->paused.modes = 0;
  if (source->scanner.lexer->effects.all.count > 0) {
    cursor.modes = modes_begin(source->scanner.arena, &source->modes);
  }
  if (!has_hooks(source->scanner.lexer)) return cursor;
  queue_reset(&source->queue);
  source->reader = cursor;
  source->reader.layout = layout_begin(source->scanner.arena, &source->reader_levels);
  return cursor;
}

void source_copy(Source *copy, const Source *source) {
  copy->levels.count = copy->modes.count = 0;
  for (uint32_t i = 0; i < source->levels.count; i++) {
    PUSH(copy->scanner.arena, copy->levels, source->levels.at[i]);
  }
  for (uint32_t i = 0; i < source->modes.count; i++) {
    PUSH(copy->scanner.arena, copy->modes, source->modes.at[i]);
  }
}

static void swap_levels(Source *source) {
  IndentLevels levels = source->levels;
  source->levels = source->reader_levels;
  source->reader_levels = levels;
}

/* Scans one token for the queue. The filter sees neither `~`, whitespace and faults, nor the end of
 * a prefix. */
static void read_for_queue(Source *source, const Judge *judge) {
  Scanner *scanner = &source->scanner;
  TokenQueue *queue = &source->queue;
  bool has_text = scanner->text.end > 0 || scanner->text.ending == TEXT_WHOLE;
  if (!queue->is_open && has_text) scanner->lexer->hooks->open(scanner->host);
  queue->is_open = true;
  queue->matched_at = source->reader.offset;
  swap_levels(source);
  Token token = peek_in_text(source, &source->reader, judge);
  bool is_token = token.class == TOKEN_TERMINAL || token.class == TOKEN_SKIPPED;
  take_in_text(source, &source->reader, token, !is_token);
  swap_levels(source);
  bool is_end = token.kind == end_kind(scanner->lexer);
  bool is_touch = is_token && token.kind != NONE && token.kind == scanner->lexer->touch;
  PUSH(scanner->arena, queue->held, token);
  if (token.kind != NONE && !is_touch && !(is_end && scanner->text.ending != TEXT_WHOLE)) {
    token.modes = source->reader.modes;
    scanner->lexer->hooks->filter(scanner->host, source, token);
  }
  if (is_end || is_touch) queue_emit(scanner, queue, token, NULL, 0);
}

static Token peek_in_queue(Source *source, const Cursor *cursor, const Judge *judge) {
  Scanner *scanner = &source->scanner;
  TokenQueue *queue = &source->queue;
  if (scanner->text.ending == TEXT_CHUNK) {
    return token_at(TOKEN_PENDING, NONE, cursor->offset, cursor->offset);
  }
  uint32_t index = cursor->place - queue->base;
  for (uint32_t rounds = 0; index >= queue->ready.count && !queue->is_closed; rounds++) {
    arena_poll(scanner->arena, "parse", rounds);
    read_for_queue(source, judge);
  }
  if (index >= queue->ready.count) {
    return token_at(TOKEN_TERMINAL, end_kind(scanner->lexer), scanner->text.end, scanner->text.end);
  }
  Token token = queue->ready.at[index];
  token.modes = 0;
  bool is_foreign = token.kind != NONE && scanner->lexer->traits[token.kind].foreign;
  if (is_foreign && token.first < token.end && token.first != queue->matched_at) {
    scanner->match_foreign(scanner->host, token.kind, queue->matched_at = token.first);
  }
  return token;
}

Token cursor_peek(Source *source, const Cursor *cursor, const Judge *judge) {
  Scanner *scanner = &source->scanner;
  if (has_hooks(scanner->lexer)) return peek_in_queue(source, cursor, judge);
  bool is_bare_scan = cursor->touch == TOUCH_NEVER && cursor->modes == 0 && cursor->offset > 0 &&
                      !has_layout(scanner->lexer);
  if (!is_bare_scan) return peek_in_text(source, cursor, judge);
  return scanner_next(scanner, &(Request){cursor->offset, 0, judge, false}, NULL).token;
}

/* Trials read a token again and again. From this length on, the failure memo does that faster. */
enum { LONG_TOKEN = 1024 };

bool cursor_peek_usual(Source *source, Cursor *cursor, Token *token) {
  Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  const Text *text = &scanner->text;
  if (is_byte_order_mark(text, cursor->offset) || is_read_far_ahead(scanner, cursor->offset))
    return false;
  const uint8_t *start = text_at(text, cursor->offset), *first, *after = start;
  const Opening *opening = lexer->openings;
  if (lexer->is_intricate) {
    opening = opening_at(lexer, opening_of(lexer, mode_of(&source->modes, cursor->modes), 0), text,
                         &after);
  }
  size_t kind = quick_scan(lexer->rows, opening->row, &after, &first, text_at(text, text->end));
  Offset end = cursor->offset + (size_t)(after - start);
  EffectId effect = 0;
  if (kind > lexer->kind_count && kind < QUICK_AT_NUL)
    kind = real_kind(lexer, kind, after, &effect);
  if (kind >= QUICK_AT_NUL || end - cursor->offset > LONG_TOKEN) {
    scanner_note_read(scanner, cursor->offset, end);
  } else {
    scanner->effort += end - cursor->offset;
  }
  if (kind >= QUICK_AT_NUL) return false;
  cursor->offset += (size_t)(first - start);
  *token = token_at(kind < lexer->terminal_count ? TOKEN_TERMINAL : TOKEN_SKIPPED,
                    kind < lexer->kind_count ? (TokenKind)kind : NONE, cursor->offset, end);
  if (effect != 0) token->modes = source_apply(source, cursor->modes, effect);
  return true;
}

void cursor_matches(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches) {
  matches->count = 0;
  if (!has_hooks(source->scanner.lexer)) {
    list_in_text(source, cursor, judge, matches);
  } else {
    Token token = peek_in_queue(source, cursor, judge);
    PUSH(source->scanner.arena, *matches, token);
  }
}

void cursor_take(Source *source, Cursor *cursor, Token token, bool deleted) {
  if (!has_hooks(source->scanner.lexer)) {
    take_in_text(source, cursor, token, deleted);
  } else {
    cursor->place++;
    move_past(cursor, token, deleted);
  }
}

void cursor_insert(Source *source, Cursor *cursor, TokenKind kind) {
  const Lexer *lexer = source->scanner.lexer;
  if (has_hooks(lexer)) return;
  EffectId effect = effect_of_kind(&lexer->effects, mode_of(&source->modes, cursor->modes), kind);
  if (effect != 0) cursor->modes = source_apply(source, cursor->modes, effect);
  if (has_layout(lexer)) layout_insert(&source->scanner, &source->levels, &cursor->layout, kind);
  if (lexer->touch != NONE) cursor->touch = kind == lexer->touch ? TOUCH_NEVER : TOUCH_MAY;
  cursor->previous_kind = NONE;
}

static int compare(uint64_t one, uint64_t other) { return one < other ? -1 : one > other; }

/* NEWLINE ends LINE_HAS_TOKENS. Then INDENT goes to a later level, or DEDENT to earlier ones. */
static uint64_t line_progress(const Layout *layout) {
  uint64_t stage = layout->stage == LINE_HAS_TOKENS ? 0 : layout->stage + 1U;
  return stage << 32 | (layout->stage == LINE_DEDENTS ? ~layout->level : layout->level);
}

int cursor_compare(const Cursor *one, const Cursor *other) {
  const Layout *a = &one->layout, *b = &other->layout;
  int order = compare(one->offset, other->offset);
  if (order == 0) order = compare(line_progress(a), line_progress(b));
  if (order == 0) order = compare(one->place, other->place);
  if (order == 0) order = compare(one->touch, other->touch);
  if (order == 0) order = compare(one->modes, other->modes);
  if (order == 0) order = compare(a->brackets, b->brackets);
  if (order == 0) order = compare(a->broke, b->broke);
  if (order != 0 || !a->broke) return order; /* indentation counts only after a line break */
  order = compare(a->measuring, b->measuring);
  if (order == 0) order = compare(a->indentation.wide, b->indentation.wide);
  return order == 0 ? compare(a->indentation.narrow, b->indentation.narrow) : order;
}

Token cursor_peek_past_skipped(Source *source, Cursor *cursor, const Judge *judge) {
  for (;;) {
    Token token;
    if (!has_usual_tokens(source->scanner.lexer) || !cursor_peek_usual(source, cursor, &token)) {
      token = cursor_peek(source, cursor, judge);
    }
    if (token.class != TOKEN_SKIPPED) return token;
    cursor_take(source, cursor, token, false);
  }
}
