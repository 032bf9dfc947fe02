#include "lex/pieces.h"

Token apply_effect(Source *source, Lexeme lexeme) {
  if (lexeme.effect == 0) return lexeme.token;
  uint32_t action = source->scanner.lexer->effects.all.at[lexeme.effect].action;
  if (action != 0)
    source->scanner.lexer->hooks->act(source->scanner.host, source, action, lexeme.piece,
                                      &lexeme.token);
  lexeme.token.modes = source_apply(source, lexeme.token.modes, lexeme.effect);
  return lexeme.token;
}

/* Where no token matches, a mode may have a rule for the empty text. Returns its effect, or 0. */
static EffectId empty_rule(const Scanner *scanner, Request request) {
  const Dfa *dfa = &scanner->lexer->dfa;
  Letter before = letter_before(&scanner->text, request.first);
  DfaStateId start = dfa_start(dfa, tokens_scan(request.mode), before);
  return dfa_effect(dfa, start, dfa_best(dfa, start));
}

/* The next token or piece. An empty rule that is skipped, or is a piece, only changes the modes.
 * Empty rules that go round in a circle, or only push, end as a fault: of those that do not pop,
 * there may be one for each mode. `count` empty tokens have come here already. */
static Lexeme next_piece(Source *source, Pieces *pieces, Request request, uint32_t count,
                         Lexemes *all) {
  Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  request.first = pieces->end;
  for (;;) {
    request.mode = mode_of(&source->modes, pieces->modes);
    Lexeme lexeme = scanner_next(scanner, &request, all);
    EffectId id = lexeme.token.class == TOKEN_UNKNOWN ? empty_rule(scanner, request) : 0;
    if (id == 0) return lexeme;
    ModeStackId after = source_apply(source, pieces->modes, id);
    bool pops = after == source->modes.at[pieces->modes].outer;
    if (!pops && count++ > lexer->dfa.mode_count) return lexeme;
    Effect effect = lexer->effects.all.at[id];
    bool is_terminal = effect.kind < lexer->terminal_count;
    if (!effect.more && (is_terminal || pieces->end > pieces->first)) {
      lexeme.token.class = is_terminal ? TOKEN_TERMINAL : TOKEN_SKIPPED;
      lexeme.token.kind = effect.kind;
      lexeme.token.end = pieces->end;
      return (Lexeme){lexeme.token, .effect = id};
    }
    pieces->modes = after;
  }
}

static Lexeme joined(Pieces before, Lexeme last) {
  last.piece = before.end;
  last.token.first = before.first;
  last.token.modes = before.modes;
  bool is_token = last.token.class == TOKEN_TERMINAL || last.token.class == TOKEN_SKIPPED;
  if (before.hidden != NONE && is_token) {
    last.token.class = TOKEN_SKIPPED;
    last.token.kind = before.hidden;
  }
  return last;
}

static void complete_all(Source *source, Pieces before, Lexemes *all) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < all->count && before.hidden == NONE; i++) {
    if (source->scanner.lexer->effects.all.at[all->at[i].effect].more) continue;
    all->at[kept++].token = apply_effect(source, joined(before, all->at[i]));
  }
  all->count = kept;
}

Lexeme next_in_modes(Source *source, const Cursor *cursor, Request request, Lexemes *all) {
  Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  Pieces pieces = {request.first, request.first, cursor->modes, NONE};
  if (source->paused.modes != 0 && source->paused.first == pieces.first) pieces = source->paused;
  Lexeme last;
  DfaStateId first_open = DFA_DEAD; /* of a piece that more text could have made longer */
  for (uint32_t rounds = 0;; rounds++) {
    arena_poll(scanner->arena, "parse", rounds);
    last = next_piece(source, &pieces, request, rounds == 0 ? cursor->place : 0, all);
    if (first_open == DFA_DEAD && last.token.end < scanner->text.end) first_open = last.token.open;
    Effect effect = lexer->effects.all.at[last.effect];
    if (!effect.more) break;
    Token piece = apply_effect(source, joined(pieces, last));
    pieces =
        (Pieces){pieces.first, piece.end, piece.modes, effect.hides ? effect.kind : pieces.hidden};
  }
  if (all) complete_all(source, pieces, all);
  Token *token = &last.token;
  bool has_pieces = pieces.end > pieces.first, is_at_end = token->kind == end_kind(lexer);
  if (has_pieces && token->class == TOKEN_PENDING) source->paused = pieces;
  if (has_pieces && (is_at_end || token->class == TOKEN_UNKNOWN)) { /* they lead to no token */
    ScanId scan = tokens_scan(mode_of(&source->modes, pieces.modes));
    DfaStateId open = is_at_end ? dfa_start(&lexer->dfa, scan, EDGE) : token->open;
    *token = (Token){TOKEN_UNKNOWN, NONE, pieces.first, pieces.end, open, 0};
  }
  if (first_open != DFA_DEAD) token->open = first_open;
  return joined(pieces, last);
}
