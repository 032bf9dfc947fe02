#include "lex/cursor.h"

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

/* Where no token matches, a mode may have a rule for the empty text that is skipped, or is a piece.
 * Returns the effect of that rule, or 0. */
static EffectId way_out(const Scanner *scanner, Request request) {
  const Lexer *lexer = scanner->lexer;
  Letter before = letter_before(&scanner->text, request.first);
  DfaStateId start = dfa_start(&lexer->dfa, tokens_scan(request.mode), before);
  TokenKind kind = dfa_best(&lexer->dfa, start);
  EffectId effect = dfa_effect(&lexer->dfa, start, kind);
  return kind >= lexer->terminal_count || lexer->effects.all.at[effect].more ? effect : 0;
}

/* The next token or piece. Empty rules that go round in a circle, or only push, end as a fault. */
static Lexeme next_piece(Source *source, Pieces *pieces, Request request, Lexemes *all) {
  Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  request.first = pieces->end;
  for (uint32_t detours = 0;;) {
    source->last_mode = request.mode = mode_of(&source->modes, pieces->modes);
    Lexeme lexeme = scanner_next(scanner, request, all);
    bool may_leave = lexeme.token.class == TOKEN_UNKNOWN && detours <= lexer->dfa.mode_count;
    EffectId effect = may_leave ? way_out(scanner, request) : 0;
    if (effect == 0) return lexeme;
    if (pieces->end > pieces->first && !lexer->effects.all.at[effect].more) {
      Token last =
          token_at(TOKEN_SKIPPED, lexer->effects.all.at[effect].kind, pieces->end, pieces->end);
      last.open = lexeme.token.open;
      return (Lexeme){last, effect};
    }
    ModeStackId outer = source->modes.at[pieces->modes].outer;
    pieces->modes = source_apply(source, pieces->modes, effect);
    detours += pieces->modes != outer;
  }
}

/* Gives the other ways to read a token's last piece their beginning and their modes. */
static void complete_lexemes(Source *source, Pieces before, Lexemes *all) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < all->count; i++) {
    Lexeme lexeme = all->at[i];
    if (source->scanner.lexer->effects.all.at[lexeme.effect].more) continue;
    lexeme.token.first = before.first;
    lexeme.token.modes =
        lexeme.effect == 0 ? before.modes : source_apply(source, before.modes, lexeme.effect);
    all->at[kept++] = lexeme;
  }
  all->count = kept;
}

/* The token and the modes after it. If its pieces lead to no token, they are a fault. */
static Token next_in_modes(Source *source, ModeStackId modes, Request request, Lexemes *all) {
  Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  Pieces pieces = {request.first, request.first, modes};
  if (source->paused.modes != 0 && source->paused.first == pieces.first) pieces = source->paused;
  Lexeme last;
  DfaStateId first_open = DFA_DEAD; /* of a piece that more text could have made longer */
  uint32_t rounds = 0;
  do {
    arena_poll(scanner->arena, "parse", rounds++);
    last = next_piece(source, &pieces, request, all);
    if (first_open == DFA_DEAD && last.token.end < scanner->text.end) first_open = last.token.open;
    if (all) complete_lexemes(source, pieces, all);
    if (last.effect == 0) break;
    pieces =
        (Pieces){pieces.first, last.token.end, source_apply(source, pieces.modes, last.effect)};
  } while (lexer->effects.all.at[last.effect].more);
  Token token = last.token;
  if (token.class == TOKEN_PENDING && pieces.end > pieces.first) source->paused = pieces;
  bool is_at_end = token.kind == end_kind(lexer);
  if (token.first > pieces.first && (is_at_end || token.class == TOKEN_UNKNOWN)) {
    ScanId scan = tokens_scan(mode_of(&source->modes, pieces.modes));
    DfaStateId open = is_at_end ? dfa_start(&lexer->dfa, scan, EDGE) : token.open;
    token = (Token){TOKEN_UNKNOWN, NONE, pieces.first, token.first, open, 0};
  }
  if (first_open != DFA_DEAD) token.open = first_open;
  token.first = pieces.first;
  token.modes = pieces.modes;
  return token;
}

static Token next_in_text(Source *source, const Cursor *cursor, const Judge *judge,
                          bool skips_nothing, Lexemes *all) {
  Request request = {cursor->offset, 0, judge, skips_nothing};
  if (cursor->modes != 0) return next_in_modes(source, cursor->modes, request, all);
  return scanner_next(&source->scanner, request, all).token;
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

static Token next_with_layout(Source *source, const Cursor *cursor, const Judge *judge,
                              Lexemes *all) {
  Scanner *scanner = &source->scanner;
  if (is_byte_order_mark(&scanner->text, cursor->offset))
    return token_at(TOKEN_SKIPPED, NONE, 0, 3);
  bool skips_nothing = cursor->touch == TOUCH_DONE;
  if (!has_layout(scanner->lexer)) return next_in_text(source, cursor, judge, skips_nothing, all);
  LaterJudge later = {{may_begin_line, allows_later}, judge, source, 0};
  if (judge && awaits_layout(source, cursor)) {
    later.count = source->assumed.count;
    judge = &later.judge;
  }
  if (layout_due(&source->levels, &cursor->layout) != DUE_NOTHING) all = NULL;
  Token token = next_in_text(source, cursor, judge, skips_nothing, all);
  if (token.class != TOKEN_TERMINAL && token.class != TOKEN_UNKNOWN) return token;
  Token next = layout_next(scanner, &source->levels, &cursor->layout, token, cursor->previous_end);
  next.open = token.open; /* a line does not count if its first token turns out to be skipped */
  return next;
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
  Token token = next_in_text(source, cursor, &later.judge, true, NULL);
  none.open = token.open;
  return token.class == TOKEN_PENDING || is_allowed(&later.judge, token) ? token : none;
}

/* The ways on from a cursor. */
typedef struct {
  Token plain;    /* what wins without `~` */
  Token touching; /* what wins after it, or a token of the kind NONE */
} Ways;

static Ways find_ways(Source *source, const Cursor *cursor, const Judge *judge, Lexemes *all) {
  Ways ways = {next_with_layout(source, cursor, judge, all), {.kind = NONE}};
  bool may_touch = cursor->touch == TOUCH_MAY || cursor->touch == TOUCH_MUST;
  if (!may_touch || !judge || ways.plain.class == TOKEN_PENDING) return ways;
  ways.touching = cursor_peek_touching(source, cursor, judge);
  bool is_pending = ways.touching.class == TOKEN_PENDING;
  if (is_pending || cursor->touch == TOUCH_MUST) {
    ways.plain = is_pending ? ways.touching : unknown_at(&source->scanner.text, cursor->offset);
    if (all) all->count = 0;
  }
  if (ways.plain.open == DFA_DEAD) ways.plain.open = ways.touching.open;
  return ways;
}

static Token touch_token(const Source *source, const Cursor *cursor) {
  return token_at(TOKEN_TERMINAL, source->scanner.lexer->touch, cursor->offset, cursor->offset);
}

Token cursor_peek(Source *source, const Cursor *cursor, const Judge *judge) {
  if (cursor->touch == TOUCH_NEVER) return next_with_layout(source, cursor, judge, NULL);
  Ways ways = find_ways(source, cursor, judge, NULL);
  if (ways.touching.kind == NONE) return ways.plain;
  bool is_longer = ways.plain.end > ways.touching.end && is_allowed(judge, ways.plain);
  return is_longer ? ways.plain : touch_token(source, cursor);
}

void cursor_matches(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches) {
  Arena *arena = source->scanner.arena;
  Lexemes *all = &source->lexemes;
  all->count = matches->count = 0;
  Ways ways = find_ways(source, cursor, judge, all);
  bool touches = ways.touching.kind != NONE;
  if (touches) PUSH(arena, *matches, touch_token(source, cursor));
  if (touches && all->count < 2 && ways.plain.class != TOKEN_SKIPPED &&
      !is_allowed(judge, all->count == 1 ? all->at[0].token : ways.plain)) {
    return;
  }
  for (uint32_t i = 0; i < all->count; i++) PUSH(arena, *matches, all->at[i].token);
  if (all->count == 0) PUSH(arena, *matches, ways.plain);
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

void cursor_take(Source *source, Cursor *cursor, Token token, bool deleted) {
  const Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  if (lexer->touch != NONE) {
    cursor->touch = touch_after(source, cursor, token, deleted);
    if (token.kind == lexer->touch) return;
  }
  if (token.end > cursor->offset) cursor->offset = token.end;
  if (token.class == TOKEN_TERMINAL && !deleted) {
    cursor->previous_kind = token.kind;
    cursor->previous_first = token.first;
    cursor->previous_end = token.end;
  }
  if (token.modes != 0 && !deleted) cursor->modes = token.modes;
  if (!has_layout(lexer)) return;
  if (token.class != TOKEN_SKIPPED) {
    layout_take(scanner, &source->levels, &cursor->layout, token, deleted);
  } else if (!is_byte_order_mark(&scanner->text, token.first)) {
    layout_skip(scanner, &source->levels, &cursor->layout, token);
  }
}

void cursor_insert(Source *source, Cursor *cursor, TokenKind kind) {
  const Lexer *lexer = source->scanner.lexer;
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
