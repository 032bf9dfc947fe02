#include "lex/ways.h"

#include "lex/pieces.h"

static Lexeme next_in_text(Source *source, const Cursor *cursor, const Judge *judge,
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
  if (is_byte_order_mark(&scanner->text, cursor->offset)) {
    return (Lexeme){.token = token_at(TOKEN_SKIPPED, NONE, 0, 3)};
  }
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

Token peek_touching(Source *source, const Cursor *cursor, const Judge *judge) {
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
  ways.touching = peek_touching(source, cursor, judge);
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

Token peek_in_text(Source *source, const Cursor *cursor, const Judge *judge) {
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

void list_in_text(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches) {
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

void take_in_text(Source *source, Cursor *cursor, Token token, bool deleted) {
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
