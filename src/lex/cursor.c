#include "lex/cursor.h"

#include "base/hints.h"
#include "lex/pieces.h"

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

INLINED Lexeme next_in_text(Source *source, const Cursor *cursor, const Judge *judge,
                            bool skips_nothing, Lexemes *all) {
  Request request = {cursor->offset, 0, judge, skips_nothing};
  if (cursor->modes != 0) return next_in_modes(source, cursor, request, all);
  return scanner_next(&source->scanner, &request, all);
}

/* Judges as if the parser had shifted some tokens that have no text. */
typedef struct {
  Judge judge;
  const Judge *parser;
  Source *source;
  uint32_t count; /* of those, with which `source->assumed` begins */
} LaterJudge;

static bool allows_later(const Judge *judge, const Indices *before, TokenKind terminal) {
  const LaterJudge *self = (const LaterJudge *)judge;
  Indices *assumed = &self->source->assumed;
  assumed->count = self->count;
  for (uint32_t i = 0; i < before->count; i++) {
    PUSH(self->source->scanner.arena, *assumed, before->at[i]);
  }
  return self->parser->allows_after(self->parser, assumed, terminal);
}

static bool allows_next(const Judge *judge, TokenKind terminal) {
  return allows_later(judge, &(Indices){0}, terminal);
}

/* Layout tokens come only once the line is known to have a token that is not skipped. So what
 * begins a line is judged as if they had come. Free text has to be verbatim to take a comment's
 * line. */
static bool may_begin_line(const Judge *judge, TokenKind terminal) {
  const LaterJudge *self = (const LaterJudge *)judge;
  const TokenTraits *traits = &self->source->scanner.lexer->traits[terminal];
  if (traits->free_text && !traits->verbatim) return self->parser->allows(self->parser, terminal);
  return allows_next(judge, terminal);
}

/* Lists the layout tokens that are due, if they may decide whether what comes next is skipped. */
static bool awaits_layout(Source *source, const Cursor *cursor) {
  const Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  if (!lexer->has_contextual || !layout_is_due(&cursor->layout)) return false;
  const Opening *opening = opening_of(lexer, mode_of(&source->modes, cursor->modes), 0);
  uint8_t byte = *text_at(&scanner->text, cursor->offset);
  if (opening->never_skipped[byte] || opening->is_blank[byte] || is_line_break(byte)) return false;
  layout_list_due(scanner, &source->levels, cursor->layout, &source->assumed);
  return source->assumed.count > 0;
}

static Lexeme next_with_layout(Source *source, const Cursor *cursor, const Judge *judge,
                               Lexemes *all) {
  Scanner *scanner = &source->scanner;
  if (is_byte_order_mark(&scanner->text, cursor->offset))
    return (Lexeme){.token = token_at(TOKEN_SKIPPED, NONE, 0, 3)};
  bool skips_nothing = cursor->touch == TOUCH_DONE;
  if (!has_layout(scanner->lexer)) return next_in_text(source, cursor, judge, skips_nothing, all);
  LaterJudge later = {{may_begin_line, allows_later}, judge, source, 0};
  if (judge && awaits_layout(source, cursor)) {
    later.count = source->assumed.count;
    judge = &later.judge;
  }
  if (layout_due(&source->levels, &cursor->layout) != DUE_NOTHING) all = NULL;
  Lexeme lexeme = next_in_text(source, cursor, judge, skips_nothing, all);
  Token token = lexeme.token;
  if (token.class != TOKEN_TERMINAL && token.class != TOKEN_UNKNOWN) return lexeme;
  Token next = layout_next(scanner, &source->levels, &cursor->layout, token, cursor->previous_end);
  next.open = token.open; /* a line does not count if its first token turns out to be skipped */
  return (Lexeme){next, next.kind == token.kind ? lexeme.effect : 0, lexeme.piece};
}

static bool is_allowed(const Judge *judge, Token token) {
  return token.class == TOKEN_TERMINAL && judge->allows(judge, token.kind);
}

bool allows_touching(const Lexer *lexer, const Judge *judge, TokenKind terminal) {
  TokenKind touch = lexer->touch;
  return touch != NONE && judge->allows_after(judge, &(Indices){&touch, 1, 1}, terminal);
}

Token cursor_peek_touching(Source *source, const Cursor *cursor, const Judge *judge) {
  const Scanner *scanner = &source->scanner;
  Token none = token_at(TOKEN_UNKNOWN, NONE, cursor->offset, cursor->offset);
  if (!judge->allows(judge, scanner->lexer->touch)) return none;
  source->assumed.count = 0;
  PUSH(scanner->arena, source->assumed, scanner->lexer->touch);
  LaterJudge later = {{allows_next, allows_later}, judge, source, 1};
  Token token = next_in_text(source, cursor, &later.judge, true, NULL).token;
  none.open = token.open;
  return token.class == TOKEN_PENDING || is_allowed(&later.judge, token) ? token : none;
}

/* The ways on from a cursor. */
typedef struct {
  Lexeme plain;   /* what wins without `~` */
  Token touching; /* what wins after it, or a token of the kind NONE */
} Ways;

static Ways find_ways(Source *source, const Cursor *cursor, const Judge *judge, Lexemes *all) {
  Ways ways = {next_with_layout(source, cursor, judge, all), {.kind = NONE}};
  Token *plain = &ways.plain.token;
  bool may_touch = cursor->touch == TOUCH_MAY || cursor->touch == TOUCH_MUST;
  if (!may_touch || !judge || plain->class == TOKEN_PENDING) return ways;
  ways.touching = cursor_peek_touching(source, cursor, judge);
  bool is_pending = ways.touching.class == TOKEN_PENDING;
  if (is_pending || cursor->touch == TOUCH_MUST) {
    *plain = is_pending ? ways.touching : unknown_at(&source->scanner.text, cursor->offset);
    ways.plain.effect = 0;
    if (all) all->count = 0;
  }
  if (plain->open == DFA_DEAD) plain->open = ways.touching.open;
  return ways;
}

static Token touch_token(const Source *source, const Cursor *cursor) {
  return token_at(TOKEN_TERMINAL, source->scanner.lexer->touch, cursor->offset, cursor->offset);
}

/* It runs the token's action, if that has one. */
static Token peek_in_text(Source *source, const Cursor *cursor, const Judge *judge) {
  if (cursor->touch == TOUCH_NEVER) {
    Lexeme lexeme = next_with_layout(source, cursor, judge, NULL);
    return lexeme.effect == 0 ? lexeme.token : apply_effect(source, lexeme);
  }
  Ways ways = find_ways(source, cursor, judge, NULL);
  Token plain = ways.plain.token;
  bool touches =
      ways.touching.kind != NONE && !(plain.end > ways.touching.end && is_allowed(judge, plain));
  return touches ? touch_token(source, cursor) : apply_effect(source, ways.plain);
}

static void list_matches(Source *source, const Cursor *cursor, const Judge *judge,
                         Tokens *matches) {
  Arena *arena = source->scanner.arena;
  Lexemes *all = &source->lexemes;
  all->count = 0;
  Ways ways = find_ways(source, cursor, judge, all);
  if (all->count == 0) PUSH(arena, *all, (Lexeme){.token = apply_effect(source, ways.plain)});
  bool touches = ways.touching.kind != NONE;
  if (touches) PUSH(arena, *matches, touch_token(source, cursor));
  for (uint32_t i = 0; i < all->count; i++) {
    Token token = all->at[i].token;
    if (!touches || token.class == TOKEN_SKIPPED || is_allowed(judge, token)) {
      PUSH(arena, *matches, token);
    }
  }
}

static bool ends_within_word(const Source *source, const Cursor *cursor, Token token) {
  const Lexer *lexer = source->scanner.lexer;
  const Text *text = &source->scanner.text;
  if (!lexer->traits[token.kind].whole_word || token.first < text->base) return false;
  ScanId scan = tokens_scan(mode_of(&source->modes, cursor->modes));
  DfaStateId state = dfa_start(&lexer->dfa, scan, letter_before(text, token.first));
  for (Offset at = token.first; at < token.end; at++) {
    state = dfa_move(&lexer->dfa, state, letter_at(text, at));
  }
  return word_end_from(lexer, text, state, token.end) == WORD_GOES_ON;
}

/* Text that a repair deletes leaves no gap. */
static Touch touch_after(const Source *source, const Cursor *cursor, Token token, bool deleted) {
  if (token.kind == source->scanner.lexer->touch) return deleted ? TOUCH_NEVER : TOUCH_DONE;
  if (deleted) return cursor->touch == TOUCH_MUST ? TOUCH_MAY : cursor->touch;
  if (token.class != TOKEN_TERMINAL || token.end == token.first) return TOUCH_NEVER;
  return ends_within_word(source, cursor, token) ? TOUCH_MUST : TOUCH_MAY;
}

static void move_past(Cursor *cursor, Token token, bool deleted) {
  if (token.end > cursor->offset) cursor->offset = token.end;
  if (token.class != TOKEN_TERMINAL || deleted) return;
  cursor->previous_kind = token.kind;
  cursor->previous_first = token.first;
  cursor->previous_end = token.end;
}

static void take_in_text(Source *source, Cursor *cursor, Token token, bool deleted) {
  const Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  if (lexer->touch != NONE) {
    cursor->touch = touch_after(source, cursor, token, deleted);
    if (token.kind == lexer->touch) return;
  }
  bool is_empty = token.first == token.end && !is_layout_kind(lexer, token.kind);
  cursor->place = is_empty && token.modes != 0 ? cursor->place + 1 : 0;
  move_past(cursor, token, deleted);
  /* An empty token has to leave its mode even so, or it would come again. */
  if (token.modes != 0 && (!deleted || is_empty)) cursor->modes = token.modes;
  if (!has_layout(lexer)) return;
  if (token.class != TOKEN_SKIPPED) {
    layout_take(scanner, &source->levels, &cursor->layout, token, deleted);
  } else if (!is_byte_order_mark(&scanner->text, token.first)) {
    layout_skip(scanner, &source->levels, &cursor->layout, token);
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
  if (scanner->text.ending == TEXT_CHUNK)
    return token_at(TOKEN_PENDING, NONE, cursor->offset, cursor->offset);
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
  const Scanner *scanner = &source->scanner;
  if (has_hooks(scanner->lexer)) return peek_in_queue(source, cursor, judge);
  bool is_plain = cursor->touch == TOUCH_NEVER && cursor->modes == 0 && cursor->offset > 0 &&
                  !has_layout(scanner->lexer);
  return is_plain ? next_in_text(source, cursor, judge, false, NULL).token
                  : peek_in_text(source, cursor, judge);
}

void cursor_matches(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches) {
  matches->count = 0;
  if (!has_hooks(source->scanner.lexer)) {
    list_matches(source, cursor, judge, matches);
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
    Token token = cursor_peek(source, cursor, judge);
    if (token.class != TOKEN_SKIPPED) return token;
    cursor_take(source, cursor, token, false);
  }
}
