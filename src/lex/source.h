/* A text as a source of tokens, and a place in it. */
#ifndef SLR_LEX_SOURCE_H
#define SLR_LEX_SOURCE_H

#include "lex/layout.h"
#include "lex/queue.h"

/* Whether `~` may come next. It is a token without text, between two that touch. */
typedef enum {
  TOUCH_NEVER, /* something has been skipped, or the lexer has no `~` */
  TOUCH_MAY,
  TOUCH_MUST, /* a literal has ended within a word */
  TOUCH_DONE  /* it has just come, so nothing is skipped */
} Touch;

/* It may be copied. */
typedef struct {
  Offset offset;       /* of the first byte not yet taken */
  Offset previous_end; /* of the last token that the parser shifted */
  Layout layout;
  ModeStackId modes;
  Touch touch;
  uint32_t place; /* in the queue; without one, it counts the empty tokens taken at this offset */
  /* Of the last token that the parser shifted, if some tokens are contextual. For messages. */
  TokenKind previous_kind;
  Offset previous_first;
} Cursor;

static inline void move_past(Cursor *cursor, Token token, bool deleted) {
  if (token.end > cursor->offset) cursor->offset = token.end;
  if (token.class != TOKEN_TERMINAL || deleted) return;
  cursor->previous_kind = token.kind;
  cursor->previous_first = token.first;
  cursor->previous_end = token.end;
}

/* A token of several pieces, as far as it has come. */
typedef struct {
  Offset first, end;
  ModeStackId modes; /* at `end`; 0 if there is no such token */
  TokenKind hidden;  /* the skipped kind that a piece has given it, or NONE */
} Pieces;

typedef struct Source Source;

/* What the host does for a lexer with hooks. */
struct Hooks {
  void (*open)(void *host);
  /* Runs a pattern's action, which has matched from `piece` on. It may change the token's kind, end
   * and modes. */
  void (*act)(void *host, Source *source, uint32_t action, Offset piece, Token *token);
  /* Tells of a token that has been scanned, and passes what it becomes to queue_emit. */
  void (*filter)(void *host, Source *source, Token token);
};

struct Source {
  Scanner scanner;
  IndentLevels levels;
  ModeStacks modes;
  Pieces paused; /* at the end of a chunk */

  /* With hooks, cursors read the queue. One more reads the text, and has levels of its own. */
  TokenQueue queue;
  Cursor reader;
  IndentLevels reader_levels;

  /* Room to work in. */
  Lexemes lexemes;
  Indices assumed; /* the tokens without text that a judge takes as shifted */
};

static inline ModeStackId source_apply(Source *source, ModeStackId stack, EffectId effect) {
  const Scanner *scanner = &source->scanner;
  const ModeStack *from = &source->modes.at[stack];
  uint32_t slot = effect % KNOWN_EFFECTS;
  if (effect != 0 && from->known[slot] == effect) return from->outcome[slot];
  return modes_apply(scanner->arena, &source->modes, stack, &scanner->lexer->effects, effect);
}

#endif
