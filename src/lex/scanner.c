#include "lex/scanner.h"

#include "base/hints.h"

void scanner_reset(Scanner *scanner, Text text) {
  scanner->text = text;
  scanner->text.keeps_mark = scanner->keeps_mark;
  memo_reset(&scanner->memo);
  nesting_reset(&scanner->nesting);
}

static const Match NO_MATCH = {.kind = NONE};

static bool beats(const Lexer *lexer, Match one, Match other) {
  if (one.end != other.end) return one.end > other.end;
  if (one.order != NONE && other.order != NONE) return one.order < other.order;
  return lexer->traits[one.kind].rank < lexer->traits[other.kind].rank;
}

/* A literal may end within a word only where the next part of a rule touches it. */
static bool may_end_there(const Scanner *scanner, Walk *walk, Match match) {
  const Lexer *lexer = scanner->lexer;
  const Judge *judge = walk->request->judge;
  WordEnd end = word_end(lexer, &scanner->text, match);
  walk->is_pending |= end == WORD_UNDECIDED;
  if (end != WORD_GOES_ON) return true;
  Indices literal = {&match.kind, 1, 1};
  return lexer->touch != NONE && judge && judge->allows_after(judge, &literal, lexer->touch);
}

INLINED Match best_match(const Scanner *scanner, Walk *walk) {
  const Lexer *lexer = scanner->lexer;
  Match best = NO_MATCH;
  for (uint32_t i = scanner->matches.count; i-- > 0;) { /* the longer tend to come later */
    Match match = scanner->matches.at[i];
    if (lexer->traits[match.kind].foreign && match.order != NONE) continue; /* only a guard */
    if (beats(lexer, match, best) && competes(lexer, walk, match.kind) &&
        may_end_there(scanner, walk, match)) {
      best = match;
    }
  }
  return best;
}

/* The first refinement that competes and holds, or else the match's own kind. */
static TokenKind refine(const Scanner *scanner, const Walk *walk, Match match) {
  const Lexer *lexer = scanner->lexer;
  Offset first = walk->request->first;
  for (uint32_t i = 0; lexer->traits[match.kind].refined && i < lexer->refinements.count; i++) {
    Refinement refinement = lexer->refinements.at[i];
    if (refinement.base != match.kind || !competes(lexer, walk, refinement.kind)) continue;
    const uint8_t *text = text_at(&scanner->text, first);
    if (scanner->test_refinement(scanner->host, refinement.kind, text, match.end - first)) {
      return refinement.kind;
    }
  }
  return match.kind;
}

INLINED Lexeme lexeme_of(const Lexer *lexer, const Walk *walk, Match match) {
  TokenClass class = match.kind < lexer->terminal_count ? TOKEN_TERMINAL : TOKEN_SKIPPED;
  TokenKind kind = match.kind == lexer->kind_count ? NONE : match.kind;
  Token token = token_at(class, kind, walk->request->first, match.end);
  /* It does not matter what more text would do to a shorter match. */
  if (match.end <= walk->progress.open_at) token.open = walk->progress.open;
  return (Lexeme){token, .effect = match.effect};
}

/* Refines a match, and returns whether it is then a terminal that the parser can take. */
static bool becomes_valid(const Scanner *scanner, Walk *walk, Match *match) {
  const Lexer *lexer = scanner->lexer;
  const Judge *judge = walk->request->judge;
  if (match->kind >= lexer->terminal_count) return false;
  if (lexer->traits[match->kind].refined && competes(lexer, walk, match->kind)) {
    match->kind = refine(scanner, walk, *match);
  }
  return match->kind < lexer->terminal_count && judge->allows(judge, match->kind) &&
         may_end_there(scanner, walk, *match);
}

/* A token that competed only for the sake of its refinements, and is none, yields to the best valid
 * token of the same text. */
static Match refine_winner(const Scanner *scanner, Walk *walk, Match winner) {
  const Lexer *lexer = scanner->lexer;
  const Judge *judge = walk->request->judge;
  TokenKind base = winner.kind;
  winner.kind = refine(scanner, walk, winner);
  if (winner.kind != base || !lexer->traits[base].contextual) return winner;
  if (!judge || judge->allows(judge, base)) return winner;
  Match best = NO_MATCH;
  for (uint32_t i = 0; i < scanner->matches.count; i++) {
    Match match = scanner->matches.at[i];
    if (match.end != winner.end || match.kind == base || !beats(lexer, match, best)) continue;
    if (becomes_valid(scanner, walk, &match)) best = match;
  }
  return best.kind == NONE ? winner : best;
}

/* Keeps the list in order of rank from `start` on, with each kind and length once. */
static void insert_by_rank(const Scanner *scanner, Lexemes *all, uint32_t start, Lexeme lexeme) {
  const TokenTraits *traits = scanner->lexer->traits;
  Token token = lexeme.token;
  for (uint32_t i = 0; i < all->count; i++) {
    if (all->at[i].token.kind == token.kind && all->at[i].token.end == token.end) return;
  }
  PUSH(scanner->arena, *all, lexeme);
  uint32_t place = all->count - 1;
  for (; place > start && traits[all->at[place - 1].token.kind].rank > traits[token.kind].rank;
       place--) {
    all->at[place] = all->at[place - 1];
  }
  all->at[place] = lexeme;
}

/* The winner, and the valid terminals that have its text and change the modes as it does. */
static void list_same_text(Scanner *scanner, Walk *walk, Match winner, Lexemes *all) {
  const Lexer *lexer = scanner->lexer;
  if (!lexer->traits[winner.kind].contextual) return;
  PUSH(scanner->arena, *all, lexeme_of(lexer, walk, winner));
  for (uint32_t i = 0; i < scanner->matches.count; i++) {
    Match match = scanner->matches.at[i];
    if (match.end != winner.end || match.kind == winner.kind) continue;
    if (!effects_agree(&lexer->effects, match.effect, winner.effect)) continue;
    if (!becomes_valid(scanner, walk, &match)) continue;
    insert_by_rank(scanner, all, 1, lexeme_of(lexer, walk, match));
  }
}

/* For %dynamic: the valid terminals that no reserved or skipped token beats, then the skipped. */
static void list_every_match(Scanner *scanner, Walk *walk, Lexemes *all) {
  const Lexer *lexer = scanner->lexer;
  Match reserved = NO_MATCH, skipped = NO_MATCH;
  for (uint32_t i = 0; i < scanner->matches.count; i++) {
    Match match = scanner->matches.at[i];
    const TokenTraits *traits = &lexer->traits[match.kind];
    if ((traits->contextual && !traits->refined) || !competes(lexer, walk, match.kind)) continue;
    match.kind = refine(scanner, walk, match);
    if (lexer->traits[match.kind].contextual) continue;
    Match *best = match.kind < lexer->terminal_count ? &reserved : &skipped;
    if (beats(lexer, match, *best) && may_end_there(scanner, walk, match)) *best = match;
  }
  for (uint32_t i = 0; i < scanner->matches.count; i++) {
    Match match = scanner->matches.at[i];
    if (beats(lexer, reserved, match)) continue;
    if (beats(lexer, skipped, match) && !lexer->traits[match.kind].free_text) continue;
    if (!becomes_valid(scanner, walk, &match)) continue;
    insert_by_rank(scanner, all, 0, lexeme_of(lexer, walk, match));
  }
  if (skipped.kind == NONE && reserved.kind == NONE && all->count > 0 &&
      competes(lexer, walk, lexer->kind_count)) {
    Walk spaces = {walk->request, whitespace_scan(walk->request->mode),
                   .competition = COMPETE_USUAL};
    walk_dfa(scanner, &spaces);
    walk->is_pending |= spaces.is_pending;
    skipped = best_match(scanner, &spaces);
  }
  if (skipped.kind != NONE && beats(lexer, skipped, reserved)) {
    PUSH(scanner->arena, *all, lexeme_of(lexer, walk, skipped));
  }
}

static Lexeme unfinished(const Scanner *scanner, const Walk *walk) {
  Offset first = walk->request->first;
  if (walk->is_pending) return (Lexeme){.token = token_at(TOKEN_PENDING, NONE, first, first)};
  return (Lexeme){.token = token_at(TOKEN_TANGLED, NONE, first, scanner->text.end)};
}

static bool is_finished(const Walk *walk) { return !walk->is_pending && !walk->is_tangled; }

/* Where no token that competes matches: whitespace; or else a contextual token out of place, which
 * makes a better message than its first character does; or else that character. */
static Lexeme instead_of_token(Scanner *scanner, const Request *request, DfaStateId open) {
  const Lexer *lexer = scanner->lexer;
  const Text *text = &scanner->text;
  Request unjudged = {request->first, request->mode, NULL, request->skips_nothing};
  Walk walk = {request, whitespace_scan(request->mode), .competition = COMPETE_USUAL};
  walk_dfa(scanner, &walk);
  Match match = best_match(scanner, &walk);
  if (open == DFA_DEAD) open = lexeme_of(lexer, &walk, match).token.open;
  if (match.kind == NONE && is_finished(&walk) && lexer->has_contextual) {
    walk = (Walk){&unjudged, tokens_scan(request->mode), .competition = COMPETE_ALL};
    walk_dfa(scanner, &walk);
    match = best_match(scanner, &walk);
    if (match.kind != NONE && is_finished(&walk)) match.kind = refine(scanner, &walk, match);
  }
  if (!is_finished(&walk)) return unfinished(scanner, &walk);
  Lexeme lexeme = lexeme_of(lexer, &walk, match);
  if (match.kind == NONE) lexeme.token = unknown_at(text, request->first);
  lexeme.token.open = open;
  return lexeme;
}

static Lexeme blanks(Scanner *scanner, const QuickCell *row, Offset first) {
  const uint8_t *start = text_at(&scanner->text, first), *at = start;
  while (row[*at] == QUICK_BLANK) at++;
  scanner->effort += (size_t)(at - start);
  return (Lexeme){.token = token_at(TOKEN_SKIPPED, NONE, first, first + (size_t)(at - start))};
}

static void walk_tokens(Scanner *scanner, Walk *walk) {
  walk_dfa(scanner, walk);
  if (scanner->lexer->has_foreign && is_finished(walk)) walk_foreign(scanner, walk);
}

Lexeme scanner_next(Scanner *scanner, const Request *request, Lexemes *all) {
  const Lexer *lexer = scanner->lexer;
  const Text *text = &scanner->text;
  Offset first = request->first;
  if (all) all->count = 0;
  if (first == text->end) {
    if (text->ending == TEXT_CHUNK)
      return (Lexeme){.token = token_at(TOKEN_PENDING, NONE, first, first)};
    return (Lexeme){.token = token_at(TOKEN_TERMINAL, end_kind(lexer), first, first)};
  }
  const QuickCell *row = opening_of(lexer, request->mode, 0)->row;
  if (row[*text_at(text, first)] == QUICK_BLANK && !request->skips_nothing) {
    return blanks(scanner, row, first);
  }
  Walk walk = {request, tokens_scan(request->mode), .competition = COMPETE_USUAL};
  walk_tokens(scanner, &walk);
  Match winner = is_finished(&walk) ? best_match(scanner, &walk) : NO_MATCH;
  if (!is_finished(&walk)) return unfinished(scanner, &walk);
  if (winner.kind == NONE) return instead_of_token(scanner, request, walk.progress.open);
  if (lexer->traits[winner.kind].refined) winner = refine_winner(scanner, &walk, winner);
  if (all && request->judge && lexer->is_dynamic) {
    list_every_match(scanner, &walk, all);
  } else if (all && request->judge) {
    list_same_text(scanner, &walk, winner, all);
  }
  if (is_finished(&walk)) return lexeme_of(lexer, &walk, winner);
  if (all) all->count = 0;
  return unfinished(scanner, &walk);
}

Token scanner_valid(Scanner *scanner, const Request *request) {
  Walk walk = {request, tokens_scan(request->mode), .competition = COMPETE_VALID};
  walk_tokens(scanner, &walk);
  Match match = best_match(scanner, &walk);
  if (match.kind == NONE || !becomes_valid(scanner, &walk, &match)) match = NO_MATCH;
  return lexeme_of(scanner->lexer, &walk, match).token;
}
