/* The stream of tokens that a parser sees: scans, with modes, layout, `~` and hooks added. */
#ifndef SLR_LEX_CURSOR_H
#define SLR_LEX_CURSOR_H

#include "lex/source.h"

Cursor cursor_begin(Source *source, Text text);

/* Gives `copy` what a cursor of `source` refers to. */
void source_copy(Source *copy, const Source *source);

/* The next token, skipped ones included. It is `~` wherever that can come, unless a longer token is
 * valid without it. */
Token cursor_peek(Source *source, const Cursor *cursor, const Judge *judge);

/* Whether tokens depend on the text and the modes alone: not on the parser, layout or hooks. */
static inline bool has_usual_tokens(const Lexer *lexer) {
  return !lexer->has_contextual && !has_layout(lexer) && lexer->touch == NONE && !has_hooks(lexer);
}

/* For such a lexer, cursor_peek by lex/quick.h; it moves the cursor past the blanks before the
 * token. Returns false for a token that the quick scan gives up on. */
bool cursor_peek_usual(Source *source, Cursor *cursor, Token *token);

/* All that cursor_take has to do for such a token, which is never empty. */
static inline void cursor_take_usual(Cursor *cursor, Token token) {
  move_past(cursor, token, false);
  cursor->place = 0;
  if (token.modes != 0) cursor->modes = token.modes;
}

/* Makes `matches` every way on from the cursor, of which there is at least one. `~` is first, if it
 * can come. Then, under %dynamic, there is each valid terminal with its own longest match, in order
 * of rank, and last what may be skipped. Otherwise there is the token that wins, and if that is
 * contextual, the valid terminals of the same text that change the modes alike.
 * Pending text, a fault, a token out of place, a layout token or `$` stands alone. */
void cursor_matches(Source *source, const Cursor *cursor, const Judge *judge, Tokens *matches);

/* Goes past a token that cursor_peek or cursor_matches gave. */
void cursor_take(Source *source, Cursor *cursor, Token token, bool deleted);

void cursor_insert(Source *source, Cursor *cursor, TokenKind kind);

/* Takes what is skipped, and peeks at what follows. */
Token cursor_peek_past_skipped(Source *source, Cursor *cursor, const Judge *judge);

/* A total order, by offset first, in which taking a token gives a later cursor. It is 0 only for
 * cursors that have the same future, whatever came before. */
int cursor_compare(const Cursor *one, const Cursor *other);

#endif
