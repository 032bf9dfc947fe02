#include "lex/scanner.h"

#include "lex/quick.h"
#include "lex/utf8.h"

/* A walk that overshoots its match by less than this is cheaper to repeat than to remember. */
enum { WORTH_REMEMBERING = 32 };

void scanner_reset(Scanner *scanner, Text text) {
  scanner->text = text;
  scanner->paused.state = scanner->failed = DFA_DEAD;
  scanner->doomed.count = 0;
}

static Letter letter_at(const Text *text, Offset offset) {
  const uint8_t *at = text_at(text, offset);
  bool stray = is_lead_byte(*at) && character_length(at, text_at(text, text->end)) == 1;
  return stray ? STRAY + (Letter)*at : *at;
}

static bool contains(const uint32_t *members, uint32_t count, uint32_t member) {
  for (uint32_t i = 0; i < count; i++) {
    if (members[i] == member) return true;
  }
  return false;
}

static void move_all(const Dfa *dfa, Indices *states, Letter letter) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < states->count; i++) {
    DfaStateId target = dfa_move(dfa, states->at[i], letter);
    if (target != DFA_DEAD && !contains(states->at, kept, target)) states->at[kept++] = target;
  }
  states->count = kept;
}

static void move_doomed_to(Scanner *scanner, Offset offset) {
  Indices *doomed = &scanner->doomed;
  if (scanner->doomed_at > offset || scanner->doomed_at < scanner->text.base) doomed->count = 0;
  for (Offset at = scanner->doomed_at; at < offset && doomed->count > 0; at++) {
    move_all(&scanner->lexer->dfa, doomed, letter_at(&scanner->text, at));
  }
  scanner->doomed_at = offset;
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
    if (lexer->traits[kind].foreign) {
      PUSH(scanner->arena, scanner->guards, kind);
    } else if (walk->best.end == walk->at) {
      continue;
    } else if (competes(lexer, judge, kind)) {
      walk->best.kind = kind;
      walk->best.end = walk->at;
      walk->state_at_end = walk->state;
    } else {
      walk->refused = true;
    }
  }
}

/* Goes on until the text runs out, or with the state DFA_DEAD when no longer match can come. */
static void walk_on(Scanner *scanner, Walk *walk, const Judge *judge) {
  const Lexer *lexer = scanner->lexer;
  const Text *text = &scanner->text;
  Indices *companions = &scanner->companions;
  while (walk->at < text->end && walk->state != DFA_DEAD) {
    Letter letter = letter_at(text, walk->at++);
    DfaStateId previous = walk->state;
    walk->state = dfa_move(&lexer->dfa, previous, letter);
    const LexerState *facts = &lexer->states[walk->state];
    move_all(&lexer->dfa, companions, letter);
    if (facts->run && companions->count == 0) {
      const uint8_t *at = text_at(text, walk->at);
      walk->at += (size_t)(run_skip(facts->run, at, text_at(text, text->end)) - at);
    }
    note_match(scanner, walk, judge);
    bool barred = facts->needs_context && walk->state != previous &&
                  !any_competes_ahead(lexer, judge, walk->state);
    walk->refused |= barred;
    if (facts->final || barred || contains(companions->at, companions->count, walk->state)) {
      walk->state = DFA_DEAD;
    }
  }
}

static Walk walk_begin(Scanner *scanner, DfaStateId root, Offset first) {
  scanner->guards.count = scanner->companions.count = 0;
  return (Walk){{TOKEN_UNKNOWN, NONE, first, first, DFA_DEAD}, root, root, first, false};
}

static bool must_wait(const Scanner *scanner, const Walk *walk) {
  return walk->state != DFA_DEAD && scanner->text.ending == TEXT_CHUNK;
}

/* The walk for a token, which takes up a paused one and learns from those that failed before. */
static Walk walk_token(Scanner *scanner, Offset first, const Judge *judge) {
  Walk walk = scanner->paused;
  if (walk.state == DFA_DEAD || walk.best.first != first) {
    walk = walk_begin(scanner, scanner->lexer->dfa.tokens, first);
    if (scanner->failed != DFA_DEAD && scanner->failed_at <= first) {
      move_doomed_to(scanner, scanner->failed_at);
      if (scanner->failed_at >= scanner->text.base) {
        PUSH(scanner->arena, scanner->doomed, scanner->failed);
      }
      scanner->failed = DFA_DEAD;
    }
    move_doomed_to(scanner, first);
    for (uint32_t i = 0; i < scanner->doomed.count; i++) {
      PUSH(scanner->arena, scanner->companions, scanner->doomed.at[i]);
    }
  }
  walk_on(scanner, &walk, judge);
  scanner->paused.state = DFA_DEAD;
  if (must_wait(scanner, &walk)) return scanner->paused = walk;
  scanner->effort += walk.at - first;
  bool found_nothing_more = !walk.refused && scanner->guards.count == 0;
  if (found_nothing_more && walk.at - walk.best.end >= WORTH_REMEMBERING) {
    scanner->failed = walk.state_at_end;
    scanner->failed_at = walk.best.end;
  }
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

static Walk walk_plainly(Scanner *scanner, DfaStateId root, Offset first) {
  Walk walk = walk_begin(scanner, root, first);
  walk_on(scanner, &walk, NULL);
  scanner->effort += walk.at - first;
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
  DfaStateId open = walk.state;
  try_foreign(scanner, &scanner->guards, &walk, judge);
  try_foreign(scanner, &lexer->unguarded, &walk, judge);
  bool refused = walk.refused;
  if (walk.best.kind == NONE) walk = walk_plainly(scanner, lexer->dfa.whitespace, first);
  /* A contextual token out of place makes a better message than its first character does. */
  if (walk.best.kind == NONE && refused && !must_wait(scanner, &walk)) {
    walk = walk_plainly(scanner, lexer->dfa.tokens, first);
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
