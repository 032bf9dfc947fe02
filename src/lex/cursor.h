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

/* The same by lex/quick.h, for the usual token; it moves the cursor past the blanks before that.
 * Returns false for any other, and where tokens depend on the parser's state or on layout. */
bool cursor_peek_usual(Source *source, Cursor *cursor, Token *token);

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
