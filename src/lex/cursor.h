/* The stream of tokens that a parser sees: scans, with modes, layout and `~` added. A Cursor is a
 * place in it, and may be copied. */
#ifndef SLR_LEX_CURSOR_H
#define SLR_LEX_CURSOR_H

#include "lex/layout.h"

typedef VECTOR(Token) Tokens;

/* A token of several pieces, as far as a chunk had them. */
typedef struct {
  Offset first, end;
  ModeStackId modes; /* at `end`; 0 if there is no such token */
} Pieces;

typedef struct {
  Scanner scanner;
  IndentLevels levels;
  ModeStacks modes;
  Pieces paused;
  ModeId last_mode;
  /* Room to work in. */
  Lexemes lexemes;
  Indices assumed; /* the tokens without text that a judge takes as shifted */
} Source;

/* Whether `~` may come next. It is a token without text, between two that touch. */
typedef enum {
  TOUCH_NEVER, /* something has been skipped, or the lexer has no `~` */
  TOUCH_MAY,
  TOUCH_MUST, /* a literal has ended within a word */
  TOUCH_DONE  /* it has just come, so nothing is skipped */
} Touch;

typedef struct {
  Offset offset;       /* of the first byte not yet taken */
  Offset previous_end; /* of the last token that the parser shifted */
  Layout layout;
  ModeStackId modes;
  Touch touch;
  /* Of the last token that the parser shifted, if some tokens are contextual. For messages. */
  TokenKind previous_kind;
  Offset previous_first;
} Cursor;

Cursor cursor_begin(Source *source, Text text);

/* Gives `copy` what a cursor of `source` refers to. */
void source_copy(Source *copy, const Source *source);

static inline ModeStackId source_apply(Source *source, ModeStackId stack, EffectId effect) {
  const Scanner *scanner = &source->scanner;
  const ModeStack *from = &source->modes.at[stack];
  uint32_t slot = effect % KNOWN_EFFECTS;
  if (effect != 0 && from->known[slot] == effect) return from->outcome[slot];
  return modes_apply(scanner->arena, &source->modes, stack, &scanner->lexer->effects, effect);
}

/* The next token, skipped ones included. It is `~` wherever that can come, unless a longer token is
 * valid without it. */
Token cursor_peek(Source *source, const Cursor *cursor, const Judge *judge);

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

/* Whether the parser could shift `~` and then the terminal. */
bool allows_touching(const Lexer *lexer, const Judge *judge, TokenKind terminal);

/* What would come if `~` came now: a valid terminal, pending text, or a token of the kind NONE. */
Token cursor_peek_touching(Source *source, const Cursor *cursor, const Judge *judge);

#endif
