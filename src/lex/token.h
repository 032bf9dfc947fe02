/* Tokens, and how a scan asks the parser which of them are valid lookaheads. */
#ifndef SLR_LEX_TOKEN_H
#define SLR_LEX_TOKEN_H

#include "lex/input.h"
#include "lex/modes.h"

typedef enum {
  TOKEN_TERMINAL,
  TOKEN_SKIPPED,
  TOKEN_PENDING, /* it takes more text to tell */
  TOKEN_UNKNOWN, /* a character that begins no token */
  TOKEN_BAD_DEDENT,
  TOKEN_BAD_TABS,
  TOKEN_TANGLED /* matching went over a limit, so it takes the rest of the text */
} TokenClass;

typedef struct {
  TokenClass class;
  TokenKind kind; /* NONE for whitespace and for faults */
  Offset first, end;
  DfaStateId open;   /* where the scan stood when the text ran out, or DFA_DEAD */
  ModeStackId modes; /* after it, or 0 if they stay; set by lex/cursor.h */
} Token;

typedef VECTOR(Token) Tokens;

static inline Token token_at(TokenClass class, TokenKind kind, Offset first, Offset end) {
  return (Token){class, kind, first, end, DFA_DEAD, 0};
}

static inline Token unknown_at(const Text *text, Offset first) {
  size_t length = character_length(text_at(text, first), text_at(text, text->end));
  return token_at(TOKEN_UNKNOWN, NONE, first, first + length);
}

/* Says whether a terminal is a valid lookahead: whether the parser could shift it now. Where a
 * judge is optional, NULL allows all. */
typedef struct Judge Judge;
struct Judge {
  bool (*allows)(const Judge *judge, TokenKind terminal);
  /* The same, once the parser has shifted the terminals `before`. */
  bool (*allows_after)(const Judge *judge, const Indices *before, TokenKind terminal);
};

#endif
