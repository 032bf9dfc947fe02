/* The ways on from a cursor in the text itself: a scan, with layout tokens and `~` put before it.
 * lex/cursor.h says what each function gives, and adds the queue of a lexer with hooks. */
#ifndef SLR_LEX_WAYS_H
#define SLR_LEX_WAYS_H

#include "lex/source.h"

/* It runs the token's action, if that has one. */
Token peek_in_text(Source *source, const Cursor *cursor, const Judge *judge);

void list_in_text(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches);

void take_in_text(Source *source, Cursor *cursor, Token token, bool deleted);

/* Whether the parser could shift `~` and then the terminal. */
bool allows_touching(const Lexer *lexer, const Judge *judge, TokenKind terminal);

/* What would come if `~` came now: a valid terminal, pending text, or a token of the kind NONE. */
Token peek_touching(Source *source, const Cursor *cursor, const Judge *judge);

#endif
