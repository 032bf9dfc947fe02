/* The ways on from a cursor in the text itself: a scan, with layout tokens and `~` put before it.
 * lex/cursor.h says what each function gives, and adds the queue of a lexer with hooks. */
#ifndef SLR_LEX_WAYS_H
#define SLR_LEX_WAYS_H

#include "lex/source.h"

/* It runs the token's action, if that has one. */
Token peek_in_text(Source *source, const Cursor *cursor, const Judge *judge);

void list_in_text(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches);

void take_in_text(Source *source, Cursor *cursor, Token token, bool deleted);

static inline void move_past(Cursor *cursor, Token token, bool deleted) {
  if (token.end > cursor->offset) cursor->offset = token.end;
  if (token.class != TOKEN_TERMINAL || deleted) return;
  cursor->previous_kind = token.kind;
  cursor->previous_first = token.first;
  cursor->previous_end = token.end;
}

/* Whether the parser could shift `~` and then the terminal. */
bool allows_touching(const Lexer *lexer, const Judge *judge, TokenKind terminal);

/* What would come if `~` came now: a valid terminal, pending text, or a token of the kind NONE. */
Token peek_touching(Source *source, const Cursor *cursor, const Judge *judge);

#endif
