#include "lex/scanner.h"

#include "lex/quick.h"
#include "lex/utf8.h"

enum { SHORT_OVERSHOOT = 32 };

void scanner_reset(Scanner *scanner, Text text) {
  scanner->text = text;
  scanner->paused.state = scanner->paused_misfit.state = scanner->failed.state = DFA_DEAD;
  scanner->anchor = NOWHERE;
  scanner->doomed.count = 0;
}

static Letter letter_at(const Text *text, Offset offset) {
  const uint8_t *at = text_at(text, offset);
  bool stray = is_lead_byte(*at) && character_length(at, text_at(text, text->end)) == 1;
  return stray ? STRAY + (Letter)*at : *at;
}

static void move_all(Scanner *scanner, Dooms *dooms, Letter letter) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < dooms->count; i++) {
    DfaStateId target = dfa_move(&scanner->lexer->dfa, dooms->at[i].state, letter);
    if (target == DFA_DEAD || scanner->is_kept[target]) continue;
    scanner->is_kept[target] = true;
    dooms->at[kept++] = (Doom){target, dooms->at[i].open};
  }
  dooms->count = kept;
  for (uint32_t i = 0; i < kept; i++) scanner->is_kept[dooms->at[i].state] = false;
}

static void move_over(Scanner *scanner, Dooms *dooms, Offset from, Offset to) {
  for (; from < to && dooms->count > 0; from++) {
    move_all(scanner, dooms, letter_at(&scanner->text, from));
  }
}

static void move_doomed_to(Scanner *scanner, Offset offset) {
  bool is_lost = scanner->doomed_at > offset || scanner->doomed_at < scanner->text.base;
  if (is_lost) scanner->doomed.count = 0;
  move_over(scanner, &scanner->doomed, scanner->doomed_at, offset);
  scanner->doomed_at = offset;
}

/* Finds the states that are known to be doomed at `first`. */
static void gather_companions(Scanner *scanner, Offset first) {
  Offset settled = first < scanner->anchor ? first : scanner->anchor;
  if (scanner->failed.state != DFA_DEAD && scanner->failed_at <= settled) {
    move_doomed_to(scanner, scanner->failed_at);
    if (scanner->failed_at >= scanner->text.base) {
      PUSH(scanner->arena, scanner->doomed, scanner->failed);
    }
    scanner->failed.state = DFA_DEAD;
  }
  move_doomed_to(scanner, settled);
  for (uint32_t i = 0; i < scanner->doomed.count; i++) {
    PUSH(scanner->arena, scanner->companions, scanner->doomed.at[i]);
  }
  move_over(scanner, &scanner->companions, settled, first);
}

/* A walk that overshoots by little, or by too little to be sure of a loop, is cheaper to repeat
 * than to remember. Of two failures the earlier is kept, since the scan gets there first. */
static void remember_failure(Scanner *scanner, const Walk *walk) {
  uint32_t state_count = scanner->lexer->dfa.state_count;
  Offset overshoot = walk->at - walk->matched_at;
  if (walk->barred || overshoot < SHORT_OVERSHOOT || overshoot < state_count) return;
  if (scanner->failed.state != DFA_DEAD && scanner->failed_at <= walk->matched_at) return;
  if (!scanner->is_kept) scanner->is_kept = ALLOCATE(scanner->arena, bool, state_count);
  scanner->failed = (Doom){walk->matched, walk->best.open};
  scanner->failed_at = walk->matched_at;
}

static bool competes(const Lexer *lexer, const Judge *judge, TokenKind kind) {
  bool asks = judge && kind < lexer->terminal_count && lexer->traits[kind].contextual;
  return !asks || judge->allows(judge, kind);
}

static bool any_competes_ahead(const Lexer *lexer, const Judge *judge, DfaStateId state) {
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, state)) {
    if (competes(lexer, judge, kind)) return true;
  }
  return false;
}

static void note_match(Scanner *scanner, Walk *walk, const Judge *judge) {
  const Lexer *lexer = scanner->lexer;
  FOR_EACH_RELATED (kind, lexer->dfa.accepts, walk->state) {
    walk->matched = walk->state;
    walk->matched_at = walk->at;
    if (lexer->traits[kind].foreign) {
      PUSH(scanner->arena, scanner->guards, kind);
    } else if (walk->best.end == walk->at) {
      continue;
    } else if (competes(lexer, judge, kind)) {
      walk->best.kind = kind;
      walk->best.end = walk->at;
    } else {
      walk->refused = true;
    }
  }
}

/* A walk that meets a companion would end as that one does. */
static bool meets_companion(const Scanner *scanner, Walk *walk) {
  for (uint32_t i = 0; i < scanner->companions.count; i++) {
    if (scanner->companions.at[i].state != walk->state) continue;
    walk->best.open = scanner->companions.at[i].open;
    return true;
  }
  return false;
}

/* Goes on until the text runs out, or with the state DFA_DEAD when no longer match can come. */
static void walk_on(Scanner *scanner, Walk *walk, const Judge *judge) {
  const Lexer *lexer = scanner->lexer;
  const Text *text = &scanner->text;
  walk->best.open = DFA_DEAD;
  while (walk->at < text->end && walk->state != DFA_DEAD) {
    Letter letter = letter_at(text, walk->at++);
    DfaStateId previous = walk->state;
    walk->state = dfa_move(&lexer->dfa, previous, letter);
    const LexerState *facts = &lexer->states[walk->state];
    if (scanner->companions.count > 0) move_all(scanner, &scanner->companions, letter);
    if (facts->run && scanner->companions.count == 0) {
      const uint8_t *at = text_at(text, walk->at);
      walk->at += (size_t)(run_skip(facts->run, at, text_at(text, text->end)) - at);
    }
    note_match(scanner, walk, judge);
    walk->barred = facts->needs_context && walk->state != previous &&
                   !any_competes_ahead(lexer, judge, walk->state);
    walk->refused |= walk->barred;
    if (facts->final || walk->barred || meets_companion(scanner, walk)) walk->state = DFA_DEAD;
  }
  if (walk->state != DFA_DEAD) walk->best.open = walk->state;
}

static Walk walk_begin(Scanner *scanner, DfaStateId root, Offset first) {
  scanner->guards.count = scanner->companions.count = 0;
  Token none = {TOKEN_UNKNOWN, NONE, first, first, DFA_DEAD};
  return (Walk){.best = none, .state = root, .matched = root, .at = first, .matched_at = first};
}

static bool is_paused_at(const Walk *walk, Offset first) {
  return walk->state != DFA_DEAD && walk->best.first == first;
}

static bool must_wait(const Scanner *scanner, const Walk *walk) {
  return walk->state != DFA_DEAD && scanner->text.ending == TEXT_CHUNK;
}

/* The walk for a token, which takes up a paused one and learns from those that failed before. */
static Walk walk_token(Scanner *scanner, Offset first, const Judge *judge) {
  Walk walk = scanner->paused;
  if (!is_paused_at(&walk, first)) {
    walk = walk_begin(scanner, scanner->lexer->dfa.tokens, first);
    gather_companions(scanner, first);
  }
  walk_on(scanner, &walk, judge);
  scanner->paused.state = DFA_DEAD;
  if (must_wait(scanner, &walk)) return scanner->paused = walk;
  scanner->effort += walk.at - first;
  remember_failure(scanner, &walk);
  return walk;
}

static void try_foreign(Scanner *scanner, const Indices *kinds, Walk *walk, const Judge *judge) {
  const TokenTraits *traits = scanner->lexer->traits;
  Token *best = &walk->best;
  for (uint32_t i = 0; i < kinds->count; i++) {
    TokenKind kind = kinds->at[i];
    if (!competes(scanner->lexer, judge, kind)) continue;
    Offset end = scanner->match_foreign(scanner->host, kind, best->first);
    scanner->effort += end - best->first;
    bool wins_tie = best->kind != NONE && traits[kind].rank < traits[best->kind].rank;
    if (end < best->end || (end == best->end && !wins_tie)) continue;
    best->kind = kind;
    best->end = end;
  }
}

static Walk walk_whitespace(Scanner *scanner, Offset first) {
  Walk walk = walk_begin(scanner, scanner->lexer->dfa.whitespace, first);
  walk_on(scanner, &walk, NULL);
  scanner->effort += walk.at - first;
  return walk;
}

/* A contextual token out of place makes a better message than its first character does. */
static Walk walk_misfit(Scanner *scanner, Offset first) {
  Walk walk = walk_begin(scanner, scanner->lexer->dfa.tokens, first);
  if (is_paused_at(&scanner->paused_misfit, first)) walk = scanner->paused_misfit;
  walk_on(scanner, &walk, NULL);
  scanner->effort += walk.at - first;
  if (must_wait(scanner, &walk)) scanner->paused_misfit = walk;
  return walk;
}

static Token blanks(Scanner *scanner, Offset first) {
  const uint8_t *start = text_at(&scanner->text, first), *at = start;
  while (scanner->lexer->rows[*at] == QUICK_BLANK) at++;
  scanner->effort += (size_t)(at - start);
  return (Token){TOKEN_SKIPPED, NONE, first, first + (size_t)(at - start), DFA_DEAD};
}

Token scanner_next(Scanner *scanner, Offset first, const Judge *judge) {
  const Lexer *lexer = scanner->lexer;
  const Text *text = &scanner->text;
  Token pending = {TOKEN_PENDING, NONE, first, first, DFA_DEAD};
  if (first == text->end) {
    if (text->ending == TEXT_CHUNK) return pending;
    return (Token){TOKEN_TERMINAL, end_kind(lexer), first, first, DFA_DEAD};
  }
  if (lexer->rows[*text_at(text, first)] == QUICK_BLANK) return blanks(scanner, first);

  Walk walk = walk_token(scanner, first, judge);
  if (must_wait(scanner, &walk)) return pending;
  DfaStateId open = walk.best.open;
  try_foreign(scanner, &scanner->guards, &walk, judge);
  try_foreign(scanner, &lexer->unguarded, &walk, judge);
  bool refused = walk.refused;
  if (walk.best.kind == NONE) walk = walk_whitespace(scanner, first);
  if (walk.best.kind == NONE && refused && !must_wait(scanner, &walk)) {
    walk = walk_misfit(scanner, first);
  }
  if (must_wait(scanner, &walk)) return pending;

  Token token = walk.best;
  token.open = open;
  if (token.kind == NONE) {
    token.end = first + character_length(text_at(text, first), text_at(text, text->end));
  } else {
    token.class = token.kind < lexer->terminal_count ? TOKEN_TERMINAL : TOKEN_SKIPPED;
    if (token.kind == lexer->kind_count) token.kind = NONE;
  }
  return token;
}
